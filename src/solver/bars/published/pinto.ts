// Pinto's five strategies and Rosa Neto and Hoto's 5R (Rosa Neto 2.2 and 2.3), on the model of assignment.ts.
// Strategies 1 to 3 first choose the least stock, then rearrange the parts on those bars. 4, 5 and 5R do both at once.
import { minBy, sum } from '../../../shared/collections.ts'
import { Refusal } from '../../../shared/errors.ts'
import type { Column } from '../../lp/master.ts'
import { byFrequency, roundGreedily, type LpContext } from '../../lp/rounding.ts'
import { OpenOrder } from '../../lp/rounding-order.ts'
import { type Assignment, assignParts, barsToList, isTooLarge, MOST_ASSIGNMENTS } from './assignment.ts'
import { type BarOrder, type Bars, oneByOne } from './bars.ts'
import { greedy } from './repetition.ts'
import { type BarSearch, recutMiddlingLosses, roundedOrder } from './residual.ts'
import { firstFitForOffcuts } from './acceptable-rests.ts'

/** One column for each bar cut. */
type Cutting = Column[]

interface Setting extends LpContext {
  bars: Bars
  /** The model that cuts the least stock, from all bars listed. */
  leastStock: Assignment
  /** Plans by heuristics, for the solver to start from. */
  starts: Cutting[]
}

export type Strategy = (setting: Setting) => Cutting | undefined

interface Aim {
  stockWeight: number
  lossWeight: number
  allowsLoss: boolean
}

const chargeOf = (bars: Bars, cutting: Cutting): number => sum(cutting, ({ stock }) => bars.prices.charges[stock])

/** Tries R = 0, 1, 2, ... up to the first R above 0 that has a solution, and keeps the better of that and R = 0. */
function gatherRests({ bars, highs, budget, starts }: Setting, base: Assignment, aim: Aim): Cutting | undefined {
  const shortestPart = Math.min(...bars.job.parts.map(({ length, quantity }) => (quantity > 0 ? length : Infinity)))
  const shortestOffcut = bars.job.minOffcut ?? shortestPart
  const mostLoss = aim.allowsLoss ? shortestOffcut - 1 : 0
  const lossesOf = (cutting: Cutting): number[] =>
    cutting.map((column) => bars.restOf(column)).filter((rest) => rest < shortestOffcut)
  const lossOf = (cutting: Cutting): number => sum(lossesOf(cutting), Number)
  const objectiveOf = (cutting: Cutting): number =>
    aim.stockWeight * chargeOf(bars, cutting) + aim.lossWeight * lossOf(cutting)

  const found: Cutting[] = []
  for (let offcuts = 0; offcuts <= base.stock.length; offcuts++) {
    const feasible = starts.filter((start) => {
      const losses = lossesOf(start)
      return start.length - losses.length === offcuts && losses.every((loss) => loss <= mostLoss)
    })
    const start = minBy(feasible, objectiveOf)
    const gathering = { offcuts, shortestOffcut, mostLoss, lossWeight: aim.lossWeight }
    const context = { highs, budget: budget.share(offcuts === 0 ? 0.25 : 0.75) }
    const cutting =
      assignParts(bars, { ...base, stockWeight: aim.stockWeight, gathering }, context, start ?? []) ?? start
    if (cutting) found.push(cutting)
    if (cutting && (offcuts > 0 || lossOf(cutting) === 0)) break
  }
  return found.sort((a, b) => objectiveOf(a) - objectiveOf(b) || lossOf(a) - lossOf(b))[0]
}

function inOneStep(aim: Aim): Strategy {
  return (setting) => gatherRests(setting, setting.leastStock, aim)
}

function inTwoSteps(rearrange: (setting: Setting, chosen: Assignment) => Cutting | undefined): Strategy {
  return (setting) => {
    const { bars, highs, budget, leastStock, starts } = setting
    const start = minBy(starts, (cutting) => chargeOf(bars, cutting))
    const least = assignParts(bars, leastStock, { highs, budget: budget.share(0.5) }, start ?? []) ?? start
    if (!least) return undefined
    const stock = least.map((column) => column.stock).sort((a, b) => bars.capacities[a] - bars.capacities[b] || a - b)
    return rearrange({ ...setting, starts: [least] }, { ...leastStock, stock, cutsAll: true, stockWeight: 0 }) ?? least
  }
}

function gatherOnChosenBars(lossWeight: number): Strategy {
  return inTwoSteps((setting, chosen) => gatherRests(setting, chosen, { stockWeight: 0, lossWeight, allowsLoss: true }))
}

export const STRATEGIES: Record<string, Strategy> = {
  'pinto-1': gatherOnChosenBars(0),
  'pinto-2': gatherOnChosenBars(1),
  'pinto-3': inTwoSteps((setting, chosen) =>
    assignParts(setting.bars, { ...chosen, lastFillWeight: 1 }, setting, setting.starts[0]),
  ),
  'pinto-4': inOneStep({ stockWeight: 1, lossWeight: 0, allowsLoss: true }),
  'pinto-5': inOneStep({ stockWeight: 1, lossWeight: 1, allowsLoss: true }),
  'pinto-5r': inOneStep({ stockWeight: 1, lossWeight: 0, allowsLoss: false }),
}

/** Where the model finds nothing, in time or at all, the plan is that of greedy rounding for offcuts. */
export function followStrategy(bars: Bars, strategy: Strategy, search: BarSearch): BarOrder {
  const { highs, budget } = search
  const order = new OpenOrder(bars.job)
  const leastStock = { demand: order.demand, stock: barsToList(bars, order), cutsAll: false, stockWeight: 1 }
  if (isTooLarge(leastStock)) throw new Refusal('solver.modelTooLarge', { limit: MOST_ASSIGNMENTS })

  const rounded = roundedOrder(bars, roundGreedily(byFrequency), { ...search, budget: budget.share(0.4) })
  const built = [greedy, firstFitForOffcuts].map((heuristic) => {
    const attempt = new OpenOrder(bars.job)
    heuristic(bars, attempt, budget.share(0.1))
    return attempt
  })
  const reworked = recutMiddlingLosses(bars, rounded, firstFitForOffcuts, budget.share(0.1))
  const starts = [rounded, reworked, ...built].filter(({ isMet }) => isMet).map(({ runs }) => oneByOne(runs))
  const cutting = strategy({ bars, highs, budget, leastStock, starts })
  for (const column of cutting ?? []) order.cut(column, 1)
  return cutting ? order : reworked
}
