// Cherri, Arenales and Yanasse's heuristics for usable leftovers (Cherri 3, Rosa Neto 2.1). A pattern is reworked
// until its rest is acceptable: a small loss, or long enough to keep.
import type { Column } from '../../lp/master.ts'
import { classifyRest } from '../../quality/grades.ts'
import { type Bars, piecesOf } from './bars.ts'
import { fullestPatterns, type PatternMaker, repetition } from './repetition.ts'

export function isAcceptable(bars: Bars, column: Column): boolean {
  const rest = bars.restOf(column)
  return (
    classifyRest(bars.job, bars.job.stock[column.stock], rest, rest >= (bars.job.minOffcut ?? Infinity)) !==
    'middlingLoss'
  )
}

/** What is left of a pattern as its pieces come out: one of each length, longest first, round after round. */
function* dismantled(bars: Bars, column: Column): Generator<Column> {
  const counts = [...column.counts]
  const entries = [...counts.keys()].sort((a, b) => bars.sizes[column.parts[b]] - bars.sizes[column.parts[a]])
  while (counts.some((count) => count > 0)) {
    for (const entry of entries.filter((entry) => counts[entry] > 0)) {
      counts[entry]--
      yield bars.column(column.stock, piecesOf({ ...column, counts }))
    }
  }
}

/** The pattern with its free length filled as well as the parts owed allow. */
function refilled(bars: Bars, column: Column, demand: number[]): Column {
  const [free, owed] = [bars.freeOf(column), [...demand]]
  column.parts.forEach((part, entry) => (owed[part] -= column.counts[entry]))
  return bars.column(column.stock, [...piecesOf(column), ...bars.knapsack(free, owed).idsWithin(free)])
}

/** Turns a middling loss into an offcut by leaving pieces out, unless that empties the bar. */
function shortened(bars: Bars, column: Column): Column {
  if (isAcceptable(bars, column) || bars.job.minOffcut === undefined) return column
  for (const rest of dismantled(bars, column)) if (rest.parts.length > 0 && isAcceptable(bars, rest)) return rest
  return column
}

const reworkedFirstFit: PatternMaker = (bars, stock, demand, budget) =>
  stock.map((index) => {
    let column = bars.firstFit(index, demand)
    for (const rest of dismantled(bars, column)) {
      if (isAcceptable(bars, column) || budget.spent()) break
      column = refilled(bars, rest, demand)
    }
    return shortened(bars, column)
  })

const reworkedFullest: PatternMaker = (bars, ...request) =>
  fullestPatterns(bars, ...request).map((column) => shortened(bars, column))

/** Least waste, but any acceptable rest before a middling loss. */
function acceptableFirst(bars: Bars, column: Column): number {
  return bars.wasteOf(column) + (isAcceptable(bars, column) ? 0 : bars.prices.ceiling)
}

export const firstFitForOffcuts = repetition(reworkedFirstFit, acceptableFirst)
export const greedyForOffcuts = repetition(reworkedFullest, acceptableFirst)
