import { z } from 'zod'
import type { Size } from '../cutting/job.ts'
import type { Problem } from '../errors.ts'
import type { Material } from './materials.ts'
import { cents, count, id, label, name, takes } from './operation.ts'

/** `sheets`: every sheet, bar or offcut that is cut, whole. `used`: the same, less the offcuts that go to the rack. */
export const CHARGES = ['sheets', 'used'] as const
export type Charge = (typeof CHARGES)[number]

export const QUOTE_LIMITS = { extras: 100, margin: 10, validDays: 3650, conditions: 2000 }

const extraSchema = z.strictObject({ name, quantity: count, price: cents })
/** Hardware, labour, delivery. Its price is the shop's cost of one; with a quantity of 0 it is left out. */
export type Extra = z.infer<typeof extraSchema>

const termsSchema = z.strictObject({
  charge: z.enum(CHARGES),
  /** Added to every cost, as a fraction of it. */
  margin: z.number().min(0).max(QUOTE_LIMITS.margin),
  extras: z.array(extraSchema).max(QUOTE_LIMITS.extras),
  /** Whether the client sees a price on each line, or the total alone. */
  itemised: z.boolean(),
  /** 0 prints no last day. */
  validDays: z.int().min(0).max(QUOTE_LIMITS.validDays),
  /** Of payment and delivery. */
  conditions: z.string().max(QUOTE_LIMITS.conditions),
})
export type Terms = z.infer<typeof termsSchema>

export interface QuotedPart {
  name: string
  unitName?: string
  material: Material
  /** Finished. */
  size: Size
  quantity: number
}

/** One order's share of a plan, at cost. */
export interface Quote {
  orderId: number
  order: string
  client: string
  terms: Terms
  /** `extent` is the length or area charged, and `pieces` the stock cut, which is a fraction where orders share it. */
  materials: {
    material: Material
    pieces: number
    offcuts: number
    extent: Record<Charge, number>
    cost: Record<Charge, number>
  }[]
  bandings: { name: string; length: number; cost: number }[]
  cutting: { cuts: number; cost: number }
  parts: QuotedPart[]
  unplaced: QuotedPart[]
  /** For the owner: why the price may be too low. */
  doubts: Problem[]
}

export const quoteOperations = {
  /** One for each of the plan's orders. An order with no terms of its own has those that were saved last. */
  'quotes.list': takes({ planId: id }).gives<Quote[]>(),
  'quotes.save': takes({ orderId: id, client: label.optional(), terms: termsSchema.partial() }).gives(),
}
