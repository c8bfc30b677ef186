// From a relaxation to a packing: cut the whole part of each count, round one more up, solve again, and finish
// exactly once little is left. A rounding that costs too much is taken back, a few times.
import { packExactly } from './exact-finish.ts'
import { packGreedily } from './greedy.ts'
import { type Run, costOf, type Filling, mergeRuns, piecesIn } from '../model/model.ts'
import { type Fractional, Relaxed } from '../pricing/relaxation.ts'
import type { SearchContext } from '../context.ts'
import { costToBeat, type Packing, type Remainder } from '../model/remainder.ts'

export interface Dive {
  /** Above the ceiling if the dive failed. */
  packing: Packing
  /** The bars cut while the relaxation still promised to stay under the ceiling. */
  foothold: Run[]
}

const RETRIES = 2
const EXACT = { pieces: 60, effort: 2 }
/** The master is rebuilt once no more than this share of its rows is still wanted, unless it is tiny. */
const SHRUNK = 0.6
const TINY_MASTER = 20
const WHOLE = 1e-6

/** Ends column generation once more columns could not change what a dive does. */
export function decisiveFor({ model }: Remainder, ceiling: number): (cost: number, bound: number) => boolean {
  return (cost, bound) => {
    const reachable = model.roundUp(bound)
    return bound > ceiling || cost - bound < 1e-6 * model.unit || (cost <= reachable && cost - bound < reachable - cost)
  }
}

/** Bars of a few long parts go first, which saves the short parts for the gaps at the end. */
function roundingsOf({ runs }: Fractional, { random }: SearchContext): Filling[] {
  return runs
    .map(({ filling, count }) => ({
      filling,
      merit: (((count + WHOLE) % 1) * (1 + 0.3 * random.next())) / piecesIn(filling),
    }))
    .sort((a, b) => b.merit - a.merit)
    .map(({ filling }) => filling)
}

/** `start` is the solution of `root` for `whole`. */
export function dive(
  whole: Remainder,
  root: Relaxed,
  start: Fractional,
  ceiling: number,
  context: SearchContext,
): Dive {
  const { model } = whole
  const { budget, random } = context
  const left = whole.after()
  const cut: Run[] = []
  let [relaxed, answer, retries, exactAt] = [root, start, RETRIES, EXACT.pieces]
  let best: Packing | undefined
  let safe = 0

  function finishWith(rest: Packing): void {
    const packing = whole.packedBy(mergeRuns([...cut, ...rest.runs]))
    if (!best || packing.cost < best.cost) best = packing
    ceiling = Math.min(ceiling, costToBeat(model, best))
  }

  function finishGreedily(): void {
    finishWith(packGreedily(left, { effort: 200, noise: 0 }, random, budget))
  }

  function solve(): Fractional | undefined {
    if (left.pieces() === 0) return undefined
    if (left.parts().length < SHRUNK * relaxed.rows && relaxed.rows > TINY_MASTER) {
      const smaller = new Relaxed(context, left, relaxed.fillings())
      if (relaxed !== root) relaxed.dispose()
      relaxed = smaller
    }
    return relaxed.solve(left, decisiveFor(left, ceiling - costOf(cut)))
  }

  /** Cuts one more bar, and returns the relaxation of what is then left. */
  function roundUp(): Fractional | undefined {
    const aim =
      model.step > 0 ? Math.min(ceiling, model.roundUp(costOf(cut) + answer.prices.bound) + model.step / 2) : ceiling
    const roundings = roundingsOf(answer, context).filter((filling) => left.timesFor(filling) > 0)
    for (const filling of roundings) {
      cut.push(...left.takeUpTo(filling, 1))
      const next = left.pieces() > 0 ? relaxed.solve(left, decisiveFor(left, ceiling - costOf(cut))) : undefined
      if (!next || model.roundUp(costOf(cut) + next.prices.bound) <= aim) return next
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
    const wholeBars = answer.runs.flatMap(({ filling, count }) => left.takeUpTo(filling, Math.floor(count + WHOLE)))
    cut.push(...wholeBars)
    const next = wholeBars.length > 0 ? solve() : roundUp()
    if (!next || budget.spent()) break
    answer = next
  }
  if (relaxed !== root) relaxed.dispose()
  finishGreedily()
  return { packing: best!, foothold: cut.slice(0, safe) }
}
