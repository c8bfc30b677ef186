// A plan's rating in workshop words, for the screen, the terminal and paper.
import { sum } from './collections.ts'
import { type Plan, rackAfterOf } from './cutting/plan.ts'
import { FUZZY_TERMS } from './cutting/rating.ts'
import type { Format } from './format.ts'

export function verdictOf(
  { totals, rating, unplaced }: Pick<Plan, 'totals' | 'rating' | 'unplaced'>,
  format: Format,
): { headline: string; reason: string } {
  const { t } = format
  const missing = sum(unplaced, ({ quantity }) => quantity)
  if (missing > 0)
    return {
      headline: t('verdict.incomplete'),
      reason: t('verdict.missing', { count: missing, placed: totals.parts }),
    }
  const [before, after] = [totals.rackBefore, rackAfterOf(totals)]
  // A growing rack alone can bring a poor class, and then the yield is not to blame.
  const poor = rating.class === 'undesirable' || rating.class === 'unacceptable'
  const wasteful = (['standardWaste', 'offcutWaste'] as const).some((input) =>
    rating.rules.some(({ terms }) => FUZZY_TERMS[input][terms[input]] === 'large'),
  )
  return {
    headline: t(poor && !wasteful && after > before ? 'verdict.fillsRack' : `verdict.class.${rating.class}`),
    reason: t('verdict.reason', {
      waste: format.percent(totals.waste / (totals.material || 1)),
      trend: after > before ? 'grows' : after < before ? 'shrinks' : after === 0 ? 'empty' : 'same',
      before,
      after,
    }),
  }
}
