// For a row of an order that changes after parts were cut for it.
import { Entry } from '../../inventory/entry.ts'
import { linesOf } from '../../inventory/lines.ts'
import type { Store } from '../../inventory/store.ts'
import { currentSections } from '../saved/current-parts.ts'
import { partsIn, tickedCopies } from '../saved/runs.ts'
import { partsBooked, takeBack } from './take-back.ts'

function plansOfOrder(store: Store, orderId: number): { id: number; status: string }[] {
  return store.all(
    'SELECT id, status FROM plans JOIN plan_orders ON plan_id = id WHERE order_id = ? ORDER BY id',
    orderId,
  )
}

/**
 * Takes back all the booked parts of a line, before the line is changed: one entry for each plan that cut some.
 * With `keep` they become offcuts, whose codes are returned; otherwise waste.
 */
export function recutLine(
  store: Store,
  { lineId, keep, day }: { lineId: string; keep: boolean; day?: string },
): string[] {
  return store.write(() => {
    const orderId = store.value('SELECT order_id FROM lines WHERE id = ? AND cut > 0', lineId)
    if (orderId === undefined) return []
    const line = linesOf(store, orderId).find(({ id }) => id === lineId)!
    return plansOfOrder(store, orderId).flatMap(({ id }) => {
      const quantity = partsBooked(store, id, lineId)
      if (quantity === 0) return []
      return takeBack(store, new Entry(store, 'recut', line.name, id, day), id, line, quantity, keep) ?? []
    })
  })
}

/** The parts of each of an order's lines that are ticked off at the saw and not booked yet. */
export function tickedByLine(store: Store, orderId: number): Map<string, number> {
  const ticked = new Map<string, number>()
  const open = plansOfOrder(store, orderId).filter(({ status }) => status === 'open')
  for (const { runs, parts } of open.flatMap(({ id }) => currentSections(store, id))) {
    for (const [part, count] of partsIn(runs, tickedCopies)) {
      const { lineId, outdated } = parts[part]
      if (!outdated && parts[part].orderId === orderId) ticked.set(lineId, (ticked.get(lineId) ?? 0) + count)
    }
  }
  return ticked
}
