// From the size of a part as ordered to the size that the saw cuts.
import type { Banding, Material } from './api/materials.ts'
import type { LineFields } from './api/orders.ts'
import type { Size } from './cutting/job.ts'
import { isImperial } from './format.ts'
import { TICKS } from './lengths.ts'

/** What decides the size to cut, besides the line itself. */
export interface Sizing {
  material: Material
  /** Those whose thickness is deducted: none, where the order's sizes are not finished sizes. */
  deducted: Banding[]
  /** The saw's. */
  step?: number | null
}

/** A material measured in inches is set on the fence's inch scale, where a step in millimetres means nothing. */
function stepOf({ material: { unit }, step }: Sizing): number | undefined {
  if (!step) return undefined
  const inInches = step % (TICKS.in / 64) === 0 || step % (TICKS.in / 1000) === 0
  return !unit || isImperial(unit) === inInches ? step : undefined
}

/** Halfway between two steps it takes the smaller, as a part a hair too small still fits its opening. */
function toStep(length: number, step: number | undefined): number {
  return step && length > 0 ? Math.max(1, Math.ceil(length / step - 0.5)) * step : length
}

/** Of a line that has its sizes. Not above 0 where the banding is thicker than the part. */
export function cutSizeOf({ length, width, edges }: LineFields, sizing: Sizing): Size {
  const { material, deducted } = sizing
  const step = stepOf(sizing)
  const toCut = (size: number): number => (size > 0 ? toStep(size + material.oversize, step) : size)
  if (material.kind === 'bars') return { length: toCut(length!) }
  const [a, b, c, d] = edges.map((edge) => deducted.find(({ id }) => id === edge)?.thickness ?? 0)
  // A band along the length adds to the width, and the other way round.
  return { length: toCut(length! - c - d), width: toCut(width! - a - b) }
}
