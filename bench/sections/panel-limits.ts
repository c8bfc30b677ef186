// Where the default fuzzy limits for panels come from: seasons of a made-up cabinet shop, planned by `auto` with the
// rack carried from order to order. For each waste, the peaks are the median, the 90th percentile, and as far again.
import { range } from '../../src/shared/collections.ts'
import { DEFAULT_FUZZY_LIMITS } from '../../src/shared/cutting/fuzzy-limits.ts'
import type { PanelSize } from '../../src/shared/cutting/job.ts'
import type { Totals } from '../../src/shared/cutting/plan.ts'
import { fromTicks } from '../../src/shared/lengths.ts'
import { Random } from '../../src/solver/search/random.ts'
import { withIds } from '../generators/job-class.ts'
import { figure, table } from '../markdown.ts'
import { runTrial, type Settings } from '../trials.ts'

const ORDERS_PER_SEASON = 20
const THICKNESS = 18
const SHEETS = [
  { length: 2750, width: 1830, trim: 10 },
  { length: 2440, width: 1220, trim: 10 },
]

/** Heights and depths in mm: base, wall and tall units, and wardrobes. */
const CARCASSES = [
  { height: 720, depth: 560, shelves: 1 },
  { height: 700, depth: 320, shelves: 2 },
  { height: 2100, depth: 560, shelves: 4 },
  { height: 2300, depth: 500, shelves: 3 },
]

/** The parts of one cabinet made to measure. On a board with grain, those that show may not turn. */
function cabinet(random: Random, grained: boolean): object[] {
  const { height, depth, shelves } = random.pick(CARCASSES)
  const width = 10 * random.between(30, 100)
  const inner = width - 2 * THICKNESS
  const doors = width > 600 ? 2 : 1
  const drawers = height < 1000 && depth > 400 ? random.below(4) : 0
  const parts = [
    { length: height, width: depth, quantity: 2, rotate: !grained },
    { length: inner, width: depth, quantity: 2 },
    { length: inner - 2, width: depth - 20, quantity: shelves },
    { length: inner, width: 90, quantity: 2 },
    { length: height - 4, width: width / doors - 4, quantity: doors, rotate: !grained },
    { length: depth - 60, width: 140, quantity: 2 * drawers },
    { length: inner - 62, width: 140, quantity: 2 * drawers },
  ]
  return parts.filter(({ quantity }) => quantity > 0)
}

/** Seasons take turns through the sheet sizes, with grain and without. */
function season(index: number, settings: Settings, seconds: number): Totals[] {
  const random = new Random(1000 * settings.seed + index)
  let rack: PanelSize[] = []
  return range(ORDERS_PER_SEASON).map(() => {
    const job = {
      kind: 'panels',
      kerf: 4,
      stages: 3,
      minOffcut: { length: 400, width: 200 },
      stock: withIds([...rack.map((size) => ({ ...size, quantity: 1, offcut: true })), SHEETS[index % SHEETS.length]]),
      parts: withIds(range(random.between(1, 8)).flatMap(() => cabinet(random, index % 4 < 2))),
    }
    const { patterns, totals } = runTrial(job, [], settings, seconds).auto.plan
    const made = patterns.flatMap(({ offcuts, count }) => range(count).flatMap(() => offcuts))
    rack = [
      ...rack.filter((_, place) => patterns.every(({ stock }) => stock !== place)),
      ...made.map(({ length, width }) => ({ length: fromTicks(length, 'mm'), width: fromTicks(width, 'mm') })),
    ]
    return totals
  })
}

function peaksOf(wastes: number[]): number[] {
  const sorted = wastes.toSorted((a, b) => a - b)
  const [median, high] = [0.5, 0.9].map((share) => sorted[Math.floor(share * (sorted.length - 1))])
  return [median, high, 2 * high - median]
}

/** `samples` is the number of seasons. */
export function panelLimitsTable(settings: Settings): string {
  const { samples = 8, seconds = 0.5 } = settings
  const plans = range(samples).flatMap((index) => season(index, settings, seconds))
  const inputs = [
    { name: 'Standard waste', input: 'standardWaste', cut: plans.filter((plan) => plan.pieces > plan.offcutsUsed) },
    { name: 'Offcut waste', input: 'offcutWaste', cut: plans.filter((plan) => plan.offcutsUsed > 0) },
  ] as const
  const percent = (share: number): string => `${figure(100 * share, 1)}%`
  return table(
    ['Input', 'Plans', 'Median', '90th percentile', 'As far again', 'Default peaks'],
    inputs.map(({ name, input, cut }) => [
      name,
      figure(cut.length),
      ...peaksOf(cut.map((plan) => plan[input])).map(percent),
      DEFAULT_FUZZY_LIMITS.panels[input].map(percent).join(', '),
    ]),
  )
}
