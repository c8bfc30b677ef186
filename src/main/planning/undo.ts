import { Refusal } from '../../shared/errors.ts'
import { Entry, type Movement } from '../inventory/entry.ts'
import { getItem } from '../inventory/items.ts'
import type { Store } from '../inventory/store.ts'
import { requireStatus } from './plans.ts'

function requireInRack(store: Store, id: number, { itemId, pieces }: Movement): void {
  const { code, onHand } = getItem(store, itemId!)
  const later = store.value(
    `SELECT plan_id FROM movements JOIN entries ON entries.id = entry_id JOIN plans ON plans.id = plan_id
     WHERE item_id = ? AND kind = 'cut' AND status = 'booked' ORDER BY entry_id DESC`,
    itemId,
  )
  if (later) throw new Refusal('planning.offcutUsedLater', { id, code, later })
  if (onHand < pieces) throw new Refusal('planning.offcutGone', { id, code })
}

/** Appends the opposite of all that was booked for the plan: its purchases and miscuts too. */
export function undoPlan(store: Store, id: number): void {
  store.write(() => {
    requireStatus(store, id, 'booked')
    // Last first, so that no balance dips below zero on the way.
    const movements = store.all<Movement>(
      `SELECT material_id AS materialId, item_id AS itemId, kind, offcut, pieces, amount, value
       FROM entries JOIN movements ON entry_id = entries.id WHERE plan_id = ? ORDER BY movements.id DESC`,
      id,
    )
    const cuts = store.all<{ lineId: string; quantity: number }>(
      'SELECT line_id AS lineId, sum(quantity) AS quantity FROM entries JOIN line_cuts ON entry_id = id WHERE plan_id = ? GROUP BY line_id',
      id,
    )
    for (const movement of movements) if (movement.kind === 'offcut') requireInRack(store, id, movement)
    const entry = new Entry(store, 'undo', '', id)
    for (const { pieces, amount, value, ...place } of movements)
      entry.record({ ...place, pieces: -pieces, amount: -amount, value: -value })
    for (const { lineId, quantity } of cuts) entry.cutLine(lineId, -quantity)
    store.run("UPDATE plans SET status = 'undone' WHERE id = ?", id)
    store.run('UPDATE sections SET fuzzy_index = NULL WHERE plan_id = ?', id)
  })
}
