// One material over the coming periods, and what cutting it costs.
import { sum } from '../../../shared/collections.ts'
import { extentOf, type Job, type Stock, type Trim } from '../../../shared/cutting/job.ts'
import { type Pattern, partsOf } from '../../../shared/cutting/pattern.ts'
import type { LaidOutPattern } from '../../../shared/cutting/plan.ts'
import { offcutsInTurn } from '../../../solver/value/objective.ts'
import { spendsLeast, worthOf } from '../../../solver/value/worth.ts'
import { withQuantities } from '../jobs/cutting-rules.ts'

export interface Timeline {
  /** Lists every part of every period. A search sets the quantities that it cuts. */
  job: Job
  /** For each part, its due period. */
  due: number[]
  /** For each of the job's stock and each period: pieces that become free to cut. Period 0 has those on hand. */
  arrivals: number[][]
  /** Cents for a unit of length or area, at the cheapest standard size. */
  rate: number
  /** The cost of holding a part for one period, over its value. */
  holdingRate: number
  /** What an offcut made on the way loses when it is cut. */
  offcutTrim: Trim
}

/** A pattern, and when it is cut. */
export interface Run {
  pattern: Pattern
  period: number
}

/** The job that cuts these quantities from this stock. */
export function jobFor({ job }: Pick<Timeline, 'job'>, quantities: number[], stock = job.stock as Stock[]): Job {
  const asked = withQuantities(job, (part) => ({ quantity: quantities[part], maxQuantity: quantities[part] }))
  return { ...asked, stock } as Job
}

/** Of keeping one piece of the part for one period. */
export function holdingOf({ job, rate, holdingRate }: Timeline, part: number): number {
  return holdingRate * rate * extentOf(job.parts[part])
}

export function holdingCostOf(timeline: Timeline, { pattern, period }: Run): number {
  const waiting = (part: number): number => holdingOf(timeline, part) * Math.max(0, timeline.due[part] - period)
  return pattern.count * sum(partsOf(pattern), waiting)
}

/** Offcuts and cuts count as they do in a single plan: only under `value`, and not while it only spends least. */
const weighsValue = (job: Job): boolean => job.objective === 'value' && !spendsLeast(job)

/** What cutting one piece takes from the rack's worth. */
export function worthUsedUp({ job }: Timeline, stock: Stock): number {
  return weighsValue(job) && stock.offcut && !job.rackPolicy.offcutsFirst ? worthOf(job).ofStock(stock) : 0
}

export function worthMade({ job }: Timeline, made: Pick<LaidOutPattern, 'offcuts' | 'count'>[]): number {
  if (!weighsValue(job)) return 0
  const patterns = made.map((pattern) => ({ ...pattern, stock: 0, parts: [], scraps: [], cuts: [] }))
  return sum(
    offcutsInTurn(job, patterns, 1),
    ({ pattern, worths }) => sum(worths, Number) + (made[pattern].count - worths.length) * worths.at(-1)!,
  )
}

export function cuttingCostOf({ job }: Timeline, { cycles, cuts }: LaidOutPattern): number {
  return weighsValue(job) ? cycles * cuts.length * (job.cutCost ?? 0) : 0
}

/** In cents, before the worth of the offcuts made. */
export function outlayOf(timeline: Timeline, stock: Stock, layout: LaidOutPattern): number {
  return layout.count * (stock.cost + worthUsedUp(timeline, stock)) + cuttingCostOf(timeline, layout)
}
