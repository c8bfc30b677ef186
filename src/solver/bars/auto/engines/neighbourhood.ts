// Chooses the bars of a packing to cut again: some by how much they are to blame, and others at random.
import { range } from '../../../../shared/collections.ts'
import type { Random } from '../../../search/random.ts'
import type { Run } from '../model/model.ts'
import type { Remainder } from '../model/remainder.ts'

export interface Reach {
  /** How many runs to take bars from. */
  runs: number
  /** The share of them chosen by blame. */
  worstShare: number
  /** The most bars taken from one run. */
  copies: number
  /** Kinds of stock and of unplaced parts brought in besides. */
  strangers: number
}

export interface Neighbourhood {
  kept: Run[]
  freed: Run[]
  /** The parts and stock of the freed bars, with some of those that the packing leaves. */
  remainder: Remainder
}

/** Indexes drawn without replacement, each with a chance that follows its weight. Those that weigh nothing are not. */
function draw(weights: number[], count: number, random: Random): Set<number> {
  const drawn = new Set<number>()
  let total = weights.reduce((sum, weight) => sum + weight, 0)
  for (let turn = 0; turn < count; turn++) {
    let [index, ticket] = [0, random.next() * total]
    while (index < weights.length && (ticket -= weights[index]) >= 0) index++
    if (index === weights.length) break
    drawn.add(index)
    total -= weights[index]
    weights[index] = 0
  }
  return drawn
}

export function chooseNeighbourhood(
  whole: Remainder,
  runs: Run[],
  blame: number[],
  reach: Reach,
  random: Random,
): Neighbourhood {
  const { curves } = whole.model
  const chosen = draw(blame, Math.ceil(reach.runs * reach.worstShare), random)
  if (reach.runs >= runs.length) for (const index of range(runs.length)) chosen.add(index)
  while (chosen.size < Math.min(reach.runs, runs.length)) chosen.add(random.below(runs.length))

  const [kept, freed]: Run[][] = [[], []]
  runs.forEach((run, index) => {
    if (!chosen.has(index)) return kept.push(run)
    const { filling, count } = run
    freed.push({ filling, count: Math.min(count, reach.copies) })
    if (count > reach.copies) kept.push({ filling, count: count - reach.copies })
  })

  const remainder = whole.after(runs)
  // New stock and single offcuts are drawn apart, so that a large rack does not crowd the new stock out.
  const isPlentiful = (stock: number): boolean => curves[stock].opening > 0 && remainder.supplies[stock] > 1
  for (const stocks of Map.groupBy(remainder.stocks(), isPlentiful).values())
    for (const stock of random.shuffle(stocks).slice(reach.strangers)) remainder.supplies[stock] = 0
  for (const part of random.shuffle(remainder.parts()).slice(reach.strangers)) remainder.demands[part] = 0
  for (const { filling, count } of freed) remainder.take(filling, -count)
  return { kept, freed, remainder }
}
