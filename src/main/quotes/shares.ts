// What of one material's patterns falls to each order. A piece of stock, its offcuts and its cuts are shared among the
// orders on it by the material in their parts, as its cost is.
import type { Section } from '../../shared/api/plans.ts'
import type { Quote } from '../../shared/api/quotes.ts'
import { sum } from '../../shared/collections.ts'
import { extentOf, materialIn } from '../../shared/cutting/job.ts'
import type { LaidOutPattern } from '../../shared/cutting/plan.ts'
import { apportion } from '../planning/booking/costs.ts'

export type Share = Quote['materials'][number] & { orderId: number; cuts: number }

export function sharesOf({ material, job, plan, parts, costs }: Section): Share[] {
  const fractions = plan.patterns.map((pattern) => {
    const extentIn = (placed: typeof pattern.parts): number =>
      sum(placed, ({ part }) => materialIn(job, job.parts[part]))
    const whole = extentIn(pattern.parts)
    const byOrder = Map.groupBy(pattern.parts, ({ part }) => parts[part].orderId)
    return new Map([...byOrder].map(([orderId, placed]) => [orderId, extentIn(placed) / whole]))
  })
  const shared = (orderId: number, measure: (pattern: LaidOutPattern) => number): number =>
    plan.patterns.reduce((total, pattern, index) => total + (fractions[index].get(orderId) ?? 0) * measure(pattern), 0)
  const amongOrders = (total: number, measure: (pattern: LaidOutPattern) => number): number[] =>
    apportion(
      total,
      costs.orders.map(({ orderId }) => shared(orderId, measure)),
    )
  const racked = amongOrders(costs.offcutsMade, ({ count, offcuts }) =>
    sum(offcuts, ({ length, width }) => count * length * (width || 1)),
  )
  const cuts = amongOrders(plan.totals.cuts, (pattern) => pattern.cycles * pattern.cuts.length)
  return costs.orders.map(({ orderId, cost, inParts, waste }, index) => ({
    orderId,
    material,
    pieces: shared(orderId, ({ count }) => count),
    offcuts: shared(orderId, ({ count, stock }) => (job.stock[stock].offcut ? count : 0)),
    extent: {
      used: inParts + waste,
      sheets: shared(orderId, ({ count, stock }) => count * extentOf(job.stock[stock])),
    },
    cost: { used: cost, sheets: cost + racked[index] },
    cuts: cuts[index],
  }))
}
