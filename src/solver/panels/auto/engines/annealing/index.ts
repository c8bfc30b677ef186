// Simulated annealing over ruin and repair, towards one of two ends: every part placed within a limit on the stock,
// or the lowest cost with the rests valued. Both reward free area that lies in few rests, as it is easier to use.
import type { Budget } from '../../../../search/budget.ts'
import type { Random } from '../../../../search/random.ts'
import { FlatPattern } from '../../model/flat-pattern.ts'
import type { Model, Remainder } from '../../model/model.ts'
import { loadsOf, type Run, stockCost } from '../../model/runs.ts'
import { EditablePlan } from './editable-plan.ts'

/** Rows and slots visited in about a millisecond, and what a move costs besides. */
const WORK_PER_LOOK = 20_000
const WORK_PER_MOVE = 20
/** The temperature, in sheets, falls from the first to the second. */
const HOT = 0.005
const COLD = 0.0007
/** The weight of gathered rests against what is missing, and against the cost. */
const GATHERING_WHEN_PLACING = 1
const GATHERING_WHEN_COSTING = 0.05
/** In sheets: about the most that one move gains by gathering, so a repair that falls further behind is given up. */
const GATHERING_GAIN = 0.005
/** How often a move clears a whole sheet, takes a whole strip, or opens a sheet that it does not need. */
const SHEET_ODDS = 0.015
const STRIP_ODDS = 0.25
const OPENING_ODDS = 0.1

/** In sheets, for the temperature: what a cut counts for when only work is weighed. */
const CUT = 0.016
/** In cuts: a fence change or a turn while searching, and in choosing the best, where it only breaks ties. */
const HANDLING = 0.1
const HANDLING_IN_TIES = 1e-3
/** The most that a repair minds a cut, in the units of `SlotFinder.cutLoss`. */
const CUT_LOSS = 0.04

export interface Annealing {
  model: Model
  /** What `runs` are to meet. */
  remainder: Remainder
  runs: Run[]
  random: Random
  budget: Budget
  /** In about milliseconds, but counted, so that the cooling does not depend on the machine. */
  length: number
}

/** Takes two to four pieces, from one sheet or from several. */
function ruinSome(plan: EditablePlan, { model, random }: Annealing): void {
  if (plan.patterns.length === 0) return
  let index = random.below(plan.patterns.length)
  for (let pieces = random.between(2, 4); pieces > 0; pieces--) {
    const draw = random.next()
    plan.ruin(index, draw < SHEET_ODDS ? 0 : draw < STRIP_ODDS ? 1 : random.between(2, model.stages))
    if (random.next() < 0.6) index = random.below(plan.patterns.length)
  }
}

/** Makes moves at a falling temperature. A move is told how much worse it may be, and says whether to go on. */
function cool(
  { slotFinder }: EditablePlan,
  { random, budget, length }: Annealing,
  move: (tolerance: number) => boolean,
): void {
  for (let step = 0; step < length && !budget.spent(); step++) {
    const temperature = HOT * (COLD / HOT) ** (step / length)
    for (slotFinder.work = 0; slotFinder.work < WORK_PER_LOOK; slotFinder.work += WORK_PER_MOVE)
      if (!move(-temperature * Math.log(random.next()))) return
  }
}

/** A copy of the best patterns seen. */
class Snapshot {
  private readonly patterns: FlatPattern[] = []
  private count = 0

  take(patterns: FlatPattern[]): this {
    this.count = patterns.length
    patterns.forEach((pattern, index) => (this.patterns[index] ??= new FlatPattern()).copy(pattern))
    return this
  }

  runs(): Run[] {
    return this.patterns.slice(0, this.count).flatMap((pattern) => (pattern.length > 0 ? [pattern.toRun()] : []))
  }
}

function workOf(model: Model, patterns: FlatPattern[], handlingWeight: number): number {
  let work = 0
  for (const { count, cuts, handling } of patterns) work += loadsOf(model, count) * (cuts + handlingWeight * handling)
  return work
}

function total(patterns: FlatPattern[], field: 'cost' | 'gathering'): number {
  let value = 0
  for (const pattern of patterns) value += pattern.count * (field === 'cost' ? pattern.cost : pattern.gathering)
  return value
}

/**
 * Leaves as little missing as it can, and ends once nothing is. Sheets are closed and opened while they cost no more
 * than `costLimit` in all. With no limit given, the runs keep their sheets and counts.
 */
export function placeAll(task: Annealing, costLimit?: number): Run[] {
  const { model, remainder, runs, random } = task
  const plan = new EditablePlan(model, remainder, runs, random, { rests: false, cuts: false })
  const best = new Snapshot().take(plan.patterns)
  const tallest = runs.reduce((most, { count }) => Math.max(most, count), 1)
  const scoreNow = (): number => plan.shortage - GATHERING_WHEN_PLACING * total(plan.patterns, 'gathering')
  let leastShortage = plan.shortage
  let score = scoreNow()
  cool(plan, task, (tolerance) => {
    if (leastShortage === 0) return false
    const limit = plan.shortage + tallest * (tolerance + GATHERING_GAIN)
    ruinSome(plan, task)
    if (costLimit !== undefined) plan.closeEmpty()
    const repaired = plan.repair(
      costLimit === undefined ? -1 : costLimit - stockCost(model, plan.patterns),
      limit,
      false,
    )
    const newScore = repaired ? scoreNow() : Infinity
    if (newScore > score + tallest * tolerance && !(repaired && plan.shortage === 0)) {
      plan.undo()
      return true
    }
    plan.keep()
    score = newScore
    if (plan.shortage < leastShortage) {
      leastShortage = plan.shortage
      best.take(plan.patterns)
    }
    return true
  })
  return best.runs()
}

/** Of runs that meet their order, the cheapest found with the rests at their worth and the stock within `costLimit`. */
export function lowerCost(task: Annealing, costLimit: number): Run[] {
  const { model, remainder, runs, random } = task
  const { cutPrice } = model
  const plan = new EditablePlan(model, remainder, runs, random, { rests: true, cuts: cutPrice > 0 })
  const best = new Snapshot().take(plan.patterns)
  const costNow = (): number => total(plan.patterns, 'cost') + (cutPrice && cutPrice * workOf(model, plan.patterns, 0))
  const gathering = (): number => GATHERING_WHEN_COSTING * total(plan.patterns, 'gathering')
  let lowestCost = costNow()
  let score = lowestCost - gathering()
  cool(plan, task, (tolerance) => {
    ruinSome(plan, task)
    plan.closeEmpty()
    if (cutPrice > 0) plan.slotFinder.cutLoss = CUT_LOSS * random.next()
    const repaired = plan.repair(costLimit - stockCost(model, plan.patterns), 0, random.next() < OPENING_ODDS)
    const cost = repaired ? costNow() : Infinity
    const newScore = cost - gathering()
    if (!repaired || newScore > score + tolerance) {
      plan.undo()
      return true
    }
    plan.keep()
    score = newScore
    if (cost < lowestCost - 1e-12) {
      lowestCost = cost
      best.take(plan.patterns)
    }
    return true
  })
  return best.runs()
}

/**
 * Of runs that meet their order, the least work found on the same sheets in the same counts. With `keepsRests`, the
 * objective gets no worse.
 */
export function lessenWork(task: Annealing, keepsRests: boolean): Run[] {
  const { model, remainder, runs, random } = task
  const plan = new EditablePlan(model, remainder, runs, random, { rests: keepsRests, cuts: true })
  const best = new Snapshot().take(plan.patterns)
  const costNow = (): number => total(plan.patterns, 'cost') + model.cutPrice * workOf(model, plan.patterns, 0)
  const scoreNow = (): number => CUT * workOf(model, plan.patterns, HANDLING)
  const costLimit = keepsRests ? costNow() + 1e-12 : Infinity
  let leastWork = workOf(model, plan.patterns, HANDLING_IN_TIES)
  let score = scoreNow()
  cool(plan, task, (tolerance) => {
    ruinSome(plan, task)
    plan.slotFinder.cutLoss = CUT_LOSS * random.next()
    const newScore = plan.repair(-1, 0, false) ? scoreNow() : Infinity
    if (!(newScore <= score + tolerance) || (keepsRests && costNow() > costLimit)) {
      plan.undo()
      return true
    }
    plan.keep()
    score = newScore
    const work = workOf(model, plan.patterns, HANDLING_IN_TIES)
    if (work < leastWork) {
      leastWork = work
      best.take(plan.patterns)
    }
    return true
  })
  return best.runs()
}
