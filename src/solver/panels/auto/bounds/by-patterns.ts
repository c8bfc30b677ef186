// Gilmore and Gomory's bound: the relaxation over all patterns, whatever they hold. The pricing is exact, so each
// round's duals give a bound (Farley's), converged or not.
import { range, sum } from '../../../../shared/collections.ts'
import { generateColumns } from '../../../lp/column-generation.ts'
import type { Relaxation } from '../../../lp/master.ts'
import type { Budget } from '../../../search/budget.ts'
import { cheapestCover } from './by-size.ts'
import { costWhenFull, type Model } from '../model/model.ts'
import { RemainderRows, type PatternColumn } from '../pricing/relaxation.ts'
import { MOST_CELLS } from '../pricing/row-table.ts'
import type { Run } from '../model/runs.ts'
import { StagedKnapsack } from '../pricing/knapsack.ts'
import type { SearchContext } from '../context.ts'

/** Values are whole numbers up to about this, so that the knapsack's sums are exact. */
const VALUE_SCALE = 2 ** 30
/** Stands for any number of stages: the knapsack stops once more of them change nothing. */
const ENDLESS_STAGES = 25

/** Rounding every size down to a coarser unit only adds patterns, so the bound still holds. */
function coarsened(model: Model): Model {
  const longest = model.sheets.reduce((most, { size }) => Math.max(most, ...size), 0)
  const unit = Math.ceil(longest / MOST_CELLS)
  const coarse = (size: number): number => Math.floor(size / unit)
  return {
    ...model,
    job: { ...model.job, exact: model.job.exact && unit === 1 },
    sizes: model.sizes.map(coarse),
    sheets: model.sheets.map((sheet) => ({ ...sheet, size: [coarse(sheet.size[0]), coarse(sheet.size[1])] })),
    stages: model.job.stages === model.stages ? model.stages : ENDLESS_STAGES,
  }
}

/** On the cost of the stock. It ends early once no more than `known` can be shown. */
export function boundByPatterns({ model, highs }: SearchContext, seeds: Run[], known: number, budget: Budget): number {
  const { remainder, sheets } = model
  const coarse = coarsened(model)
  if (coarse.sizes.includes(0)) return known
  const knapsack = new StagedKnapsack(coarse)
  const caps = remainder.least.map(() => Infinity)
  // With endless stages, either first cut leads to the same patterns.
  const firstAxes = coarse.stages === ENDLESS_STAGES ? [model.firstAxes[0]] : model.firstAxes
  const rows = new RemainderRows(model, remainder)
  const master = rows.exactMaster(highs, seeds)
  let bound = known

  function price({ partDuals, stockDuals }: Relaxation): PatternColumn[] {
    const values = remainder.least.map(() => 0)
    rows.shapes.forEach((shape, row) => (values[shape] = Math.max(0, Math.round(partDuals[row] * VALUE_SCALE))))
    const need = sum(values.keys(), (shape) => remainder.least[shape] * values[shape])
    // No bound from here on can pass the relaxation's value, which is what these capacities give.
    const hoped = sheets.map((sheet, index) => (costWhenFull(model, sheet) - stockDuals[index]) * VALUE_SCALE)
    if (sheets.length === 1 && cheapestCover(model, hoped, need * (1 - 1e-7)) <= bound) return []
    const columns: PatternColumn[] = []
    const capacities = sheets.map(() => 0)
    for (const sheet of range(sheets.length)) {
      for (const firstAxis of firstAxes) {
        const question = {
          values,
          caps,
          size: coarse.sheets[sheet].size,
          firstAxis,
          stages: coarse.stages,
          cells: MOST_CELLS,
        }
        if (!knapsack.buildStrips(question, budget) || (coarse.stages === ENDLESS_STAGES && !knapsack.settled))
          return []
        knapsack.joinStrips(question, false)
        const { store, table } = knapsack
        capacities[sheet] = Math.max(capacities[sheet], table.bestValue)
        const strips = store.piecesOf(table.bestEnd).map((strip) => store.unfold(strip, firstAxis ^ 1))
        columns.push(rows.columnOf(sheet, { axis: firstAxis, pieces: strips }))
      }
    }
    bound = Math.max(bound, cheapestCover(model, capacities, need))
    return columns
  }

  try {
    generateColumns(master, price, budget)
    return bound
  } finally {
    master.dispose()
  }
}
