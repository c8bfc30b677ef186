// Plans built sheet by sheet, each time with the pattern that is worth most for its cost. After a pass the parts that
// ended up on wasteful sheets gain value, so the next pass places them sooner (Mukhacheva; Belov and Scheithauer).
import { minBy, range } from '../../../../shared/collections.ts'
import type { Budget } from '../../../search/budget.ts'
import { packGreedily } from './greedy.ts'
import { costWhenFull, type Remainder } from '../model/model.ts'
import {
  copiesWithin,
  fillOf,
  isMet,
  remainderAfter,
  type Run,
  shapesIn,
  sheetsWanted,
  takeFrom,
} from '../model/runs.ts'
import type { Effort } from '../pricing/sheet-filler.ts'
import type { SearchContext } from '../context.ts'

/** Values start as area to a power about this far above 1, which saves the small parts for filling gaps. */
const SIZE_BIAS = 0.05
/** The share of a value that one pass rewrites. */
const CORRECTION = 0.3
/** A sheet emptier than this is the end of the order, not a sign of awkward parts. */
const LEAST_FILL = 0.8
const NOISE = 0.05
/** Sheets of different sizes tried for one pattern. */
const SHEETS_TRIED = 4
/** A pass that falls behind its budget fills each sheet from a smaller sample, down to this. */
const FEWEST_SHAPES = 20

export class ValueCorrection {
  readonly values: Float64Array
  private readonly context: SearchContext
  private readonly remainder: Remainder
  private readonly bias: number

  constructor(context: SearchContext, remainder: Remainder) {
    this.context = context
    this.remainder = remainder
    this.bias = 1 + SIZE_BIAS * (0.4 + 1.4 * context.random.next())
    this.values = Float64Array.from(context.model.shapes, ({ area }) => area ** this.bias)
  }

  pass(effort: Effort, budget: Budget): Run[] {
    const runs = planByValues(this.context, this.remainder, this.values, effort, budget)
    this.correct(runs)
    return runs
  }

  private correct(runs: Run[]): void {
    const { values, remainder } = this
    const { model, random } = this.context
    const earned = new Float64Array(values.length)
    for (const run of runs) {
      const fill = Math.max(LEAST_FILL, fillOf(model, run))
      for (const shape of shapesIn(run.block)) earned[shape] += run.count / fill
    }
    remainderAfter(remainder, runs).least.forEach((missing, shape) => {
      if (remainder.least[shape] === 0) return
      // A piece left out counts as one on a very wasteful sheet, or as nothing: it may be the one to give up.
      const scarcity = (earned[shape] + 3 * missing * random.next()) / remainder.least[shape]
      const noise = 1 + NOISE * (random.next() - 0.5)
      values[shape] += CORRECTION * (model.shapes[shape].area ** this.bias * scarcity * noise - values[shape])
    })
  }
}

/** Whatever the budget leaves undone is finished by `packGreedily`. */
export function planByValues(
  context: SearchContext,
  remainder: Remainder,
  values: Float64Array,
  effort: Effort,
  budget: Budget,
): Run[] {
  const { model, filler } = context
  const left = remainderAfter(remainder, [])
  const { least: wanted, supplies } = left
  // Free stock still has an order: the piece that its parts fill best.
  const costs = model.sheets.map((sheet) => costWhenFull(model, sheet) + 1e-6 * sheet.area)
  const density = values.reduce((most, value, shape) => Math.max(most, value / model.shapes[shape].area), 0)
  // What a sheet yields for its cost only falls as parts run out, so most need not be tried again.
  const yields = model.sheets.map(({ area }, sheet) => (density * area) / costs[sheet])
  let open = range(model.sheets.length)
  const whole = sheetsWanted(model, remainder)
  const paced = { ...effort }
  const runs: Run[] = []
  while (!isMet(left) && !budget.spent()) {
    open = open.filter((sheet) => supplies[sheet] > 0 && yields[sheet] > 0).sort((a, b) => yields[b] - yields[a])
    if (open.length === 0) break
    const behind = budget.progress() > 0.85 - 0.8 * (sheetsWanted(model, left) / whole)
    paced.shapes = behind ? Math.max(FEWEST_SHAPES, 0.9 * paced.shapes) : Math.min(effort.shapes, 1.1 * paced.shapes)
    const tried: Run[] = []
    for (const sheet of open) {
      if (tried.length === SHEETS_TRIED || tried.some((run) => yields[run.sheet] >= yields[sheet])) break
      const filling = filler.fill(sheet, values, wanted, paced, budget)
      yields[sheet] = (filling?.value ?? 0) / costs[sheet]
      if (filling) tried.push({ sheet, count: 1, block: filling.block })
    }
    const run = minBy(tried, ({ sheet }) => -yields[sheet])
    if (!run) continue
    run.count = copiesWithin(run.block, wanted, supplies[run.sheet])
    takeFrom(wanted, run.block, run.count)
    supplies[run.sheet] -= run.count
    runs.push(run)
  }
  return isMet(left) ? runs : [...runs, ...packGreedily(model, left)]
}
