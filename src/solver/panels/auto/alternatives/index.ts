// The plans offered beside the recommended one.
import type { Budget } from '../../../search/budget.ts'
import { type BestPlans, offerRuns } from '../best-plans.ts'
import type { SearchContext } from '../context.ts'
import { polish } from '../engines/recuts.ts'
import { modelOf } from '../model/model.ts'
import { piecesWanted } from '../model/runs.ts'
import { isLot, type Portfolio } from '../portfolio.ts'
import { FewerCycles } from './fewer-cycles.ts'

/** A search for an alternative, with its share of the time against 1 for the best plan. */
export interface Phase {
  share: number
  run(budget: Budget): void
}

/** Under another policy, a polish of about this many milliseconds is spent for each so many parts. */
const POLISH_LENGTH = 20
const PIECES_PER_POLISH = 20

/** Polishes the best plan under another rack policy: 0 for the least waste, 1 to clear the rack. */
function offerUnderPolicy(context: SearchContext, bestPlans: BestPlans, clearing: number, budget: Budget): void {
  const { job, remainder } = context.model
  const variant = { ...context, model: modelOf({ ...job, rackPolicy: { ...job.rackPolicy, clearing } }) }
  // The share leaves time to offer the plan.
  const polishing = budget.share(0.8)
  let plan = bestPlans.best
  for (let pieces = piecesWanted(remainder); pieces > 0 && !polishing.spent(); pieces -= PIECES_PER_POLISH)
    plan = polish(variant, plan, POLISH_LENGTH, polishing)
  offerRuns(variant, plan)
  bestPlans.consider(plan)
}

export function alternativesFor(context: SearchContext, bestPlans: BestPlans, portfolio: Portfolio): Phase[] {
  const { job, remainder } = context.model
  const pieces = piecesWanted(remainder)
  const lot = isLot(context)
  const trade = (height: number, patience: number, budget: Budget): void => {
    if (bestPlans.isComplete) new FewerCycles(context, bestPlans, height, portfolio.root).run(patience, budget)
  }
  const fewerCycles: Phase = {
    share: lot ? 1 : 0.3,
    run: (budget) => trade(job.stack, Math.min(2, pieces / 100), budget),
  }
  // Patterns only break ties, so they must not hold up a plan that is proved best for long.
  const fewerPatterns: Phase = {
    share: lot ? 0.12 : 0.04,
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
  return phases
}
