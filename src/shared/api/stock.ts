import { z } from 'zod'
import type { Rect } from '../cutting/job.ts'
import { LIMITS } from '../limits.ts'
import { entryFields, type JournalRow } from './ledger.ts'
import { cents, count, day, gap, id, label, length, quantity, rows, takes } from './operation.ts'

/** A standard size of a material, or one or more equal offcuts. */
export interface Item {
  id: number
  materialId: number
  code: string
  length: number
  width: number | null
  offcut: boolean
  /** Of one piece. */
  price: number
  location: string
  /** The purchase list keeps this many on hand. */
  minimum: number
  /** Plans may call for more than is on hand. */
  buyable: boolean
  createdOn: string
  onHand: number
  /** By open plans. */
  reserved: number
  /** Of all that is on hand, at average cost. */
  value: number
  /** A damaged piece is an item of its own, and is never bought. */
  defects: Rect[]
}

export interface ItemStory {
  item: Item
  /** The item it was cut from, or set apart from as damaged. */
  parent: { id: number; code: string } | null
  /** What was cut or set apart from it, unless it is a standard size. */
  children: { id: number; code: string }[]
  reservedBy: number[]
  /** Newest first. */
  movements: JournalRow[]
}

export interface ScrappedOffcut {
  /** Reversing this entry restores it. */
  entryId: number
  day: string
  reason: string
  item: Item
  pieces: number
  value: number
}

export interface ExpectedReceipt {
  id: number
  itemId: number
  quantity: number
  due: string
}

export interface PurchaseRow {
  item: Item
  /** By open plans. */
  planned: number
  /** For orders that have no plan yet, from a quick one. */
  estimated: number
  expected: number
  toBuy: number
}

export interface PurchaseList {
  rows: PurchaseRow[]
  expected: ExpectedReceipt[]
  unplannedOrders: { id: number; name: string }[]
}

const details = { price: cents, location: label, minimum: count, buyable: z.boolean() }
const optionalDetails = z.strictObject(details).partial().shape
const newStockSchema = z.strictObject({
  materialId: id,
  length,
  width: length.nullable(),
  offcut: z.boolean(),
  quantity: count,
  /** Kept if no other item has it. */
  code: label.optional(),
  ...optionalDetails,
})
export type NewStock = z.infer<typeof newStockSchema>

/** On a bar, `y` and `width` do not count. */
const defectSchema = z.strictObject({ x: gap, y: gap, length, width: gap })

export const stockOperations = {
  /** Every standard size, and the offcuts on hand. */
  'stock.list': takes({ offcut: z.boolean().optional() }).gives<Item[]>(),
  'stock.add': takes({ rows: rows(newStockSchema), ...entryFields }).gives<Item[]>(),
  /** With `revalue`, an entry makes what is on hand worth its price. */
  'stock.update': takes({ id, ...optionalDetails, revalue: z.boolean().optional(), ...entryFields }).gives<Item>(),
  /** Of all the pieces, which keep their code, or of `quantity` of them, which get another. Gives their item. */
  'stock.resize': takes({
    id,
    length,
    width: length.nullable(),
    quantity: quantity.optional(),
    ...entryFields,
  }).gives<Item>(),
  /** Of one piece; an empty list makes it sound again. Gives the item that it then is. */
  'stock.markDefects': takes({ id, defects: z.array(defectSchema).max(LIMITS.defects), ...entryFields }).gives<Item>(),
  'stock.remove': takes({ id }).gives(),
  'stock.receive': takes({
    id,
    quantity,
    price: cents.optional(),
    ...entryFields,
    expectedId: id.optional(),
  }).gives(),
  'stock.scrap': takes({ id, quantity, ...entryFields }).gives(),
  /** All the pieces of these items that no plan reserves. */
  'stock.scrapAll': takes({ ids: rows(id), ...entryFields }).gives(),
  'stock.scrapped': takes({}).gives<ScrappedOffcut[]>(),
  /** The ids of the offcuts that orders like the shop's recent ones are unlikely ever to use. */
  'stock.unlikely': takes({}).gives<number[]>(),
  'stock.correct': takes({ id, onHand: count, ...entryFields }).gives(),
  'stock.count': takes({ counts: rows(z.strictObject({ id, onHand: count })), ...entryFields }).gives(),
  'stock.story': takes({ code: label }).gives<ItemStory>(),
  'purchases.list': takes({}).gives<PurchaseList>(),
  'purchases.expect': takes({ itemId: id, quantity, due: day }).gives(),
  'purchases.cancel': takes({ id }).gives(),
}
