// The best plans of a lane, and the way out for them: a plan that leads on a measure the user sees is offered.
import { sum } from '../../../shared/collections.ts'
import type { PanelPattern } from '../../../shared/cutting/pattern.ts'
import { Appraiser } from './appraiser.ts'
import { withExtras } from './engines/extras.ts'
import { patternsOf, runsOf } from './model/patterns.ts'
import {
  areaWanted,
  fillOf,
  isVast,
  loadsOf,
  mergeRuns,
  remainderAfter,
  type Run,
  stagesIn,
  stockCost,
} from './model/runs.ts'
import { tidyRun } from './engines/tidy.ts'
import { toppedUp } from './engines/top-up.ts'
import type { SearchContext } from './context.ts'

/** Gains come thick at first and each offer is laid out, so offers pause to keep to this share of the time. */
const OFFERING_SHARE = 0.08
/** In seconds. */
const LONGEST_PAUSE = 0.5

/** The runs have been merged. */
export function offerRuns(context: SearchContext, runs: Run[]): void {
  const { model } = context
  const full = withExtras(context, toppedUp(model, runs))
  context.offer(patternsOf(model, isVast(full) ? full : full.map((run) => tidyRun(model, run))))
}

/** Holds the plan with the lowest score, compared measure by measure. */
class Leader {
  runs: Run[] = []
  score: number[] = []

  /** On the first measures alone. */
  beats(score: number[]): boolean {
    const decisive = this.decisive(score)
    return score[decisive] > this.score[decisive]
  }

  private decisive(score: number[]): number {
    return score.findIndex((value, measure) => !(Math.abs(value - this.score[measure]) <= 1e-9))
  }

  /** The first measure on which the plan is better, or -1. A plan that ties takes the lead, to keep searches moving. */
  challenge(runs: Run[], score: number[]): number {
    if (this.beats(score)) return -1
    const decisive = this.decisive(score)
    this.runs = runs
    this.score = score
    return decisive
  }
}

export class BestPlans {
  /** Counts the gains on the objective. */
  gains = 0
  readonly appraiser: Appraiser
  private readonly context: SearchContext
  /** Both place the most first. Then: least stock and the emptiest last sheet, which is nearest to saving it. */
  private readonly byEmptiest = new Leader()
  private readonly byAims = new Leader()
  private isOwed = false
  private nextOffer = 0

  constructor(context: SearchContext) {
    this.context = context
    this.appraiser = new Appraiser(context.model)
  }

  get isComplete(): boolean {
    return this.byEmptiest.score[0] === 0
  }

  get leastStockCost(): number {
    return this.byEmptiest.score[1]
  }

  get tightest(): Run[] {
    return this.byEmptiest.runs
  }

  /** By the job's objective. */
  get best(): Run[] {
    return this.byAims.runs
  }

  /** True if the plan is better than `best` was. It is then offered: at once, or by a later call or `flush`. */
  consider(plan: Run[]): boolean {
    const leads = this.rank(plan)
    this.isOwed ||= leads
    if (this.isOwed && this.context.budget.elapsed() >= this.nextOffer) this.flush()
    return leads
  }

  /** Offers the best plan, if that is still to do. */
  flush(): void {
    if (!this.isOwed) return
    const start = this.context.budget.elapsed()
    offerRuns(this.context, this.best)
    const end = this.context.budget.elapsed()
    this.nextOffer = end + Math.min(LONGEST_PAUSE, (end - start) / OFFERING_SHARE)
    this.isOwed = false
  }

  /** Takes in the plans of other lanes, and returns them with the best bound of any lane. */
  listen(): { plans: Run[][]; bound: number } {
    const { plans, bound } = this.context.news()
    return { plans: this.hear(plans), bound }
  }

  hear(plans: PanelPattern[][]): Run[][] {
    const { model } = this.context
    const heard = plans
      .map((patterns) => runsOf(model, patterns))
      .filter((plan) => plan.every(({ block }) => stagesIn(block) <= model.stages))
    for (const plan of heard) this.rank(plan)
    return heard
  }

  /** True if the plan is better than `best` was. */
  private rank(plan: Run[]): boolean {
    const { model } = this.context
    const runs = mergeRuns(plan)
    const missing = areaWanted(model, remainderAfter(model.remainder, runs))
    const cost = stockCost(model, runs)
    const emptiest = runs.reduce(
      (least, run) => (model.sheets[run.sheet].cost > 0 ? Math.min(least, fillOf(model, run)) : least),
      1,
    )
    this.byEmptiest.challenge(runs, [missing, cost, emptiest])
    const first = [missing, model.stockFirst ? cost : 0]
    if (this.byAims.beats(first)) return false
    const { objective, cuts, handling } = this.appraiser.of(runs)
    const aims = [...first, model.job.objective === 'material' ? 0 : objective]
    if (this.byAims.beats(aims)) return false
    // A run is split where its sheets hold parts of one size under different names.
    const patterns: { count: number }[] = runs.some(({ count }) => count > 1) ? patternsOf(model, runs) : runs
    const loads = sum(patterns, ({ count }) => loadsOf(model, count))
    const measure = this.byAims.challenge(runs, [...aims, patterns.length, loads, cuts, handling])
    if (measure >= 0 && measure < aims.length) this.gains++
    return measure >= 0
  }
}
