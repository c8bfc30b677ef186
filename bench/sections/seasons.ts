// Money spent over a season by the made-up shops under each objective.
import type { Job } from '../../src/shared/cutting/job.ts'
import { SHOPS } from '../generators/shops.ts'
import { figure, table } from '../markdown.ts'
import { mean, type Settings } from '../trials.ts'
import { drawSeasons, runSeason } from '../value/season.ts'

const POLICIES: Record<string, Partial<Job>> = {
  '`value`': { objective: 'value' },
  'Cheapest now, offcuts kept': { objective: 'material' },
  'Cheapest now, none kept': { objective: 'material', minOffcut: undefined },
  '`offcuts`': { objective: 'offcuts' },
}

/** `samples` is the number of seasons of each shop. */
export function seasonTables(settings: Settings): string {
  const { samples = 3, seconds = 0.2, seed } = settings
  const shops = SHOPS.map((shop, index) => {
    const draws = drawSeasons(index, samples, 1000 * seed)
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
  const about = `Mean spending on new stock over ${samples} seasons of each shop, with ${seconds} s an order. In brackets, the most offcuts ever in the rack. The floor is the parts alone at the lowest price by length or area.`
  return [about, money].join('\n\n')
}
