// The search for the cheapest packing of one problem: a greedy start, the relaxation and a dive, then rounds that
// cut part of the packing again. Changes that cost nothing are kept too, so the search drifts across ties.
import type { Budget } from '../../search/budget.ts'
import { decisiveFor, dive, type Dive } from './engines/dive.ts'
import { packExactly } from './engines/exact-finish.ts'
import { packGreedily } from './engines/greedy.ts'
import { toppedUp } from './engines/top-up.ts'
import { StockMixes } from './bounds/by-stock-mix.ts'
import type { Prices } from './bounds/by-prices.ts'
import type { Run, Filling, Model } from './model/model.ts'
import { Recuts } from './engines/recuts.ts'
import { type Engine, MOST_ROWS, Relaxed, SMALL_ROWS } from './pricing/relaxation.ts'
import type { SearchContext } from './context.ts'
import { costToBeat, type Packing, Remainder } from './model/remainder.ts'

/** Of the time left, for the first relaxation and its dive. A large one would take all it is given. */
const ROOT_SHARES = { small: { relaxation: 0.6, dive: 1 }, large: { relaxation: 0.3, dive: 0.5 } }
const FIRST_FIT_SHARE = 0.4
const MOST_MIXED_STOCK = 60
const MIXES_PER_ROUND = 5
const MOST_EXACT_PIECES = 100
const SMALL_RECUTS = 16
/** A gain counts as progress if it closes this share of the gap. */
const PROGRESS = 0.03

export class Portfolio {
  readonly model: Model
  readonly budget: Budget
  private readonly context: SearchContext
  private readonly whole: Remainder
  private readonly work: Generator<void, void>
  private mixes?: StockMixes
  private current: Packing
  /** Bars that a failed dive cut before it went wrong. */
  private foothold: Run[] = []
  private lowest = -Infinity
  /** Rounds since the last progress. */
  private idleRounds = 0
  best: Packing

  /** `engine` solves the relaxation of the whole problem. */
  constructor(model: Model, context: SearchContext, engine: Engine) {
    this.model = model
    this.context = context
    this.budget = context.budget
    this.whole = new Remainder(model)
    this.best = this.current = this.topUp(
      packGreedily(this.whole, { effort: 0, noise: 0 }, context.random, context.budget.share(FIRST_FIT_SHARE)),
    )
    this.work = this.steps(engine)
  }

  /** No complete packing costs less. */
  get bound(): number {
    return this.lowest > this.ceiling ? this.best.cost : this.model.roundUp(this.lowest)
  }

  private get rows(): number {
    return this.model.sizes.length + this.model.capacities.length
  }

  private get ceiling(): number {
    return costToBeat(this.model, this.best)
  }

  /** Proved best, or idle for longer than its size and the gap are worth. A gap of a whole bar is worth a long wait. */
  isSettled(patience = 1): boolean {
    const gapInBars = this.best.complete ? Math.min(1, (this.best.cost - this.bound) / this.model.unit) : 0
    const size = this.best.runs.length || 1
    // Rounds on a few patterns are so quick that more of them are worth a try.
    const rounds = (this.mixes ? 12 : 2) + 50 / size + size * (0.08 + 20 * gapInBars ** 3)
    return this.lowest > this.ceiling || this.idleRounds >= patience * rounds
  }

  consider(packing: Packing | undefined): void {
    if (!packing) return
    if (packing.cost <= this.ceiling) {
      if (this.best.cost - packing.cost > PROGRESS * (this.best.cost - this.bound)) this.idleRounds = 0
      this.best = packing = this.topUp(packing)
      this.foothold = []
    }
    if (packing.cost <= this.current.cost + this.model.tolerance) this.current = packing
  }

  raiseBound(bound: number): void {
    if (bound - this.bound > PROGRESS * (this.best.cost - this.bound)) this.idleRounds = 0
    this.lowest = Math.max(this.lowest, bound)
  }

  /** Some milliseconds of work, more on a large problem. */
  step(): void {
    this.work.next()
  }

  dispose(): void {
    this.work.return()
  }

  private topUp(packing: Packing): Packing {
    return packing.complete ? packing : this.whole.packedBy(toppedUp(this.model, packing.runs))
  }

  private *steps(engine: Engine): Generator<void, void> {
    const { whole, context } = this
    const { random, budget } = context
    const recuts = new Recuts(whole, context)
    yield this.raiseBound(recuts.prices.bound)
    const seeds: Filling[] = []
    for (const bargainRate of [recuts.rate, undefined]) {
      const packing = packGreedily(whole, { effort: 100, noise: 0, bargainRate }, random, budget)
      for (const { filling } of packing.runs) seeds.push(filling)
      yield this.consider(packing)
    }
    if (this.rows <= MOST_ROWS[engine]) yield* this.relaxWhole(recuts, seeds, engine)
    for (let round = 1; ; round++, this.idleRounds++) {
      yield* this.tryMixes(recuts)
      const resumes = this.foothold.length > 0 && random.next() < 0.9
      for (let left = resumes ? SMALL_RECUTS / 4 : SMALL_RECUTS; left > 0 && !budget.spent(); left--)
        this.consider(recuts.few(this.current))
      yield
      const foothold = resumes ? this.foothold.splice(0) : []
      yield this.land(foothold.length > 0 ? recuts.resume(foothold, this.ceiling) : recuts.many(this.current))
      // In rounds 1, 4, 16 and so on, each time for longer.
      if (Number.isInteger(Math.log2(round) / 2)) yield this.searchWhole(recuts.prices, Math.min(100, 3 * round))
    }
  }

  private *relaxWhole(recuts: Recuts, seeds: Filling[], engine: Engine): Generator<void> {
    const { whole, context, model } = this
    const shares = ROOT_SHARES[this.rows <= SMALL_ROWS ? 'small' : 'large']
    const share = context.budget.share(shares.relaxation)
    const isDecisive = decisiveFor(whole, this.ceiling)
    const relaxed = new Relaxed(context, whole, [...this.best.runs.map(({ filling }) => filling), ...seeds], {
      engine,
    })
    try {
      const answer = relaxed.solve(whole, (cost, bound) => isDecisive(cost, bound) || share.spent())
      if (!answer) return
      recuts.learn(answer.prices, relaxed.fillings())
      yield this.raiseBound(answer.prices.bound)
      const kinds = model.capacities.length
      if (model.flat && kinds > 1 && kinds <= MOST_MIXED_STOCK)
        this.mixes = new StockMixes(whole, answer, context.knapsack)
      yield* this.tryMixes(recuts)
      yield this.land(
        dive(whole, relaxed, answer, this.ceiling, { ...context, budget: context.budget.share(shares.dive) }),
      )
    } finally {
      relaxed.dispose()
    }
  }

  /** A foothold is worth going back to only where a gain comes as a whole bar. */
  private land(outcome: Dive | undefined): void {
    if (!outcome) return
    if (this.model.step > 0.1 * this.model.unit && this.best.complete) this.foothold = outcome.foothold
    this.consider(outcome.packing)
  }

  /** Until a mix passes the relaxation, since those that fail take little time. */
  private *tryMixes(recuts: Recuts): Generator<void> {
    if (!this.mixes || !this.best.complete) return
    for (let left = MIXES_PER_ROUND; left > 0 && this.rulesOutMix(this.mixes, recuts); left--) yield
    yield
  }

  /** Tests the cheapest open mix, and packs it if it passes. */
  private rulesOutMix(mixes: StockMixes, recuts: Recuts): boolean {
    const { model, context, whole } = this
    const mix = mixes.next(this.ceiling)
    this.raiseBound(mixes.bound)
    if (!mix) return false
    const bought = new Remainder(model, model.demands, mix.counts)
    const ceiling = mix.cost + 1e3 * model.tolerance
    const relaxed = recuts.relax(bought)
    const answer = relaxed.solve(bought, (cost, bound) => bound > ceiling || cost <= ceiling)
    const isRuledOut = answer !== undefined && answer.prices.bound > ceiling
    if (isRuledOut) mixes.addTest(answer.prices.partDuals)
    else if (answer) {
      mixes.setAside(mix)
      const { runs } = dive(bought, relaxed, answer, ceiling, context).packing
      const rest = packGreedily(whole.after(runs), { effort: 100, noise: 0 }, context.random, context.budget)
      this.consider(whole.packedBy([...runs, ...rest.runs]))
    }
    relaxed.dispose()
    return isRuledOut
  }

  private searchWhole(prices: Prices, effort: number): void {
    if (this.whole.pieces() > MOST_EXACT_PIECES) return
    const { packing, proved } = packExactly(this.whole, prices, this.ceiling, effort, this.budget)
    this.consider(packing)
    if (proved && this.model.arranger?.isExact !== false) this.raiseBound(this.best.cost)
  }
}
