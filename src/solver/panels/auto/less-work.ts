// The searches for less work at the saw: on the best plan at no cost, and for a plan that is clearly easier to cut.
import { sum } from '../../../shared/collections.ts'
import type { Budget } from '../../search/budget.ts'
import { type BestPlans, offerRuns } from './best-plans.ts'
import type { SearchContext } from './context.ts'
import { ease, restrip } from './engines/easing.ts'
import { ValueCorrection } from './engines/value-correction.ts'
import { isMet, mergeRuns, piecesWanted, remainderAfter, type Run } from './model/runs.ts'
import { USUAL } from './pricing/sheet-filler.ts'

/** The share of the time that goes to restripping; annealing has the rest. */
const RESTRIPPING = 0.35
/** Seconds without a gain after which a search ends: for each part, and at most. */
const PATIENCE_PER_PIECE = 0.003
const MOST_PATIENCE = 0.6
/** An easier plan may take this much more new stock, if each sheet of it saves so many cuts. */
const EXTRA_STOCK = 0.1
const CUTS_PER_SHEET = 6
/** It is offered if it has no more than this share of the best plan's cuts. */
const CLEARLY_EASIER = 0.96
/** In sheets: the most fill that it gives up to save a cut. */
const MOST_CUT_VALUE = 0.12
const PASSES = 6

interface Holder {
  plan(): Run[]
  /** True if the plan is a gain. */
  consider(plan: Run[]): boolean
}

function easeInTurns(
  context: SearchContext,
  holder: Holder,
  keepsRests: boolean,
  patience: number,
  budget: Budget,
): void {
  let [now, lastGain, restripping] = [0, 0, 0]
  while (!budget.spent() && now < 2 * lastGain + patience) {
    const plan = holder.plan()
    if (plan.length === 0) return
    const restrips = restripping < RESTRIPPING * now
    const eased = (restrips ? restrip : ease)(context, plan, keepsRests, budget)
    const gains = eased && holder.consider(eased)
    const before = now
    now = budget.elapsed()
    if (restrips) restripping += now - before
    if (gains) lastGain = now
  }
}

function patienceFor({ model }: SearchContext): number {
  return Math.min(MOST_PATIENCE, PATIENCE_PER_PIECE * piecesWanted(model.remainder))
}

export function easeBestPlan(context: SearchContext, bestPlans: BestPlans, budget: Budget): void {
  const holder: Holder = {
    plan: () => {
      bestPlans.listen()
      return bestPlans.best
    },
    consider: (plan) => bestPlans.consider(plan),
  }
  easeInTurns(context, holder, context.model.job.objective !== 'material', patienceFor(context), budget)
}

/** Free of the best plan's patterns and offcuts, and with a little more stock if that saves enough. */
export function offerEasiest(context: SearchContext, bestPlans: BestPlans, budget: Budget): void {
  const { model, random } = context
  const { appraiser, best } = bestPlans
  if (!bestPlans.isComplete) return
  const newSheets = (runs: Run[]): number =>
    sum(runs, ({ sheet, count }) => (model.job.stock[model.sheets[sheet].stock].offcut ? 0 : count))
  const mostSheets = Math.ceil((1 + EXTRA_STOCK) * newSheets(best) - 1e-9)
  const effortOf = (runs: Run[]): number => {
    const { cuts, handling } = appraiser.of(runs)
    return cuts + 1e-3 * handling + CUTS_PER_SHEET * sum(runs, ({ sheet, count }) => count * model.sheets[sheet].worth)
  }
  let easiest = best
  const consider = (plan: Run[]): boolean => {
    const gains = newSheets(plan) <= mostSheets && effortOf(plan) < effortOf(easiest) - 1e-9
    if (gains) easiest = mergeRuns(plan)
    return gains
  }
  // The shares leave time to anneal the best pass, and to offer the plan.
  const passing = budget.share(0.5)
  for (let pass = 0; pass < PASSES && !passing.spent(); pass++) {
    const effort = { ...USUAL, stages: 3, cutValue: MOST_CUT_VALUE * random.next() }
    const plan = new ValueCorrection(context, model.remainder).pass(effort, passing)
    if (isMet(remainderAfter(model.remainder, plan))) consider(plan)
  }
  easeInTurns(context, { plan: () => easiest, consider }, false, patienceFor(context) / 4, budget.share(0.9))
  if (appraiser.of(easiest).cuts <= CLEARLY_EASIER * appraiser.of(best).cuts) offerRuns(context, easiest)
  bestPlans.consider(easiest)
}
