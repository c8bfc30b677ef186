// Branch and bound over the patterns that a plan at the goal could use. It finds the plans with no slack at all, which
// a dive misses when the relaxation has many optima and only some of them round well.
import { range, sum } from '../../../../shared/collections.ts'
import type { Budget } from '../../../search/budget.ts'
import { costWhenFull } from '../model/model.ts'
import { type Estimate, RemainderRows } from '../pricing/relaxation.ts'
import { mergeRuns, remainderAfter, type Run, shapesIn, withoutSurplus } from '../model/runs.ts'
import { BRISK } from '../pricing/sheet-filler.ts'
import type { SearchContext } from '../context.ts'
import { planByValues } from './value-correction.ts'

/** Patterns sought near the duals, each with values and caps disturbed at random. */
const NEIGHBOURS = 40
const NOISE = 0.04
const MOST_PATTERNS = 150

function neighbours({ model, random, filler }: SearchContext, root: Estimate, budget: Budget): Run[] {
  const used = root.runs.filter(({ count }) => count > 0)
  return range(NEIGHBOURS).flatMap(() => {
    if (used.length === 0 || budget.spent()) return []
    const { sheet, block } = random.pick(used)
    const held = shapesIn(block)
    const fewer = random.pick(held)
    const values = root.values.map(
      (value, shape) => (value + NOISE * model.shapes[shape].area) * (1 + NOISE * random.next()),
    )
    const caps = model.remainder.least.with(fewer, held.filter((shape) => shape === fewer).length - 1)
    const filling = filler.fill(sheet, values, caps, BRISK, budget)
    return filling ? [{ sheet, count: 0, block: filling.block }] : []
  })
}

/** `known` are patterns from any plans so far. */
export function packExactly(context: SearchContext, root: Estimate, known: Run[], budget: Budget): Run[] {
  const { model, highs } = context
  const valueOf = ({ block }: Run): number => sum(shapesIn(block), (shape) => root.values[shape])
  // Scarce stock is worth more than its cost: as much as its best pattern.
  const worths = model.sheets.map((sheet) => costWhenFull(model, sheet))
  for (const run of root.runs) worths[run.sheet] = Math.max(worths[run.sheet], valueOf(run))
  const patterns = mergeRuns([...root.runs, ...neighbours(context, root, budget), ...known])
    .map((run) => ({ run, loss: worths[run.sheet] - valueOf(run) }))
    .sort((a, b) => a.loss - b.loss)
    .slice(0, MOST_PATTERNS)
  const master = new RemainderRows(model, model.remainder).exactMaster(
    highs,
    patterns.map(({ run }) => run),
  )
  try {
    const { values = [] } = master.solveInteger(budget)
    const chosen = values.map((count, index) => ({
      sheet: master.columns[index].stock,
      count,
      block: master.columns[index].block,
    }))
    const runs = withoutSurplus(chosen, model.remainder.least)
    return [
      ...runs,
      ...planByValues(
        context,
        remainderAfter(model.remainder, runs),
        Float64Array.from(model.shapes, ({ area }) => area),
        BRISK,
        budget,
      ),
    ]
  } finally {
    master.dispose()
  }
}
