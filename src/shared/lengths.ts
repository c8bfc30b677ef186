// Lengths are whole numbers of ticks, in which 0.001 mm, 0.001 in and 1/64 in are all exact.

export const TICKS = { mm: 40_000, cm: 400_000, m: 40_000_000, in: 1_016_000, ft: 12_192_000 } as const
export type Unit = keyof typeof TICKS

/** One kilometre. */
export const MAX_LENGTH = 1000 * TICKS.m

/**
 * A size finer than a tick is rounded the way given: up for what must fit, down for what it must fit in.
 * The error of binary fractions is not a finer size.
 */
export function toTicks(value: number, unit: Unit, round: (ticks: number) => number = Math.round): number {
  const ticks = value * TICKS[unit]
  return Math.abs(ticks - Math.round(ticks)) < 1e-3 ? Math.round(ticks) : round(ticks)
}

export function fromTicks(ticks: number, unit: Unit): number {
  return ticks / TICKS[unit]
}
