// Pinto's five strategies and Rosa Neto and Hoto's 5R (Rosa Neto 2.2 and 2.3), on the model of assignment.ts.
// Strategies 1 to 3 first choose the least stock, then rearrange the parts on those bars. 4, 5 and 5R do both at once.
import { minBy, sum } from '../../../shared/collections.ts'
import { Refusal } from '../../../shared/errors.ts'
import type { Column } from '../../lp/master.ts'
import { byFrequency, roundGreedily, type LpContext } from '../../lp/rounding.ts'
import { OpenOrder } from '../../lp/rounding-order.ts'
import { firstFitForOffcuts, greedyForOffcuts } from './acceptable-rests.ts'
import {
  type Assigned,
  type Assignment,
  assignParts,
  barsToGatherIn,
  barsToList,
  type Gathering,
  isTooLarge,
  refuseIfTooLarge,
} from './assignment.ts'
import { type BarOrder, Bars, oneByOne } from './bars.ts'
import { greedy, type Heuristic } from './repetition.ts'
import { type BarSearch, recutMiddlingLosses, roundedOrder } from './residual.ts'

/** One column for each bar cut. */
type Cutting = Column[]

interface Setting extends LpContext {
  bars: Bars
  /** The model that cuts the least stock, from all bars listed. */
  leastStock: Assignment
  /** Plans by heuristics. One that satisfies a model is the solver's first solution. */
  starts: Cutting[]
}

export type Strategy = (setting: Setting) => Assigned

interface Aim {
  lossWeight: number
  allowsLoss: boolean
}

const chargeOf = (bars: Bars, cutting: Cutting): number => sum(cutting, ({ stock }) => bars.prices.charges[stock])

function shortestOffcutOf({ job }: Bars): number {
  return job.minOffcut ?? Math.min(...job.parts.map(({ length, quantity }) => (quantity > 0 ? length : Infinity)))
}

/**
 * With the job's R, solves once. Otherwise tries R = 0, 1, 2, ... up to the first above 0 that has a solution, and
 * keeps the better of that and R = 0. `modelFor` lists the bars, of which a larger R may need more.
 */
function gatherRests(setting: Setting, aim: Aim, modelFor: (gathering: Gathering) => Assignment): Assigned {
  const { bars, highs, budget, leastStock } = setting
  const shortestOffcut = shortestOffcutOf(bars)
  const mostLoss = aim.allowsLoss ? shortestOffcut - 1 : 0
  const lossesOf = (cutting: Cutting): number[] =>
    cutting.map((column) => bars.restOf(column)).filter((rest) => rest < shortestOffcut)
  const lossOf = (cutting: Cutting): number => sum(lossesOf(cutting), Number)
  const offcutsOf = (cutting: Cutting): number => cutting.length - lossesOf(cutting).length
  const best = (cuttings: Cutting[]): Cutting | undefined => {
    const objectiveOf = (cutting: Cutting): number => chargeOf(bars, cutting) + aim.lossWeight * lossOf(cutting)
    return cuttings.toSorted((a, b) => objectiveOf(a) - objectiveOf(b) || lossOf(a) - lossOf(b))[0]
  }
  const starts = setting.starts.filter((start) => lossesOf(start).every((loss) => loss <= mostLoss))

  function solveFor(offcuts: number, orFewer: boolean, share: number): Assigned {
    const gathering = { offcuts, orFewer, shortestOffcut, mostLoss, lossWeight: aim.lossWeight }
    const model = { ...modelFor(gathering), gathering }
    const start = best(starts.filter((each) => (orFewer ? offcutsOf(each) <= offcuts : offcutsOf(each) === offcuts)))
    refuseIfTooLarge(model)
    const { columns, proved } = assignParts(bars, model, { highs, budget: budget.share(share) }, start ?? [])
    return { columns: columns ?? start, proved }
  }

  if (bars.job.offcutBars !== undefined) return solveFor(bars.job.offcutBars, true, 1)
  const found: Cutting[] = []
  let proved = true
  for (let offcuts = 0; offcuts <= sum(leastStock.demand, Number); offcuts++) {
    if (budget.spent()) {
      const fewest = Math.min(...starts.map(offcutsOf))
      return { columns: best([...found, ...starts.filter((start) => offcutsOf(start) === fewest)]), proved: false }
    }
    const gathering = { offcuts, orFewer: false, shortestOffcut, mostLoss, lossWeight: 0 }
    const listed = modelFor(gathering)
    if (offcuts > listed.stock.length || (found.length > 0 && isTooLarge(listed))) break
    const { columns, proved: settled } = solveFor(offcuts, false, offcuts === 0 ? 0.25 : 0.75)
    proved &&= settled
    if (columns) found.push(columns)
    if (columns && (offcuts > 0 || lossOf(columns) === 0)) break
  }
  return { columns: best(found), proved }
}

function inOneStep(aim: Aim): Strategy {
  return (setting) =>
    gatherRests(setting, aim, (gathering) => ({
      ...setting.leastStock,
      stock: barsToGatherIn(setting.bars, new OpenOrder(setting.bars.job), gathering),
    }))
}

function inTwoSteps(rearrange: (setting: Setting, chosen: Assignment) => Assigned): Strategy {
  return (setting) => {
    const { bars, highs, budget, leastStock, starts } = setting
    const start = minBy(starts, (cutting) => chargeOf(bars, cutting))
    const { columns: least = start, proved } = assignParts(
      bars,
      leastStock,
      { highs, budget: budget.share(0.5) },
      start ?? [],
    )
    if (!least) return { proved }
    const stock = least.map((column) => column.stock).sort((a, b) => bars.capacities[a] - bars.capacities[b] || a - b)
    return rearrange({ ...setting, starts: [least] }, { ...leastStock, stock, cutsAll: true, stockWeight: 0 })
  }
}

function gatherOnChosenBars(lossWeight: number): Strategy {
  return inTwoSteps((setting, chosen) => gatherRests(setting, { lossWeight, allowsLoss: true }, () => chosen))
}

const emptyLongestBars = inTwoSteps(({ bars, starts: [least], ...context }, chosen) => {
  const { columns = least, proved } = assignParts(
    bars,
    { ...chosen, barsToEmpty: bars.job.offcutBars ?? 1 },
    context,
    least,
  )
  return { columns, proved }
})

export const STRATEGIES: Record<string, Strategy> = {
  'pinto-1': gatherOnChosenBars(0),
  'pinto-2': gatherOnChosenBars(1),
  'pinto-3': emptyLongestBars,
  'pinto-4': inOneStep({ lossWeight: 0, allowsLoss: true }),
  'pinto-5': inOneStep({ lossWeight: 1, allowsLoss: true }),
  'pinto-5r': inOneStep({ lossWeight: 0, allowsLoss: false }),
}

function startsFor(bars: Bars, search: BarSearch): Cutting[] {
  const { budget } = search
  const by = (heuristic: Heuristic, seen = bars): BarOrder => {
    const attempt = new OpenOrder(bars.job)
    heuristic(seen, attempt, budget.share(0.1))
    attempt.finishInHaste((stock, demand) => bars.firstFit(stock, demand))
    return attempt
  }
  const rounded = roundedOrder(bars, roundGreedily(byFrequency), { ...search, budget: budget.share(0.4) })
  const lossless = new Bars({ ...bars.job, minOffcut: shortestOffcutOf(bars), smallLoss: { standard: 0, offcut: 0 } })
  return [
    rounded,
    recutMiddlingLosses(bars, rounded, firstFitForOffcuts, budget.share(0.1)),
    by(greedy),
    by(firstFitForOffcuts),
    by(greedyForOffcuts, lossless),
  ]
    .filter(({ isMet }) => isMet)
    .map(({ runs }) => oneByOne(runs))
}

/** The plan always satisfies the strategy's model. Where there is no such plan, or none in time, the job is refused. */
export function followStrategy(bars: Bars, strategy: Strategy, search: BarSearch): BarOrder {
  const order = new OpenOrder(bars.job)
  const leastStock = { demand: [...order.demand], stock: barsToList(bars, order), cutsAll: false, stockWeight: 1 }
  refuseIfTooLarge(leastStock)
  const starts = startsFor(bars, search)
  const { columns, proved } = strategy({ bars, highs: search.highs, budget: search.budget, leastStock, starts })
  if (!columns) {
    const { offcutBars } = bars.job
    if (!proved) throw new Refusal('solver.modelOutOfTime')
    if (starts.length === 0) throw new Refusal('solver.modelLacksStock')
    throw offcutBars === undefined
      ? new Refusal('solver.modelAlwaysLoses')
      : new Refusal('solver.modelNeedsOffcuts', { count: offcutBars })
  }
  for (const column of columns) order.cut(column, 1)
  return order
}
