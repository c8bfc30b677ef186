// What a user does to the stock by hand. Each function is one transaction and at most one entry.
import type { Checked } from '../../shared/api/index.ts'
import type { Item, NewStock } from '../../shared/api/stock.ts'
import { extentOf } from '../../shared/cutting/job.ts'
import { Entry } from './entry.ts'
import { createItem, getItem, listItems, sizeOf, updateItem } from './items.ts'
import type { Store } from './store.ts'

/** Cents for a unit of length or area of the cheapest of these standard sizes; 0 if none has a price. */
function lowestRate(sizes: Item[]): number {
  const rates = sizes.filter(({ price }) => price > 0).map((item) => item.price / extentOf(sizeOf(item)))
  return rates.length > 0 ? Math.min(...rates) : 0
}

function itemFor(store: Store, row: NewStock): Item {
  const { materialId, offcut, length, width, location } = row
  const sizes = listItems(store, { materialId, offcut: false })
  if (offcut)
    return createItem(store, { ...row, price: row.price ?? Math.round(lowestRate(sizes) * extentOf(sizeOf(row))) })
  const alike = sizes.filter((item) => item.length === length && item.width === width)
  const known =
    alike.find((item) => item.location === (location ?? '')) ??
    alike.find((item) => !location || (!item.location && item.onHand === 0))
  return known
    ? updateItem(store, { ...row, id: known.id, location: location || known.location })
    : createItem(store, row)
}

/** A standard size joins the item of that size in the same place. An offcut without a price is valued as standard stock. */
export function addStock(store: Store, { rows, reason }: Checked<'stock.add'>): Item[] {
  return store.write(() => {
    let entry: Entry | undefined
    const ids = new Map<NewStock, number>()
    for (const row of rows.toSorted((a, b) => Number(a.offcut) - Number(b.offcut))) {
      const { id } = itemFor(store, row)
      ids.set(row, id)
      if (row.quantity > 0) (entry ??= new Entry(store, 'receipt', reason)).move(id, 'receipt', row.quantity)
    }
    return rows.map((row) => getItem(store, ids.get(row)!))
  })
}

export function receive(store: Store, { id, quantity, price, reason, expectedId }: Checked<'stock.receive'>): void {
  store.write(() => {
    updateItem(store, { id, price })
    new Entry(store, 'receipt', reason).move(id, 'receipt', quantity)
    if (expectedId === undefined) return
    store.run(
      'UPDATE expected_receipts SET quantity = quantity - ? WHERE id = ? AND item_id = ?',
      quantity,
      expectedId,
      id,
    )
    store.run('DELETE FROM expected_receipts WHERE quantity <= 0')
  })
}

export function scrap(store: Store, { id, quantity, reason }: Checked<'stock.scrap'>): void {
  store.write(() => new Entry(store, 'scrap', reason).move(getItem(store, id).id, 'scrap', -quantity))
}

/** Brings items to the quantities found. A count also records those that were right. */
export function adjust(store: Store, kind: 'correction' | 'count', { counts, reason }: Checked<'stock.count'>): void {
  store.write(() => {
    let entry: Entry | undefined
    for (const { id, onHand } of counts) {
      const difference = onHand - getItem(store, id).onHand
      if (difference !== 0 || kind === 'count') (entry ??= new Entry(store, kind, reason)).move(id, kind, difference)
    }
  })
}
