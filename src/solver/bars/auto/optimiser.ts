// The search for the cheapest packing of one problem: a greedy start, the relaxation and a dive, then rounds that
// cut part of the packing again. Changes that cost nothing are kept too, so the search drifts across ties.
import type { Budget } from '../../search/budget.ts'
import { decisiveFor, dive, type Dive } from './dive.ts'
import { packExactly } from './exact.ts'
import { packGreedily } from './greedy.ts'
import { Mixes } from './mixes.ts'
import type { Batch, Filling, Problem } from './problem.ts'
import { Recuts } from './recuts.ts'
import { type Engine, Relaxed, type Tools } from './relaxation.ts'
import { costToBeat, type Packing, Remainder } from './remainder.ts'

/** Past this many lengths and kinds of stock, the relaxation of the whole would not converge in useful time. */
const MOST_ROWS = 2000
const MOST_MIXED_STOCK = 60
const MOST_EXACT_PIECES = 100
const SMALL_RECUTS = 16
/** A gain counts as progress if it closes this share of the gap. */
const PROGRESS = 0.03

export class Optimiser {
  readonly problem: Problem
  readonly budget: Budget
  private readonly tools: Tools
  private readonly whole: Remainder
  private readonly recuts: Recuts
  private readonly work: Generator<void, void>
  private mixes?: Mixes
  private current: Packing
  private foothold: Batch[] = []
  private lowest: number
  /** Rounds since the last progress. */
  private idleRounds = 0
  best: Packing

  /** `engine` solves the relaxation of the whole problem. */
  constructor(problem: Problem, tools: Tools, engine: Engine) {
    this.problem = problem
    this.tools = tools
    this.budget = tools.budget
    this.whole = new Remainder(problem)
    this.recuts = new Recuts(this.whole, tools)
    this.lowest = this.recuts.prices.bound
    this.best = this.current = packGreedily(this.whole, { effort: 0, noise: 0 }, tools.random, tools.budget)
    this.work = this.steps(engine)
  }

  /** No complete packing costs less. */
  get bound(): number {
    return this.lowest > this.ceiling ? this.best.cost : this.problem.roundUp(this.lowest)
  }

  private get ceiling(): number {
    return costToBeat(this.problem, this.best)
  }

  /** Proved best, or idle for longer than its size and the gap are worth. A gap of a whole bar is worth a long wait. */
  isSettled(patience = 1): boolean {
    const gapInBars = this.best.complete ? Math.min(1, (this.best.cost - this.bound) / this.problem.unit) : 0
    const rounds = (this.mixes ? 12 : 3) + this.best.batches.length * (0.08 + 20 * gapInBars ** 3)
    return this.lowest > this.ceiling || this.idleRounds >= patience * rounds
  }

  consider(packing: Packing | undefined): void {
    if (!packing) return
    if (packing.cost <= this.ceiling) {
      if (this.best.cost - packing.cost > PROGRESS * (this.best.cost - this.bound)) this.idleRounds = 0
      this.best = packing
      this.foothold = []
    }
    if (packing.cost <= this.current.cost + this.problem.tolerance) this.current = packing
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

  private *steps(engine: Engine): Generator<void, void> {
    const { whole, recuts, problem } = this
    const { random, budget } = this.tools
    const seeds: Filling[] = []
    for (const bargainRate of [recuts.rate, undefined]) {
      const packing = packGreedily(whole, { effort: 100, noise: 0, bargainRate }, random, budget)
      for (const { filling } of packing.batches) seeds.push(filling)
      yield this.consider(packing)
    }
    if (problem.sizes.length + problem.capacities.length <= MOST_ROWS) yield* this.relaxWhole(seeds, engine)
    for (let round = 1; ; round++, this.idleRounds++) {
      if (this.mixes && this.best.complete) yield this.tryMix(this.mixes)
      for (let recut = 0; recut < SMALL_RECUTS && !budget.spent(); recut++) this.consider(recuts.few(this.current))
      yield
      const resumes = this.foothold.length > 0 && random.next() < 0.9
      yield this.land(resumes ? recuts.resume(this.foothold.splice(0), this.ceiling) : recuts.many(this.current))
      if (Number.isInteger(Math.log2(round) / 2)) yield this.searchWhole(Math.min(100, 3 * round))
    }
  }

  private *relaxWhole(seeds: Filling[], engine: Engine): Generator<void> {
    const { whole, tools, problem, recuts } = this
    const share = tools.budget.share(0.5)
    const isDecisive = decisiveFor(whole, this.ceiling)
    const relaxed = new Relaxed(tools, whole, [...this.best.batches.map(({ filling }) => filling), ...seeds], {
      engine,
    })
    try {
      const answer = relaxed.solve(whole, (cost, bound) => isDecisive(cost, bound) || share.spent())
      if (!answer) return
      recuts.learn(answer.prices, relaxed.fillings())
      yield this.raiseBound(answer.prices.bound)
      yield this.land(dive(whole, relaxed, answer, this.ceiling, tools))
      const kinds = problem.capacities.length
      if (problem.flat && kinds > 1 && kinds <= MOST_MIXED_STOCK) this.mixes = new Mixes(whole, answer, tools.knapsack)
    } finally {
      relaxed.dispose()
    }
  }

  /** A foothold is worth going back to only where a gain comes as a whole bar. */
  private land(outcome: Dive | undefined): void {
    if (!outcome) return
    if (this.problem.step > 0.1 * this.problem.unit && this.best.complete) this.foothold = outcome.foothold
    this.consider(outcome.packing)
  }

  private tryMix(mixes: Mixes): void {
    const { problem, tools, whole } = this
    const mix = mixes.next(this.ceiling)
    this.raiseBound(mixes.bound)
    if (!mix) return
    const bought = new Remainder(problem, problem.demands, mix.counts)
    const ceiling = mix.cost + 1e3 * problem.tolerance
    const relaxed = this.recuts.relax(bought)
    const answer = relaxed.solve(bought, (cost, bound) => bound > ceiling || cost <= ceiling)
    if (answer && answer.prices.bound > ceiling) mixes.addTest(answer.prices.partDuals)
    else if (answer) {
      mixes.setAside(mix)
      const { batches } = dive(bought, relaxed, answer, ceiling, tools).packing
      const rest = packGreedily(whole.after(batches), { effort: 100, noise: 0 }, tools.random, tools.budget)
      this.consider(whole.packedBy([...batches, ...rest.batches]))
    }
    relaxed.dispose()
  }

  private searchWhole(effort: number): void {
    if (this.whole.pieces() > MOST_EXACT_PIECES) return
    const { packing, proved } = packExactly(this.whole, this.recuts.prices, this.ceiling, effort, this.budget)
    this.consider(packing)
    if (proved) this.raiseBound(this.best.cost)
  }
}
