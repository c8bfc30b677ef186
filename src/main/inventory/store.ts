import type Database from 'better-sqlite3'
import { dayOf } from './calendar.ts'

export type Clock = () => Date

/** A connection with its prepared statements and the clock that dates what is written. */
export class Store {
  readonly db: Database.Database
  readonly now: Clock
  private readonly statements = new Map<string, Database.Statement>()

  constructor(db: Database.Database, now: Clock) {
    this.db = db
    this.now = now
  }

  today(): string {
    return dayOf(this.now())
  }

  all<Row>(sql: string, ...values: unknown[]): Row[] {
    return this.prepared(sql).all(...values) as Row[]
  }

  get<Row>(sql: string, ...values: unknown[]): Row | undefined {
    return this.prepared(sql).get(...values) as Row | undefined
  }

  /** The first column of the first row. */
  value<Value = number>(sql: string, ...values: unknown[]): Value | undefined {
    const row = this.get<Record<string, Value>>(sql, ...values)
    return row && Object.values(row)[0]
  }

  /** Returns the id of the row inserted, if one was. */
  run(sql: string, ...values: unknown[]): number {
    return Number(this.prepared(sql).run(...values).lastInsertRowid)
  }

  /** One transaction, holding the write lock from its first read so that another process cannot slip in between. */
  write<Result>(work: () => Result): Result {
    return this.db.transaction(work).immediate()
  }

  /** Several reads of one consistent state. */
  read<Result>(work: () => Result): Result {
    return this.db.transaction(work).deferred()
  }

  private prepared(sql: string): Database.Statement {
    let statement = this.statements.get(sql)
    if (!statement) this.statements.set(sql, (statement = this.db.prepare(sql)))
    return statement
  }
}
