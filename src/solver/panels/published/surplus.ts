// The model of AFM-P lets any part be made in excess, and a job only up to its `maxQuantity`. Leaving a part out of
// some sheets of a run makes a second pattern, so the sheets are chosen to add the fewest cycles.
import { minBy, sum } from '../../../shared/collections.ts'
import type { Run } from '../../lp/rounding-order.ts'
import { clipped } from './shapes.ts'
import type { PanelColumn, Sheets } from './sheets.ts'

type PanelRun = Run<PanelColumn>

function yieldOf({ parts, counts }: PanelColumn, part: number): number {
  return counts[parts.indexOf(part)] ?? 0
}

export function madeBy(runs: PanelRun[], part: number): number {
  return sum(runs, ({ column, count }) => count * yieldOf(column, part))
}

/** The runs once the fewest cycles' worth of one part is left out: some of `excess`, and no more than `spare`. */
function withFewer(sheets: Sheets, runs: PanelRun[], part: number, excess: number, spare: number): PanelRun[] {
  const { stack, parts } = sheets.job
  const cycles = (count: number): number => Math.ceil(count / stack)
  const ways = runs.flatMap((run) => {
    const held = yieldOf(run.column, part)
    if (held === 0) return []
    // The whole run, or its short stack and full ones, come off without a further cycle.
    const needed = Math.ceil(excess / held)
    const sizes = [run.count, run.count % stack, stack * cycles(needed), needed, Math.floor(excess / held), 1]
    return sizes.flatMap((count) => {
      const dropped = Math.min(held, Math.ceil(excess / count), Math.floor(spare / count))
      if (count < 1 || count > run.count || dropped < 1) return []
      const addedCycles = cycles(count) + cycles(run.count - count) - cycles(run.count)
      const stillOver = count * dropped < excess
      return [
        { run, count, kept: held - dropped, harm: 4 * addedCycles + 2 * Number(stillOver) + Number(count < run.count) },
      ]
    })
  })
  const { run, count, kept } = minBy(ways, ({ harm }) => harm)!
  const quotas = parts.map((_, index) => (index === part ? kept : Infinity))
  const lighter = sheets.column(run.column.stock, clipped(run.column.tree, quotas))
  return [
    ...runs.filter((other) => other !== run),
    { ...run, count: run.count - count },
    { column: lighter, count },
  ].filter((other) => other.count > 0 && other.column.parts.length > 0)
}

export function withoutSurplus(sheets: Sheets, planned: PanelRun[]): PanelRun[] {
  let runs = planned
  sheets.job.parts.forEach(({ quantity, maxQuantity }, part) => {
    for (let made = madeBy(runs, part); made > maxQuantity; made = madeBy(runs, part))
      runs = withFewer(sheets, runs, part, made - maxQuantity, made - quantity)
  })
  return runs
}
