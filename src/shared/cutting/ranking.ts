import type { Plan } from './plan.ts'

type Rated = Pick<Plan, 'rating' | 'totals' | 'objective'>

/** Complete plans first, then by the fuzzy index, then by the price of the new stock. A method with no plan is last. */
export function byRank(a: Rated | undefined, b: Rated | undefined): number {
  if (!a || !b) return Number(!a) - Number(!b)
  const isWhole = ({ rating }: Rated): number => Number(rating.unplacedShare === 0)
  return (
    isWhole(b) - isWhole(a) ||
    a.rating.index - b.rating.index ||
    a.totals.spent - b.totals.spent ||
    a.objective - b.objective ||
    a.totals.patterns - b.totals.patterns
  )
}
