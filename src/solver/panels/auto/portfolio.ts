// The search for the best plan. Engines take turns, each for its share of the time, and pass plans to each other
// through the standings. The shares follow the job: repeated parts suit the relaxation, one-offs value correction.
import { minBy } from '../../../shared/collections.ts'
import type { Budget } from '../../search/budget.ts'
import { boundBySize, boundWithRests, cheapestCover } from './bounds/by-size.ts'
import { dive } from './engines/dive.ts'
import { integerFinish } from './engines/exact-finish.ts'
import { boundByPatterns } from './bounds/by-patterns.ts'
import { type Estimate, relax } from './pricing/relaxation.ts'
import { polish, refill, squeeze } from './engines/recuts.ts'
import { mergeRuns, piecesWanted, type Run, shapesWanted, sheetCount } from './model/runs.ts'
import { BRISK, FINEST, QUICK, THOROUGH, USUAL } from './pricing/sheet-filler.ts'
import type { Standings } from './best-plans.ts'
import type { Tools } from './context.ts'
import { ValueCorrection } from './engines/value-correction.ts'

/** Up to this many shapes, and in up to 3 stages, the finest pricing is quick. */
const FEW_SHAPES = 25
/** Past this many, the relaxation is too slow to be of use. */
const MANY_SHAPES = 300
/** Pieces of a shape, on average, from which a job is a factory lot. */
const LOT = 5
/** With up to this many pieces on a sheet, the relaxation of a one-off converges and often proves a plan best. */
const FEW_PER_SHEET = 8
/** Up to this many pieces, one annealing sees the whole plan. */
const SMALL_ORDER = 100
const MOST_SEEDS = 1000
const QUICK_PASSES = 2
/** Branch and bound is tried once this many dives have missed the goal, for this many seconds at a time. */
const EASY_DIVES = 4
const LONGEST_BRANCHING = 0.3
/** In about milliseconds. */
const LONGEST_ANNEALING = 60

interface Engine {
  /** Of the time; it changes as the search goes. */
  share(): number
  step(budget: Budget): void
}

export function isLot({ model: { order } }: Tools): boolean {
  return piecesWanted(order) >= LOT * shapesWanted(order)
}

export class Portfolio {
  /** Absent until the relaxation has been tried. */
  root: Estimate | undefined
  private readonly tools: Tools
  private readonly standings: Standings
  private readonly correction: ValueCorrection
  private readonly pieces: number
  private readonly shapes: number
  private stockBound = 0
  /** The least that whole sheets can cost if the relaxation is right. */
  private goal = 0
  /** The patterns of the latest plans. */
  private seeds: Run[] = []
  private passes = 0
  private dives = 0
  private boundTried = false

  constructor(tools: Tools, standings: Standings) {
    this.tools = tools
    this.standings = standings
    this.correction = new ValueCorrection(tools, tools.model.order)
    this.pieces = piecesWanted(tools.model.order)
    this.shapes = shapesWanted(tools.model.order)
    this.raiseBound(boundBySize(tools.model))
  }

  /** No plan takes less stock than one that is known. */
  get isStockSettled(): boolean {
    return this.standings.isComplete && this.standings.leastStockCost <= this.stockBound + 1e-9
  }

  /** Ends on a proof, or when the last gain lies so far back that another is unlikely. */
  run(budget: Budget): void {
    const { standings } = this
    const { job, costUnit } = this.tools.model
    const engines = this.engines().map((engine) => ({ ...engine, seconds: 0 }))
    let [gains, lastGain, now] = [standings.gains, 0, budget.elapsed()]
    while (!budget.spent() && (this.passes === 0 || now < 3 * lastGain + this.patience())) {
      const { bound } = standings.listen()
      if (job.objective === 'material') this.stockBound = Math.max(this.stockBound, bound / costUnit)
      const running = engines.filter(({ share }) => share() > 0)
      const engine = minBy(running, ({ seconds, share }) => seconds / share())
      if (!engine) return
      engine.step(budget)
      const before = now
      now = budget.elapsed()
      engine.seconds += now - before
      if (standings.gains > gains) [gains, lastGain] = [standings.gains, now]
    }
  }

  private engines(): Engine[] {
    const { tools, standings, pieces, shapes } = this
    const { job } = tools.model
    const lot = isLot(tools)
    const annealing = Math.min(LONGEST_ANNEALING, pieces)
    const valuesRests = job.objective === 'offcuts' && job.minOffcut !== undefined
    // The other engines are blind to rests, which decide a small order.
    const forStock = (share: number): number =>
      this.isStockSettled ? 0 : valuesRests && pieces <= SMALL_ORDER ? share / 4 : share
    const relaxing = (): number => {
      if (shapes > MANY_SHAPES) return 0
      if (lot) return 12
      return shapes <= FEW_SHAPES || pieces <= FEW_PER_SHEET * sheetCount(standings.tightest) ? 2 : 0
    }
    const mayBound = (): boolean => tools.lane === tools.lanes - 1 && !this.boundTried && this.goal > this.stockBound
    return [
      { share: () => (this.passes === 0 ? 1 : forStock(lot ? 1 : 2)), step: (budget) => this.correct(budget) },
      { share: () => forStock(relaxing()), step: (budget) => this.relaxAndDive(budget) },
      {
        share: () => forStock(shapes <= FEW_SHAPES && this.goal > 0 && this.dives >= EASY_DIVES ? 4 : 0),
        step: (budget) => this.finishInteger(budget),
      },
      { share: () => forStock(Number(mayBound())), step: (budget) => this.bound(budget) },
      {
        share: () => forStock(2),
        step: (budget) => standings.consider(squeeze(tools, standings.tightest, annealing, budget)),
      },
      {
        share: () => forStock(3),
        step: (budget) => refill(tools, standings.tightest, USUAL, budget).forEach((plan) => standings.consider(plan)),
      },
      {
        share: () => (valuesRests ? 6 : 0),
        step: (budget) => standings.consider(polish(tools, standings.best, 2 * annealing, budget)),
      },
    ]
  }

  /** In seconds. A dozen parts are soon sorted out; a hundred may take long. */
  private patience(): number {
    const { standings, pieces } = this
    const patience = 0.05 + 0.01 * pieces + 0.0005 * pieces ** 2
    const atGoal = standings.isComplete && standings.leastStockCost <= this.goal + 1e-9
    return atGoal && this.tools.model.job.objective === 'material' ? Math.min(patience, 1) : patience
  }

  private raiseBound(cost: number): void {
    const { model } = this.tools
    if (!Number.isFinite(cost)) return
    this.stockBound = Math.max(this.stockBound, cost)
    if (model.job.objective === 'offcuts') this.tools.bound(boundWithRests(model, cost))
    else this.tools.bound(model.sheets.some(({ stock }) => model.job.stock[stock].cost > 0) ? cost * model.costUnit : 0)
  }

  private bound(budget: Budget): void {
    this.boundTried = true
    this.raiseBound(boundByPatterns(this.tools, this.root!.runs, this.stockBound, budget.share(0.5)))
  }

  private finishInteger(budget: Budget): void {
    this.standings.consider(integerFinish(this.tools, this.root!, this.seeds, budget.share(0.5, LONGEST_BRANCHING)))
  }

  /** Keeps the plan's patterns for the master. */
  private learnFrom(plan: Run[]): void {
    this.seeds = mergeRuns([...plan, ...this.seeds]).slice(0, Math.max(plan.length, MOST_SEEDS))
    this.standings.consider(plan)
  }

  private correct(budget: Budget): void {
    // The share leaves time to finish and offer a pass that is cut short.
    this.learnFrom(this.correction.pass(this.passes++ < QUICK_PASSES ? QUICK : USUAL, budget.share(0.9)))
  }

  private relaxAndDive(budget: Budget): void {
    const { tools, standings } = this
    const { order, sheets } = tools.model
    if (!this.root?.converged) {
      const runs = mergeRuns([...(this.root?.runs ?? []), ...standings.tightest, ...this.seeds])
      const start = { runs, values: this.root?.values ?? this.correction.values }
      const efforts = [BRISK, THOROUGH, ...(this.shapes <= FEW_SHAPES && tools.model.stages <= 3 ? [FINEST] : [])]
      this.root = relax(tools, { order, start, efforts, isEnough: () => false }, budget.share(0.3)) ?? this.root
    }
    const { root } = this
    if (!root) return
    const costs = sheets.map(({ cost }) => cost)
    const goal = cheapestCover(tools.model, costs, root.cost - 1e-6)
    if (root.converged && Number.isFinite(goal)) this.goal = goal
    const boldness = this.dives++ + tools.lane === 0 ? 0 : tools.random.next()
    const effort = this.dives % 4 === 0 ? THOROUGH : BRISK
    this.learnFrom(dive(tools, { order, root, goal, boldness, effort }, budget))
  }
}
