// The jobs of Heis's thesis (2007, 4.1), from Poldi and Arenales's generator: several bar lengths in limited numbers.
// The thesis prints the longest part as 0.02 or 0.08 of the mean bar; its worked example and its wastes need 0.2 and 0.8.
import { minBy, range, sum } from '../../src/shared/collections.ts'
import type { Random } from '../../src/solver/search/random.ts'
import { type JobClass, withIds } from './job-class.ts'

function draw(random: Random, stockKinds: number, partKinds: number, longestShare: number): object {
  const stock = range(stockKinds).map(() => ({
    length: random.between(1, 1000),
    quantity: random.between(1, 50 * partKinds),
  }))
  const meanBar = sum(stock, ({ length }) => length) / stockKinds
  const parts = range(partKinds).map(() => ({
    length: random.between(Math.ceil(0.01 * meanBar), Math.ceil(longestShare * meanBar)),
    quantity: random.between(1, 10),
  }))
  // With a longest bar for every part, no method can run out of stock.
  if (minBy(stock, ({ length }) => -length)!.quantity < sum(parts, ({ quantity }) => quantity))
    return draw(random, stockKinds, partKinds, longestShare)
  return { kind: 'bars', stock: withIds(stock), parts: withIds(parts) }
}

/** C1 to C18 of Table 25, with C6, C17 and C18 as the table's own sequence requires. */
export const HEIS_CLASSES: JobClass[] = [3, 5, 7]
  .flatMap((stockKinds) =>
    [stockKinds === 3 ? 5 : 10, 20, 40].flatMap((partKinds) =>
      [0.2, 0.8].map((longestShare) => (random: Random) => draw(random, stockKinds, partKinds, longestShare)),
    ),
  )
  .map((drawJob, index) => ({ name: `C${index + 1}`, draw: drawJob }))
