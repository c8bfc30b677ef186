// A bar job as the papers see it. With one kerf added to every part and to every trimmed bar, parts fit when their
// sizes add up to no more than the bar's capacity.
//
//   |trim| part |k| part |k|   rest   |trim|
//        |- size -|- size -|--- free ---|        free = rest + kerf
import { range } from '../../../shared/collections.ts'
import { type BarJob, trimmedSize } from '../../../shared/cutting/job.ts'
import type { BarPattern } from '../../../shared/cutting/pattern.ts'
import { Knapsack } from '../../knapsack.ts'
import { type Column, tally } from '../../lp/master.ts'
import type { OpenOrder, Run } from '../../lp/rounding-order.ts'
import { StockPrices } from '../../lp/rounding-prices.ts'

export type BarOrder = OpenOrder<Column>

export class Bars {
  readonly job: BarJob
  readonly prices: StockPrices
  readonly sizes: number[]
  readonly capacities: number[]
  readonly longestFirst: number[]

  constructor(job: BarJob) {
    this.job = job
    this.prices = new StockPrices(job)
    this.sizes = job.parts.map(({ length }) => length + job.kerf)
    this.capacities = job.stock.map((stock) => trimmedSize(stock).length + job.kerf)
    this.longestFirst = range(job.parts.length).sort((a, b) => this.sizes[b] - this.sizes[a])
  }

  /** `pieces` has a part's index once for each piece. */
  column(stock: number, pieces: number[]): Column {
    return { stock, cost: this.prices.columnCost(stock), ...tally(pieces) }
  }

  /** Takes the parts in the order given, each as often as it fits and is owed. */
  firstFit(stock: number, demand: number[], sequence = this.longestFirst): Column {
    const column: Column = { stock, cost: this.prices.columnCost(stock), parts: [], counts: [] }
    let free = this.capacities[stock]
    for (const part of sequence) {
      if (demand[part] === 0 || this.sizes[part] > free) continue
      const count = Math.min(demand[part], Math.floor(free / this.sizes[part]))
      free -= count * this.sizes[part]
      column.parts.push(part)
      column.counts.push(count)
    }
    return column
  }

  /** With the default values, the best packing is the fullest. */
  knapsack(capacity: number, demand: number[], values: ArrayLike<number> = this.sizes): Knapsack {
    const items = demand.map((most, id) => ({ id, most, size: this.sizes[id], value: values[id] }))
    return Knapsack.of(
      items.filter(({ most }) => most > 0),
      capacity,
    )
  }

  freeOf({ stock, parts, counts }: Column): number {
    return parts.reduce((free, part, entry) => free - counts[entry] * this.sizes[part], this.capacities[stock])
  }

  /** What is left after the last cut. */
  restOf(column: Column): number {
    return Math.max(0, this.freeOf(column) - this.job.kerf)
  }

  /** The papers' waste: all of the bar that is not parts, kept or not. */
  wasteOf({ stock, parts, counts }: Column): number {
    const { parts: rows } = this.job
    return parts.reduce((waste, part, entry) => waste - counts[entry] * rows[part].length, this.prices.charges[stock])
  }
}

export function piecesOf({ parts, counts }: Column): number[] {
  return parts.flatMap((part, entry) => Array<number>(counts[entry]).fill(part))
}

export function patternOf({ column, count }: Run<Column>): BarPattern {
  return { stock: column.stock, count, parts: piecesOf(column) }
}

/** One column for each bar that the runs cut. */
export function oneByOne(runs: Run<Column>[]): Column[] {
  return runs.flatMap(({ column, count }) => Array<Column>(count).fill(column))
}
