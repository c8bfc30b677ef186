// The residual heuristics (Heis 2.4.1.3 and 2.4.1.4) and their variants for usable leftovers (Cherri 3.2).
import { minBy } from '../../../shared/collections.ts'
import type { BarPattern } from '../../../shared/cutting/pattern.ts'
import { type Column, reducedCost } from '../../lp/master.ts'
import { cutRuns, type PatternSource, type Rounding, roundRepeatedly } from '../../lp/rounding.ts'
import { OpenOrder } from '../../lp/rounding-order.ts'
import type { Budget } from '../../search/budget.ts'
import type { Search } from '../../search/method.ts'
import { assignParts, barsToList, refuseIfTooLarge } from './assignment.ts'
import { type BarOrder, type Bars, oneByOne } from './bars.ts'
import { firstFitDecreasing, type Heuristic } from './repetition.ts'
import { isAcceptable } from './acceptable-rests.ts'

export type BarSearch = Search<BarPattern>

/** Gilmore and Gomory's: patterns of one part to start from, then a knapsack over the duals for each stock. */
function barSource(bars: Bars): PatternSource<Column> {
  return {
    prices: bars.prices,
    seeds(order) {
      const onHand = order.stockOnHand()
      return order.demand.flatMap((owed, part) => {
        const holders = owed > 0 ? onHand.filter((stock) => bars.capacities[stock] >= bars.sizes[part]) : []
        const columns = holders.map((stock) => bars.firstFit(stock, order.demand, [part]))
        return minBy(columns, ({ cost, counts }) => cost / counts[0]) ?? []
      })
    },
    fill: (stock, demand) => bars.firstFit(stock, demand),
    price(order, duals) {
      const onHand = order.stockOnHand()
      const longest = Math.max(0, ...onHand.map((stock) => bars.capacities[stock]))
      const knapsack = bars.knapsack(longest, order.demand, duals.partDuals)
      const columns = onHand.map((stock) => bars.column(stock, knapsack.idsWithin(bars.capacities[stock])))
      // Dantzig's rule. Many plans tie on waste, and adding every stock's pattern ends in one with more patterns.
      const best = minBy(columns, (column) => reducedCost(column, duals))
      return { columns: best ? [best] : [], exact: knapsack.exact }
    },
  }
}

/** Rounds relaxations until that cuts nothing more, and reports the first as a bound. */
export function roundedOrder(bars: Bars, rounding: Rounding<Column>, search: BarSearch): BarOrder {
  const order = new OpenOrder(bars.job)
  const optimum = roundRepeatedly(order, barSource(bars), rounding, search)
  if (optimum !== undefined) search.bound(bars.prices.boundFrom(optimum))
  return order
}

/** Packs what is still owed as a bin packing problem, started from first fit decreasing. */
export function finishExactly(bars: Bars, order: BarOrder, search: BarSearch): BarOrder {
  const firstFit = order.copy()
  firstFitDecreasing(bars, firstFit, search.budget)
  const problem = { demand: [...order.demand], stock: barsToList(bars, order), cutsAll: false, stockWeight: 1 }
  if (search.budget.spent()) return firstFit
  refuseIfTooLarge(problem)
  const start = firstFit.isMet ? oneByOne(firstFit.runs.slice(order.runs.length)) : []
  for (const column of assignParts(bars, problem, search, start).columns ?? []) order.cut(column, 1)
  return order.isMet ? order : firstFit
}

/** Undoes the patterns that leave a middling loss, and cuts all that is then owed by the heuristic. */
export function recutMiddlingLosses(bars: Bars, rounded: BarOrder, heuristic: Heuristic, budget: Budget): BarOrder {
  const order = new OpenOrder(bars.job)
  cutRuns(
    order,
    rounded.runs.filter(({ column }) => isAcceptable(bars, column)),
  )
  heuristic(bars, order, budget)
  return order.missing > rounded.missing ? rounded : order
}
