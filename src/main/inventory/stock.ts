// What a user does to the stock by hand. Each function is one transaction and at most one entry.
import type { Checked } from '../../shared/api/index.ts'
import type { Item, NewStock } from '../../shared/api/stock.ts'
import { extentOf } from '../../shared/cutting/job.ts'
import { Refusal } from '../../shared/errors.ts'
import { Entry } from './entry.ts'
import { isSettled } from './expected.ts'
import { createItem, getItem, isSize, listItems, sizeOf, updateItem } from './items.ts'
import type { Store } from './store.ts'

/** Cents for a unit of length or area of the cheapest of these standard sizes; 0 if none has a price. */
function lowestRate(sizes: Item[]): number {
  const rates = sizes.filter(({ price }) => price > 0).map((item) => item.price / extentOf(sizeOf(item)))
  return rates.length > 0 ? Math.min(...rates) : 0
}

/** The standard size that a row joins: the one in the same place, or with no place named, any. */
export function sizeFor(
  store: Store,
  row: Pick<NewStock, 'materialId' | 'length' | 'width' | 'location'>,
): Item | undefined {
  const { materialId, length, width, location } = row
  const alike = listItems(store, { materialId, offcut: false }).filter(
    (item) => isSize(item) && item.length === length && item.width === width,
  )
  return (
    alike.find((item) => item.location === (location ?? '')) ??
    alike.find((item) => !location || (!item.location && item.onHand === 0))
  )
}

function itemFor(store: Store, row: NewStock, createdOn?: string): Item {
  if (row.offcut) {
    const sizes = listItems(store, { materialId: row.materialId, offcut: false })
    const price = row.price ?? Math.round(lowestRate(sizes) * extentOf(sizeOf(row)))
    return createItem(store, { ...row, price, createdOn })
  }
  const known = sizeFor(store, row)
  if (!known) return createItem(store, { ...row, createdOn })
  // The price of a receipt is its entry's to set.
  const price = row.quantity > 0 ? undefined : row.price
  return updateItem(store, { ...row, id: known.id, price, location: row.location || known.location })
}

function receiveAt(entry: Entry, id: number, quantity: number, price?: number): void {
  if (price !== undefined) entry.change(id, { price })
  entry.move(id, 'receipt', quantity)
}

/** A standard size joins the item of that size in the same place. An offcut without a price is valued as standard stock. */
export function addStock(store: Store, { rows, reason, day }: Checked<'stock.add'>): Item[] {
  return store.write(() => {
    let entry: Entry | undefined
    const ids = new Map<NewStock, number>()
    for (const row of rows.toSorted((a, b) => Number(a.offcut) - Number(b.offcut))) {
      const { id } = itemFor(store, row, day)
      ids.set(row, id)
      if (row.quantity > 0)
        receiveAt((entry ??= new Entry(store, 'receipt', reason, null, day)), id, row.quantity, row.price)
    }
    return rows.map((row) => getItem(store, ids.get(row)!))
  })
}

export function receive(
  store: Store,
  { id, quantity, price, reason, day, expectedId }: Checked<'stock.receive'>,
): void {
  store.write(() => {
    const { code, defects } = getItem(store, id)
    if (defects.length > 0) throw new Refusal('stock.damagedIsOne', { code })
    if (expectedId !== undefined && isSettled(store, expectedId))
      throw new Refusal('purchases.alreadyReceived', { code })
    const entry = new Entry(store, 'receipt', reason, null, day)
    entry.expectedId = expectedId
    receiveAt(entry, id, quantity, price)
  })
}

export function scrap(store: Store, { id, quantity, reason, day }: Checked<'stock.scrap'>): void {
  store.write(() => new Entry(store, 'scrap', reason, null, day).move(getItem(store, id).id, 'scrap', -quantity))
}

/** Brings items to the quantities found. A count also records those that were right. */
export function adjust(
  store: Store,
  kind: 'correction' | 'count',
  { counts, reason, day }: Checked<'stock.count'>,
): void {
  store.write(() => {
    let entry: Entry | undefined
    for (const { id, onHand } of counts) {
      const item = getItem(store, id)
      if (item.defects.length > 0 && onHand > 1) throw new Refusal('stock.damagedIsOne', { code: item.code })
      const difference = onHand - item.onHand
      if (difference !== 0 || kind === 'count')
        (entry ??= new Entry(store, kind, reason, null, day)).move(id, kind, difference)
    }
  })
}
