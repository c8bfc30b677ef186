// The trade between stock and loads of the saw (stacking.ts says what a load is): for each cost up to a tenth above
// the best plan's, the plan with the fewest loads. Each step frees some loads of one such plan and cuts them anew.
import { range, sum } from '../../../../shared/collections.ts'
import { stackHeights } from '../../../../shared/cutting/plan.ts'
import type { Budget } from '../../../search/budget.ts'
import type { Start } from '../pricing/relaxation.ts'
import {
  copiesWithin,
  mergeRuns,
  remainderAfter,
  type Run,
  sheetCount,
  sheetsWanted,
  stockCost,
  takeFrom,
} from '../model/runs.ts'
import { reselect } from './reselect.ts'
import { evenStacks, refit, tallestFirst } from './stacking.ts'
import { offerRuns, type BestPlans } from '../best-plans.ts'
import type { SearchContext } from '../context.ts'

const EXTRA_STOCK = 0.1
/** Loads freed in one step, at most. */
const MOST_FREED = 12
/** Of a refit, in about milliseconds. */
const REFIT_LENGTH = 6

/** How often a step stacks the whole order anew, or at least some loads; the other steps change counts. */
const ANEW_ODDS = 0.02
const RESTACK_ODDS = 0.3
/** How often freed loads are first cut in stacks of one height. */
const EVEN_ODDS = 0.2
/** How often loads with new counts first pick among the known patterns, and for how many shapes at most. */
const RESELECT_ODDS = 0.8
const MOST_RESELECTED = 40

interface Point {
  runs: Run[]
  cost: number
  loads: number
}

export class FewerCycles {
  private readonly context: SearchContext
  private readonly bestPlans: BestPlans
  private readonly height: number
  private readonly start: Start
  /** By rising cost, so by falling loads. */
  private points: Point[] = []
  private gains = 0

  /** The best plans hold a complete plan. */
  constructor(context: SearchContext, bestPlans: BestPlans, height: number, root?: Start) {
    this.context = context
    this.bestPlans = bestPlans
    this.height = height
    this.start = root ?? { runs: bestPlans.best, values: Float64Array.from(context.model.shapes, ({ area }) => area) }
    this.consider(bestPlans.best)
  }

  /** `patience` is the seconds without a gain after which it ends. */
  run(patience: number, budget: Budget): void {
    const { random } = this.context
    let [gains, lastGain] = [this.gains, 0]
    for (let step = 0; !budget.spent() && !this.isSettled(); step++) {
      for (const plan of this.bestPlans.listen().plans) this.consider(plan)
      const draw = step === 0 ? 0 : random.next()
      const { runs } =
        random.next() < 0.5 ? random.pick(this.points) : random.pick([this.points[0], this.points.at(-1)!])
      if (draw < ANEW_ODDS) this.restack([], step === 0, budget)
      else if (draw < RESTACK_ODDS) this.restack(this.freeSome(runs).kept, false, budget)
      else this.recount(runs, budget)
      const now = budget.elapsed()
      if (this.gains > gains) [gains, lastGain] = [this.gains, now]
      if (now > 2 * lastGain + patience) return
    }
  }

  private loadsOf(runs: Run[]): number {
    return sum(runs, ({ count }) => Math.ceil(count / this.height) || 1)
  }

  /** The cheapest plan is all full stacks but one. */
  private isSettled(): boolean {
    const [{ runs, loads }] = this.points
    return loads <= (Math.ceil(sheetCount(runs) / this.height) || 1)
  }

  /** Low stacks are the likeliest to be freed. */
  private freeSome(runs: Run[]): { freed: Run[]; kept: Run[] } {
    const { random } = this.context
    const loads = runs.flatMap((run) =>
      stackHeights(run.count, Math.min(this.height, run.count)).flatMap(({ height, cycles }) => {
        const loose = Math.min(cycles, 2)
        const stacks = [...range(loose).map(() => height), (cycles - loose) * height]
        return stacks.filter((count) => count > 0).map((count) => ({ ...run, count }))
      }),
    )
    const rankOf = ({ count }: Run): number =>
      count > this.height ? Infinity : count * random.next() * (count === this.height ? 2 : 1)
    const ranked = loads.map((load) => ({ load, rank: rankOf(load) })).sort((a, b) => a.rank - b.rank)
    const freed = Math.min(random.between(2, MOST_FREED), ranked.filter(({ rank }) => rank < Infinity).length)
    const inOrder = ranked.map(({ load }) => load)
    return { freed: inOrder.slice(0, freed), kept: inOrder.slice(freed) }
  }

  /** Cuts what `kept` leaves in stacks of one height, and the remainder in the tallest stacks that fit. */
  private restack(kept: Run[], fullest: boolean, budget: Budget): void {
    const { context } = this
    const { model, random } = context
    const remainder = remainderAfter(model.remainder, kept)
    let even: Run[] = []
    if (kept.length === 0 || random.next() < EVEN_ODDS) {
      const mostOfOne = remainder.most.reduce((a, b) => Math.max(a, b), 1)
      const tallest = Math.min(this.height, mostOfOne, 1 + Math.ceil(1.2 * sheetsWanted(model, remainder)))
      const height = fullest ? tallest : Math.ceil(tallest * (1 - random.next() ** (tallest === this.height ? 4 : 1)))
      even = evenStacks(context, remainder, height, this.start, budget)
      if (even.length > 0 && random.next() < 0.5) even.at(-1)!.count -= height
    }
    const usualFill =
      sheetsWanted(model, model.remainder) /
      sum(this.points[0].runs, ({ sheet, count }) => count * model.sheets[sheet].area)
    const aspiration = usualFill + 0.02 - 0.2 * random.next() ** 2
    this.consider([
      ...kept,
      ...even,
      ...tallestFirst(context, remainderAfter(remainder, even), this.height, aspiration, budget),
    ])
  }

  /** Tries other counts for some loads: a load fewer, a sheet fewer, or a sheet moved from one to another. */
  private recount(runs: Run[], budget: Budget): void {
    const { model, random } = this.context
    const { freed, kept } = this.freeSome(runs)
    const remainder = remainderAfter(model.remainder, kept)
    const draw = random.next()
    let toAdd: number
    if (draw < 0.45 && freed.length > 1) {
      const spare = Math.ceil((1 + EXTRA_STOCK) * sheetCount(this.points[0].runs)) - sheetCount(runs)
      toAdd = freed.shift()!.count + Math.floor((Math.min(spare, sheetCount(freed) / 4 + 1) + 1) * random.next() ** 2)
    } else {
      const giver = random.pick(freed)
      const moved = Math.ceil(giver.count * 0.3 * random.next() ** 2) || 1
      giver.count -= moved
      toAdd = moved - Number(draw < 0.75)
    }
    while (toAdd > 0) {
      const { supplies } = remainderAfter(remainder, freed)
      const takers = freed.filter(({ sheet, count }) => count < this.height && supplies[sheet] > 0)
      if (takers.length === 0) break
      const taker = random.pick(takers)
      const added = Math.min(random.between(1, toAdd), this.height - taker.count, supplies[taker.sheet])
      taker.count += added
      toAdd -= added
    }
    const loads = freed.filter(({ count }) => count > 0)
    const room = sum(loads, ({ sheet, count }) => count * model.sheets[sheet].area)
    if (room < sheetsWanted(model, remainder)) return
    if (stockCost(model, [...kept, ...loads]) < this.bestPlans.leastStockCost - 1e-9) return
    const known = (): Run[] => [...this.start.runs, ...this.points.flatMap((point) => point.runs)]
    const picked =
      model.shapes.length <= MOST_RESELECTED && random.next() < RESELECT_ODDS
        ? reselect(this.context, remainder, loads, known(), this.height)
        : loads
    this.consider([...kept, ...refit(this.context, remainder, picked, REFIT_LENGTH, budget)])
  }

  /** Undefined if parts are missing. Else the plan less the sheets that only make extras, low stacks first. */
  private withoutSpareSheets(plan: Run[]): Run[] | undefined {
    const spare = this.context.model.remainder.least.map((count) => -count)
    const runs = mergeRuns(plan)
    for (const { block, count } of runs) takeFrom(spare, block, -count)
    if (spare.some((count) => count < 0)) return undefined
    const lastStack = ({ count }: Run): number => (count - 1) % this.height
    for (const run of runs.sort((a, b) => lastStack(a) - lastStack(b))) {
      const dropped = copiesWithin(run.block, spare, run.count)
      takeFrom(spare, run.block, dropped)
      run.count -= dropped
    }
    return runs.filter(({ count }) => count > 0)
  }

  private consider(plan: Run[]): void {
    const runs = this.withoutSpareSheets(plan)
    if (!runs) return
    const point = { runs, cost: stockCost(this.context.model, runs), loads: this.loadsOf(runs) }
    const [cheapest = point] = this.points
    const tooMany = sheetCount(runs) > Math.ceil((1 + EXTRA_STOCK) * sheetCount(cheapest.runs) - 1e-9)
    if (tooMany && point.cost > (1 + EXTRA_STOCK) * cheapest.cost) return
    const noWorse = (a: Point, b: Point): boolean => a.cost <= b.cost + 1e-9 && a.loads <= b.loads
    const rival = this.points.find((other) => noWorse(other, point))
    // A tie takes the rival's place, to keep the search moving.
    if (rival && !noWorse(point, rival)) return
    this.points = [...this.points.filter((other) => !noWorse(point, other)), point].sort((a, b) => a.cost - b.cost)
    if (rival) return
    this.gains++
    offerRuns(this.context, runs)
    this.bestPlans.consider(runs)
  }
}
