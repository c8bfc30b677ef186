import { randomUUID } from 'node:crypto'
import { existsSync, mkdirSync, renameSync, rmSync } from 'node:fs'
import { dirname } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { type Problem, Refusal } from '../../shared/errors.ts'
import { explainFileError, syncFolder, writeSafely } from '../files/safe-write.ts'
import { copyDatabase, seemsLost, takeBackup } from './backups.ts'
import { recall, remember } from './settings.ts'
import { explainSqliteError } from './sqlite-errors.ts'
import type { Store } from './store.ts'

const ATTEMPTS = 100
const PAUSE_MS = 150

/**
 * Gives `store` the contents of `source`, and closes that. A backup taken first makes it reversible. Other programs may
 * have the file open, so it is not renamed over: the copy is one transaction, which a full disk rolls back.
 */
export async function replaceContents(store: Store, source: Store): Promise<void> {
  const file = store.db.name
  // A copy that meets another process's lock ends as if it had worked, so a stamp has to show that it arrived.
  const stamp = randomUUID()
  remember(source, 'restoreStamp', stamp)
  try {
    if (!seemsLost(store)) await takeBackup(store, 'restore')
    for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
      await copyDatabase(source, file)
      if (recall(store, 'restoreStamp') === stamp) return syncFolder(dirname(file))
      await setTimeout(PAUSE_MS)
    }
    throw new Refusal('inventory.busy', { file })
  } catch (error) {
    throw explainSqliteError(error, file)
  } finally {
    source.db.close()
  }
}

/** Where the database is missing or empty. */
export function restoreAnew(database: string, source: Store): void {
  try {
    mkdirSync(dirname(database), { recursive: true })
  } catch (error) {
    throw explainFileError(error, database)
  }
  // The journal of the file that is gone would be played back into this one.
  writeSafely(database, source.db.serialize(), () => rmSync(`${database}-journal`, { force: true }))
  source.db.close()
}

/** Whether a database failed to open because of its contents, so that a backup would mend it. */
export function isRescuable({ code }: Problem): boolean {
  return code === 'inventory.damaged' || code === 'inventory.notDatabase'
}

/** Puts `source` in the place of a database too damaged to open. Returns the name that the damaged file is kept under. */
export function rescue(database: string, source: Store): string {
  const aside = `${database}.damaged-${source.now().getTime()}`
  // The damaged file moves only once the new one is whole.
  writeSafely(database, source.db.serialize(), () => {
    for (const suffix of ['', '-journal'])
      if (existsSync(database + suffix)) renameSync(database + suffix, aside + suffix)
  })
  source.db.close()
  return aside
}
