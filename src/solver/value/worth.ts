// What stock and offcuts are worth under the `value` objective, in the money of the job's costs.
// docs/methods/value.md has the model and its reasons.
import { sum } from '../../shared/collections.ts'
import { DEFAULT_RACK_POLICY, extentOf, type Job, type PastPart, type Stock } from '../../shared/cutting/job.ts'
import { barFills, type Grid, panelFills } from './fills.ts'

const SAVING = 0.9
const BEST_ORDERS = 0.3
const KEEPING = 0.02
const USUAL_RACK = 10
/** The ends of the clearing control divide and multiply the cost of keeping by this. */
const CLEARING_RANGE = 8
/** A rest on a sheet can always be cut into scraps, so keeping one never counts as worse than losing it. */
const LEAST_PANEL_SHARE = 0.02
/** Under `offcutsFirst`, what is cut from new stock counts this many times more. */
const LAST_RESORT = 10
const CELLS = { bars: 1200, panels: 56 }
const RECENT_ORDERS = 30

/** Nothing is known of the orders to come and no other aim is set, so no money is spent for the sake of an offcut. */
export function spendsLeast({ objective, history, cutCost, rackPolicy }: Job): boolean {
  const isDefault = rackPolicy.clearing === DEFAULT_RACK_POLICY.clearing && !rackPolicy.offcutsFirst
  return objective === 'value' && isDefault && !cutCost && !history?.some((order) => order.length > 0)
}

export class Worth {
  /** The lowest price of new stock for a unit of length or area. Every offcut is worth less than that. */
  readonly rate: number
  /** For each unit of length or area of the parts cut from new stock; 0 unless `offcutsFirst` is set. */
  readonly chargeOnParts: number
  /** An offcut's worth changes only where a side reaches a multiple of this. */
  readonly cell: number
  private readonly grid: Grid
  private readonly table: Float64Array
  private readonly priced: boolean

  constructor(job: Job) {
    const fresh = job.stock.filter(({ offcut }) => !offcut)
    const rack = sum(job.stock, ({ offcut, quantity = 0 }) => (offcut ? quantity : 0))
    this.priced = fresh.some(({ cost }) => cost > 0)
    const yardsticks = fresh.length > 0 ? fresh.filter(({ cost }) => cost > 0 || !this.priced) : job.stock
    const least = (measure: (stock: Stock) => number): number =>
      yardsticks.reduce((lowest, stock) => Math.min(lowest, measure(stock)), Infinity)
    const priceOf = (stock: Stock): number => (this.priced ? stock.cost : extentOf(stock))
    this.rate = least((stock) => priceOf(stock) / extentOf(stock))
    this.chargeOnParts = job.rackPolicy.offcutsFirst && rack > 0 ? LAST_RESORT * this.rate : 0

    const most = (side: 'length' | 'width'): number => job.stock.reduce((a, stock) => Math.max(a, stock[side] ?? 0), 1)
    const cell = (this.cell = Math.ceil(Math.max(most('length'), most('width')) / CELLS[job.kind]))
    const [columns, rows] = [Math.floor(most('length') / cell) + 1, Math.floor(most('width') / cell) + 1]
    this.grid = { cell, columns, rows: job.kind === 'bars' ? 1 : rows }
    const orders: PastPart[][] = [...(job.history ?? []).slice(-RECENT_ORDERS), job.parts]
    const fills = orders.map((order) => (job.kind === 'bars' ? barFills : panelFills)(order, job.kerf, this.grid))
    const best = Math.ceil(BEST_ORDERS * orders.length)
    const urge = CLEARING_RANGE ** (2 * job.rackPolicy.clearing - 1)
    const keeping = urge * KEEPING * least(priceOf) * (1 + (rack / USUAL_RACK) ** 2)
    const sorted = new Float64Array(orders.length)
    this.table = fills[0].map((_, at) => {
      fills.forEach((fill, order) => (sorted[order] = fill[at]))
      const worth = (SAVING * this.rate * sum(sorted.sort().subarray(-best), (fill) => fill)) / best - keeping
      const area = (at % columns) * Math.floor(at / columns) * cell * cell
      return job.kind === 'bars' ? worth : Math.max(worth, LEAST_PANEL_SHARE * this.rate * area)
    })
  }

  /**
   * Of a rest that is large enough to keep, as it lies: `length` along the stock's. A larger one is never worth less.
   * On bars it is negative where keeping costs more than it is likely to save.
   */
  ofOffcut(length: number, width = 0): number {
    const { cell, columns, rows } = this.grid
    return this.table[Math.min(rows - 1, (width / cell) | 0) * columns + Math.min(columns - 1, (length / cell) | 0)]
  }

  /** What cutting one piece gives up: its price, or the worth of an offcut, whatever that once cost. */
  ofStock(stock: Stock): number {
    if (stock.offcut) return this.ofOffcut(stock.length, stock.width)
    return this.priced ? stock.cost : extentOf(stock)
  }
}

const known = new WeakMap<Job, Worth>()

/** Takes some milliseconds the first time for each job. */
export function worthOf(job: Job): Worth {
  return known.get(job) ?? known.set(job, new Worth(job)).get(job)!
}
