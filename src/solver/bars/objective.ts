// What cutting one piece of stock costs. The cost depends only on the piece and on its fill, the length of its parts
// with a kerf each, so a plan's cost is the sum over its bars.
//
//   |trim|  part  |k|  part  |k|      rest      |trim|
//        |<------ fill ------->|
//
// Under `offcuts`, in units of length:
//   scrap and trims, weighted more on new stock than on the rack
//   + the burden of the offcut it leaves - the burden of the offcut it uses up
//   + a small share of the price of new stock
// An offcut's burden is a handling charge, which grows with the rack, plus the loss to expect from a short one.
import { sum } from '../../shared/collections.ts'
import { type BarJob, type Stock, trimmedSize } from '../../shared/cutting/job.ts'
import type { BarPattern } from '../../shared/cutting/pattern.ts'

/** The burden falls in a line from `handling + doubt` at the shortest offcut to `handling` at `reach` more. */
export interface Burden {
  shortest: number
  handling: number
  doubt: number
  reach: number
}

export interface Rates {
  opening: number
  perFill: number
  perScrap: number
}

const NO_BURDEN: Burden = { shortest: Infinity, handling: 0, doubt: 0, reach: 1 }

function burdenOf({ shortest, handling, doubt, reach }: Burden, length: number): number {
  return handling + doubt * Math.max(0, 1 - Math.max(0, length - shortest) / reach)
}

/** The cost of one piece of stock as a function of its fill: straight between a few corners, but not monotone. */
export class Tariff {
  readonly usable: number
  readonly opening: number
  readonly perFill: number
  readonly perScrap: number
  private readonly burden: Burden
  private readonly corners: number[]

  constructor(
    stock: Stock,
    { opening, perFill = 0, perScrap = 0 }: Partial<Rates> & { opening: number },
    burden = NO_BURDEN,
  ) {
    this.usable = trimmedSize(stock).length
    this.opening = opening
    this.perFill = perFill
    this.perScrap = perScrap
    this.burden = burden
    const { shortest, reach } = burden
    this.corners = [0, shortest - 1, shortest, shortest + reach].map((rest) => this.usable - rest)
  }

  cost(fill: number): number {
    const rest = this.usable - fill
    const left = rest >= this.burden.shortest ? burdenOf(this.burden, rest) : this.perScrap * Math.max(0, rest)
    return this.opening + this.perFill * fill + left
  }

  /** The fill from `least` to `most` with the lowest cost less `rate` for each unit of fill. */
  bestFill(least: number, most: number, rate = 0): number {
    let best = most
    let lowest = this.cost(most) - rate * most
    for (const corner of this.corners) {
      const fill = Math.min(most, Math.max(least, corner))
      const net = this.cost(fill) - rate * fill
      if (net < lowest) [best, lowest] = [fill, net]
    }
    return this.cost(least) - rate * least < lowest ? least : best
  }
}

const NEW_STOCK_SCRAP = 2
const PRICE_SHARE = 0.01
/** Under `offcutsFirst`, the weight of the new stock opened and of the parts cut from it. */
const LAST_RESORT = 20

function rackBurden(job: BarJob): Burden {
  const wanted = job.parts.filter(({ quantity }) => quantity > 0)
  const pieces = sum(wanted, ({ quantity }) => quantity)
  const usualPart = sum(wanted, ({ length, quantity }) => length * quantity) / (pieces || 1)
  const rack = sum(job.stock, ({ offcut, quantity = 0 }) => (offcut ? quantity : 0))
  const urge = 8 ** (2 * job.rackPolicy.clearing - 1)
  const crowding = Math.min(1, rack / 15)
  return {
    shortest: job.minOffcut ?? Infinity,
    handling: urge * usualPart * (0.02 + 0.06 * crowding ** 2),
    doubt: urge * 0.1 * crowding * usualPart,
    reach: Math.max(1, usualPart),
  }
}

function offcutTariffs(job: BarJob): Tariff[] {
  const burden = rackBurden(job)
  const priced = job.stock.filter(({ offcut, cost }) => !offcut && cost > 0)
  const lengthPerPrice = sum(priced, ({ length }) => length) / (sum(priced, ({ cost }) => cost) || 1)
  const lastResort = job.rackPolicy.offcutsFirst && job.stock.some(({ offcut }) => offcut) ? LAST_RESORT : 0
  return job.stock.map((stock) => {
    const { length, trim, cost } = stock
    if (stock.offcut) return new Tariff(stock, { opening: 2 * trim - burdenOf(burden, length), perScrap: 1 }, burden)
    const opening = NEW_STOCK_SCRAP * 2 * trim + PRICE_SHARE * cost * lengthPerPrice + lastResort * length
    return new Tariff(stock, { opening, perFill: lastResort, perScrap: NEW_STOCK_SCRAP }, burden)
  })
}

/** One for each row of the job's stock, under the job's objective. */
export function tariffsOf(job: BarJob): Tariff[] {
  return job.objective === 'offcuts'
    ? offcutTariffs(job)
    : job.stock.map((stock) => new Tariff(stock, { opening: stock.cost }))
}

/** What the `offcuts` objective minimises. */
export function barOffcutObjective(job: BarJob, patterns: BarPattern[]): number {
  const tariffs = offcutTariffs(job)
  return sum(patterns, ({ stock, count, parts }) => {
    return count * tariffs[stock].cost(sum(parts, (part) => job.parts[part].length + job.kerf))
  })
}
