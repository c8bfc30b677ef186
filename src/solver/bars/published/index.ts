// The bar methods of the literature; docs/methods/bars-published.md describes each and where it departs from its paper.
import type { BarJob } from '../../../shared/cutting/job.ts'
import type { BarPattern } from '../../../shared/cutting/pattern.ts'
import type { Column } from '../../lp/master.ts'
import { byFraction, byFrequency, cutRuns, roundDown, roundGreedily } from '../../lp/rounding.ts'
import { OpenOrder, refuseLongLists, type Run } from '../../lp/rounding-order.ts'
import type { Method } from '../../search/method.ts'
import { type BarOrder, Bars, patternOf } from './bars.ts'
import { evolve } from './evolutionary.ts'
import { followStrategy, STRATEGIES } from './pinto.ts'
import { firstFitDecreasing, greedy, type Heuristic, shortestStockFirst } from './repetition.ts'
import { type BarSearch, finishExactly, recutMiddlingLosses, roundedOrder } from './residual.ts'
import { firstFitForOffcuts, greedyForOffcuts } from './acceptable-rests.ts'

type Planner = (bars: Bars, search: BarSearch) => BarOrder
type Rank = (run: Run<Column>, bars: Bars) => number

const byWaste: Rank = ({ column }, bars) => bars.wasteOf(column)

const nothingCut: Planner = (bars) => new OpenOrder(bars.job)
const roundedDown: Planner = (bars, search) => roundedOrder(bars, roundDown, search)

function finishedBy(heuristic: Heuristic, begin: Planner = nothingCut): Planner {
  return (bars, search) => {
    const order = begin(bars, search)
    heuristic(bars, order, search.budget)
    return order
  }
}

function roundedGreedily(rank: Rank): Planner {
  return (bars, search) => {
    const rounding = roundGreedily((run) => rank(run, bars))
    return roundedOrder(bars, rounding, search)
  }
}

function reworkedBy(heuristic: Heuristic, begin: Planner): Planner {
  return (bars, search) => recutMiddlingLosses(bars, begin(bars, search), heuristic, search.budget)
}

const PLANNERS: [id: string, planner: Planner][] = [
  ['ffd', finishedBy(firstFitDecreasing)],
  ['greedy', finishedBy(greedy)],
  ['residual-ffd', finishedBy(firstFitDecreasing, roundedDown)],
  ['residual-greedy', finishedBy(greedy, roundedDown)],
  ['residual-exact', (bars, search) => finishExactly(bars, roundedDown(bars, search), search)],
  ['rag-1', roundedGreedily(byFrequency)],
  ['rag-2', roundedGreedily(byWaste)],
  ['rag-3', roundedGreedily(byFraction)],
  ['evolutionary', evolve],
  ['ffd-a', finishedBy(firstFitForOffcuts)],
  ['greedy-a', finishedBy(greedyForOffcuts)],
  ['residual-ffd-a', reworkedBy(firstFitForOffcuts, roundedDown)],
  ['residual-greedy-a', reworkedBy(greedyForOffcuts, roundedDown)],
  ['rag-a-1', reworkedBy(firstFitForOffcuts, roundedGreedily(byFrequency))],
  ['rag-a-2', reworkedBy(firstFitForOffcuts, roundedGreedily(byWaste))],
  ['rag-a-3', reworkedBy(firstFitForOffcuts, roundedGreedily(byFraction))],
  ['cola', finishedBy(shortestStockFirst)],
  ...Object.entries(STRATEGIES).map(([id, strategy]): [string, Planner] => [
    id,
    (bars, search) => followStrategy(bars, strategy, search),
  ]),
]

function finished(bars: Bars, order: BarOrder): BarOrder {
  order.finishInHaste((stock, demand) => bars.firstFit(stock, demand))
  return order
}

/**
 * The papers assume enough stock, and a method may spend on short parts the only bars that hold the long ones. Then
 * the longest parts get their bars first, in ever more patterns of first fit, and the method plans what is left.
 */
function planWithScarceStock(bars: Bars, planner: Planner, search: BarSearch): BarOrder {
  const { job } = bars
  let order = finished(bars, planner(bars, search))
  if (order.isMet) return order
  const firstFit = finished(bars, new OpenOrder(job))
  for (let reserved = 1; order.missing > firstFit.missing; reserved *= 2) {
    order = new OpenOrder(job)
    cutRuns(order, firstFit.runs.slice(0, reserved))
    if (reserved >= firstFit.runs.length) break
    const { demand, supply } = order
    const rest = new Bars({
      ...job,
      parts: job.parts.map((part, index) => ({ ...part, quantity: demand[index] })),
      stock: job.stock.map((stock, index) => ({ ...stock, quantity: stock.quantity && supply[index] })),
    })
    cutRuns(order, finished(rest, planner(rest, { ...search, bound: () => {} })).runs)
  }
  return order
}

export const publishedBarMethods: Method<BarJob, BarPattern>[] = PLANNERS.map(([id, planner]) => ({
  id,
  run(job, search) {
    refuseLongLists(job)
    search.offer(planWithScarceStock(new Bars(job), planner, search).runs.map(patternOf))
  },
}))
