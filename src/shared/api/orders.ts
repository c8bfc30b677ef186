import { z } from 'zod'
import { count, day, id, label, length, name, quantity, rows, takes } from './operation.ts'

const edge = id.nullable()

/** A line is saved as it is typed, so it may lack its material or size until it is planned. */
const lineSchema = z.strictObject({
  /** Made by whoever adds the line, so that an edit can be undone and redone under one id. */
  id: z.string().min(1).max(64),
  position: z.int().min(0),
  name: label,
  materialId: id.nullable(),
  length: length.nullable(),
  width: length.nullable(),
  quantity,
  /** This many more are welcome. */
  extra: count,
  /** Null follows the material's grain. */
  rotate: z.boolean().nullable(),
  /** The banding on the two edges along the length, then on the two along the width. */
  edges: z.tuple([edge, edge, edge, edge]),
})
export type LineFields = z.infer<typeof lineSchema>

export interface Line extends LineFields {
  /** By booked plans, less miscuts. */
  cut: number
}

const headerSchema = z.strictObject({
  name,
  due: day.nullable(),
  notes: z.string().max(4000),
  /** Sizes are finished sizes: cut each part smaller by its banding. */
  deductBanding: z.boolean(),
})
export type OrderHeader = z.infer<typeof headerSchema>

export interface OrderSummary extends OrderHeader {
  id: number
  /** A product is a parts list that is never planned itself, but added to orders by the lot. */
  product: boolean
  createdOn: string
  status: 'open' | 'planned' | 'cut' | 'closed'
  parts: number
  partsCut: number
  /** Its open plan, or else the last one booked. */
  planId: number | null
}

export interface Order extends OrderSummary {
  lines: Line[]
  plans: { id: number; status: 'open' | 'booked' | 'undone'; createdOn: string }[]
}

/** Parts that are cut and wait for the rest of their order, or for its due date. */
export interface WaitingPart {
  orderId: number
  order: string
  due: string | null
  name: string
  materialId: number
  length: number
  width: number | null
  cut: number
  quantity: number
}

export const orderOperations = {
  'orders.list': takes({ show: z.enum(['open', 'finished', 'products']), text: label.default('') }).gives<
    OrderSummary[]
  >(),
  'orders.get': takes({ id }).gives<Order>(),
  'orders.create': takes({ ...headerSchema.partial().shape, product: z.boolean().optional() }).gives<Order>(),
  'orders.update': takes({ id, ...headerSchema.partial().shape, closed: z.boolean().optional() }).gives(),
  /** An order that the ledger names is closed instead. */
  'orders.remove': takes({ id }).gives(),
  'orders.copy': takes({ id, name, product: z.boolean() }).gives<Order>(),
  'orders.saveLines': takes({ id, save: rows(lineSchema), remove: rows(lineSchema.shape.id) }).gives(),
  'orders.addProduct': takes({ id, productId: id, lot: quantity }).gives(),
  'orders.waitingParts': takes({}).gives<WaitingPart[]>(),
}
