// Cutting over several periods, after the multi-period model of Poldi and Arenales as Heis (2.3.3) gives it:
//
//   minimise    the price of the stock cut + the cost of holding each part from its cutting to its due period
//   subject to  each part cut by its due period, from stock that has arrived by then,
//               and at most `capacity` saw cycles in a period.
//
// Offcuts made in one period can be cut in a later one.
import { sum } from '../../../shared/collections.ts'
import { extentOf, type Stock } from '../../../shared/cutting/job.ts'
import { type Pattern, partsOf } from '../../../shared/cutting/pattern.ts'
import type { MaterialJob } from '../material-job.ts'

/** One material over the whole horizon. The job lists every part; a search sets the quantities that it cuts. */
export interface Timeline extends MaterialJob {
  /** For each part, its due period. */
  due: number[]
  /** For each of the job's stock and each period: pieces that become free to cut. Period 0 includes those on hand. */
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
  /** The first period in which its stock is there. */
  earliest: number
}

/** A way to cut the periods so far. */
export interface Path {
  runs: Run[]
  /** The job's stock, then the offcuts made on the way. */
  stock: Stock[]
  /** For each of those, the first period in which it can be cut. */
  readyIn: number[]
  /** For each part, the quantity still to cut. */
  left: number[]
}

export function stockCostOf(path: Path): number {
  return sum(path.runs, ({ pattern }) => pattern.count * path.stock[pattern.stock].cost)
}

/** Of keeping what one piece of the pattern yields for one more period. */
export function holdingPerPeriod({ job, rate, holdingRate }: Timeline, pattern: Pattern): number {
  return holdingRate * rate * sum(partsOf(pattern), (part) => extentOf(job.parts[part]))
}

export function holdingCostOf({ job, due, rate, holdingRate }: Timeline, path: Path): number {
  const waiting = ({ pattern, period }: Run): number =>
    pattern.count * sum(partsOf(pattern), (part) => extentOf(job.parts[part]) * Math.max(0, due[part] - period))
  return holdingRate * rate * sum(path.runs, waiting)
}
