import type { Checked } from '../../../shared/api/index.ts'
import { Refusal } from '../../../shared/errors.ts'
import { Entry } from '../../inventory/entry.ts'
import type { Store } from '../../inventory/store.ts'
import { ordersOfPlan, rowsOf } from '../saved/current-parts.ts'
import { statusOf } from '../saved/plans.ts'
import { partsBooked, takeBack } from './take-back.ts'

/** Turns booked parts into waste, and opens their line again so that the next plan recuts them. */
export function recordMiscut(store: Store, { id, lineId, quantity, reason, day }: Checked<'plans.miscut'>): void {
  store.write(() => {
    const status = statusOf(store, id)
    if (!store.value('SELECT 1 FROM sections WHERE plan_id = ? AND entry_id', id))
      throw new Refusal('planning.wrongStatus', { id, status })
    const cut = partsBooked(store, id, lineId)
    if (quantity > cut) throw new Refusal('planning.miscutTooMany', { id, cut })
    const { order, line } = rowsOf(ordersOfPlan(store, id)).get(lineId)!
    takeBack(store, new Entry(store, 'miscut', reason, id, day), id, line, quantity)
    store.run('UPDATE orders SET closed = 0 WHERE id = ?', order.id)
  })
}
