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
