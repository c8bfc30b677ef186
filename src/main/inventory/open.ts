import { mkdirSync, statSync } from 'node:fs'
import { dirname } from 'node:path'
import Database from 'better-sqlite3'
import { Refusal } from '../../shared/errors.ts'
import { fold } from '../../shared/search-text.ts'
import { explainFileError } from '../files/safe-write.ts'
import { clearUnfinishedCopies, noteIfLost, takeBackup } from './backups.ts'
import { APPLICATION_ID, migrate, MIGRATIONS, versionOf } from './migrations/index.ts'
import { explainSqliteError } from './sqlite-errors.ts'
import { type Clock, Store } from './store.ts'

/** How long to wait while another process writes. */
const BUSY_MS = 15_000

/** Reads only, so a file that is refused stays as it was. Returns its format version; 0 for a new file. */
function inspect(db: Database.Database, file: string, latest = MIGRATIONS.length): number {
  return db.transaction(() => {
    // SQLite counts a file of one byte as empty too.
    if (db.pragma('page_count', { simple: true }) === 0 && (db.memory || statSync(file).size === 0)) return 0
    if (db.pragma('application_id', { simple: true }) !== APPLICATION_ID)
      throw new Refusal('inventory.notDatabase', { file })
    const version = versionOf(db)
    if (version > latest) throw new Refusal('inventory.newer', { file, version, latest })
    if (db.pragma('quick_check(1)', { simple: true }) !== 'ok') throw new Refusal('inventory.damaged', { file })
    return version
  })()
}

function configure(db: Database.Database, now: Clock): Store {
  // The default rollback journal keeps the workshop in one file that can be copied.
  // EXTRA also syncs the journal's removal, and fullfsync makes macOS flush the drive, so a commit outlives a power cut.
  db.pragma('synchronous = EXTRA')
  db.pragma('fullfsync = ON')
  db.pragma('foreign_keys = ON')
  db.function('fold', { deterministic: true }, (text) => fold(String(text ?? '')))
  return new Store(db, now)
}

/** Creates the file or brings it to the current format, after a backup. */
export async function openStore(file: string, now: Clock, migrations = MIGRATIONS): Promise<Store> {
  let db: Database.Database | undefined
  try {
    mkdirSync(dirname(file), { recursive: true })
  } catch (error) {
    const cause = explainFileError(error, file)
    throw cause instanceof Refusal && cause.problem.code !== 'common.fileFailed'
      ? cause
      : new Refusal('inventory.noAccess', { file })
  }
  clearUnfinishedCopies(file)
  try {
    db = new Database(file, { timeout: BUSY_MS })
    const version = inspect(db, file, migrations.length)
    const store = configure(db, now)
    if (version < migrations.length) {
      if (version > 0) await takeBackup(store, 'migration')
      migrate(db, migrations)
      if (version === 0) noteIfLost(store)
    }
    return store
  } catch (error) {
    db?.close()
    throw explainSqliteError(error, file)
  }
}

/** A workshop that is put together before it replaces the real one: empty, or a checked copy of a backup's bytes. */
export function openInMemory(now: Clock, backup?: { name: string; bytes: Buffer }): Store {
  try {
    const db = new Database(backup?.bytes ?? ':memory:')
    if (backup && inspect(db, backup.name) === 0) throw new Refusal('inventory.notDatabase', { file: backup.name })
    migrate(db)
    return configure(db, now)
  } catch (error) {
    throw explainSqliteError(error, backup?.name ?? '')
  }
}
