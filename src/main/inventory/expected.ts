// Stock that is ordered from a supplier and has not arrived.
import type { Checked } from '../../shared/api/index.ts'
import type { ExpectedReceipt } from '../../shared/api/stock.ts'
import { getItem } from './items.ts'
import type { Store } from './store.ts'

export function listExpected(store: Store): ExpectedReceipt[] {
  return store.all('SELECT id, item_id AS itemId, quantity, due FROM expected_receipts ORDER BY due, id')
}

export function expectReceipt(store: Store, { itemId, quantity, due }: Checked<'purchases.expect'>): void {
  store.run(
    'INSERT INTO expected_receipts (item_id, quantity, due) VALUES (?, ?, ?)',
    getItem(store, itemId).id,
    quantity,
    due,
  )
}

export function cancelExpected(store: Store, id: number): void {
  store.run('DELETE FROM expected_receipts WHERE id = ?', id)
}

/** Takes a receipt off what is on order in that size, wherever it is kept: `firstId`, then the item's own, soonest first. */
export function settleExpected(store: Store, entryId: number, itemId: number, pieces: number, firstId = 0): void {
  const open = store.all<ExpectedReceipt>(
    `SELECT expected.id, item_id AS itemId, quantity, due
     FROM expected_receipts AS expected CROSS JOIN items AS ordered ON ordered.id = item_id
     JOIN items AS received ON received.id = @itemId
     WHERE (ordered.material_id, ordered.length, ordered.width, ordered.offcut)
       IS (received.material_id, received.length, received.width, received.offcut)
     ORDER BY expected.id != @firstId, item_id != @itemId, due, expected.id`,
    { itemId, firstId },
  )
  let left = pieces
  for (const expected of open) {
    const quantity = Math.min(left, expected.quantity)
    if (quantity === 0) return
    left -= quantity
    store.run(
      'INSERT INTO settlements (entry_id, expected_id, item_id, quantity, due) VALUES (@entryId, @id, @itemId, @quantity, @due)',
      { ...expected, entryId, quantity },
    )
    if (quantity === expected.quantity) cancelExpected(store, expected.id)
    else store.run('UPDATE expected_receipts SET quantity = quantity - ? WHERE id = ?', quantity, expected.id)
  }
}

/** Whether receipts have brought all of it. */
export function isSettled(store: Store, id: number): boolean {
  const sql =
    'SELECT 1 FROM settlements WHERE expected_id = ? AND expected_id NOT IN (SELECT id FROM expected_receipts)'
  return store.value(sql, id) !== undefined
}

/** What an entry settled is on order again. */
export function reopenExpected(store: Store, entryId: number): void {
  store.run(
    `INSERT INTO expected_receipts (id, item_id, quantity, due)
     SELECT expected_id, item_id, quantity, due FROM settlements JOIN items ON items.id = item_id
     WHERE entry_id = ? AND NOT archived
     ON CONFLICT DO UPDATE SET quantity = quantity + excluded.quantity`,
    entryId,
  )
}
