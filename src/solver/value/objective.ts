// The `value` objective, for bars and panels alike:
//
//   price of new stock + worth of the offcuts used up - worth of the offcuts made + cuts x cutCost
//
// Under `offcutsFirst` the parts that are asked for and cut from new stock are charged for besides.
import { sum } from '../../shared/collections.ts'
import { extentOf, type Job } from '../../shared/cutting/job.ts'
import type { Layout } from '../../shared/cutting/pattern.ts'
import { worthOf } from './worth.ts'

type Cutting = Layout & { stock: number; count: number }

/** The worth of the offcuts made, less that of the offcuts used up. The layouts' lengths are `scale` times the job's. */
export function rackGainOf(job: Job, patterns: Cutting[], scale = 1): number {
  const worth = worthOf(job)
  return sum(patterns, ({ stock, count, offcuts }) => {
    const made = sum(offcuts, ({ length, width }) => worth.ofOffcut(length / scale, width / scale))
    return count * (made - (job.stock[stock].offcut ? worth.ofStock(job.stock[stock]) : 0))
  })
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
  return rate * sum(owed.keys(), (part) => charged(part) * extentOf(job.parts[part]))
}

export function valueObjective(job: Job, patterns: Cutting[], scale = 1): number {
  const worth = worthOf(job)
  const spent = sum(patterns, ({ stock, count }) =>
    job.stock[stock].offcut ? 0 : count * worth.ofStock(job.stock[stock]),
  )
  const cuts = sum(patterns, ({ count, cuts }) => Math.ceil(count / job.stack) * cuts.length)
  return spent - rackGainOf(job, patterns, scale) + cuts * (job.cutCost ?? 0) + chargeOnParts(job, patterns)
}
