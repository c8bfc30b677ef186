// The `value` objective, for bars and panels alike:
//
//   price of new stock + worth of the offcuts used up - worth of the offcuts made + cuts x cutCost
//
// Each offcut made lowers the worth of the next, so a search that values them all alike finds a lower bound.
// Under `offcutsFirst` the parts that are asked for and cut from new stock are charged for besides.
import { sum } from '../../shared/collections.ts'
import { extentOf, type Job, type Size } from '../../shared/cutting/job.ts'
import type { Layout } from '../../shared/cutting/pattern.ts'
import { worthOf } from './worth.ts'

export type Cutting = Layout & { stock: number; count: number }

/** Offcuts valued one by one. Any more are worth what the last of them is, which by then is next to nothing. */
const MOST_IN_TURN = 200

interface MadeOffcuts {
  /** Index of the pattern that leaves them. */
  pattern: number
  size: Size
  /** The worth of one, were it the plan's only offcut. */
  alone: number
  /** Of each copy in turn; the last stands for all that follow it. */
  worths: number[]
}

/** The plan's offcuts, the most valuable first, each valued with those before it on the rack. */
export function offcutsInTurn(
  job: Job,
  patterns: { count: number; offcuts: Required<Size>[] }[],
  scale: number,
): MadeOffcuts[] {
  const worth = worthOf(job)
  const made = patterns.flatMap(({ offcuts }, pattern) =>
    offcuts.map(({ length, width }) => {
      const size = { length: length / scale, ...(job.kind === 'panels' && { width: width / scale }) }
      return { pattern, size, alone: worth.ofOffcut(size.length, size.width) }
    }),
  )
  const earlier: Size[] = []
  return made
    .sort((a, b) => b.alone - a.alone || a.size.length - b.size.length)
    .map((offcut) => {
      const { size, pattern } = offcut
      let ahead = sum(earlier, (other) => (isLike(other, size) ? worth.fillOf(other) : 0))
      const worths: number[] = []
      do {
        worths.push(worth.ofLaterOffcut(size, earlier.length, ahead))
        ahead += worth.fillOf(size)
        if (earlier.length < MOST_IN_TURN) earlier.push(size)
      } while (worths.length < patterns[pattern].count && earlier.length < MOST_IN_TURN)
      return { ...offcut, worths }
    })
}

/** An offcut up to a quarter larger on each side takes the same parts. */
function isLike(other: Size, size: Size): boolean {
  return other.length <= 1.25 * size.length && (other.width ?? 0) <= 1.25 * (size.width ?? 0)
}

function chargeOnParts(job: Job, patterns: Cutting[]): number {
  const rate = worthOf(job).chargeOnParts
  if (rate === 0) return 0
  const owed = job.parts.map(({ quantity }) => quantity)
  const fromNewStock = job.parts.map(() => 0)
  for (const { stock, count, parts } of patterns) {
    for (const { part } of parts) {
      if (job.stock[stock].offcut) owed[part] -= count
      else fromNewStock[part] += count
    }
  }
  const charged = (part: number): number => Math.max(0, Math.min(owed[part], fromNewStock[part]))
  return (
    rate *
    sum(owed.keys(), (part) => charged(part) * (extentOf(job.parts[part]) + (job.kind === 'bars' ? job.kerf : 0)))
  )
}

export interface Value {
  objective: number
  /** The worth of the offcuts made, less that of the offcuts used up. */
  rackGain: number
  /** What the offcuts made take from each other's worth. */
  lostToGlut: number
}

/** The layouts' lengths are `scale` times the job's. */
export function valueOf(job: Job, patterns: Cutting[], scale = 1): Value {
  const worth = worthOf(job)
  const [spent, usedUp] = [false, true].map((offcut) =>
    sum(patterns, ({ stock, count }) =>
      job.stock[stock].offcut === offcut ? count * worth.ofStock(job.stock[stock]) : 0,
    ),
  )
  const offcuts = offcutsInTurn(job, patterns, scale)
  const made = sum(
    offcuts,
    ({ pattern, worths }) => sum(worths, Number) + (patterns[pattern].count - worths.length) * worths.at(-1)!,
  )
  const cuts = sum(patterns, ({ count, cuts }) => Math.ceil(count / job.stack) * cuts.length)
  return {
    objective: spent + usedUp - made + cuts * (job.cutCost ?? 0) + chargeOnParts(job, patterns),
    rackGain: made - usedUp,
    lostToGlut: sum(offcuts, ({ pattern, alone }) => patterns[pattern].count * alone) - made,
  }
}

export function valueObjective(job: Job, patterns: Cutting[], scale = 1): number {
  return valueOf(job, patterns, scale).objective
}
