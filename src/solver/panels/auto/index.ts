// The default method for panels; docs/methods/panels-auto.md describes it.
import { sum } from '../../../shared/collections.ts'
import type { PanelJob } from '../../../shared/cutting/job.ts'
import type { PanelPattern } from '../../../shared/cutting/pattern.ts'
import type { Budget } from '../../search/budget.ts'
import type { Method, Search } from '../../search/method.ts'
import { firstPlan } from './engines/greedy.ts'
import { LoadFront } from './alternatives/fewer-cycles.ts'
import { modelOf } from './model/model.ts'
import { isLot, Portfolio } from './portfolio.ts'
import { polish } from './engines/recuts.ts'
import { piecesWanted } from './model/runs.ts'
import { SheetFiller } from './pricing/sheet-filler.ts'
import { offerRuns, Standings } from './best-plans.ts'
import type { Tools } from './context.ts'

/** A search for an alternative, with its share of the time against 1 for the best plan. */
interface Phase {
  share: number
  run(budget: Budget): void
}

/** Under another policy, a polish of about this many milliseconds is spent for each so many parts. */
const POLISH_LENGTH = 20
const PIECES_PER_POLISH = 20

/** Polishes the best plan under another rack policy: 0 for the least waste, 1 to clear the rack. */
function offerUnderPolicy(tools: Tools, standings: Standings, clearing: number, budget: Budget): void {
  const { job, order } = tools.model
  const variant = { ...tools, model: modelOf({ ...job, rackPolicy: { ...job.rackPolicy, clearing } }) }
  // The share leaves time to offer the plan.
  const polishing = budget.share(0.8)
  let plan = standings.best
  for (let pieces = piecesWanted(order); pieces > 0 && !polishing.spent(); pieces -= PIECES_PER_POLISH)
    plan = polish(variant, plan, POLISH_LENGTH, polishing)
  offerRuns(variant, plan)
  standings.consider(plan)
}

function alternatives(tools: Tools, standings: Standings, portfolio: Portfolio): Phase[] {
  const { job, order } = tools.model
  const pieces = piecesWanted(order)
  const lot = isLot(tools)
  const trade = (height: number, patience: number, budget: Budget): void => {
    if (standings.isComplete) new LoadFront(tools, standings, height, portfolio.root).run(patience, budget)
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
    run: (budget) => offerUnderPolicy(tools, standings, clearing, budget),
  })

  const phases: Phase[] = []
  if (order.most.some((count) => count > 1)) phases.push(...(job.stack > 1 ? [fewerCycles] : []), fewerPatterns)
  if (job.minOffcut) phases.push(underPolicy(0))
  if (job.minOffcut && job.stock.some(({ offcut }) => offcut)) phases.push(underPolicy(1))
  return phases
}

function run(job: PanelJob, search: Search<PanelPattern>): void {
  const { budget, random } = search
  const model = modelOf(job)
  const tools = { ...search, model, filler: new SheetFiller(model, random) }
  const standings = new Standings(tools)
  standings.consider(firstPlan(model, model.order))
  const portfolio = new Portfolio(tools, standings)
  const phases = [{ share: 1, run: (own: Budget) => portfolio.run(own) }, ...alternatives(tools, standings, portfolio)]
  phases.forEach((phase, index) => {
    if (!budget.spent()) phase.run(budget.share(phase.share / sum(phases.slice(index), ({ share }) => share)))
  })
  if (phases.length === 1 && portfolio.isStockSettled) search.finish()
}

export const panelAuto: Method<PanelJob, PanelPattern> = { id: 'auto', parallel: true, run }
