// Rosa Neto and Hoto's jobs (2015, 3): five bars of each of four lengths, and parts in whole tens.
import { range } from '../../src/shared/collections.ts'
import type { Random } from '../../src/solver/search/random.ts'
import { type JobClass, withIds } from './job-class.ts'

type Span = [least: number, most: number]

/** By the letters in a class's name: small or medium parts, in tens, and low or medium demand. */
const TENS: Record<string, Span> = { P: [5, 10], M: [10, 25] }
const DEMANDS: Record<string, Span> = { DB: [1, 5], DM: [5, 10] }

function draw(random: Random, partKinds: number, tens: Span, demand: Span): object {
  const parts = range(partKinds).map(() => ({
    length: 10 * random.between(...tens),
    quantity: random.between(...demand),
  }))
  return {
    kind: 'bars',
    objective: 'offcuts',
    minOffcut: Math.min(...parts.map(({ length }) => length)),
    stock: withIds([1000, 1500, 2000, 2500].map((length) => ({ length, quantity: 5 }))),
    parts: withIds(parts),
  }
}

export const ROSA_NETO_CLASSES: JobClass[] = [5, 10, 15].flatMap((partKinds) =>
  Object.entries(TENS).flatMap(([size, tens]) =>
    Object.entries(DEMANDS).map(([level, demand]) => ({
      name: `${partKinds}${size}${level}`,
      draw: (random: Random) => draw(random, partKinds, tens, demand),
    })),
  ),
)
