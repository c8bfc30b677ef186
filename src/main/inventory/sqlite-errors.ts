import Database from 'better-sqlite3'
import { Refusal } from '../../shared/errors.ts'
import type { MessageKey } from '../../shared/messages/translate.ts'

const CAUSES: [RegExp, MessageKey][] = [
  [/^SQLITE_FULL/, 'inventory.diskFull'],
  [/^SQLITE_(BUSY|LOCKED)/, 'inventory.busy'],
  [/^SQLITE_CORRUPT/, 'inventory.damaged'],
  [/^SQLITE_NOTADB/, 'inventory.notDatabase'],
  [/^SQLITE_READONLY/, 'disk.readOnly'],
  [/^SQLITE_(CANTOPEN|PERM)/, 'inventory.noAccess'],
  [/^SQLITE_IOERR/, 'inventory.diskFailed'],
]

/** A `Refusal` for the failures that a user can do something about; any other error as it is. */
export function explainSqliteError(error: unknown, file: string): unknown {
  const cause = error instanceof Database.SqliteError && CAUSES.find(([code]) => code.test(error.code))
  return cause ? new Refusal(cause[1], { file }) : error
}
