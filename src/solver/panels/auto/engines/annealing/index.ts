// Simulated annealing over ruin and repair, towards one of two ends: every part placed within a limit on the stock,
// or the lowest cost with the rests valued. Both reward free area that lies in few rests, as it is easier to use.
import type { Budget } from '../../../../search/budget.ts'
import type { Random } from '../../../../search/random.ts'
import { Draft } from '../../model/flat-pattern.ts'
import type { Model, Order } from '../../model/model.ts'
import { type Run, stockCost } from '../../model/runs.ts'
import { Workbench } from './editable-plan.ts'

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

export interface Annealing {
  model: Model
  /** What `runs` are to meet. */
  order: Order
  runs: Run[]
  random: Random
  budget: Budget
  /** In about milliseconds, but counted, so that the cooling does not depend on the machine. */
  length: number
}

/** Takes two to four pieces, from one sheet or from several. */
function ruinSome(bench: Workbench, { model, random }: Annealing): void {
  if (bench.drafts.length === 0) return
  let index = random.below(bench.drafts.length)
  for (let pieces = random.between(2, 4); pieces > 0; pieces--) {
    const draw = random.next()
    bench.ruin(index, draw < SHEET_ODDS ? 0 : draw < STRIP_ODDS ? 1 : random.between(2, model.stages))
    if (random.next() < 0.6) index = random.below(bench.drafts.length)
  }
}

/** Makes moves at a falling temperature. A move is told how much worse it may be, and says whether to go on. */
function cool(
  { surveyor }: Workbench,
  { random, budget, length }: Annealing,
  move: (tolerance: number) => boolean,
): void {
  for (let step = 0; step < length && !budget.spent(); step++) {
    const temperature = HOT * (COLD / HOT) ** (step / length)
    for (surveyor.work = 0; surveyor.work < WORK_PER_LOOK; surveyor.work += WORK_PER_MOVE)
      if (!move(-temperature * Math.log(random.next()))) return
  }
}

/** A copy of the best drafts seen. */
class Snapshot {
  private readonly drafts: Draft[] = []
  private count = 0

  take(drafts: Draft[]): this {
    this.count = drafts.length
    drafts.forEach((draft, index) => (this.drafts[index] ??= new Draft()).copy(draft))
    return this
  }

  runs(): Run[] {
    return this.drafts.slice(0, this.count).flatMap((draft) => (draft.length > 0 ? [draft.toRun()] : []))
  }
}

function total(drafts: Draft[], field: 'cost' | 'gathering'): number {
  let value = 0
  for (const draft of drafts) value += draft.count * (field === 'cost' ? draft.cost : draft.gathering)
  return value
}

/**
 * Leaves as little missing as it can, and ends once nothing is. Sheets are closed and opened while they cost no more
 * than `costLimit` in all. With no limit given, the runs keep their sheets and counts.
 */
export function placeAll(task: Annealing, costLimit?: number): Run[] {
  const { model, order, runs, random } = task
  const bench = new Workbench(model, order, runs, random, false)
  const best = new Snapshot().take(bench.drafts)
  const tallest = runs.reduce((most, { count }) => Math.max(most, count), 1)
  const scoreNow = (): number => bench.shortage - GATHERING_WHEN_PLACING * total(bench.drafts, 'gathering')
  let leastShortage = bench.shortage
  let score = scoreNow()
  cool(bench, task, (tolerance) => {
    if (leastShortage === 0) return false
    const limit = bench.shortage + tallest * (tolerance + GATHERING_GAIN)
    ruinSome(bench, task)
    if (costLimit !== undefined) bench.closeEmpty()
    const repaired = bench.repair(
      costLimit === undefined ? -1 : costLimit - stockCost(model, bench.drafts),
      limit,
      false,
    )
    const newScore = repaired ? scoreNow() : Infinity
    if (newScore > score + tallest * tolerance && !(repaired && bench.shortage === 0)) {
      bench.undo()
      return true
    }
    bench.keep()
    score = newScore
    if (bench.shortage < leastShortage) {
      leastShortage = bench.shortage
      best.take(bench.drafts)
    }
    return true
  })
  return best.runs()
}

/** Of runs that meet their order, the cheapest found with the rests at their worth and the stock within `costLimit`. */
export function lowerCost(task: Annealing, costLimit: number): Run[] {
  const { model, order, runs, random } = task
  const bench = new Workbench(model, order, runs, random, true)
  const best = new Snapshot().take(bench.drafts)
  const scoreNow = (): number => total(bench.drafts, 'cost') - GATHERING_WHEN_COSTING * total(bench.drafts, 'gathering')
  let lowestCost = total(bench.drafts, 'cost')
  let score = scoreNow()
  cool(bench, task, (tolerance) => {
    ruinSome(bench, task)
    bench.closeEmpty()
    const repaired = bench.repair(costLimit - stockCost(model, bench.drafts), 0, random.next() < OPENING_ODDS)
    const newScore = repaired ? scoreNow() : Infinity
    if (!repaired || newScore > score + tolerance) {
      bench.undo()
      return true
    }
    bench.keep()
    score = newScore
    const cost = total(bench.drafts, 'cost')
    if (cost < lowestCost - 1e-12) {
      lowestCost = cost
      best.take(bench.drafts)
    }
    return true
  })
  return best.runs()
}
