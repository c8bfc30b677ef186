// What the operations are declared with. In all of them lengths are ticks, money is cents, and days are YYYY-MM-DD.
import { z } from 'zod'
import { MAX_LENGTH } from '../lengths.ts'
import { LIMITS } from '../limits.ts'

export interface Operation<Input extends z.ZodType = z.ZodType, Output = unknown> {
  input: Input
  /** Only a type: results are not checked at run time. */
  output: Output
}

/** `takes({ id }).gives<Order>()` */
export function takes<Shape extends z.ZodRawShape>(
  shape: Shape,
): { gives<Output = void>(): Operation<z.ZodObject<Shape, z.core.$strict>, Output> } {
  return { gives: () => ({ input: z.strictObject(shape), output: undefined as never }) }
}

export const id = z.int().positive()
export const gap = z.int().min(0).max(MAX_LENGTH)
export const length = z.int().positive().max(MAX_LENGTH)
export const count = z.int().min(0).max(LIMITS.quantity)
export const quantity = z.int().min(1).max(LIMITS.quantity)
export const cents = z.int().min(0).max(LIMITS.price)
export const day = z.iso.date()
export const label = z.string().trim().max(LIMITS.nameLength)
export const name = label.min(1)
export const seconds = z.number().min(0).max(LIMITS.seconds)

export function rows<Row extends z.ZodType>(row: Row): z.ZodArray<Row> {
  return z.array(row).max(LIMITS.rows)
}

export interface FileData {
  name: string
  base64: string
}
