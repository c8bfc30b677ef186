// Cherri, Alem and Silva's jobs (2011, 5.1): two standard bars, a rack of offcuts, and small orders.
import { range, sum } from '../../src/shared/collections.ts'
import type { Random } from '../../src/solver/search/random.ts'
import { type JobClass, withIds } from './job-class.ts'

function draw(random: Random, offcutKinds: number, partKinds: number, longestPart: number): object {
  const parts = range(partKinds).map(() => ({ length: random.between(1, longestPart), quantity: random.between(1, 5) }))
  const minOffcut = Math.floor(sum(parts, ({ length }) => length) / partKinds)
  const rack = range(offcutKinds).map(() => ({
    length: random.between(minOffcut, 450),
    quantity: random.between(1, 10),
    offcut: true,
  }))
  const standard = [900, 1100].map((length) => ({ length, quantity: 100 }))
  return {
    kind: 'bars',
    objective: 'offcuts',
    minOffcut,
    stock: withIds([...standard, ...rack]),
    parts: withIds(parts),
  }
}

/** Classes 1 to 18 of their Table 1. */
export const CHERRI_CLASSES: JobClass[] = [3, 5, 7]
  .flatMap((offcutKinds) =>
    [10, 20, 40].flatMap((partKinds) =>
      [250, 500].map((longestPart) => (random: Random) => draw(random, offcutKinds, partKinds, longestPart)),
    ),
  )
  .map((drawJob, index) => ({ name: `Class ${index + 1}`, draw: drawJob }))
