// The default method for panels; docs/methods/panels-auto.md describes it.
import { sum } from '../../../shared/collections.ts'
import type { PanelJob } from '../../../shared/cutting/job.ts'
import type { PanelPattern } from '../../../shared/cutting/pattern.ts'
import type { Budget } from '../../search/budget.ts'
import type { Method, Search } from '../../search/method.ts'
import { firstPlan } from './first-plan.ts'
import { LoadFront } from './load-front.ts'
import { modelOf } from './model.ts'
import { isLot, Portfolio } from './portfolio.ts'
import { polish } from './rework.ts'
import { piecesWanted } from './runs.ts'
import { SheetFiller } from './sheet-filler.ts'
import { offerRuns, Standings } from './standings.ts'
import type { Tools } from './tools.ts'

/** A search for an alternative, with its share of the time against 1 for the best plan. */
interface Phase {
  share: number
  run(budget: Budget): void
}

/** Polishes the best plan under another rack policy. */
function offerVariant(tools: Tools, standings: Standings, clearing: number, rounds: number, budget: Budget): void {
  const { job } = tools.model
  const variant = { ...tools, model: modelOf({ ...job, rackPolicy: { ...job.rackPolicy, clearing } }) }
  let plan = standings.best
  for (let round = 0; round < rounds && !budget.spent(); round++) plan = polish(variant, plan, 20, budget.share(0.8))
  offerRuns(variant, plan)
  standings.consider(plan)
}

function alternatives(tools: Tools, standings: Standings, portfolio: Portfolio): Phase[] {
  const { job, order } = tools.model
  const pieces = piecesWanted(order)
  const repeats = isLot(tools)
  const mayRepeat = order.most.some((count) => count > 1)
  const trade = (share: number, height: number, patience: number): Phase => ({
    share,
    run: (budget) =>
      standings.isComplete && new LoadFront(tools, standings, height, portfolio.root).run(patience, budget),
  })
  const variant = (clearing: number): Phase => ({
    share: 0.07,
    run: (budget) => offerVariant(tools, standings, clearing, Math.ceil(pieces / 20), budget),
  })
  const hasRack = job.stock.some(({ offcut }) => offcut)
  return [
    ...(job.stack > 1 && mayRepeat ? [trade(repeats ? 1 : 0.3, job.stack, Math.min(2, pieces / 100))] : []),
    ...(mayRepeat ? [trade(repeats ? 0.12 : 0.04, Infinity, Math.min(repeats ? 0.3 : 0.1, pieces / 500))] : []),
    ...(job.minOffcut ? [variant(0)] : []),
    ...(job.minOffcut && hasRack ? [variant(1)] : []),
  ]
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
