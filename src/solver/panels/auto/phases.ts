// Shares the time between the search for the best plan and those for its alternatives.
import { sum } from '../../../shared/collections.ts'
import type { PanelJob } from '../../../shared/cutting/job.ts'
import type { PanelPattern } from '../../../shared/cutting/pattern.ts'
import type { Budget } from '../../search/budget.ts'
import type { Search } from '../../search/method.ts'
import { packGreedily } from './engines/greedy.ts'
import { alternativesFor, preludesFor } from './alternatives/index.ts'
import { boundBySize } from './bounds/by-size.ts'
import { reportBound } from './bounds/by-worth.ts'
import { modelOf } from './model/model.ts'
import { isVast } from './model/runs.ts'
import { Portfolio } from './portfolio.ts'
import { SheetFiller } from './pricing/sheet-filler.ts'
import { BestPlans, offerRuns } from './best-plans.ts'

/** With less time, a search of a vast plan would overrun it. So many parts fill their sheets well in any order. */
const VAST_SECONDS = 5

export function searchInPhases(job: PanelJob, search: Search<PanelPattern>): void {
  const { budget, random } = search
  const model = modelOf(job)
  const context = { ...search, model, filler: new SheetFiller(model, random) }
  const bestPlans = new BestPlans(context)
  const first = packGreedily(model, model.remainder)
  if (isVast(first) && budget.secondsLeft() < VAST_SECONDS) {
    offerRuns(context, first)
    reportBound(context, boundBySize(model))
    return
  }
  bestPlans.consider(first)
  const portfolio = new Portfolio(context, bestPlans)
  const phases = [
    ...preludesFor(context, bestPlans),
    { share: 1, run: (own: Budget) => portfolio.run(own) },
    ...alternativesFor(context, bestPlans, portfolio),
  ]
  phases.forEach((phase, index) => {
    if (budget.spent()) return
    phase.run(budget.share(phase.share / sum(phases.slice(index), ({ share }) => share)))
    bestPlans.flush()
  })
}
