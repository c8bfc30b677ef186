// What the published methods charge for a piece of stock. The papers count material alone. Here a price is turned
// into the length or area that it buys at the stock's mean price, so without prices the two are the same.
import { greatestCommonDivisor, sum } from '../../shared/collections.ts'
import { extentOf, type Job, type Stock } from '../../shared/cutting/job.ts'

/** What a converged master may overstate, for each piece of stock, in units of the dearest piece. */
const MASTER_TOLERANCE = 2e-7

export class StockPrices {
  /** For each stock, as a length or area. */
  readonly charges: number[]
  private readonly job: Job
  private readonly meanPrice: number
  private readonly dearest: number
  private readonly largest: number

  constructor(job: Job) {
    this.job = job
    // Under `value` an offcut is not free, whatever it cost: it counts as its own length or area.
    const isPriced = ({ offcut }: Stock): boolean =>
      job.objective === 'material' || (job.objective === 'value' && !offcut)
    const priced = job.stock.filter(isPriced)
    this.meanPrice = sum(priced, ({ cost }) => cost) / (sum(priced, extentOf) || 1)
    this.charges = job.stock.map((stock) => {
      const [extent, bought] = [extentOf(stock), stock.cost / this.meanPrice]
      // Snapped, so that equal wastes still tie.
      return isPriced(stock) && this.meanPrice > 0 && Math.abs(bought - extent) > 1e-12 * extent ? bought : extent
    })
    this.dearest = Math.max(...this.charges)
    this.largest = Math.max(...job.stock.map(extentOf))
  }

  /** More than any two patterns' wastes can differ by. */
  get ceiling(): number {
    return this.dearest + this.largest
  }

  /** The master's cost of a piece: 1 for the dearest. */
  columnCost(stock: number): number {
    return this.charges[stock] / this.dearest
  }

  /** Far above any piece of stock, and higher for larger parts, so that most material is placed when stock runs out. */
  shortfallCost(part: number): number {
    return 10 + 1000 * Math.min(1, extentOf(this.job.parts[part]) / this.largest)
  }

  /** From the master's optimum over all patterns to a bound on the job's objective, if that is the cost. */
  boundFrom(optimum: number): number {
    const { objective, parts, stock } = this.job
    if (objective !== 'material') return -Infinity
    const slack = MASTER_TOLERANCE * sum(parts, ({ quantity }) => quantity)
    const bound = Math.max(0, optimum - slack) * this.dearest * this.meanPrice
    const prices = [...new Set(stock.map(({ cost }) => cost))]
    const step = prices.length === 1 || prices.every(Number.isSafeInteger) ? prices.reduce(greatestCommonDivisor) : 0
    return step > 0 ? Math.ceil(bound / step) * step : bound
  }
}
