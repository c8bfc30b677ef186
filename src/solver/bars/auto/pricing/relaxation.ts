// The linear relaxation of a remainder, by column generation on the shared master. The master has rows only for the
// parts and stock of the remainder that it was built for, and serves any smaller remainder from its last basis.
import { type Column, type Duals, Master, type Relaxation } from '../../../lp/master.ts'
import { type Prices, pricesFrom } from '../bounds/by-prices.ts'
import type { SearchContext } from '../context.ts'
import { type Run, type Filling, keyOf } from '../model/model.ts'
import type { Remainder } from '../model/remainder.ts'
import { type AnyMaster, SmallMaster } from '../../../lp/small-master.ts'

export interface Fractional {
  /** With counts that need not be whole. */
  runs: Run[]
  cost: number
  /** Those with the best bound met on the way. */
  prices: Prices
}

interface MasterColumn extends Column {
  filling: Filling
  enabled: boolean
}

/** `quickest` is the dense simplex where the master is small, and HiGHS where it is not. */
export type Engine = 'highs' | 'quickest'

interface Options {
  engine?: Engine
  /** How many of each part's demand may be left uncut for free. Needs HiGHS. */
  spare?: Int32Array
}

export const SMALL_ROWS = 300
/** Lengths and kinds of stock up to which the whole problem is relaxed. Past them, recuts gain more in the time. */
export const MOST_ROWS: Record<Engine, number> = { highs: 600, quickest: SMALL_ROWS }
const SEEDS_PER_ROW = 5

export class Relaxed {
  private readonly context: SearchContext
  private readonly master: AnyMaster<MasterColumn>
  private readonly parts: number[]
  private readonly stocks: number[]
  private readonly partRows: Map<number, number>
  private readonly stockRows: Map<number, number>
  private readonly spare?: Int32Array
  private current: Remainder

  constructor(
    context: SearchContext,
    left: Remainder,
    seeds: Iterable<Filling>,
    { engine = 'quickest', spare }: Options = {},
  ) {
    const { shortfallCosts, unit } = left.model
    this.context = context
    this.spare = spare
    this.current = left.after()
    this.parts = left.parts()
    this.stocks = left.stocks()
    this.partRows = new Map(this.parts.map((part, row) => [part, row]))
    this.stockRows = new Map(this.stocks.map((stock, row) => [stock, row]))
    const demands = this.parts.map((part) => ({
      ...this.rangeOf(left, part),
      shortfallCost: shortfallCosts[part] / unit,
    }))
    const supplies = this.stocks.map((stock) => left.supplies[stock])
    const isSmall = engine === 'quickest' && demands.length + supplies.length <= SMALL_ROWS
    this.master = isSmall ? new SmallMaster(demands, supplies) : new Master(context.highs, demands, supplies)
    for (const seed of seeds) {
      if (left.timesFor(seed) > 0) this.add(seed)
      if (this.master.columns.length >= SEEDS_PER_ROW * (demands.length + supplies.length)) break
    }
  }

  get rows(): number {
    return this.parts.length
  }

  fillings(): Filling[] {
    return this.master.columns.map(({ filling }) => filling)
  }

  /** Generates columns until none helps or `isEnough` says so. Undefined if the budget ran out before any answer. */
  solve(left: Remainder, isEnough: (cost: number, bound: number) => boolean): Fractional | undefined {
    const { budget, knapsack } = this.context
    const { unit } = left.model
    this.moveTo(left)
    const added = new Set<string>()
    let answer: Fractional | undefined
    for (;;) {
      const relaxation = this.master.solve(budget)
      if (!relaxation) return answer
      const duals = this.dualsOf(relaxation)
      knapsack.solve(left, duals.partDuals)
      const prices = this.pricesAt(duals.partDuals)
      answer = {
        runs: this.runsOf(relaxation),
        cost: relaxation.objective * unit,
        prices: answer && answer.prices.bound > prices.bound ? answer.prices : prices,
      }
      if (isEnough(answer.cost, answer.prices.bound) || budget.spent()) return answer
      const before = this.master.columns.length
      for (const filling of knapsack.improving(duals, 2e-7 * unit))
        if (!added.has(keyOf(filling))) {
          added.add(keyOf(filling))
          this.add(filling)
        }
      if (this.master.columns.length === before) return answer
    }
  }

  dispose(): void {
    this.master.dispose()
  }

  /** Where fill is free, a surplus can be dropped later, and allowing one steadies the duals. */
  private rangeOf(left: Remainder, part: number): { least: number; most: number } {
    const demand = left.demands[part]
    return { least: demand - (this.spare?.[part] ?? 0), most: left.model.flat ? Infinity : demand }
  }

  private add(filling: Filling): void {
    this.master.add({
      stock: this.stockRows.get(filling.stock)!,
      parts: filling.parts.map((part) => this.partRows.get(part)!),
      counts: filling.counts,
      cost: filling.cost / this.current.model.unit,
      filling,
      enabled: true,
    })
  }

  /** Columns with more of a part than is wanted are switched off, which tightens the bound. */
  private moveTo(left: Remainder): void {
    const { master, current } = this
    this.parts.forEach((part, row) => {
      const { least, most } = this.rangeOf(left, part)
      if (left.demands[part] !== current.demands[part]) master.setDemand(row, least, most)
    })
    this.stocks.forEach((stock, row) => {
      if (left.supplies[stock] !== current.supplies[stock]) master.setSupply(row, left.supplies[stock])
    })
    master.columns.forEach((column, index) => {
      const enabled = left.timesFor(column.filling) > 0
      if (enabled !== column.enabled) master.setColumnBounds(index, 0, enabled ? Infinity : 0)
      column.enabled = enabled
    })
    this.current = left.after()
  }

  private dualsOf(relaxation: Relaxation): Duals {
    const { sizes, supplies, unit, flat, shortfallCosts } = this.current.model
    const duals = { partDuals: new Float64Array(sizes.length), stockDuals: new Float64Array(supplies.length) }
    this.parts.forEach((part, row) => {
      const dual = Math.min(shortfallCosts[part], relaxation.partDuals[row] * unit)
      duals.partDuals[part] = flat ? Math.max(0, dual) : dual
    })
    this.stocks.forEach((stock, row) => (duals.stockDuals[stock] = relaxation.stockDuals[row] * unit))
    return duals
  }

  private pricesAt(values: Float64Array): Prices {
    const left = this.current
    const { curves, flat } = left.model
    const netCosts = new Map(left.stocks().map((stock) => [stock, this.context.knapsack.leastNetCost(stock)]))
    const prices = pricesFrom(left, values, (stock) => netCosts.get(stock)!)
    this.spare?.forEach((spare, part) => (prices.bound -= spare * Math.max(0, values[part])))
    if (!flat) return prices
    // Farley's bound: shrink the values until no bar with a price is worth more than it.
    const worth = (stock: number): number => curves[stock].opening - netCosts.get(stock)!
    let scale = 1
    for (const stock of netCosts.keys())
      if (curves[stock].opening > 0 && worth(stock) > 0) scale = Math.min(scale, curves[stock].opening / worth(stock))
    const shrunk = pricesFrom(
      left,
      values.map((value) => scale * value),
      (stock) => curves[stock].opening - scale * worth(stock),
    )
    return shrunk.bound > prices.bound ? shrunk : prices
  }

  private runsOf({ values }: Relaxation): Run[] {
    const runs: Run[] = []
    for (let index = 0; index < values.length; index++)
      if (values[index] > 1e-6) runs.push({ filling: this.master.columns[index].filling, count: values[index] })
    return runs
  }
}
