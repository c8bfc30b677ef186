// Stock that is ordered from a supplier and has not arrived.
import type { Checked } from '../../shared/api/index.ts'
import type { ExpectedReceipt } from '../../shared/api/stock.ts'
import { Refusal } from '../../shared/errors.ts'
import { getItem } from './items.ts'
import type { Store } from './store.ts'

export function listExpected(store: Store): ExpectedReceipt[] {
  return store.all('SELECT id, item_id AS itemId, quantity, due FROM expected_receipts ORDER BY due, id')
}

export function expectReceipt(store: Store, { itemId, quantity, due }: Checked<'purchases.expect'>): void {
  const { code, defects } = getItem(store, itemId)
  if (defects.length > 0) throw new Refusal('stock.damagedIsOne', { code })
  store.run('INSERT INTO expected_receipts (item_id, quantity, due) VALUES (?, ?, ?)', itemId, quantity, due)
}

export function cancelExpected(store: Store, id: number): void {
  store.run('DELETE FROM expected_receipts WHERE id = ?', id)
}

function settle(store: Store, entryId: number, expected: ExpectedReceipt, quantity: number): void {
  store.run(
    'INSERT INTO settlements (entry_id, expected_id, item_id, quantity, due) VALUES (@entryId, @id, @itemId, @quantity, @due)',
    { ...expected, entryId, quantity },
  )
  store.run('UPDATE expected_receipts SET quantity = quantity - ? WHERE id = ?', quantity, expected.id)
  store.run('DELETE FROM expected_receipts WHERE quantity <= 0')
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
    settle(store, entryId, expected, quantity)
  }
}

/** Whether receipts have brought all of it. */
export function isSettled(store: Store, id: number): boolean {
  const sql =
    'SELECT 1 FROM settlements WHERE expected_id = ? AND expected_id NOT IN (SELECT id FROM expected_receipts)'
  return store.value(sql, id) !== undefined
}

/** The later receipts of an item that still stand, each with the pieces that it brought beyond what was on order. */
function surplusAfter(store: Store, entryId: number, itemId: number): { id: number; pieces: number }[] {
  return store.all(
    `SELECT entry_id AS id, sum(pieces) - (
       SELECT total(quantity) FROM settlements WHERE entry_id = movements.entry_id AND item_id = @itemId) AS pieces
     FROM movements WHERE item_id = @itemId AND kind = 'receipt' AND entry_id > @entryId
       AND entry_id NOT IN (SELECT entry_id FROM reversals)
     GROUP BY entry_id ORDER BY entry_id`,
    { entryId, itemId },
  )
}

/** What a reversed entry had settled is on order again, unless it was entered a second time meanwhile. */
export function reopenExpected(store: Store, entryId: number): void {
  const settled = store.all<ExpectedReceipt>(
    `SELECT expected_id AS id, item_id AS itemId, quantity, due FROM settlements JOIN items ON items.id = item_id
     WHERE entry_id = ? AND NOT archived`,
    entryId,
  )
  for (const expected of settled) {
    store.run(
      `INSERT INTO expected_receipts (id, item_id, quantity, due) VALUES (@id, @itemId, @quantity, @due)
       ON CONFLICT DO UPDATE SET quantity = quantity + excluded.quantity`,
      expected,
    )
    let left = expected.quantity
    for (const later of surplusAfter(store, entryId, expected.itemId)) {
      const quantity = Math.min(left, later.pieces)
      if (quantity <= 0) continue
      left -= quantity
      settle(store, later.id, expected, quantity)
    }
  }
}
