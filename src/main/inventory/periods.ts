// Periods are a view of the ledger: weeks and months go by a movement's day, periods closed by hand by its closing number.
import type { Period } from '../../shared/api/ledger.ts'
import { Refusal } from '../../shared/errors.ts'
import { calendarPeriod } from './calendar.ts'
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

export function closePeriod(store: Store): void {
  store.write(() => {
    const closed = store.value('SELECT count(*) FROM closings')!
    if (store.value('SELECT closing FROM entries ORDER BY id DESC LIMIT 1') !== closed)
      throw new Refusal('inventory.nothingToClose')
    store.run('INSERT INTO closings (number, day) VALUES (?, ?)', closed, store.today())
  })
}
