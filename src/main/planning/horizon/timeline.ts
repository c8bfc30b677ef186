// One material over the coming periods, and what cutting it costs.
import { sum } from '../../../shared/collections.ts'
import { extentOf, type Job, type Stock } from '../../../shared/cutting/job.ts'
import { type Pattern, partsOf } from '../../../shared/cutting/pattern.ts'
import type { LaidOutPattern } from '../../../shared/cutting/plan.ts'
import { spendsLeast, worthOf } from '../../../solver/value/worth.ts'

export interface Timeline {
  /** Lists every part of every period, with no extras. A search sets the quantities that it cuts. */
  job: Job
  /** For each part, its due period. */
  due: number[]
  /** For each of the job's stock and each period: pieces that become free to cut. Period 0 has those on hand. */
  arrivals: number[][]
  /** Cents for a unit of length or area, at the cheapest standard size. */
  rate: number
  /** The cost of holding a part for one period, over its value. */
  holdingRate: number
}

/** A pattern, and when it is cut. */
export interface Run {
  pattern: Pattern
  period: number
}

/** The job that cuts these quantities from this stock. */
export function jobFor({ job }: Pick<Timeline, 'job'>, quantities: number[], stock = job.stock as Stock[]): Job {
  const parts = job.parts.map((part, index) => ({
    ...part,
    quantity: quantities[index],
    maxQuantity: quantities[index],
  }))
  const matches = job.kind === 'panels' && job.matches?.filter((set) => quantities[set.parts[0]] > 0)
  return { ...job, stock, parts, ...(matches && { matches }) } as Job
}

/** Of keeping one piece of the part for one period. */
export function holdingOf({ job, rate, holdingRate }: Timeline, part: number): number {
  return holdingRate * rate * extentOf(job.parts[part])
}

export function holdingCostOf(timeline: Timeline, { pattern, period }: Run): number {
  const waiting = (part: number): number => holdingOf(timeline, part) * Math.max(0, timeline.due[part] - period)
  return pattern.count * sum(partsOf(pattern), waiting)
}

/** In cents. The last two are 0 unless the objective is `value`. */
export interface Costs {
  stock: number
  cutting: number
  /** The worth of the offcuts made, less that of those used up. */
  rackGain: number
}

/** Offcuts count as they do in a single plan: not at all while nothing is known of the orders to come. */
export function costsOf({ job }: Timeline, stock: Stock, { count, cycles, cuts, offcuts }: LaidOutPattern): Costs {
  const costs = { stock: count * stock.cost, cutting: 0, rackGain: 0 }
  if (job.objective !== 'value' || spendsLeast(job)) return costs
  const worth = worthOf(job)
  const used = stock.offcut && !job.rackPolicy.offcutsFirst ? worth.ofStock(stock) : 0
  return {
    ...costs,
    cutting: cycles * cuts.length * (job.cutCost ?? 0),
    rackGain: count * (sum(offcuts, ({ length, width }) => worth.ofOffcut(length, width)) - used),
  }
}

export function netOf({ stock, cutting, rackGain }: Costs): number {
  return stock + cutting - rackGain
}
