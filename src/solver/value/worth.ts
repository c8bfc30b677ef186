// What stock and offcuts are worth under the `value` objective, in the money of the job's costs:
//
//   worth = rate x min(saving x fill, 0.98 x size) x 2^(-wait / halfLife) - keeping x cheapest piece x (1 + (rack / usualRack)^2)
//
// `fill` is what the orders that suit the offcut best would cut from it, and `wait` the number of orders that it takes
// to use up the offcuts that are ahead of it. docs/methods/value.md has the reasons.
import { sum } from '../../shared/collections.ts'
import {
  DEFAULT_RACK_POLICY,
  extentOf,
  type Job,
  type PastPart,
  type Size,
  type Stock,
  type WorthConstants,
} from '../../shared/cutting/job.ts'
import {
  amountsThatFit,
  barFills,
  extentAt,
  favourWhole,
  type Grid,
  gridFor,
  panelFills,
  risingWithSize,
} from './fills.ts'

/** Fitted by `npm run bench -- fit`. */
export const WORTH_CONSTANTS: WorthConstants = {
  saving: 1.05,
  bestOrders: 0.5,
  halfLife: 20,
  keeping: 0.02,
  usualRack: 12,
}

export const RECENT_ORDERS = 30
/** No offcut is worth more than this share of as much new stock: money now is sure, and the saving is not. */
const MOST_SHARE = 0.98
/** Past this many usual racks, an offcut would be thrown away before it cost more to keep. */
const FULL_RACK = 2.5
/** The ends of the clearing control divide and multiply the cost of keeping by this. */
const CLEARING_RANGE = 8
/** A rest on a sheet can always be cut into scraps, so keeping one never counts as worse than losing it. */
const LEAST_PANEL_SHARE = 0.02
/** Under `offcutsFirst`, what is cut from new stock counts this many times more. */
const LAST_RESORT = 10

/** Nothing is known of the orders to come and no other aim is set, so no money is spent for the sake of an offcut. */
export function spendsLeast({ objective, history, cutCost, rackPolicy }: Job): boolean {
  if (objective !== 'value' || cutCost || history?.some((order) => order.length > 0)) return false
  return rackPolicy.clearing === DEFAULT_RACK_POLICY.clearing && !rackPolicy.offcutsFirst
}

/** For each cell, the mean of the highest `share` of the tables' values. */
function meanOfBest(tables: Float64Array[], share: number): Float64Array {
  const best = share * tables.length
  const sorted = new Float64Array(tables.length)
  return tables[0].map((_, at) => {
    for (let table = 0; table < tables.length; table++) sorted[table] = -tables[table][at]
    sorted.sort()
    let total = 0
    for (let place = 0; place < best; place++) total -= sorted[place] * Math.min(1, best - place)
    return total / best
  })
}

export class Worth {
  /** The lowest price of new stock for a unit of length or area. Every offcut is worth less than that. */
  readonly rate: number
  /** For each unit of length or area of the parts cut from new stock; 0 unless `offcutsFirst` is set. */
  readonly chargeOnParts: number
  /** An offcut's worth changes only where a side reaches a multiple of this. */
  readonly cell: number
  private readonly constants: WorthConstants
  private readonly grid: Grid
  private readonly priced: boolean
  private readonly rack: number
  /** Of one offcut on an empty rack. */
  private readonly keeping: number
  // By cell. `demands` is the material of an average order's parts that fit, `queues` that of the offcuts ahead.
  private readonly fills: Float64Array
  private readonly demands: Float64Array
  private readonly queues: Float64Array
  private readonly savings: Float64Array
  private readonly worths: Float64Array

  constructor(job: Job) {
    const { saving, bestOrders, keeping } = (this.constants = job.worthConstants ?? WORTH_CONSTANTS)
    const { rack = [], fresh = [] } = Object.groupBy(job.stock, ({ offcut }) => (offcut ? 'rack' : 'fresh'))
    const offcuts = [...rack, ...(job.foreseenOffcuts ?? [])].map((row) => ({ ...row, quantity: row.quantity ?? 0 }))
    const priced = (this.priced = fresh.some(({ cost }) => cost > 0))
    const yardsticks = fresh.length > 0 ? fresh.filter(({ cost }) => cost > 0 || !priced) : rack
    const priceOf = (stock: Stock): number => (priced ? stock.cost : extentOf(stock))
    const least = (measure: (stock: Stock) => number): number =>
      yardsticks.reduce((lowest, stock) => Math.min(lowest, measure(stock)), yardsticks.length > 0 ? Infinity : 0)
    this.rate = least((stock) => priceOf(stock) / extentOf(stock))
    this.rack = sum(offcuts, ({ quantity }) => quantity)
    this.keeping = CLEARING_RANGE ** (2 * job.rackPolicy.clearing - 1) * keeping * least(priceOf)
    this.chargeOnParts = job.rackPolicy.offcutsFirst && rack.some((row) => row.quantity) ? LAST_RESORT * this.rate : 0

    const grid = (this.grid = gridFor(job))
    this.cell = grid.cell
    const orders: PastPart[][] = [...(job.history ?? []).slice(-RECENT_ORDERS), job.parts].filter((order) =>
      order.some(({ quantity }) => quantity > 0),
    )
    const fillsOf = (order: PastPart[]): Float64Array =>
      (job.kind === 'bars' ? barFills : panelFills)(order, job.kerf, grid)
    const fills = meanOfBest((orders.length > 0 ? orders : [[]]).map(fillsOf), bestOrders)
    this.fills = job.kind === 'panels' && job.minOffcut ? favourWhole(fills, grid, job.minOffcut) : fills
    this.demands = amountsThatFit(orders.flat(), grid).map((amount) => amount / (orders.length || 1))
    this.queues = amountsThatFit(offcuts, grid, (offcut) => this.fillOf(offcut), Math.floor)
    // Any larger offcut could take the same parts, so none waits less than the whole rack does.
    const rackWait = this.queues.at(-1)! / (this.demands.at(-1) || Infinity)
    const queueAt = (at: number): number => Math.max(this.queues[at], rackWait * this.demands[at])
    this.savings = risingWithSize(
      this.fills.map(
        (fill, at) =>
          this.rate * Math.min(saving * fill, MOST_SHARE * extentAt(grid, at)) * this.patience(queueAt(at), at),
      ),
      grid,
    )
    this.worths = this.savings.map((saved, at) => this.lessKeeping(saved, at, 0))
  }

  /**
   * Of a rest that is large enough to keep, as it lies: `length` along the stock's. A larger one is never worth less.
   * On bars it is negative where keeping costs more than it is likely to save.
   */
  ofOffcut(length: number, width = 0): number {
    return this.worths[this.cellOf(length, width)]
  }

  /** The same once the plan has made `earlier` others, of which those no larger would take `ahead` in parts. */
  ofLaterOffcut({ length, width = 0 }: Size, earlier: number, ahead: number): number {
    const at = this.cellOf(length, width)
    return this.lessKeeping(this.savings[at] * this.patience(ahead, at), at, earlier)
  }

  /** What cutting one piece gives up: its price, or the worth of an offcut, whatever that once cost. */
  ofStock(stock: Stock): number {
    if (stock.offcut) return this.ofOffcut(stock.length, stock.width)
    return this.priced ? stock.cost : extentOf(stock)
  }

  /** The length or area of the parts that an offcut is likely to give. */
  fillOf({ length, width = 0 }: Size): number {
    return this.fills[this.cellOf(length, width)]
  }

  /** The orders that it takes to use up the rack's offcuts up to this size; Infinity if no known part fits it. */
  waitOf({ length, width = 0 }: Size): number {
    const at = this.cellOf(length, width)
    return this.demands[at] > 0 ? this.queues[at] / this.demands[at] : Infinity
  }

  private cellOf(length: number, width: number): number {
    const { cell, columns, rows } = this.grid
    return Math.min(rows - 1, (width / cell) | 0) * columns + Math.min(columns - 1, (length / cell) | 0)
  }

  private patience(ahead: number, at: number): number {
    return ahead > 0 ? 2 ** (-ahead / this.demands[at] / this.constants.halfLife) : 1
  }

  private lessKeeping(saved: number, at: number, earlier: number): number {
    const crowding = Math.min(FULL_RACK, (this.rack + earlier) / this.constants.usualRack)
    const worth = saved - this.keeping * (1 + crowding ** 2)
    if (this.grid.rows === 1) return worth
    return Math.max(worth, LEAST_PANEL_SHARE * this.rate * extentAt(this.grid, at))
  }
}

const known = new WeakMap<Job, Worth>()

/** Takes some milliseconds the first time for each job. */
export function worthOf(job: Job): Worth {
  return known.get(job) ?? known.set(job, new Worth(job)).get(job)!
}
