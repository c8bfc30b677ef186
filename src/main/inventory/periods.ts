// Periods are a view of the ledger: weeks and months go by a movement's day, periods closed by hand by its closing number.
import type { Period } from '../../shared/api/ledger.ts'
import { Refusal } from '../../shared/errors.ts'
import { calendarPeriod, dayNumber } from './calendar.ts'
import { readSettings } from './settings.ts'
import type { Store } from './store.ts'

/** The rows of `day_totals` that count towards a balance. */
export const CHANGES_STOCK = "kind NOT IN ('parts', 'waste')"

export interface Periods {
  list: Period[]
  /** The column of `day_totals` and `entries` that places a row. */
  column: 'day' | 'closing'
  /** The least and the greatest value of that column in a period. */
  boundsOf(period: Period): [string, string] | [number, number]
}

export function readPeriods(store: Store): Periods {
  const today = store.today()
  const first = store.value<string | null>('SELECT min(day) FROM entries') ?? today
  const last = store.value<string | null>('SELECT max(day) FROM entries') ?? today
  const span = readSettings(store).period
  if (span === 'manual') {
    const closings = store.all<{ day: string }>('SELECT day FROM closings ORDER BY number').map(({ day }) => day)
    const list = [first, ...closings].map((from, number) => ({ number, from, to: closings[number] ?? null }))
    return { list, column: 'closing', boundsOf: ({ number }) => [number, number] }
  }
  const list: Period[] = []
  for (let end = ''; end < today || end < last;) {
    const period = calendarPeriod(span, first, list.length)
    list.push({ number: list.length, ...period })
    end = period.to
  }
  return { list, column: 'day', boundsOf: ({ from, to }) => [from, to!] }
}

/** A day outside these is a slip in the year, and would stretch the list of periods for good. */
const EARLIEST_DAY = '2000-01-01'
const MOST_DAYS_AHEAD = 366

/** Whether an entry may bear this day. The day of a closing belongs to the next period too. */
export function checkDay(store: Store, day: string): void {
  const today = store.today()
  if (day === today) return
  if (day < EARLIEST_DAY || dayNumber(day) - dayNumber(today) > MOST_DAYS_AHEAD)
    throw new Refusal('ledger.unlikelyDay', { day })
  const closed = store.value<string | null>('SELECT max(day) FROM closings')
  if (closed && day < closed) throw new Refusal('ledger.dayClosed', { day, closed })
}

export function closePeriod(store: Store): void {
  store.write(() => {
    const closed = store.value('SELECT count(*) FROM closings')!
    if (store.value('SELECT closing FROM entries ORDER BY id DESC LIMIT 1') !== closed)
      throw new Refusal('inventory.nothingToClose')
    store.run('INSERT INTO closings (number, day) VALUES (?, ?)', closed, store.today())
  })
}

export function reopenPeriod(store: Store): void {
  store.write(() => {
    const closed = store.value('SELECT count(*) FROM closings')!
    if (closed === 0 || store.value('SELECT closing FROM entries ORDER BY id DESC LIMIT 1') === closed)
      throw new Refusal('periods.cannotReopen')
    store.run('DELETE FROM closings WHERE number = ?', closed - 1)
  })
}

export function lastActivePeriod(store: Store): number {
  const { list, column, boundsOf } = readPeriods(store)
  const last =
    column === 'day'
      ? store.value<string | null>('SELECT max(day) FROM entries WHERE day <= ?', store.today())
      : store.value('SELECT closing FROM entries ORDER BY id DESC LIMIT 1')
  return list.findLast((period) => boundsOf(period)[0] <= (last ?? ''))?.number ?? 0
}
