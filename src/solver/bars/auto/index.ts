// The default method for bars (docs/methods/bars-auto.md). Every lane runs the same search from its own seed and takes
// up what the others find; the alternatives are shared out among them.
import type { BarJob } from '../../../shared/cutting/job.ts'
import type { BarPattern } from '../../../shared/cutting/pattern.ts'
import type { Budget } from '../../search/budget.ts'
import type { Method, Search } from '../../search/method.ts'
import { spendsLeast } from '../../value/worth.ts'
import { fixedCostOf, ratesOf } from '../objective.ts'
import { type Aim, leastSpending, spentOn, thrifty } from './aims.ts'
import { type Alternative, alternativesFor, tidied } from './alternatives/index.ts'
import type { SearchContext } from './context.ts'
import { boundWithExtras, welcomesExtras, withExtras } from './engines/extras.ts'
import { Model } from './model/model.ts'
import { packingOf, patternsOf } from './model/patterns.ts'
import type { Packing } from './model/remainder.ts'
import { Portfolio } from './portfolio.ts'
import { Knapsack } from './pricing/knapsack.ts'

/** Each phase's share of the time then left. A phase that settles sooner passes its time on. */
const SHARES = {
  searches: 0.93,
  first: 0.65,
  second: 0.4,
  tidying: 0.2,
  extrasBound: 0.2,
  alternatives: 0.6,
  alternativesIfOpen: 0.3,
  lastTidying: 0.95,
}
/** Under `value` the time is shared with the search for the cheapest plan. */
const FIRST_UNDER_VALUE = 0.5
/** The most that one alternative or one tidying may take, so that a small order settles quickly. */
const ASIDE_SECONDS = { least: 0.06, perRun: 0.002 }
/** Of a search for anything but what the plans are ranked by first. */
const ASIDE_PATIENCE = 0.3
const SECOND_WIND = 3
/** Laying out a large plan takes time, so the search runs this many times as long before the next is offered. */
const SEARCH_PER_OFFER = 10

/** One aim's search, with what is to be done with its bounds. */
interface Pursuit {
  portfolio: Portfolio
  report(bound: number): void
  /** Whether the other lanes' bounds are for this aim. */
  sharesBound: boolean
  offered?: Packing
}

class AutoSearch {
  private readonly job: BarJob
  private readonly search: Search<BarPattern>
  private readonly knapsack = new Knapsack()
  private readonly hasExtras: boolean
  private readonly spendingComesFirst: boolean
  /** For what the plans are ranked by first. */
  private readonly main: Pursuit
  private offerSeconds = 0
  private nextOfferAt = 0

  constructor(job: BarJob, search: Search<BarPattern>) {
    this.job = job
    this.search = search
    this.hasExtras = welcomesExtras(job)
    this.spendingComesFirst = spendsLeast(job) && job.stock.some(({ offcut, cost }) => !offcut && cost > 0)
    const budget = search.budget.share(SHARES.searches)
    this.main = this.spendingComesFirst ? this.forSpending(budget) : this.forObjective(budget)
  }

  run(): void {
    const { job, search, main } = this
    const { budget, lane, lanes } = search
    const { portfolio } = main
    this.offerBest(main)
    this.optimise(main, budget.share(job.objective === 'value' ? FIRST_UNDER_VALUE : SHARES.first))
    const firstBest = portfolio.best
    const plan = this.tidy(this.finish(), budget.share(SHARES.tidying, this.asideSeconds()))
    if (!this.spendingComesFirst && !this.objectiveIsSpending()) this.findCheapest(plan)
    if (lane === 0 && !this.ownBoundHolds() && !budget.spent() && this.hasTimeToOffer())
      search.bound(fixedCostOf(job) + boundWithExtras(job, this.contextFor(budget.share(SHARES.extrasBound))))

    const time = budget.share(portfolio.isSettled() ? SHARES.alternatives : SHARES.alternativesIfOpen)
    const mine = alternativesFor(job).filter((_, index) => (index + 1) % lanes === lane)
    mine.forEach((alternative, index) =>
      this.explore(alternative, plan, time.share(1 / (mine.length - index), this.asideSeconds())),
    )

    this.optimise(main, this.spendingComesFirst ? portfolio.budget.share(SHARES.first) : portfolio.budget)
    // A cheaper plan counts for more than fewer patterns, so an open gap gets a second wind.
    if (portfolio.model.flat) this.optimise(main, portfolio.budget.share(SHARES.first), SECOND_WIND)
    portfolio.dispose()
    this.tidy(portfolio.best === firstBest ? plan : this.finish(), budget.share(SHARES.lastTidying))
  }

  /** Makes the most of the main search's plan by the measures that rank after its own. */
  private finish(): BarPattern[] {
    const plan = this.planOf(this.main)
    if (!this.spendingComesFirst) return plan
    const ofMostValue = this.aside((budget) => this.forObjective(budget), plan)
    return this.spendsMore(ofMostValue, plan) ? this.aside((budget) => this.forThrift(budget), plan) : ofMostValue
  }

  private tidy(plan: BarPattern[], budget: Budget): BarPattern[] {
    const { job } = this
    return this.explore(tidied(job, this.spendingComesFirst ? thrifty(job) : ratesOf(job)), plan, budget)
  }

  private findCheapest(best: BarPattern[]): void {
    const limit = this.job.objective === 'value' ? Infinity : this.asideSeconds()
    const cheapest = this.aside((budget) => this.forSpending(budget), best, limit)
    // To the search for the least spending the rack is free, so its plan may squander it.
    if (this.spendsMore(best, cheapest) && this.job.objective === 'value')
      this.aside((budget) => this.forThrift(budget), cheapest, this.asideSeconds())
  }

  private spendsMore(plan: BarPattern[], other: BarPattern[]): boolean {
    return spentOn(this.job, plan) > (1 + 1e-11) * spentOn(this.job, other)
  }

  private objectiveIsSpending(): boolean {
    return this.job.objective === 'material' && this.job.stock.every(({ offcut, cost }) => !offcut || cost === 0)
  }

  private ownBoundHolds(): boolean {
    return this.job.objective === 'material' || !this.hasExtras
  }

  private forObjective(budget: Budget): Pursuit {
    const { job, search } = this
    const [holds, isSpending, fixedCost] = [this.ownBoundHolds(), this.objectiveIsSpending(), fixedCostOf(job)]
    const report = (bound: number): void => {
      if (holds) search.bound(bound + fixedCost)
      if (isSpending) search.spendingBound(bound)
    }
    return { portfolio: this.portfolioFor(ratesOf(job), budget), report, sharesBound: true }
  }

  private forSpending(budget: Budget): Pursuit {
    const portfolio = this.portfolioFor(leastSpending(this.job), budget)
    return { portfolio, report: (bound) => this.search.spendingBound(bound), sharesBound: false }
  }

  private forThrift(budget: Budget): Pursuit {
    return { portfolio: this.portfolioFor(thrifty(this.job), budget), report: () => {}, sharesBound: false }
  }

  private portfolioFor(aim: Aim, budget: Budget): Portfolio {
    const engine = this.search.lane === 0 && !this.main ? 'highs' : 'quickest'
    return new Portfolio(new Model(this.job, aim), this.contextFor(budget), engine)
  }

  /** A shorter search for another aim. Returns its best plan. */
  private aside(begin: (budget: Budget) => Pursuit, start: BarPattern[], mostSeconds = Infinity): BarPattern[] {
    const budget = this.search.budget.share(SHARES.second, mostSeconds)
    if (budget.spent() || !this.hasTimeToOffer()) return start
    const pursuit = begin(budget)
    pursuit.portfolio.consider(packingOf(pursuit.portfolio.model, start))
    this.optimise(pursuit, budget, this.spendingComesFirst ? 1 : ASIDE_PATIENCE)
    pursuit.portfolio.dispose()
    const plan = this.planOf(pursuit)
    this.main.portfolio.consider(packingOf(this.main.portfolio.model, plan))
    return plan
  }

  private contextFor(budget: Budget): SearchContext {
    return { highs: this.search.highs, random: this.search.random, knapsack: this.knapsack, budget }
  }

  private asideSeconds(): number {
    return ASIDE_SECONDS.least + ASIDE_SECONDS.perRun * this.main.portfolio.best.runs.length
  }

  private hasTimeToOffer(): boolean {
    return this.search.budget.secondsLeft() > 2 * this.offerSeconds
  }

  private planOf({ portfolio }: Pursuit): BarPattern[] {
    return patternsOf(portfolio.model, portfolio.best.runs)
  }

  private optimise(pursuit: Pursuit, phase: Budget, patience = 1): void {
    const { search } = this
    const { portfolio } = pursuit
    const fixedCost = fixedCostOf(this.job)
    for (;;) {
      const news = search.news()
      for (const listener of new Set([portfolio, this.main.portfolio]))
        for (const plan of news.plans) listener.consider(packingOf(listener.model, plan))
      if (portfolio.best.complete && pursuit.sharesBound) portfolio.raiseBound(news.bound - fixedCost)
      const isOver =
        portfolio.isSettled(patience) || phase.spent() || portfolio.budget.spent() || !this.hasTimeToOffer()
      if (isOver || search.budget.elapsed() >= this.nextOfferAt) this.offerBest(pursuit)
      pursuit.report(portfolio.bound)
      if (isOver) return
      portfolio.step()
    }
  }

  /** Returns the last plan found, or the one it started from. */
  private explore(alternative: Alternative, start: BarPattern[], budget: Budget): BarPattern[] {
    let last = start
    if (!budget.spent() && this.hasTimeToOffer())
      for (last of alternative(start, this.contextFor(budget.until(() => !this.hasTimeToOffer())))) this.offer(last)
    return last
  }

  private offerBest(pursuit: Pursuit): void {
    if (pursuit.offered === pursuit.portfolio.best) return
    const start = this.search.budget.elapsed()
    pursuit.offered = pursuit.portfolio.best
    this.offer(this.planOf(pursuit))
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
  honours: ['mitres', 'defects'],
  run: (job, search) => new AutoSearch(job, search).run(),
}
