// The core that every host runs: one database, the solver threads, and the operations on them.
import { OPERATIONS, type Input, type OperationName, type Output, type Reply } from '../shared/api/index.ts'
import type { Settings } from '../shared/api/settings.ts'
import { type Problem, problemOf, Refusal } from '../shared/errors.ts'
import { Format } from '../shared/format.ts'
import type { Language } from '../shared/messages/translate.ts'
import { validate } from '../shared/validation.ts'
import type { Core } from './core.ts'
import { HANDLERS } from './handlers/index.ts'
import { INSTALLATION } from './installation.ts'
import { backUpIfDue } from './inventory/backups.ts'
import { openStore } from './inventory/open.ts'
import { replaceContents } from './inventory/restore.ts'
import { readSettings, settleCurrency } from './inventory/settings.ts'
import { explainSqliteError } from './inventory/sqlite-errors.ts'
import type { Clock, Store } from './inventory/store.ts'
import { WorkerPool } from './planning/threads/pool.ts'
import { Tasks } from './planning/threads/tasks.ts'

export interface WorkshopOptions {
  database: string
  /** The system's, used until the user chooses one. */
  language?: Language
  now?: Clock
  pool?: WorkerPool
  /** Hears of failures that are not the user's doing, or that no caller waits for. */
  log?: (error: unknown) => void
}

const BACKUP_CHECK_MS = 3600 * 1000

export class Workshop implements Core {
  readonly store: Store
  readonly pool: WorkerPool
  readonly tasks = new Tasks((error) => this.explain(error))
  readonly systemLanguage: Language
  private readonly log: (error: unknown) => void
  private readonly backupTimer: NodeJS.Timeout
  /** A copy of the whole database, in or out, that operations wait for. */
  private copying: Promise<unknown> = Promise.resolve()

  private constructor(
    store: Store,
    { language = 'en', pool = new WorkerPool(INSTALLATION.worker), log = () => {} }: WorkshopOptions,
  ) {
    this.store = store
    this.pool = pool
    this.systemLanguage = language
    this.log = log
    settleCurrency(store, language)
    const backUp = (): void => void this.exclusively(() => backUpIfDue(store)).catch(log)
    this.backupTimer = setInterval(backUp, BACKUP_CHECK_MS).unref()
    backUp()
  }

  static async open(options: WorkshopOptions): Promise<Workshop> {
    return new Workshop(await openStore(options.database, options.now ?? (() => new Date())), options)
  }

  settings(): Settings {
    return readSettings(this.store, this.systemLanguage)
  }

  format(): Format {
    return new Format(this.settings())
  }

  /** Throws a `Refusal` for anything that the user can act on. */
  async call<Name extends OperationName>(name: Name, input: Input<Name>): Promise<Output<Name>> {
    if (!Object.hasOwn(OPERATIONS, name)) throw new Refusal('planning.noOperation', { name })
    const checked = validate(OPERATIONS[name].input, input)
    // A field that is present but undefined, as IPC allows, must not overwrite a stored value.
    const given = Object.fromEntries(Object.entries(checked).filter(([, value]) => value !== undefined))
    await this.copying
    try {
      return await (HANDLERS[name] as (core: Core, input: unknown) => Output<Name>)(this, given)
    } catch (error) {
      throw explainSqliteError(error, this.store.db.name)
    }
  }

  /** For hosts that carry calls from the interface: takes anything, and never throws. */
  async reply(name: unknown, input: unknown): Promise<Reply> {
    try {
      return { value: (await this.call(String(name) as OperationName, input as never)) ?? null }
    } catch (error) {
      return { problem: this.explain(error) }
    }
  }

  exclusively<Result>(work: () => Promise<Result>): Promise<Result> {
    const result = this.copying.then(work)
    this.copying = result.catch(() => {})
    return result
  }

  replaceWith(source: Store): Promise<void> {
    return this.exclusively(async () => {
      await this.tasks.stopAndForgetAll()
      await replaceContents(this.store, source)
    })
  }

  /** A search that is running stops and saves its best plan first. */
  async close(): Promise<void> {
    clearInterval(this.backupTimer)
    await this.exclusively(() => this.tasks.stopAndForgetAll())
    await this.pool.close()
    this.store.db.close()
  }

  private explain(cause: unknown): Problem {
    const error = explainSqliteError(cause, this.store.db.name)
    if (!(error instanceof Refusal)) this.log(error)
    return problemOf(error)
  }
}
