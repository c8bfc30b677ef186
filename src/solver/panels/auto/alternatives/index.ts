// The plans offered beside the recommended one.
import type { Budget } from '../../../search/budget.ts'
import { BestPlans, offerRuns } from '../best-plans.ts'
import type { SearchContext } from '../context.ts'
import { polish } from '../engines/recuts.ts'
import { modelOf } from '../model/model.ts'
import { mergeRuns, partsDrawn, piecesWanted } from '../model/runs.ts'
import { easeBestPlan, offerEasiest } from '../less-work.ts'
import { isLot, Portfolio } from '../portfolio.ts'
import { FewerCycles } from './fewer-cycles.ts'

/** A search for an alternative, with its share of the time against 1 for the best plan. */
export interface Phase {
  share: number
  run(budget: Budget): void
}

/** Under another policy, a polish of about this many milliseconds is spent for each so many parts. */
const POLISH_LENGTH = 20
const PIECES_PER_POLISH = 20
/** In seconds: from this budget on, the searches for less work have their full share. */
const LEISURELY = 2
/** In seconds, times their share: the most that they take for each part drawn, so a proved plan is not held up long. */
const EASING_PER_PART = 0.03

/** Polishes the best plan under another rack policy: 0 for the least waste, 1 to clear the rack. */
function offerUnderPolicy(context: SearchContext, bestPlans: BestPlans, clearing: number, budget: Budget): void {
  const { job, remainder } = context.model
  // These two alternatives are about waste and the rack, which is what `offcuts` weighs.
  const objective = job.objective === 'value' ? 'offcuts' : job.objective
  const variant = { ...context, model: modelOf({ ...job, objective, rackPolicy: { ...job.rackPolicy, clearing } }) }
  // The share leaves time to offer the plan.
  const polishing = budget.share(0.8)
  let plan = bestPlans.best
  for (let pieces = piecesWanted(remainder); pieces > 0 && !polishing.spent(); pieces -= PIECES_PER_POLISH)
    plan = polish(variant, plan, POLISH_LENGTH, polishing)
  offerRuns(variant, mergeRuns(plan))
  bestPlans.consider(plan)
}

/** Searches for the plan that spends least on new stock, which may also lead to a better one by the objective. */
function offerCheapest(context: SearchContext, bestPlans: BestPlans, budget: Budget): void {
  const news = (): ReturnType<SearchContext['news']> => {
    const heard = context.news()
    bestPlans.hear(heard.plans)
    return heard
  }
  const thrifty = { ...context, news, model: modelOf(context.model.job, true) }
  const cheapest = new BestPlans(thrifty)
  cheapest.consider(bestPlans.best)
  new Portfolio(thrifty, cheapest).run(budget)
  cheapest.flush()
  bestPlans.consider(cheapest.best)
}

/** The phases to run before the search for the best plan, as it builds on them. */
export function preludesFor(context: SearchContext, bestPlans: BestPlans): Phase[] {
  const { job, stockFirst } = context.model
  if (job.objective !== 'value' || stockFirst) return []
  return [{ share: 0.5, run: (budget) => offerCheapest(context, bestPlans, budget) }]
}

export function alternativesFor(context: SearchContext, bestPlans: BestPlans, portfolio: Portfolio): Phase[] {
  const { job, remainder } = context.model
  const pieces = piecesWanted(remainder)
  const lot = isLot(context)
  // In a hurry, less stock matters more than less work.
  const leisure = Math.min(1, context.budget.secondsLeft() / LEISURELY)
  const trade = (height: number, patience: number, budget: Budget): void => {
    if (bestPlans.isComplete) new FewerCycles(context, bestPlans, height, portfolio.root).run(patience, budget)
  }
  const fewerCycles: Phase = {
    share: (lot ? 1 : 0.3) * Math.sqrt(leisure),
    run: (budget) => trade(job.stack, Math.min(2, pieces / 100), budget),
  }
  // Patterns only break ties, so they must not hold up a plan that is proved best for long.
  const fewerPatterns: Phase = {
    share: (lot ? 0.12 : 0.04) * Math.sqrt(leisure),
    run: (budget) => trade(Infinity, Math.min(lot ? 0.3 : 0.1, pieces / 500), budget.share(1, lot ? 1 : 0.3)),
  }
  const underPolicy = (clearing: number): Phase => ({
    share: 0.07,
    run: (budget) => offerUnderPolicy(context, bestPlans, clearing, budget),
  })

  const phases: Phase[] = []
  if (remainder.most.some((count) => count > 1)) phases.push(...(job.stack > 1 ? [fewerCycles] : []), fewerPatterns)
  if (job.minOffcut) phases.push(underPolicy(0))
  if (job.minOffcut && job.stock.some(({ offcut }) => offcut)) phases.push(underPolicy(1))
  const easing = (share: number, search: typeof easeBestPlan): Phase => ({
    share: share * leisure * (lot ? 0.4 : 1),
    run: (budget) => search(context, bestPlans, budget.share(1, share * EASING_PER_PART * partsDrawn(bestPlans.best))),
  })
  return [...phases, easing(0.2, easeBestPlan), easing(0.07, offerEasiest), easing(0.05, easeBestPlan)]
}
