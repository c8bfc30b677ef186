// What one search minimises. Besides the job's own objective, `auto` pursues the least spending and waste.
import { sum } from '../../../shared/collections.ts'
import { type BarJob, trimmedSize } from '../../../shared/cutting/job.ts'
import type { BarPattern } from '../../../shared/cutting/pattern.ts'
import { Keeping, type Rates } from '../cost-curve.ts'
import { longestOf, ratesOf } from '../objective.ts'

/** The rates of each row of the job's stock. */
export type Aim = Rates[]

/** A difference in price of a thousandth of a bar weighs as much as a whole bar's worth of offcuts. */
const THRIFT = 1000
const OPENING_TRIFLE = 0.002

export function leastSpending({ stock }: BarJob): Aim {
  return stock.map(({ offcut, cost }) => ({ opening: offcut ? 0 : cost }))
}

/** The least spending first, and the job's objective among plans that spend the same. */
export function thrifty(job: BarJob): Aim {
  const spending = leastSpending(job)
  return ratesOf(job).map((rates, row) => ({ ...rates, opening: rates.opening + THRIFT * spending[row].opening }))
}

/** Scrap and trims alone, but for a trifle that keeps bars from being opened to no purpose. */
export function leastWaste(job: BarJob): Aim {
  const keeping = new Keeping(job.minOffcut, longestOf(job))
  return job.stock.map((bar) => ({
    opening: bar.length - trimmedSize(bar).length + (bar.offcut ? 0 : OPENING_TRIFLE * bar.length),
    perScrap: 1,
    keeping,
  }))
}

export function spentOn({ stock }: BarJob, patterns: BarPattern[]): number {
  return sum(patterns, (pattern) => (stock[pattern.stock].offcut ? 0 : pattern.count * stock[pattern.stock].cost))
}
