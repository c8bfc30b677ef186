// Fewer patterns, or fewer saw cycles, within a cost. A few runs at a time are cut again in long runs: the highest
// count is tried first, and a filling is taken if its regret is no more than its share of what there is to spend.
import { minBy } from '../../../../shared/collections.ts'
import { reducedCost } from '../../../lp/master.ts'
import type { Budget } from '../../../search/budget.ts'
import type { Random } from '../../../search/random.ts'
import { BarFiller } from '../pricing/bar-filler.ts'
import { chooseNeighbourhood } from '../engines/neighbourhood.ts'
import { type Prices, pricesByLength } from '../bounds/by-prices.ts'
import { type Run, costOf, cyclesOf, mergeRuns, type Model } from '../model/model.ts'
import { Remainder } from '../model/remainder.ts'

const STOCK_TRIED = 4
/** Tries without a gain before giving up, for each run. */
const PATIENCE = 8

export class FewerCycles {
  private readonly whole: Remainder
  private readonly stack: number
  private readonly random: Random
  runs: Run[]

  constructor(model: Model, runs: Run[], stack: number, random: Random) {
    this.whole = new Remainder(model)
    // Parts that the runs leave out stay out.
    this.whole.after(runs).demands.forEach((unplaced, part) => (this.whole.demands[part] -= unplaced))
    this.runs = runs
    this.stack = stack
    this.random = random
  }

  /** True if it saved any cycles. The cost of the runs stays at or under `ceiling`. */
  run(ceiling: number, budget: Budget): boolean {
    const start = cyclesOf(this.runs, this.stack)
    if (start <= 1) return false
    for (let idle = 0; idle < PATIENCE * this.runs.length && !budget.spent(); idle++)
      if (this.recut(ceiling, budget)) idle = 0
    return cyclesOf(this.runs, this.stack) < start
  }

  private recut(ceiling: number, budget: Budget): boolean {
    const { random, runs, whole } = this
    const size = random.next() < 0.1 ? random.between(2, 40) : random.between(2, 5)
    const reach = { runs: size, worstShare: 0.5, copies: Infinity, strangers: random.pick([0, 3]) }
    const shortRuns = runs.map(({ count }) => 1 / (count % this.stack || Infinity))
    const { kept, freed, remainder } = chooseNeighbourhood(whole, runs, shortRuns, reach, random)
    const before = cyclesOf(freed, this.stack)
    const recut = this.packInRuns(remainder, ceiling - costOf(kept), before, budget)
    if (!recut) return false
    const saved = cyclesOf(recut, this.stack) < before
    if (saved || costOf(recut) <= costOf(freed) + whole.model.tolerance) this.runs = mergeRuns([...kept, ...recut])
    return saved
  }

  private packInRuns(left: Remainder, ceiling: number, mostCycles: number, budget: Budget): Run[] | undefined {
    const { sizes, tolerance } = left.model
    const prices = pricesByLength(left, 1e-6)
    const filler = new BarFiller(left, this.random)
    const boldness = 0.5 + 3 * this.random.next() ** 2
    const runs: Run[] = []
    let slack = ceiling - prices.bound + tolerance
    while (filler.open.length > 0) {
      const uncut = left.worth(sizes)
      const run = this.longestRun(filler, left, prices, (fill) => slack * Math.min(1, (boldness * fill) / uncut))
      if (!run) return undefined
      filler.take(run.filling, run.count)
      runs.push(run)
      slack -= run.count * reducedCost(run.filling, prices)
      if (slack < 0 || cyclesOf(runs, this.stack) > mostCycles || filler.findsSpent(budget)) return undefined
    }
    return costOf(runs) <= ceiling + tolerance ? runs : undefined
  }

  private longestRun(
    filler: BarFiller,
    left: Remainder,
    prices: Prices,
    allowance: (fill: number) => number,
  ): Run | undefined {
    const { random, stack } = this
    const { demands, supplies, model } = left
    const stocks = random.shuffle(left.stocks())
    const noise = random.pick([0, 0.15])
    // No run is longer than the bars that the parts would fill, with some room for waste.
    const mostBars = Math.ceil(
      (1.3 * left.worth(model.sizes)) / Math.min(...stocks.map((stock) => model.capacities[stock])),
    )
    let repeats = Math.min(mostBars, Math.max(...filler.open.map((part) => demands[part])))
    for (; repeats >= 1; repeats = this.nextCount(repeats, filler.open, demands)) {
      const order = { effort: 40, noise, repeats, anchored: repeats === 1 }
      const tried = stocks.filter(
        (stock) =>
          supplies[stock] >= repeats && (repeats > 1 || model.capacities[stock] >= model.sizes[filler.open[0]]),
      )
      const fillings = tried.slice(0, STOCK_TRIED).flatMap((stock) => filler.fill(stock, order) ?? [])
      const filling = minBy(fillings, (option) => (reducedCost(option, prices) + model.tolerance) / option.fill)
      if (!filling) continue
      const most = left.timesFor(filling)
      const count = most > stack && random.next() < 0.8 ? most - (most % stack) : most
      if (repeats === 1 || count * reducedCost(filling, prices) <= allowance(count * filling.fill))
        return { filling, count }
    }
    return undefined
  }

  /** The next count down at which some part can go once more into each bar; long ranges are crossed in strides. */
  private nextCount(repeats: number, parts: number[], demands: Int32Array): number {
    const below = Math.min(repeats - 1, Math.round(repeats * (1 - 0.2 * this.random.next())))
    if (below <= 1) return below
    return Math.max(...parts.map((part) => Math.floor(demands[part] / Math.ceil((demands[part] + 1) / (below + 1)))))
  }
}
