// What an owner should know of a section's plan besides its verdict, for the screen and the terminal.
import type { Section } from './api/plans.ts'
import { minBy } from './collections.ts'
import type { Format } from './format.ts'

/** What the search proved, and of what. Empty if it proved nothing. */
export function proofOf({ plan, job }: Section, { t }: Format): string {
  if (plan.unplaced.length > 0 || !(plan.spendsLeast || plan.optimal)) return ''
  return t('plan.proved', {
    aim: plan.spendsLeast ? 'spending' : job.objective,
    stock: job.stock.some(({ quantity }) => quantity === undefined) ? 'any' : 'onHand',
  })
}

/** Where the recommended plan is chosen and another cuts less new stock by price: the difference, and that one's index. */
export function extraSpendingOf(
  { plan, alternatives, priced, job }: Section,
  format: Format,
): { text: string; cheapest: number } | undefined {
  if (!priced || !plan.strengths.includes('recommended')) return undefined
  const whole = alternatives.filter(
    (other) => other.available && other.unplaced.length <= plan.unplaced.length && other.strengths.includes('cheapest'),
  )
  const cheapest = minBy(whole, ({ totals }) => totals.spent)
  if (!cheapest || cheapest.totals.spent >= plan.totals.spent) return undefined
  const more = plan.totals.spent - cheapest.totals.spent
  const inOffcuts = Math.round((plan.rackGain ?? 0) - (cheapest.rackGain ?? 0))
  const inCuts = Math.round((job.cutCost ?? 0) * (cheapest.totals.cuts - plan.totals.cuts))
  const why = inOffcuts >= more ? 'offcuts' : inCuts >= more ? 'cuts' : inOffcuts + inCuts >= more ? 'both' : 'rack'
  const saving = { offcuts: inOffcuts, cuts: inCuts, both: inOffcuts + inCuts, rack: 0 }[why]
  return {
    text: format.t('plan.spendsMore', { more: format.money(more), why, saving: format.money(saving) }),
    cheapest: alternatives.indexOf(cheapest),
  }
}
