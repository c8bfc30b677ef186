// An open plan holds the stock and the parts that it has yet to book, so that no other plan counts on them. Where the
// stock no longer covers every plan, the earlier one keeps its hold and the later one is stale.
import { sum } from '../../../shared/collections.ts'
import { getItem } from '../../inventory/items.ts'
import type { Store } from '../../inventory/store.ts'
import { partsIn, stockIn, unbookedCopies, uncutCopies } from './runs.ts'
import { readSections, type StoredSection } from './sections.ts'

export function release(store: Store, planId: number): void {
  store.run('DELETE FROM reservations WHERE plan_id = ?', planId)
  store.run('DELETE FROM claims WHERE plan_id = ?', planId)
}

function reserveStock(store: Store, planId: number, { job, itemIds, runs }: StoredSection): void {
  const uncut = stockIn(runs, uncutCopies)
  for (const [itemId, rows] of Map.groupBy(stockIn(runs, unbookedCopies), ([stock]) => itemIds[stock])) {
    const item = getItem(store, itemId)
    const needed = sum(rows, ([, pieces]) => pieces)
    // What was planned as on hand is held even if it is gone, which makes the plan stale. The rest can be bought.
    const countedOn = sum(rows, ([stock]) => (job.stock[stock].quantity === undefined ? 0 : (uncut.get(stock) ?? 0)))
    const reserved = Math.max(countedOn, Math.min(needed, item.onHand - item.reserved))
    const sql = 'INSERT INTO reservations (item_id, plan_id, needed, reserved) VALUES (?, ?, ?, ?)'
    store.run(sql, itemId, planId, needed, reserved)
  }
}

function claimParts(store: Store, planId: number, { parts, runs }: StoredSection): void {
  for (const [part, quantity] of partsIn(runs, unbookedCopies)) {
    if (parts[part].outdated) continue
    store.run(
      `INSERT INTO claims (line_id, plan_id, quantity) VALUES (?, ?, ?)
       ON CONFLICT DO UPDATE SET quantity = quantity + excluded.quantity`,
      parts[part].lineId,
      planId,
      quantity,
    )
  }
}

export function reserve(store: Store, planId: number): void {
  release(store, planId)
  for (const section of readSections(store, planId)) {
    reserveStock(store, planId, section)
    claimParts(store, planId, section)
  }
}

/** How many of an item the plan can take: its own hold, and what is free now. */
export function available(store: Store, planId: number, itemId: number): number {
  const own = store.value('SELECT reserved FROM reservations WHERE plan_id = ? AND item_id = ?', planId, itemId) ?? 0
  const { onHand, reserved } = getItem(store, itemId)
  return Math.min(onHand, own + Math.max(0, onHand - reserved))
}

/** The code of an item of which the plan holds more than is left after the plans up to `lastRival`. */
export function overdrawnItem(store: Store, planId: number, lastRival: number): string | undefined {
  return store.value<string>(
    `SELECT code FROM reservations AS own JOIN items ON items.id = item_id
     WHERE plan_id = @planId AND reserved > 0 AND reserved > on_hand - (
       SELECT total(reserved) FROM reservations WHERE item_id = own.item_id AND plan_id != @planId AND plan_id <= @lastRival)`,
    { planId, lastRival },
  )
}
