// Made-up single jobs: kitchens made to measure, and jobs ten times the usual size. Sizes are millimetres.
import { range } from '../../src/shared/collections.ts'
import type { Random } from '../../src/solver/search/random.ts'
import { type JobClass, withIds } from './job-class.ts'
import { cabinet } from './shops.ts'

const SHEET = { length: 2750, width: 1830, trim: 10 }

function kitchen(random: Random, cabinets: number, grained: boolean): object {
  const parts = range(cabinets).flatMap(() => cabinet(random, grained))
  return { kind: 'panels', objective: 'material', kerf: 4, stages: 3, stock: withIds([SHEET]), parts: withIds(parts) }
}

export const KITCHENS: JobClass[] = [6, 12, 20].flatMap((cabinets) =>
  [false, true].map((grained) => ({
    name: `${cabinets} cabinets, ${grained ? 'with grain' : 'plain'}`,
    draw: (random: Random) => kitchen(random, cabinets, grained),
  })),
)

export const LARGE_JOBS: JobClass[] = [
  {
    name: 'Bars, 500 lengths in hundredths',
    draw: (random) => ({
      kind: 'bars',
      objective: 'material',
      kerf: 4,
      stock: withIds([6000, 12_000].map((length) => ({ length, trim: 5 }))),
      parts: withIds(
        range(500).map(() => ({ length: random.between(20_000, 450_000) / 100, quantity: random.between(1, 40) })),
      ),
    }),
  },
  { name: 'Panels, 150 cabinets', draw: (random) => kitchen(random, 150, true) },
]
