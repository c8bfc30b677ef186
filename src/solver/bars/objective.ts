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
import { DEFAULT_SMALL_LOSS } from '../../shared/cutting/rating.ts'

/** The burden falls in a line from `handling + doubt` at the shortest offcut to `handling` at `reach` more. */
interface Burden {
  shortest: number
  handling: number
  doubt: number
  reach: number
}

interface Rates {
  opening: number
  perFill?: number
  perScrap?: number
}

const NO_BURDEN: Burden = { shortest: Infinity, handling: 0, doubt: 0, reach: 1 }

function burdenOf({ shortest, handling, doubt, reach }: Burden, length: number): number {
  return handling + doubt * Math.max(0, 1 - Math.max(0, length - shortest) / reach)
}

/** The cost of one piece of stock as a function of its fill: straight between a few corners, but not monotone. */
export class CostCurve {
  readonly usable: number
  readonly opening: number
  readonly perFill: number
  readonly perScrap: number
  private readonly burden: Burden
  private readonly corners: number[]

  constructor(stock: Stock, { opening, perFill = 0, perScrap = 0 }: Rates, burden = NO_BURDEN) {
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

// The figures were fitted on simulated seasons and racks; docs/methods/bars-auto.md lists them. Charges are shares
// of the order's usual part. Each pair holds where many parts fit the shortest offcut, and where few do.
type ByRarity = [common: number, rare: number]
const HANDLING: ByRarity = [0.03, 0.05]
const HANDLING_PER_CROWDING: ByRarity = [0.007, 0.055]
const DOUBT: ByRarity = [0, 0.05]
const DOUBT_PER_CROWDING: ByRarity = [0, 0.06]
const NEW_STOCK_SCRAP: ByRarity = [4, 1.1]
/** The shortest offcut over the usual part. */
const SHORTEST_OFFCUT: ByRarity = [0.7, 0.3]
/** An offcut this many usual parts long is sure to be used. */
const SURE_LENGTH = 1.5
/** Crowding is the square of the offcuts on hand over `usual`, and stops growing at `full`. */
const RACK = { usual: 10, full: 15 }
const PRICE_SHARE = 0.015
/** The ends of the clearing control divide and multiply the burden by this. */
const CLEARING_RANGE = 8
/** Under `offcutsFirst`, the weight of the new stock opened and of the parts cut from it. */
const LAST_RESORT = 20

export function lastResortOf({ rackPolicy, stock }: BarJob): number {
  return rackPolicy.offcutsFirst && stock.some(({ offcut, quantity }) => offcut && quantity !== 0) ? LAST_RESORT : 0
}

function weightsOf(job: BarJob): { burden: Burden; newStockScrap: number; priceShare: number } {
  const { parts, stock, minOffcut = Infinity, rackPolicy } = job
  const usualPart = sum(parts, (part) => part.length * part.quantity) / sum(parts, (part) => part.quantity) || 1
  const rack = sum(stock, ({ offcut, quantity = 0 }) => (offcut ? quantity : 0))
  const crowding = (Math.min(rack, RACK.full) / RACK.usual) ** 2
  const [common, rare] = SHORTEST_OFFCUT
  const rarity = Math.max(0, Math.min(1, (common - minOffcut / usualPart) / (common - rare)))
  const blend = ([from, to]: ByRarity): number => from + rarity * (to - from)
  const urge = CLEARING_RANGE ** (2 * rackPolicy.clearing - 1)
  const reach = Math.max(1, SURE_LENGTH * usualPart - minOffcut)
  // Towards "least waste" all scrap comes to weigh the same, and prices less.
  const lean = Math.min(1, urge)
  return {
    burden: {
      shortest: minOffcut,
      handling: urge * usualPart * (blend(HANDLING) + blend(HANDLING_PER_CROWDING) * crowding),
      doubt: urge * (reach / SURE_LENGTH) * (blend(DOUBT) + blend(DOUBT_PER_CROWDING) * crowding),
      reach,
    },
    newStockScrap: 1 + lean * (blend(NEW_STOCK_SCRAP) - 1),
    priceShare: lean * PRICE_SHARE,
  }
}

function trimLoss(bar: Pick<Stock, 'length' | 'trim'>): number {
  return bar.length - trimmedSize(bar).length
}

function offcutCostCurves(job: BarJob): CostCurve[] {
  const { burden, newStockScrap, priceShare } = weightsOf(job)
  const fresh = job.stock.filter(({ offcut }) => !offcut)
  const priced = fresh.filter(({ cost }) => cost > 0)
  const lengthPerPrice = sum(priced, ({ length }) => length) / sum(priced, ({ cost }) => cost)
  const lastResort = lastResortOf(job)
  const openingOf = ({ length, trim, cost }: Stock): number =>
    newStockScrap * trimLoss({ length, trim }) +
    priceShare * (priced.length > 0 ? cost * lengthPerPrice : length) +
    lastResort * length
  const leastOpening = fresh.reduce((least, stock) => Math.min(least, openingOf(stock)), Infinity)
  return job.stock.map((stock) => {
    if (!stock.offcut)
      return new CostCurve(stock, { opening: openingOf(stock), perFill: lastResort, perScrap: newStockScrap }, burden)
    // The floor makes an offcut cut with a small loss cheaper than opening any new bar.
    const relief = Math.max(burdenOf(burden, stock.length), DEFAULT_SMALL_LOSS.offcut * stock.length - leastOpening)
    return new CostCurve(stock, { opening: trimLoss(stock) - relief, perScrap: 1 }, burden)
  })
}

/** One for each row of the job's stock, under the job's objective. */
export function costCurvesOf(job: BarJob): CostCurve[] {
  return job.objective === 'offcuts'
    ? offcutCostCurves(job)
    : job.stock.map((stock) => new CostCurve(stock, { opening: stock.cost }))
}

/** What the `offcuts` objective minimises. */
export function barOffcutObjective(job: BarJob, patterns: BarPattern[]): number {
  const curves = offcutCostCurves(job)
  const sizeOf = (part: number): number => job.parts[part].length + job.kerf
  const total = sum(patterns, ({ stock, count, parts }) => count * curves[stock].cost(sum(parts, sizeOf)))
  if (lastResortOf(job) === 0) return total
  // An extra part cut from new stock only saves scrap, so the charge for not using the rack is given back.
  const extras = job.parts.map(({ quantity }) => -quantity)
  const fromNewStock = job.parts.map(() => 0)
  for (const { stock, count, parts } of patterns) {
    for (const part of parts) {
      extras[part] += count
      if (!job.stock[stock].offcut) fromNewStock[part] += count
    }
  }
  const excused = sum(extras.keys(), (part) => sizeOf(part) * Math.max(0, Math.min(extras[part], fromNewStock[part])))
  return total - lastResortOf(job) * excused
}
