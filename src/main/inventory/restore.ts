import { randomUUID } from 'node:crypto'
import { existsSync, renameSync } from 'node:fs'
import { setTimeout } from 'node:timers/promises'
import { type Problem, Refusal } from '../../shared/errors.ts'
import { copyDatabase, takeBackup } from './backups.ts'
import { recall, remember } from './settings.ts'
import type { Store } from './store.ts'

const ATTEMPTS = 100
const PAUSE_MS = 150

/** Gives `store` the contents of `source`, and closes that. A backup taken first makes it reversible. */
export async function replaceContents(store: Store, source: Store): Promise<void> {
  await takeBackup(store, 'restore')
  // A copy that meets another process's lock ends as if it had worked, so a stamp has to show that it arrived.
  const stamp = randomUUID()
  remember(source, 'restoreStamp', stamp)
  try {
    for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
      await copyDatabase(source, store.db.name)
      if (recall(store, 'restoreStamp') === stamp) return
      await setTimeout(PAUSE_MS)
    }
    throw new Refusal('inventory.busy', { file: store.db.name })
  } finally {
    source.db.close()
  }
}

/** Whether a database failed to open because of its contents, so that a backup would mend it. */
export function isRescuable({ code }: Problem): boolean {
  return code === 'inventory.damaged' || code === 'inventory.notDatabase'
}

/** Puts `source` in the place of a database too damaged to open. Returns the name that the damaged file is kept under. */
export async function rescue(database: string, source: Store): Promise<string> {
  const aside = `${database}.damaged-${source.now().getTime()}`
  for (const suffix of ['', '-journal'])
    if (existsSync(database + suffix)) renameSync(database + suffix, aside + suffix)
  await copyDatabase(source, database)
  source.db.close()
  return aside
}
