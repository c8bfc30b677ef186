// From a relaxation to a plan: fix the patterns that it uses most, relax what is left, and so on.
import { minBy } from '../../../../shared/collections.ts'
import type { Budget } from '../../../search/budget.ts'
import type { Remainder } from '../model/model.ts'
import { type Estimate, relax } from '../pricing/relaxation.ts'
import { isMet, remainderAfter, type Run, stockCost, withoutSurplus } from '../model/runs.ts'
import type { Effort } from '../pricing/sheet-filler.ts'
import type { SearchContext } from '../context.ts'
import { planByValues } from './value-correction.ts'

/** Rounds of pricing after each step: while the goal is in reach, and at most. */
const EASY_ROUNDS = 4
const MOST_ROUNDS = 40
/** In sheets past the goal, from which the rest is cut without relaxing it. */
const HOPELESS = 0.15
const WHOLE = 1e-6

export interface Diving {
  remainder: Remainder
  root: Estimate
  /** The cost to reach. */
  goal: number
  /** From 0, which follows the relaxation, to 1, which strays from it most. */
  boldness: number
  effort: Effort
}

function runsToFix({ random }: SearchContext, { runs }: Estimate, boldness: number): Run[] {
  const used = runs.filter(({ count }) => count > WHOLE)
  // A bold dive holds back a sheet of some runs, which leaves more choice for the end.
  const whole = used
    .map((run) => ({ ...run, count: Math.floor(run.count + WHOLE - 2 * boldness * random.next()) }))
    .filter(({ count }) => count > 0)
  if (whole.length > 0) return whole
  const likeliest = minBy(used, ({ count }) => -count * (1 - boldness * random.next()))
  return likeliest ? [{ ...likeliest, count: 1 }] : []
}

export function dive(
  context: SearchContext,
  { remainder, root, goal, boldness, effort }: Diving,
  budget: Budget,
): Run[] {
  const fixed: Run[] = []
  let left = remainder
  let estimate = root
  for (;;) {
    const runs = withoutSurplus(runsToFix(context, estimate, boldness), left.least)
    fixed.push(...runs)
    left = remainderAfter(left, runs)
    if (isMet(left)) return fixed
    if (runs.length === 0) break
    const allowed = goal - stockCost(context.model, fixed) + WHOLE
    const isEnough = (cost: number, rounds: number): boolean => rounds >= (cost <= allowed ? EASY_ROUNDS : MOST_ROUNDS)
    const next = relax(context, { remainder: left, start: estimate, efforts: [effort], isEnough }, budget)
    if (!next) break
    estimate = next
    if (estimate.cost > allowed + HOPELESS) break
  }
  // The duals are 0 for parts that fit anywhere, and those must be cut too.
  const values = estimate.values.map((value, shape) => value + 0.5 * context.model.shapes[shape].area)
  return [...fixed, ...planByValues(context, left, values, effort, budget)]
}
