// The wastes of the made-up shops' plans, which the app's limits of the rating come from.
import { SHOP_LIMITS } from '../../src/shared/cutting/fuzzy-limits.ts'
import type { Kind } from '../../src/shared/cutting/job.ts'
import { newStockOf, type Totals } from '../../src/shared/cutting/plan.ts'
import { SHOPS } from '../generators/shops.ts'
import { figure, table } from '../markdown.ts'
import type { Settings } from '../trials.ts'
import { drawSeasons, runSeason } from '../value/season.ts'

const percent = (share: number): string => `${figure(100 * share, 1)}%`

/** The median, the 90th percentile, and as far again. */
function peaksOf(wastes: number[]): number[] {
  const sorted = wastes.toSorted((a, b) => a - b)
  const [median, high] = [0.5, 0.9].map((share) => sorted[Math.floor(share * (sorted.length - 1))] ?? 0)
  return [median, high, 2 * high - median]
}

function limitRows(kind: Kind, plans: Totals[]): string[][] {
  const inputs = [
    { name: 'new stock', input: 'standardWaste', cut: plans.filter((plan) => newStockOf(plan) > 0) },
    { name: 'offcuts', input: 'offcutWaste', cut: plans.filter((plan) => plan.offcutsUsed > 0) },
  ] as const
  return inputs.map(({ name, input, cut }) => [
    `${kind === 'bars' ? 'Bars' : 'Panels'}, ${name}`,
    figure(cut.length),
    ...peaksOf(cut.map((plan) => plan[input])).map(percent),
    SHOP_LIMITS[kind][input].map(percent).join(', '),
  ])
}

/** `samples` is the number of seasons of each shop. */
export function ratingLimitsTable(settings: Settings): string {
  const { samples = 3, seconds = 0.2, seed } = settings
  const plansOf = (kind: Kind): Totals[] =>
    SHOPS.flatMap(({ rules }, index) => (rules.kind === kind ? drawSeasons(index, samples, 1000 * seed) : [])).flatMap(
      (orders) => runSeason(orders, {}, settings, seconds).plans,
    )
  return table(
    ['Waste', 'Plans', 'Median', '90th percentile', 'As far again', "The rating's peaks"],
    (['bars', 'panels'] as const).flatMap((kind) => limitRows(kind, plansOf(kind))),
  )
}
