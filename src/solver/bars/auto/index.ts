// The default method for bars (docs/methods/bars-auto.md). Every lane runs the same search from its own seed and takes
// up what the others find; the alternatives are shared out among them.
import type { BarJob } from '../../../shared/cutting/job.ts'
import type { BarPattern } from '../../../shared/cutting/pattern.ts'
import type { Budget } from '../../search/budget.ts'
import type { Method, Search } from '../../search/method.ts'
import { costCurvesOf } from '../objective.ts'
import { type Alternative, alternativesFor, tidied } from './alternatives/index.ts'
import { boundWithExtras, welcomesExtras, withExtras } from './engines/extras.ts'
import { packingOf, patternsOf } from './model/patterns.ts'
import { Portfolio } from './portfolio.ts'
import { Knapsack } from './pricing/knapsack.ts'
import { Model } from './model/model.ts'
import type { SearchContext } from './context.ts'
import type { Packing } from './model/remainder.ts'

/** Each phase's share of the time then left. A phase that settles sooner passes its time on. */
const SHARES = {
  searches: 0.93,
  first: 0.65,
  tidying: 0.2,
  extrasBound: 0.2,
  alternatives: 0.6,
  alternativesIfOpen: 0.3,
  lastTidying: 0.6,
}
/** The most that one alternative or one tidying may take, so that a small order settles quickly. */
const ASIDE_SECONDS = { least: 0.06, perRun: 0.002 }
/** Laying out a large plan takes time, so the search runs this many times as long before the next is offered. */
const SEARCH_PER_OFFER = 10

class AutoSearch {
  private readonly job: BarJob
  private readonly search: Search<BarPattern>
  private readonly knapsack = new Knapsack()
  private readonly portfolio: Portfolio
  private readonly hasExtras: boolean
  private offered?: Packing
  private offerSeconds = 0
  private nextOfferAt = 0

  constructor(job: BarJob, search: Search<BarPattern>) {
    this.job = job
    this.search = search
    this.hasExtras = welcomesExtras(job)
    const context = this.contextFor(search.budget.share(SHARES.searches))
    this.portfolio = new Portfolio(new Model(job, costCurvesOf(job)), context, search.lane === 0 ? 'highs' : 'quickest')
  }

  run(): void {
    const { job, search, portfolio } = this
    const { budget, lane, lanes } = search
    this.offerBest()
    this.optimise(budget.share(SHARES.first))
    const firstBest = portfolio.best
    const plan = this.explore(tidied(job), this.bestPlan(), budget.share(SHARES.tidying, this.asideSeconds()))
    if (lane === 0 && !this.ownBoundHolds() && !budget.spent())
      search.bound(boundWithExtras(job, this.contextFor(budget.share(SHARES.extrasBound))))

    const time = budget.share(portfolio.isSettled() ? SHARES.alternatives : SHARES.alternativesIfOpen)
    const mine = alternativesFor(job).filter((_, index) => (index + 1) % lanes === lane)
    mine.forEach((alternative, index) =>
      this.explore(alternative, plan, time.share(1 / (mine.length - index), this.asideSeconds())),
    )

    this.optimise(portfolio.budget)
    if (portfolio.best !== firstBest)
      this.explore(tidied(job), this.bestPlan(), budget.share(SHARES.lastTidying, this.asideSeconds()))
    portfolio.dispose()
  }

  private contextFor(budget: Budget): SearchContext {
    return { highs: this.search.highs, random: this.search.random, knapsack: this.knapsack, budget }
  }

  private asideSeconds(): number {
    return ASIDE_SECONDS.least + ASIDE_SECONDS.perRun * this.portfolio.best.runs.length
  }

  private hasTimeToOffer(): boolean {
    return this.search.budget.secondsLeft() > 2 * this.offerSeconds
  }

  private ownBoundHolds(): boolean {
    return this.job.objective === 'material' || !this.hasExtras
  }

  private bestPlan(): BarPattern[] {
    return patternsOf(this.portfolio.model, this.portfolio.best.runs)
  }

  private optimise(phase: Budget): void {
    const { portfolio, search } = this
    for (;;) {
      const news = search.news()
      for (const plan of news.plans) portfolio.consider(packingOf(portfolio.model, plan))
      if (portfolio.best.complete) portfolio.raiseBound(news.bound)
      const isOver = portfolio.isSettled() || phase.spent() || portfolio.budget.spent() || !this.hasTimeToOffer()
      if (isOver || search.budget.elapsed() >= this.nextOfferAt) this.offerBest()
      if (this.ownBoundHolds()) search.bound(portfolio.bound)
      if (isOver) return
      portfolio.step()
    }
  }

  /** Returns the last plan found, or the one it started from. */
  private explore(alternative: Alternative, start: BarPattern[], budget: Budget): BarPattern[] {
    let last = start
    if (!budget.spent() && this.hasTimeToOffer())
      for (last of alternative(start, this.contextFor(budget))) this.offer(last)
    return last
  }

  private offerBest(): void {
    if (this.offered === this.portfolio.best) return
    const start = this.search.budget.elapsed()
    this.offered = this.portfolio.best
    this.offer(this.bestPlan())
    this.offerSeconds = this.search.budget.elapsed() - start
    this.nextOfferAt = start + SEARCH_PER_OFFER * this.offerSeconds
  }

  private offer(patterns: BarPattern[]): void {
    const { job, search } = this
    for (const plan of this.hasExtras ? withExtras(job, patterns, search.random) : [patterns]) search.offer(plan)
  }
}

export const barAuto: Method<BarJob, BarPattern> = {
  id: 'auto',
  parallel: true,
  run: (job, search) => new AutoSearch(job, search).run(),
}
