// Money spent over a season by the made-up shops under each objective, and the wastes that the rating's limits come from.
import { range } from '../../src/shared/collections.ts'
import { SHOP_LIMITS } from '../../src/shared/cutting/fuzzy-limits.ts'
import type { Job, Kind } from '../../src/shared/cutting/job.ts'
import { newStockOf, type Totals } from '../../src/shared/cutting/plan.ts'
import { SHOPS } from '../generators/shops.ts'
import { figure, table } from '../markdown.ts'
import { mean, type Settings } from '../trials.ts'
import { drawOrders, runSeason } from '../value/season.ts'

const POLICIES: Record<string, Partial<Job>> = {
  '`value`': { objective: 'value' },
  'Cheapest now, offcuts kept': { objective: 'material' },
  'Cheapest now, none kept': { objective: 'material', minOffcut: undefined },
  '`offcuts`': { objective: 'offcuts' },
}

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
export function seasonTables(settings: Settings): string {
  const { samples = 3, seconds = 0.2, seed } = settings
  const shops = SHOPS.map((shop, index) => {
    const draws = range(samples).map((sample) => drawOrders(shop, 1000 * seed + 100 * sample + index))
    const byPolicy = Object.values(POLICIES).map((policy) =>
      draws.map((orders) => runSeason(orders, policy, settings, seconds)),
    )
    return { shop, byPolicy }
  })
  const money = table(
    ['Shop', 'Floor', ...Object.keys(POLICIES)],
    shops.map(({ shop, byPolicy }) => [
      shop.name,
      figure(mean(byPolicy[0], ({ floor }) => floor)),
      ...byPolicy.map(
        (seasons) =>
          `${figure(mean(seasons, ({ spent }) => spent))} (${Math.max(...seasons.map(({ largestRack }) => largestRack))})`,
      ),
    ]),
  )
  const plansOf = (kind: Kind): Totals[] =>
    shops.flatMap(({ shop, byPolicy }) => (shop.rules.kind === kind ? byPolicy[0].flatMap(({ plans }) => plans) : []))
  const limits = table(
    ['Waste under `value`', 'Plans', 'Median', '90th percentile', 'As far again', "The rating's peaks"],
    (['bars', 'panels'] as const).flatMap((kind) => limitRows(kind, plansOf(kind))),
  )
  const about = `Mean spending on new stock over ${samples} seasons of each shop, with ${seconds} s an order. In brackets, the most offcuts ever in the rack. The floor is the parts alone at the lowest price by length or area.`
  return [about, money, limits].join('\n\n')
}
