import { z } from 'zod'
import { alongSchema, endsSchema } from '../cutting/schemas.ts'
import type { Problem } from '../errors.ts'
import { count, day, gap, id, label, length, name, quantity, rows, takes } from './operation.ts'

const edge = id.nullable()

/** Its bare numbers are read in the unit, and with the decimal mark, that it was typed in. */
const formulaSchema = z.strictObject({
  text: name,
  unit: z.enum(['mm', 'cm', 'in']),
  decimal: z.enum(['.', ',']),
})
export type Formula = z.infer<typeof formulaSchema>

export const MOST_PARAMETERS = 8
export const PARAMETER_NAME = /^\p{L}[\p{L}\d_]{0,19}$/u

const parameterSchema = z.strictObject({
  name: z.string().regex(PARAMETER_NAME),
  kind: z.enum(['length', 'count']),
  /** The usual one: ticks, or a whole number. */
  value: gap,
})
export type Parameter = z.infer<typeof parameterSchema>

/** One row of an order's table of sizes. A parameter that it leaves out has its usual value. */
const unitSchema = z.strictObject({ name: label, quantity, values: z.record(name, gap) })
export type ProductUnit = z.infer<typeof unitSchema>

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
  /** Bars. Null: square. */
  ends: endsSchema.nullable().optional(),
  /** The window or cabinet that the part belongs to. */
  unitName: label.optional(),
  /** The lines of an order with the same `set` are cut side by side, in the order of their rows. */
  match: z
    .strictObject({ set: z.string().min(1).max(64), along: alongSchema })
    .nullable()
    .optional(),
  /** In a product. The line's own figures are then those of the parameters' usual values. */
  formulas: z
    .strictObject({ length: formulaSchema, width: formulaSchema, quantity: formulaSchema })
    .partial()
    .optional(),
})
/** A field that is left out keeps what the line has. */
export type LineInput = z.infer<typeof lineSchema>
export type LineFields = Required<LineInput>

export interface Line extends LineFields {
  /** By booked plans, less miscuts. */
  cut: number
}

const headerSchema = z.strictObject({
  name,
  client: label,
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
  /** Of a product: what its formulas may name. */
  parameters: Parameter[]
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

export interface PlanState {
  /** Why its open plan can no longer be booked. */
  stale: Problem | null
}

export interface OpenedOrder extends Order, PlanState {
  /** By line id: the parts that are ticked off at the saw, and not booked yet. */
  ticked: Record<string, number>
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

const lineChanges = { id, save: rows(lineSchema), remove: rows(lineSchema.shape.id) }

export const orderOperations = {
  'orders.list': takes({ show: z.enum(['open', 'finished', 'products']), text: label.default('') }).gives<
    (OrderSummary & PlanState)[]
  >(),
  'orders.get': takes({ id }).gives<OpenedOrder>(),
  'orders.create': takes({ ...headerSchema.partial().shape, product: z.boolean().optional() }).gives<Order>(),
  'orders.update': takes({ id, ...headerSchema.partial().shape, closed: z.boolean().optional() }).gives(),
  /** An order that the ledger names is closed instead. */
  'orders.remove': takes({ id }).gives(),
  'orders.copy': takes({ id, name, product: z.boolean() }).gives<Order>(),
  'orders.saveLines': takes(lineChanges).gives(),
  /** Saves changes that spoil parts already cut. With `keep` those become offcuts, whose codes it gives; otherwise waste. */
  'orders.recut': takes({ ...lineChanges, keep: z.boolean(), day: day.optional() }).gives<string[]>(),
  /** `lot` times each of the `units`, or else of the product at its usual size. */
  'orders.addProduct': takes({
    id,
    productId: id,
    lot: quantity.default(1),
    units: rows(unitSchema).min(1).optional(),
  }).gives(),
  'products.setParameters': takes({ id, parameters: z.array(parameterSchema).max(MOST_PARAMETERS) }).gives(),
  'orders.waitingParts': takes({}).gives<WaitingPart[]>(),
}
