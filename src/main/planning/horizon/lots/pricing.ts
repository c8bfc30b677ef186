// Makes the patterns that are worth most at the master's prices, with the published methods' knapsacks.
import type { BarJob, PanelJob } from '../../../../shared/cutting/job.ts'
import type { Pattern } from '../../../../shared/cutting/pattern.ts'
import { Refusal } from '../../../../shared/errors.ts'
import { Bars } from '../../../../solver/bars/published/bars.ts'
import { bandByBand, knapsackStrips } from '../../../../solver/panels/published/last-sheets.ts'
import { clipped, firstCuts } from '../../../../solver/panels/published/shapes.ts'
import { Sheets } from '../../../../solver/panels/published/sheets.ts'
import { threeStage } from '../../../../solver/panels/published/strips.ts'
import type { Budget } from '../../../../solver/search/budget.ts'
import type { Lot } from './lot.ts'

/** `owed` and `prices` go by part index. The patterns may still break a rule of the job. */
export type Pricing = (owed: number[], prices: Float64Array, budget: Budget) => Pattern[]

/** Mitred parts are laid tip to tip, each with room for the wider kerf of its ends. */
export function barsOf(job: BarJob): Bars {
  const parts = job.parts.map((part) => {
    const steepest = Math.max(0, ...(part.ends ?? []).map(Math.abs))
    const widening = Math.ceil(job.kerf / Math.cos((steepest * Math.PI) / 180)) - job.kerf
    return { ...part, length: part.length + 2 * widening }
  })
  return new Bars({ ...job, parts })
}

/** Undefined where a part is too small for the pattern generators. */
export function sheetsOf(job: PanelJob): Sheets | undefined {
  try {
    return new Sheets(job)
  } catch (error) {
    if (error instanceof Refusal) return undefined
    throw error
  }
}

function barPricing(job: BarJob, usable: number[]): Pricing {
  const bars = barsOf(job)
  const longest = Math.max(0, ...usable.map((stock) => bars.capacities[stock]))
  return (owed, prices) => {
    const knapsack = bars.knapsack(longest, owed, prices)
    return usable.map((stock) => ({ stock, count: 1, parts: knapsack.idsWithin(bars.capacities[stock]) }))
  }
}

function panelPricing(job: PanelJob, usable: number[]): Pricing {
  const sheets = sheetsOf(job)
  return (owed, prices, budget) =>
    usable.flatMap((stock) => {
      if (!sheets || budget.spent()) return []
      const request = { sheet: sheets.sizes[stock], shapes: sheets.shapesFor(stock, owed, prices), rules: job }
      if (request.shapes.length === 0) return []
      const trees = firstCuts(job).map((direction) => bandByBand(request, direction, knapsackStrips, Infinity))
      return [...trees, clipped(threeStage(request, budget).tree, owed)].map((tree) => ({ stock, count: 1, tree }))
    })
}

export function pricingOf({ job, usableStock }: Lot): Pricing {
  return job.kind === 'bars' ? barPricing(job, usableStock) : panelPricing(job, usableStock)
}
