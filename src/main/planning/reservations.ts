// An open plan holds its stock and its parts, so that no other plan counts on them. Where the stock
// no longer covers every plan, the earlier one keeps its hold and the later one is stale.
import type { Problem } from '../../shared/errors.ts'
import { partsMade } from '../../solver/quality/measures.ts'
import { freeCode, getItem } from '../inventory/items.ts'
import type { Store } from '../inventory/store.ts'
import { chosenPlan, readSections, stockTaken, updateSection } from './sections.ts'

export function release(store: Store, planId: number): void {
  store.run('DELETE FROM reservations WHERE plan_id = ?', planId)
  store.run('DELETE FROM claims WHERE plan_id = ?', planId)
}

/** Holds what the chosen solutions need, and names their offcuts so that labels can be printed before the booking. */
export function reserve(store: Store, planId: number): void {
  release(store, planId)
  let offcutNumber = 0
  for (const section of readSections(store, planId)) {
    const { patterns } = chosenPlan(section)
    for (const [stock, needed] of stockTaken(patterns)) {
      const item = getItem(store, section.itemIds[stock])
      const reserved =
        section.job.stock[stock].quantity === undefined
          ? Math.min(needed, Math.max(0, item.onHand - item.reserved))
          : needed
      store.run(
        'INSERT INTO reservations (item_id, plan_id, needed, reserved) VALUES (?, ?, ?, ?)',
        item.id,
        planId,
        needed,
        reserved,
      )
    }
    partsMade(section.job, patterns).forEach((quantity, part) => {
      if (quantity > 0)
        store.run(
          'INSERT INTO claims (line_id, plan_id, quantity) VALUES (?, ?, ?)',
          section.parts[part].lineId,
          planId,
          quantity,
        )
    })
    const offcutCodes = patterns.map(({ offcuts }) =>
      offcuts.map(() => freeCode(store, `R${planId}-${++offcutNumber}`)),
    )
    updateSection(store, planId, { ...section, offcutCodes })
  }
}

/** How many of an item the plan needs beyond its own hold and what is free now. */
export function shortfall(store: Store, planId: number, itemId: number): number {
  const sql = 'SELECT needed, reserved FROM reservations WHERE plan_id = ? AND item_id = ?'
  const { needed, reserved } = store.get<{ needed: number; reserved: number }>(sql, planId, itemId)!
  const item = getItem(store, itemId)
  return Math.max(0, needed - reserved - Math.max(0, item.onHand - item.reserved))
}

/** The code of an item of which the plan holds more than is left after the plans up to `lastRival`. */
export function overdrawnItem(store: Store, planId: number, lastRival: number): string | undefined {
  return store.value<string>(
    `SELECT code FROM reservations AS own JOIN items ON items.id = item_id
     WHERE plan_id = @planId AND (archived OR reserved > 0 AND reserved > on_hand - (
       SELECT total(reserved) FROM reservations WHERE item_id = own.item_id AND plan_id != @planId AND plan_id <= @lastRival))`,
    { planId, lastRival },
  )
}

/** Why an open plan cannot be booked as it stands. */
export function staleness(store: Store, planId: number): Problem | null {
  const code = overdrawnItem(store, planId, planId)
  if (code !== undefined) return { code: 'planning.stale.stock', values: { code } }
  const order = store.value<string>(
    `SELECT name FROM plan_orders JOIN orders ON orders.id = order_id
     WHERE plan_id = @planId AND plan_orders.revision != orders.revision
     UNION ALL
     SELECT orders.name FROM claims JOIN lines ON lines.id = line_id JOIN orders ON orders.id = order_id
     WHERE plan_id = @planId AND (cut >= lines.quantity OR claims.quantity > lines.quantity + extra - cut)`,
    { planId },
  )
  if (order !== undefined) return { code: 'planning.stale.order', values: { order } }
  const material = store.value<string>(
    'SELECT name FROM sections JOIN materials ON materials.id = material_id WHERE plan_id = ? AND sections.revision != materials.revision',
    planId,
  )
  return material === undefined ? null : { code: 'planning.stale.material', values: { material } }
}
