// Backups lie in a folder beside the database, each a whole SQLite file named for its time and reason.
import { existsSync, mkdirSync, readdirSync, rmSync, statSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { type Backup, BACKUP_REASONS } from '../../shared/api/settings.ts'
import { Refusal } from '../../shared/errors.ts'
import {
  clearLeftOvers,
  discard,
  explainFileError,
  putInPlace,
  syncFolder,
  unfinishedPath,
} from '../files/safe-write.ts'
import { recall, remember } from './settings.ts'
import { explainSqliteError } from './sqlite-errors.ts'
import type { Store } from './store.ts'

/** Of each reason but `manual`, which are never removed. */
const KEPT = 14
const AUTOMATIC_EVERY_MS = 12 * 3600 * 1000
const NAME = new RegExp(
  `^(\\d{4}-\\d\\d-\\d\\dT\\d\\d)-(\\d\\d)-(\\d\\d\\.\\d{3}Z)-(${BACKUP_REASONS.join('|')})\\.db$`,
)

export function backupFolder(database: string): string {
  return `${database}.backups`
}

/** Newest first. */
export function listBackups(database: string): Backup[] {
  const folder = backupFolder(database)
  const names = existsSync(folder) && statSync(folder).isDirectory() ? readdirSync(folder).sort().reverse() : []
  return names.flatMap((name) => {
    const match = NAME.exec(name)
    const bytes = match && statSync(join(folder, name), { throwIfNoEntry: false })?.size
    return bytes ? [{ name, reason: match[4] as Backup['reason'], takenAt: match.slice(1, 4).join(':'), bytes }] : []
  })
}

/** Only a listed name is taken, so that no other file can be reached through it. */
export function backupPath(database: string, name: string): string {
  if (!listBackups(database).some((backup) => backup.name === name)) throw new Refusal('inventory.noBackup', { name })
  return join(backupFolder(database), name)
}

/** Copies a database over the one in `file`, as one transaction there. */
export async function copyDatabase(source: Store, file: string): Promise<void> {
  await source.db.backup(file, { progress: () => 0x7fffffff })
}

export async function takeBackup(store: Store, reason: Backup['reason']): Promise<Backup> {
  const database = store.db.name
  const folder = backupFolder(database)
  const newest = Date.parse(listBackups(database)[0]?.takenAt) || 0
  const takenAt = new Date(Math.max(store.now().getTime(), newest + 1)).toISOString()
  const name = `${takenAt.replaceAll(':', '-')}-${reason}.db`
  const file = join(folder, name)
  // Named only once it is whole, so that a crash leaves no half backup in the list.
  const unfinished = unfinishedPath(file)
  try {
    if (mkdirSync(folder, { recursive: true })) syncFolder(dirname(folder))
    // The copy runs on a connection of its own, without our settings for syncing.
    await copyDatabase(store, unfinished)
    putInPlace(unfinished, file)
  } catch (error) {
    discard(unfinished)
    const cause = explainSqliteError(explainFileError(error, file), file)
    if (cause instanceof Refusal && cause.problem.code !== 'common.fileFailed') throw cause
    throw new Refusal('inventory.backupFailed', { folder, detail: (error as Error).message })
  }
  const alike = listBackups(database).filter((backup) => backup.reason === reason)
  if (reason !== 'manual') for (const old of alike.slice(KEPT)) rmSync(join(folder, old.name), { force: true })
  return alike.find((backup) => backup.name === name)!
}

/** What a crash left of backups and restores. Every `.part` file in the backup folder is ours. */
export function clearUnfinishedCopies(database: string): void {
  clearLeftOvers(backupFolder(database), /\.part(-journal)?$/)
  clearLeftOvers(dirname(database))
}

function isEmpty(store: Store): boolean {
  return !store.value('SELECT 1 FROM materials UNION ALL SELECT 1 FROM orders')
}

/** For a database that was just created: backups beside it mean that an earlier one was emptied or removed. */
export function noteIfLost(store: Store): void {
  if (listBackups(store.db.name).length > 0) remember(store, 'foundEmpty', true)
}

/** True until a backup is restored, the workshop is cleared, or work starts anew in it. */
export function seemsLost(store: Store): boolean {
  return recall(store, 'foundEmpty') === true && isEmpty(store)
}

/** Only a workshop that changed since its last automatic backup gets another, so that idle days rotate none out. */
export async function backUpIfDue(store: Store): Promise<void> {
  const database = store.db.name
  if (isEmpty(store)) return
  const last = listBackups(database).find(({ reason }) => reason === 'automatic')
  const recent = last && store.now().getTime() - Date.parse(last.takenAt) < AUTOMATIC_EVERY_MS
  const unchanged = last && statSync(database).mtimeMs < statSync(join(backupFolder(database), last.name)).mtimeMs
  if (!recent && !unchanged) await takeBackup(store, 'automatic')
}
