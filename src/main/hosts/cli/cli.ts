// What commands are declared with. They import their heavy code when they run, so that `solve` starts fast.
import { resolve } from 'node:path'
import { Command, Option } from 'commander'
import { Refusal } from '../../../shared/errors.ts'
import { LIMITS } from '../../../shared/limits.ts'
import type { MessageKey } from '../../../shared/messages/translate.ts'
import { defaultDatabase } from '../../default-database.ts'
import type { Workshop } from '../../workshop.ts'
import { EXIT, type ExitStatus, type Terminal } from './terminal.ts'

export interface DatabaseFlag {
  db: string
}

export interface DateFlag {
  date?: string
}

export class Cli {
  readonly program = new Command('retalho')
  readonly terminal: Terminal
  /** A command that is done only in part says so here. */
  status: ExitStatus = EXIT.done

  constructor(terminal: Terminal) {
    this.terminal = terminal
  }

  /** `usage` is the name and its arguments, such as `undo <id>`. */
  command(usage: string, about: MessageKey, parent = this.program): Command {
    return parent.command(usage).description(this.terminal.t(about))
  }

  databaseCommand(usage: string, about: MessageKey, parent = this.program): Command {
    return this.command(usage, about, parent).addOption(
      this.option('--db <file>', 'cli.flag.db').default(defaultDatabase()),
    )
  }

  option(flags: string, about: MessageKey): Option {
    return new Option(flags, this.terminal.t(about))
  }

  choiceOption(flags: string, about: MessageKey, choices: readonly string[]): Option {
    const option = this.option(flags, about).choices(choices)
    return option.argParser((text) => {
      if (!choices.includes(text))
        throw new Refusal('field.notOneOf', { field: option.long!, options: choices.join(', ') })
      return text
    })
  }

  wholeOption(flags: string, about: MessageKey, least: number, most: number): Option {
    const option = this.option(flags, about)
    return option.argParser((text) => wholeNumber(option.long!, text, least, most))
  }

  timeOption(): Option {
    return this.option('--time <seconds>', 'cli.flag.time').argParser((text) =>
      numberWithin('--time', text, 0, LIMITS.seconds),
    )
  }

  /** Its value is `flags.date`, to be passed on as an operation's `day`. */
  dateOption(): Option {
    return this.option('--date <day>', 'cli.flag.date').argParser((text) => {
      const parsed = new Date(`${text}T00:00Z`)
      if (Number.isNaN(parsed.getTime()) || parsed.toISOString().slice(0, 10) !== text)
        throw new Refusal('cli.notDay', { text })
      return text
    })
  }

  seedOption(): Option {
    return this.wholeOption('--seed <n>', 'cli.flag.seed', 0, 2 ** 32)
  }

  async withWorkshop(
    { db }: DatabaseFlag,
    work: (workshop: Workshop) => Promise<void>,
    { restoring = false } = {},
  ): Promise<void> {
    const { Workshop } = await import('../../workshop.ts')
    const { terminal } = this
    const log = (error: unknown): void =>
      terminal.note(error instanceof Refusal ? terminal.explain(error.problem) : String(error))
    const workshop = await Workshop.open({ database: resolve(db), language: terminal.format.language, log })
    try {
      terminal.follow(workshop.settings())
      const { database, folder, lost } = await workshop.call('backups.list', {})
      if (lost && !restoring)
        terminal.note(`${terminal.t('backups.lost', { database })} ${terminal.t('cli.lostHint', { folder })}`)
      await work(workshop)
    } finally {
      await workshop.close()
    }
  }

  /** Puts the file's name before the cause of a refusal. */
  async inFile<Result>(file: string, work: () => Result | Promise<Result>): Promise<Result> {
    try {
      return await work()
    } catch (error) {
      throw error instanceof Refusal
        ? new Refusal('cli.inFile', { file, cause: this.terminal.explain(error.problem) })
        : error
    }
  }
}

function numberWithin(field: string, text: string, least: number, most: number): number {
  const value = text.trim() === '' ? NaN : Number(text)
  if (Number.isNaN(value)) throw new Refusal('field.wrongType', { field, expected: 'number' })
  if (value < least) throw new Refusal('field.tooSmall', { field, limit: least })
  if (value > most) throw new Refusal('field.tooLarge', { field, limit: most })
  return value
}

export function wholeNumber(field: string, text: string, least = 1, most = Number.MAX_SAFE_INTEGER): number {
  const value = numberWithin(field, text, least, most)
  if (!Number.isInteger(value)) throw new Refusal('field.wrongType', { field, expected: 'int' })
  return value
}

/** Runs `work` with Ctrl+C and termination turned into a call of `stop`. */
export async function interruptibly<Result>(stop: () => void, work: () => Promise<Result>): Promise<Result> {
  const signals = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const
  for (const signal of signals) process.on(signal, stop)
  try {
    return await work()
  } finally {
    for (const signal of signals) process.off(signal, stop)
  }
}
