// From a relaxation to a packing: cut the whole part of each count, round one more up, solve again, and finish
// exactly once little is left. A rounding that costs too much is taken back, a few times.
import { packExactly } from './exact-finish.ts'
import { packGreedily } from './greedy.ts'
import { type Batch, costOf, type Filling, mergeBatches, piecesIn } from '../model/model.ts'
import { type Fractional, Relaxed, type Tools } from '../pricing/relaxation.ts'
import { costToBeat, type Packing, type Remainder } from '../model/remainder.ts'

export interface Dive {
  /** Above the ceiling if the dive failed. */
  packing: Packing
  /** The bars cut while the relaxation still promised to stay under the ceiling. */
  foothold: Batch[]
}

const RETRIES = 2
const EXACT = { pieces: 60, effort: 2 }
/** The master is rebuilt once no more than this share of its rows is still wanted, unless it is tiny. */
const SHRUNK = 0.6
const TINY_MASTER = 20
const WHOLE = 1e-6

/** Ends column generation once more columns could not change what a dive does. */
export function decisiveFor({ problem }: Remainder, ceiling: number): (cost: number, bound: number) => boolean {
  return (cost, bound) => {
    const reachable = problem.roundUp(bound)
    return (
      bound > ceiling || cost - bound < 1e-6 * problem.unit || (cost <= reachable && cost - bound < reachable - cost)
    )
  }
}

/** Bars of a few long parts go first, which saves the short parts for the gaps at the end. */
function roundingsOf({ batches }: Fractional, { random }: Tools): Filling[] {
  return batches
    .map(({ filling, count }) => ({
      filling,
      merit: (((count + WHOLE) % 1) * (1 + 0.3 * random.next())) / piecesIn(filling),
    }))
    .sort((a, b) => b.merit - a.merit)
    .map(({ filling }) => filling)
}

/** `start` is the solution of `root` for `whole`. */
export function dive(whole: Remainder, root: Relaxed, start: Fractional, ceiling: number, tools: Tools): Dive {
  const { problem } = whole
  const { budget, random } = tools
  const left = whole.after()
  const cut: Batch[] = []
  let [relaxed, answer, retries, exactAt] = [root, start, RETRIES, EXACT.pieces]
  let best: Packing | undefined
  let safe = 0

  function finishWith(rest: Packing): void {
    const packing = whole.packedBy(mergeBatches([...cut, ...rest.batches]))
    if (!best || packing.cost < best.cost) best = packing
    ceiling = Math.min(ceiling, costToBeat(problem, best))
  }

  function finishGreedily(): void {
    finishWith(packGreedily(left, { effort: 200, noise: 0 }, random, budget))
  }

  function solve(): Fractional | undefined {
    if (left.pieces() === 0) return undefined
    if (left.parts().length < SHRUNK * relaxed.rows && relaxed.rows > TINY_MASTER) {
      const smaller = new Relaxed(tools, left, relaxed.fillings())
      if (relaxed !== root) relaxed.dispose()
      relaxed = smaller
    }
    return relaxed.solve(left, decisiveFor(left, ceiling - costOf(cut)))
  }

  /** Cuts one more bar, and returns the relaxation of what is then left. */
  function roundUp(): Fractional | undefined {
    const aim =
      problem.step > 0
        ? Math.min(ceiling, problem.roundUp(costOf(cut) + answer.prices.bound) + problem.step / 2)
        : ceiling
    const roundings = roundingsOf(answer, tools).filter((filling) => left.timesFor(filling) > 0)
    for (const filling of roundings) {
      cut.push(...left.takeUpTo(filling, 1))
      const next = left.pieces() > 0 ? relaxed.solve(left, decisiveFor(left, ceiling - costOf(cut))) : undefined
      if (!next || problem.roundUp(costOf(cut) + next.prices.bound) <= aim) return next
      if (filling === roundings.at(-1) || retries-- <= 0) return next
      left.take(cut.pop()!.filling, -1)
    }
    return undefined
  }

  while (costOf(cut) + answer.prices.bound <= ceiling) {
    safe = cut.length
    if (left.pieces() <= exactAt) {
      finishGreedily()
      const { packing, proved } = packExactly(left, answer.prices, ceiling - costOf(cut), EXACT.effort, budget)
      if (packing) finishWith(packing)
      if (proved) break
      exactAt = 0.7 * left.pieces()
    }
    const wholeBars = answer.batches.flatMap(({ filling, count }) => left.takeUpTo(filling, Math.floor(count + WHOLE)))
    cut.push(...wholeBars)
    const next = wholeBars.length > 0 ? solve() : roundUp()
    if (!next || budget.spent()) break
    answer = next
  }
  if (relaxed !== root) relaxed.dispose()
  finishGreedily()
  return { packing: best!, foothold: cut.slice(0, safe) }
}
