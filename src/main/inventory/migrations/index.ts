import type Database from 'better-sqlite3'
import { firstTables } from './001-first-tables.ts'
import { secondFormat } from './002/index.ts'

/** Marks a SQLite file as ours: "RTLH". */
export const APPLICATION_ID = 0x52544c48

/** A database's format version is the number of these that it has had. A released one is never edited. */
export const MIGRATIONS = [firstTables, secondFormat]

export function versionOf(db: Database.Database): number {
  return db.pragma('user_version', { simple: true }) as number
}

/** All that are due, or none. */
export function migrate(db: Database.Database, migrations: string[] = MIGRATIONS): void {
  db.transaction(() => {
    // Read under the lock: another process may have just migrated.
    for (let version = versionOf(db); version < migrations.length; version++) {
      db.exec(migrations[version])
      db.pragma(`user_version = ${version + 1}`)
    }
    db.pragma(`application_id = ${APPLICATION_ID}`)
  }).immediate()
}
