// Exhaustive repetition (Heis 2.4.1.2): make a good pattern, cut it as often as demand and stock allow, and repeat.
import { minBy } from '../../../shared/collections.ts'
import type { Column } from '../../lp/master.ts'
import type { Budget } from '../../search/budget.ts'
import type { BarOrder, Bars } from './bars.ts'

/** Makes a pattern for each of the stock given, from the parts owed. It is empty where none fits. */
export type PatternMaker = (bars: Bars, stock: number[], demand: number[], budget: Budget) => Column[]

/** Cuts what an order still owes. If time is up, it may leave some. */
export type Heuristic = (bars: Bars, order: BarOrder, budget: Budget) => void

export const firstFitPatterns: PatternMaker = (bars, stock, demand) =>
  stock.map((index) => bars.firstFit(index, demand))

export const fullestPatterns: PatternMaker = (bars, stock, demand) => {
  const knapsack = bars.knapsack(Math.max(...stock.map((index) => bars.capacities[index])), demand)
  return stock.map((index) => bars.column(index, knapsack.idsWithin(bars.capacities[index])))
}

/** Each round cuts the pattern of lowest rank, by default the one that wastes least. */
export function repetition(
  make: PatternMaker,
  rank: (bars: Bars, column: Column) => number = (bars, column) => bars.wasteOf(column),
): Heuristic {
  return (bars, order, budget) => {
    while (!order.isMet && !budget.spent()) {
      const columns = make(bars, order.stockOnHand(), order.demand, budget).filter(({ parts }) => parts.length > 0)
      const best = minBy(columns, (column) => rank(bars, column))
      if (!best) return
      order.cut(best)
    }
  }
}

export const firstFitDecreasing = repetition(firstFitPatterns)
export const greedy = repetition(fullestPatterns)

/** COLA, as Cherri, Alem and Silva outline it (5.2): each piece of stock in turn, shortest first, is filled. */
export const shortestStockFirst: Heuristic = (bars, order, budget) => {
  for (const stock of order.stockOnHand().sort((a, b) => bars.capacities[a] - bars.capacities[b])) {
    while (order.supply[stock] > 0 && !budget.spent()) {
      if (!order.cut(fullestPatterns(bars, [stock], order.demand, budget)[0])) break
    }
  }
}
