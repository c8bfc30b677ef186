// The ledger counts material in whole millionths of a metre or of a square metre, so that its sums are exact.
import type { Kind } from './cutting/job.ts'
import { TICKS } from './lengths.ts'

const TICKS_PER_AMOUNT: Record<Kind, number> = { bars: TICKS.mm / 1000, panels: TICKS.mm ** 2 }

/** From a length in ticks or an area in square ticks. */
export function toAmount(extent: number, kind: Kind): number {
  return Math.round(extent / TICKS_PER_AMOUNT[kind])
}

export function fromAmount(amount: number, kind: Kind): number {
  return amount * TICKS_PER_AMOUNT[kind]
}
