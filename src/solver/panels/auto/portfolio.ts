// The search for the best plan. Engines take turns, each for its share of the time, and pass plans to each other
// through the best plans. The shares follow the job: repeated parts suit the relaxation, one-offs value correction.
import { minBy } from '../../../shared/collections.ts'
import type { Budget } from '../../search/budget.ts'
import { boundBySize, cheapestCover } from './bounds/by-size.ts'
import { reportBound } from './bounds/by-worth.ts'
import { dive } from './engines/dive.ts'
import { packExactly } from './engines/exact-finish.ts'
import { boundByPatterns } from './bounds/by-patterns.ts'
import { type Estimate, relax } from './pricing/relaxation.ts'
import { polish, refill, squeeze } from './engines/recuts.ts'
import { mergeRuns, piecesWanted, type Run, shapesWanted, sheetCount } from './model/runs.ts'
import { BRISK, FINEST, QUICK, THOROUGH, USUAL } from './pricing/sheet-filler.ts'
import type { BestPlans } from './best-plans.ts'
import type { SearchContext } from './context.ts'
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
/** In sheets. Dearer cuts would leave small parts out of every pattern. */
const MOST_CUT_VALUE = 0.1

interface Engine {
  /** Of the time; it changes as the search goes. */
  share(): number
  step(budget: Budget): void
}

export function isLot({ model: { remainder } }: SearchContext): boolean {
  return piecesWanted(remainder) >= LOT * shapesWanted(remainder)
}

export class Portfolio {
  /** Absent until the relaxation has been tried. */
  root: Estimate | undefined
  private readonly context: SearchContext
  private readonly bestPlans: BestPlans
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

  constructor(context: SearchContext, bestPlans: BestPlans) {
    this.context = context
    this.bestPlans = bestPlans
    this.correction = new ValueCorrection(context, context.model.remainder)
    this.pieces = piecesWanted(context.model.remainder)
    this.shapes = shapesWanted(context.model.remainder)
    this.raiseBound(boundBySize(context.model))
  }

  /** No plan takes less stock than one that is known. */
  private get isStockSettled(): boolean {
    return this.bestPlans.isComplete && this.bestPlans.leastStockCost <= this.stockBound + 1e-9
  }

  /** Ends on a proof, or when the last gain lies so far back that another is unlikely. */
  run(budget: Budget): void {
    const { bestPlans } = this
    const { job, costUnit } = this.context.model
    const engines = this.engines().map((engine) => ({ ...engine, seconds: 0 }))
    let [gains, lastGain, now] = [bestPlans.gains, 0, budget.elapsed()]
    while (!budget.spent() && (this.passes === 0 || now < 3 * lastGain + this.patience())) {
      const { bound } = bestPlans.listen()
      if (job.objective === 'material') this.stockBound = Math.max(this.stockBound, bound / costUnit)
      const running = engines.filter(({ share }) => share() > 0)
      const engine = minBy(running, ({ seconds, share }) => seconds / share())
      if (!engine) return
      engine.step(budget)
      const before = now
      now = budget.elapsed()
      engine.seconds += now - before
      if (bestPlans.gains > gains) [gains, lastGain] = [bestPlans.gains, now]
    }
  }

  private engines(): Engine[] {
    const { context, bestPlans, pieces, shapes } = this
    const { job, stockFirst, cutPrice } = context.model
    const lot = isLot(context)
    const annealing = Math.min(LONGEST_ANNEALING, pieces)
    const valuesRests = job.objective === 'offcuts' ? job.minOffcut !== undefined : job.objective === 'value'
    // The other engines are blind to rests, which decide a small order.
    const forStock = (share: number): number =>
      this.isStockSettled ? 0 : valuesRests && !stockFirst && pieces <= SMALL_ORDER ? share / 4 : share
    const relaxing = (): number => {
      if (shapes > MANY_SHAPES) return 0
      if (lot) return 12
      return shapes <= FEW_SHAPES || pieces <= FEW_PER_SHEET * sheetCount(bestPlans.tightest) ? 2 : 0
    }
    const mayBound = (): boolean =>
      context.lane === context.lanes - 1 && !this.boundTried && this.goal > this.stockBound
    return [
      { share: () => (this.passes === 0 ? 1 : forStock(lot ? 1 : 2)), step: (budget) => this.correct(budget) },
      { share: () => forStock(relaxing()), step: (budget) => this.relaxAndDive(budget) },
      {
        share: () => forStock(shapes <= FEW_SHAPES && this.goal > 0 && this.dives >= EASY_DIVES ? 4 : 0),
        step: (budget) => this.finishExactly(budget),
      },
      { share: () => forStock(Number(mayBound())), step: (budget) => this.bound(budget) },
      {
        share: () => forStock(2),
        step: (budget) => bestPlans.consider(squeeze(context, bestPlans.tightest, annealing, budget)),
      },
      {
        share: () => forStock(3),
        step: (budget) =>
          refill(context, bestPlans.tightest, USUAL, budget).forEach((plan) => bestPlans.consider(plan)),
      },
      { share: () => (cutPrice > 0 ? 2 : 0), step: (budget) => this.correctForCuts(budget) },
      {
        share: () => (valuesRests ? (stockFirst ? 3 : 6) : 0),
        step: (budget) => bestPlans.consider(polish(context, bestPlans.best, 2 * annealing, budget)),
      },
    ]
  }

  /** In seconds. A dozen parts are soon sorted out; a hundred may take long. */
  private patience(): number {
    const { bestPlans, pieces } = this
    const patience = 0.05 + 0.01 * pieces + 0.0005 * pieces ** 2
    const atGoal = bestPlans.isComplete && bestPlans.leastStockCost <= this.goal + 1e-9
    return atGoal && this.context.model.job.objective === 'material' ? Math.min(patience, 1) : patience
  }

  private raiseBound(cost: number): void {
    if (Number.isFinite(cost)) this.stockBound = Math.max(this.stockBound, cost)
    reportBound(this.context, cost)
  }

  private bound(budget: Budget): void {
    this.boundTried = true
    this.raiseBound(boundByPatterns(this.context, this.root!.runs, this.stockBound, budget.share(0.5)))
  }

  private finishExactly(budget: Budget): void {
    this.bestPlans.consider(packExactly(this.context, this.root!, this.seeds, budget.share(0.5, LONGEST_BRANCHING)))
  }

  /** Keeps the plan's patterns for the master. */
  private learnFrom(plan: Run[]): void {
    this.seeds = mergeRuns([...plan, ...this.seeds]).slice(0, Math.max(plan.length, MOST_SEEDS))
    this.bestPlans.consider(plan)
  }

  private correct(budget: Budget): void {
    // The share leaves time to finish and offer a pass that is cut short.
    this.learnFrom(this.correction.pass(this.passes++ < QUICK_PASSES ? QUICK : USUAL, budget.share(0.9)))
  }

  /** A pass that gives up fill for fewer cuts, about as their prices say. */
  private correctForCuts(budget: Budget): void {
    const { model, random } = this.context
    const cutValue = Math.min(MOST_CUT_VALUE, model.cutPrice) * 2 * random.next()
    this.bestPlans.consider(this.correction.pass({ ...USUAL, cutValue }, budget.share(0.9)))
  }

  private relaxAndDive(budget: Budget): void {
    const { context, bestPlans } = this
    const { remainder, sheets } = context.model
    if (!this.root?.converged) {
      const runs = mergeRuns([...(this.root?.runs ?? []), ...bestPlans.tightest, ...this.seeds])
      const start = { runs, values: this.root?.values ?? this.correction.values }
      const efforts = [BRISK, THOROUGH, ...(this.shapes <= FEW_SHAPES && context.model.stages <= 3 ? [FINEST] : [])]
      this.root = relax(context, { remainder, start, efforts, isEnough: () => false }, budget.share(0.3)) ?? this.root
    }
    const { root } = this
    if (!root) return
    const costs = sheets.map(({ cost }) => cost)
    const goal = cheapestCover(context.model, costs, root.cost - 1e-6)
    if (root.converged && Number.isFinite(goal)) this.goal = goal
    const boldness = this.dives++ + context.lane === 0 ? 0 : context.random.next()
    const effort = this.dives % 4 === 0 ? THOROUGH : BRISK
    this.learnFrom(dive(context, { remainder, root, goal, boldness, effort }, budget))
  }
}
