// The kinds of piece that a workshop holds. How many it holds is the ledger's business.
import { toAmount } from '../../shared/amounts.ts'
import type { Material } from '../../shared/api/materials.ts'
import type { Item, NewStock } from '../../shared/api/stock.ts'
import { extentOf, type Rect, type Size } from '../../shared/cutting/job.ts'
import { Refusal } from '../../shared/errors.ts'
import { checkTrim, checkWidth, getMaterial } from './materials.ts'
import { readSettings, recall, remember } from './settings.ts'
import type { Store } from './store.ts'

// As the partial indexes word them, or SQLite would not use those.
const STANDARD = 'archived = 0 AND offcut = 0'
export const IN_USE = 'archived = 0 AND (offcut = 0 OR on_hand > 0)'

const SELECT = `
  SELECT id, material_id AS materialId, code, length, width, offcut, price, location, minimum, buyable,
    created_on AS createdOn, on_hand AS onHand, value, defects,
    (SELECT total(reserved) FROM reservations WHERE item_id = items.id) AS reserved
  FROM items`

function selectItems(store: Store, where: string, ...values: unknown[]): Item[] {
  const items = store.all<Item>(`${SELECT} WHERE ${where}`, ...values)
  for (const item of items) {
    item.offcut = Boolean(item.offcut)
    item.buyable = Boolean(item.buyable)
    item.defects = JSON.parse(String(item.defects))
  }
  return items
}

export function sizeOf({ length, width }: { length: number; width: number | null }): Size {
  return width === null ? { length } : { length, width }
}

/** Every standard size, and the offcuts on hand. */
export function listItems(
  store: Store,
  { offcut, materialId }: { offcut?: boolean; materialId?: number } = {},
): Item[] {
  const origin = offcut === undefined ? IN_USE : offcut ? `${IN_USE} AND offcut` : STANDARD
  return selectItems(
    store,
    `${origin} ${materialId ? 'AND material_id = @materialId' : ''} ORDER BY material_id, offcut, length DESC, id`,
    { materialId },
  )
}

export function getItem(store: Store, id: number): Item {
  const [item] = selectItems(store, 'id = ?', id)
  if (!item) throw new Refusal('inventory.noItem', { code: id })
  return item
}

export function findItem(store: Store, code: string): Item | undefined {
  return selectItems(store, 'code = ?', code.trim())[0]
}

/** `wanted`, or with a suffix if an item has it already. */
export function freeCode(store: Store, wanted: string): string {
  let code = wanted
  for (let copy = 2; findItem(store, code); copy++) code = `${wanted}.${copy}`
  return code
}

function nextCode(store: Store, prefix: 'R' | 'S' | 'D'): string {
  for (let number = (recall<number>(store, `lastCode.${prefix}`) ?? 0) + 1; ; number++) {
    const code = `${prefix}-${String(number).padStart(4, '0')}`
    if (findItem(store, code)) continue
    remember(store, `lastCode.${prefix}`, number)
    return code
  }
}

/** Where the settings say. One that was cut joins its material's latest offcuts otherwise, or stays where its piece lay. */
function offcutLocation(store: Store, materialId: number, parentId?: number): string {
  const chosen = readSettings(store).offcutLocation
  if (chosen || !parentId) return chosen
  const sql = `SELECT location FROM items WHERE material_id = ? AND ${IN_USE} AND offcut AND location != '' ORDER BY id DESC`
  return store.value<string>(sql, materialId) ?? getItem(store, parentId).location
}

export function checkSize(
  material: Material,
  { length, width, offcut }: Pick<Item, 'length' | 'width' | 'offcut'>,
): void {
  checkWidth(material, width)
  if (!offcut) checkTrim(material, { length, width })
}

type NewItem = Omit<NewStock, 'quantity'> & { parentId?: number; createdOn?: string; defects?: Rect[] }

/** With none on hand. */
export function createItem(store: Store, fields: NewItem): Item {
  const { offcut, code, length, width, defects = [] } = fields
  const material = getMaterial(store, fields.materialId)
  if (material.archived) throw new Refusal('inventory.noMaterial', { id: material.id })
  checkSize(material, fields)
  const id = store.run(
    `INSERT INTO items (material_id, code, length, width, piece_amount, offcut, price, location, minimum, buyable, created_on, parent_id, defects)
     VALUES (@materialId, @code, @length, @width, @amount, @offcut, @price, @location, @minimum, @buyable, @createdOn, @parentId, @defects)`,
    {
      materialId: material.id,
      code: code && !findItem(store, code) ? code : nextCode(store, offcut ? 'R' : defects.length > 0 ? 'D' : 'S'),
      length,
      width,
      amount: toAmount(extentOf(sizeOf(fields)), material.kind),
      offcut: Number(offcut),
      price: fields.price ?? 0,
      location: fields.location || (offcut ? offcutLocation(store, material.id, fields.parentId) : ''),
      minimum: offcut ? 0 : (fields.minimum ?? 0),
      buyable: Number(!offcut && (fields.buyable ?? true)),
      createdOn: fields.createdOn ?? store.today(),
      defects: JSON.stringify(defects),
      parentId: fields.parentId ?? null,
    },
  )
  return getItem(store, id)
}

/** What only an entry changes, so that it can be reversed. */
export type ItemFacts = Partial<Pick<Item, 'price' | 'length' | 'width' | 'defects'>>

export function rewriteItem(store: Store, id: number, facts: ItemFacts): void {
  const item = { ...getItem(store, id), ...facts }
  store.run(
    'UPDATE items SET price = ?, length = ?, width = ?, piece_amount = ?, defects = ? WHERE id = ?',
    item.price,
    item.length,
    item.width,
    toAmount(extentOf(sizeOf(item)), item.width === null ? 'bars' : 'panels'),
    JSON.stringify(item.defects),
    id,
  )
}

/** Whether an item is a size that is bought, unlike an offcut or a damaged piece. */
export function isSize({ offcut, defects }: Item): boolean {
  return !offcut && defects.length === 0
}

export function updateItem(store: Store, changes: Pick<Item, 'id'> & Partial<Item>): Item {
  return store.write(() => {
    const item = getItem(store, changes.id)
    const { price = item.price, location = item.location, minimum = item.minimum, buyable = item.buyable } = changes
    const sql = 'UPDATE items SET price = ?, location = ?, minimum = ?, buyable = ? WHERE id = ?'
    store.run(sql, price, location, isSize(item) ? minimum : 0, Number(buyable && isSize(item)), item.id)
    return getItem(store, item.id)
  })
}

export function removeItem(store: Store, id: number): void {
  store.write(() => {
    const { code, onHand } = getItem(store, id)
    if (onHand > 0) throw new Refusal('inventory.itemInStock', { code })
    const planId = store.value('SELECT plan_id FROM reservations WHERE item_id = ?', id)
    if (planId) throw new Refusal('inventory.itemInPlan', { code, planId })
    store.run('DELETE FROM expected_receipts WHERE item_id = ?', id)
    store.run('UPDATE items SET archived = 1 WHERE id = ?', id)
  })
}
