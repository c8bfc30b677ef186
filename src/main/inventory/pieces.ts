// Puts right what is known of the pieces themselves: their price, size and defects. Each is one entry.
import { toAmount } from '../../shared/amounts.ts'
import type { Checked } from '../../shared/api/index.ts'
import type { Item } from '../../shared/api/stock.ts'
import { extentOf, type Rect } from '../../shared/cutting/job.ts'
import { liesWithin } from '../../shared/defects.ts'
import { Refusal } from '../../shared/errors.ts'
import { Entry } from './entry.ts'
import { checkSize, createItem, getItem, sizeOf, updateItem } from './items.ts'
import { getMaterial } from './materials.ts'
import { sizeFor } from './stock.ts'
import type { Store } from './store.ts'

/** With `revalue`, what is on hand becomes worth the price. */
export function editItem(store: Store, { revalue, reason, day, ...changes }: Checked<'stock.update'>): Item {
  return store.write(() => {
    const item = getItem(store, changes.id)
    const price = changes.price ?? item.price
    if (revalue && item.onHand * price !== item.value) {
      const entry = new Entry(store, 'revaluation', reason, null, day)
      entry.change(item.id, { price })
      entry.restate(item.id, { value: item.onHand * price - item.value })
    }
    return updateItem(store, changes)
  })
}

/** The pieces take their share of the value along, times `scale`. */
function transfer(entry: Entry, from: Item, to: Item, pieces: number, scale = 1): void {
  const { value } = entry.move(from.id, 'correction', -pieces)
  entry.move(to.id, 'correction', pieces, Math.round(-value * scale))
}

/** An item for pieces that are set apart from the others. It has a code of its own, and is not bought. */
function offshoot(store: Store, item: Item, differences: Partial<Item> & { parentId?: number }): Item {
  return createItem(store, { ...item, code: undefined, minimum: 0, buyable: false, ...differences })
}

function checkDefects(defects: Rect[], size: Pick<Item, 'code' | 'length' | 'width'>): void {
  const outside = defects.findIndex((defect) => !liesWithin(defect, size))
  if (outside >= 0) throw new Refusal('stock.defectOutside', { code: size.code, number: outside + 1 })
}

/** A sheet or bar keeps what was paid for it. An offcut was valued by its size, so its value follows that. */
export function resize(store: Store, { id, length, width, quantity, reason, day }: Checked<'stock.resize'>): Item {
  return store.write(() => {
    const item = getItem(store, id)
    const resized = { ...item, length, width }
    const material = getMaterial(store, item.materialId)
    checkSize(material, resized)
    checkDefects(item.defects, resized)
    if (length === item.length && width === item.width) return item
    const [before, after] = [item, resized].map((size) => extentOf(sizeOf(size)))
    const scale = item.offcut ? after / before : 1
    const price = Math.round(item.price * scale)
    const entry = new Entry(store, 'resize', reason, null, day)
    if (quantity !== undefined && quantity !== item.onHand) {
      const target = (!item.offcut && sizeFor(store, resized)) || offshoot(store, item, { length, width, price })
      transfer(entry, item, target, quantity, scale)
      return getItem(store, target.id)
    }
    entry.change(id, { length, width })
    entry.change(id, { price })
    entry.restate(id, {
      amount: item.onHand * (toAmount(after, material.kind) - toAmount(before, material.kind)),
      value: Math.round(item.value * scale) - item.value,
    })
    return getItem(store, id)
  })
}

/** An offcut that never shared its code keeps it, and so its label. */
function isAlone(store: Store, { id, offcut }: Item): boolean {
  const sql = "SELECT total(pieces) FROM movements WHERE item_id = ? AND pieces > 0 AND kind NOT IN ('cut', 'scrap')"
  return offcut && store.value(sql, id) === 1
}

/** The sound item that a damaged piece was set apart from, if it is still like the pieces there. */
function originOf(store: Store, item: Item): Item | undefined {
  const parentId = store.value<number | null>('SELECT parent_id FROM items WHERE id = ?', item.id)
  const parent = parentId ? getItem(store, parentId) : undefined
  const alike = parent?.offcut === item.offcut && parent.length === item.length && parent.width === item.width
  return alike && parent.defects.length === 0 ? parent : undefined
}

/** Gives one piece of an item these defects, or with none makes it sound again. Returns the item that it then is. */
export function markDefects(store: Store, { id, defects: given, reason, day }: Checked<'stock.markDefects'>): Item {
  return store.write(() => {
    const item = getItem(store, id)
    const defects = item.width === null ? given.map((defect) => ({ ...defect, y: 0, width: 0 })) : given
    checkDefects(defects, item)
    if (item.onHand === 0) throw new Refusal('inventory.notEnough', { code: item.code, onHand: 0, wanted: 1 })
    if (JSON.stringify(defects) === JSON.stringify(item.defects)) return item
    const entry = new Entry(store, 'damage', reason, null, day)
    const leaves = item.defects.length === 0 && !isAlone(store, item)
    const target = leaves
      ? offshoot(store, item, { defects, parentId: id })
      : defects.length === 0 && originOf(store, item)
    if (target) {
      transfer(entry, item, target, 1)
      return getItem(store, target.id)
    }
    entry.change(id, { defects })
    entry.restate(id, {})
    return getItem(store, id)
  })
}
