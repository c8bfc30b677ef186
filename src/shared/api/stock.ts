import { z } from 'zod'
import type { Rect } from '../cutting/job.ts'
import type { JournalRow } from './ledger.ts'
import { cents, count, day, id, label, length, quantity, rows, takes } from './operation.ts'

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
  /** The piece it was cut from. */
  parent: { id: number; code: string } | null
  /** The offcuts cut from it, if it is an offcut itself. */
  children: { id: number; code: string }[]
  reservedBy: number[]
  /** Newest first. */
  movements: JournalRow[]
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
  /** For orders that have no plan yet, from their length or area. */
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

/** What every entry takes. Without a day, it is dated today. */
const entry = { reason: label.default(''), day: day.optional() }

export const stockOperations = {
  /** Every standard size, and the offcuts on hand. */
  'stock.list': takes({ offcut: z.boolean().optional() }).gives<Item[]>(),
  'stock.add': takes({ rows: rows(newStockSchema), ...entry }).gives<Item[]>(),
  'stock.update': takes({ id, ...optionalDetails }).gives<Item>(),
  'stock.remove': takes({ id }).gives(),
  'stock.receive': takes({
    id,
    quantity,
    price: cents.optional(),
    ...entry,
    expectedId: id.optional(),
  }).gives(),
  'stock.scrap': takes({ id, quantity, ...entry }).gives(),
  'stock.correct': takes({ id, onHand: count, ...entry }).gives(),
  'stock.count': takes({ counts: rows(z.strictObject({ id, onHand: count })), ...entry }).gives(),
  'stock.story': takes({ code: label }).gives<ItemStory>(),
  'purchases.list': takes({}).gives<PurchaseList>(),
  'purchases.expect': takes({ itemId: id, quantity, due: day }).gives(),
  'purchases.cancel': takes({ id }).gives(),
}
