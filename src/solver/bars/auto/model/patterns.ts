// Between the search's runs and the job's patterns: rows that the search merged get their own names back.
import { isMitred } from '../../../../shared/cutting/job.ts'
import type { BarPattern } from '../../../../shared/cutting/pattern.ts'
import { tally } from '../../../lp/master.ts'
import { type Run, mergeRuns, type Model, piecesOf } from './model.ts'
import { type Packing, Remainder } from './remainder.ts'

const ROWS_COMPARED = 32

/** Hands out the pieces of rows that are alike. */
class Equals {
  private readonly rows: number[]
  private readonly left: number[]

  constructor(rows: number[], left: number[]) {
    this.rows = [...rows]
    this.left = left
  }

  /** The row with the fewest pieces that still serves `count` bars, else the one with most, to split few runs. */
  choose(count: number, claimed: Map<number, number>): number {
    let [best, bestBars] = [-1, 0]
    for (let place = this.rows.length - 1; place >= 0 && bestBars !== count; place--) {
      const row = this.rows[place]
      if (this.left[row] === 0) this.rows.splice(place, 1)
      const bars = Math.floor(this.left[row] / ((claimed.get(row) ?? 0) + 1))
      if (bestBars < count ? bars > bestBars : bars >= count && bars < bestBars) [best, bestBars] = [row, bars]
      if (bestBars > 0 && place < this.rows.length - ROWS_COMPARED) break
    }
    claimed.set(best, (claimed.get(best) ?? 0) + 1)
    return best
  }
}

export function patternsOf(model: Model, runs: Run[]): BarPattern[] {
  const partsLeft = model.job.parts.map(({ quantity }) => quantity)
  const stockLeft = model.job.stock.map(({ quantity }) => quantity ?? Number.MAX_SAFE_INTEGER)
  const equalParts = model.partRows.map((rows) => new Equals(rows, partsLeft))
  const equalStock = model.stockRows.map((rows) => new Equals(rows.toReversed(), stockLeft))
  const mitred = isMitred(model.job)
  const patterns: BarPattern[] = []
  for (const { filling, count: total } of mergeRuns(runs).sort((a, b) => b.count - a.count)) {
    const laid = model.arranger?.arrange(filling.stock, filling)
    const pieces = laid?.parts ?? piecesOf(filling)
    for (let uncut = total; uncut > 0;) {
      const stock = equalStock[filling.stock].choose(uncut, new Map())
      let count = Math.min(uncut, stockLeft[stock])
      const claimed = new Map<number, number>()
      const parts = pieces.map((part) => equalParts[part].choose(count, claimed))
      for (const [row, copies] of claimed) count = Math.min(count, Math.floor(partsLeft[row] / copies))
      for (const [row, copies] of claimed) partsLeft[row] -= count * copies
      stockLeft[stock] -= count
      uncut -= count
      patterns.push({
        stock,
        count,
        parts,
        ...(mitred && { ends: laid!.ends }),
        ...(model.divided[filling.stock] && { stretches: laid!.stretches }),
      })
    }
  }
  return patterns
}

/** Extra parts are left out. */
export function packingOf(model: Model, patterns: BarPattern[]): Packing {
  const indexOf = (groups: number[][]): Map<number, number> =>
    new Map(groups.flatMap((rows, index) => rows.map((row) => [row, index] as const)))
  const [partIndex, stockIndex] = [indexOf(model.partRows), indexOf(model.stockRows)]
  const left = new Remainder(model)
  const runs = patterns.flatMap((pattern) => {
    const { parts, counts } = tally(pattern.parts.flatMap((row) => partIndex.get(row) ?? []))
    const stock = stockIndex.get(pattern.stock)
    return stock === undefined ? [] : left.takeUpTo({ stock, parts, counts }, pattern.count)
  })
  return new Remainder(model).packedBy(mergeRuns(runs))
}
