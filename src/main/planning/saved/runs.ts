// A run is a pattern of the chosen solution, with what has become of its copies and the codes of its offcuts.
import { sum } from '../../../shared/collections.ts'
import { type Pattern, partsOf } from '../../../shared/cutting/pattern.ts'
import type { CuttingRules } from '../jobs/cutting-rules.ts'

/** One that was cut under other rules than its job has now carries them, and so keeps its layout. */
export type StoredPattern = Pattern & { rules?: CuttingRules }

export interface RunState {
  /** Copies ticked off at the saw. */
  cut: number
  pinned: boolean
  /** Those that have not been reversed. */
  bookings: { entryId: number; copies: number }[]
}

export interface Run extends RunState {
  pattern: StoredPattern
  /** Empty until its offcuts are named. */
  codes: string[]
}

/** Picks some of a run's copies. */
export type Copies = (run: Run) => number

export const bookedCopies: Copies = ({ bookings }) => sum(bookings, ({ copies }) => copies)
export const unbookedCopies: Copies = (run) => run.pattern.count - bookedCopies(run)
/** Ticks and bookings count the same copies, whichever came first. */
export const cutCopies: Copies = (run) => Math.max(run.cut, bookedCopies(run))
export const uncutCopies: Copies = (run) => run.pattern.count - cutCopies(run)
/** Cut, and still to be booked. */
export const tickedCopies: Copies = (run) => cutCopies(run) - bookedCopies(run)
/** What no search may change. */
export const keptCopies: Copies = (run) => (run.pinned ? run.pattern.count : cutCopies(run))

export function freshRun(pattern: Pattern): Run {
  return { pattern, cut: 0, pinned: false, bookings: [], codes: [] }
}

export function withCount(run: Run, count: number): Run {
  return { ...run, pattern: { ...run.pattern, count }, cut: Math.min(run.cut, count) }
}

/** The runs cut down to these copies; those with none are left out. */
export function onlyCopies(runs: Run[], copies: Copies): Run[] {
  return runs.filter((run) => copies(run) > 0).map((run) => withCount(run, copies(run)))
}

function tally(runs: Run[], copies: Copies, keysOf: (pattern: Pattern) => number[]): Map<number, number> {
  const counts = new Map<number, number>()
  for (const run of runs) {
    const count = copies(run)
    if (count > 0) for (const key of keysOf(run.pattern)) counts.set(key, (counts.get(key) ?? 0) + count)
  }
  return counts
}

/** By index into the job's parts. */
export const partsIn = (runs: Run[], copies: Copies): Map<number, number> => tally(runs, copies, partsOf)
/** By index into the job's stock. */
export const stockIn = (runs: Run[], copies: Copies): Map<number, number> => tally(runs, copies, ({ stock }) => [stock])

/** Equal for values that would be stored alike, whatever the order of their keys. */
export function fingerprintOf(value: unknown): string {
  return JSON.stringify(value, (_, inner) =>
    inner?.constructor === Object
      ? Object.fromEntries(Object.entries(inner).sort(([a], [b]) => (a < b ? -1 : 1)))
      : inner,
  )
}

/** Equal for patterns of one job that differ in their count alone. */
export const layoutKey = (pattern: Pattern): string => fingerprintOf({ ...pattern, count: undefined })

/**
 * The kept runs, each at its index if there are patterns enough, as that is its number on paper; the others fill the
 * places between. Equal patterns become one.
 */
export function arrangeRuns(kept: { run: Run; index: number }[], others: Pattern[]): Run[] {
  const placed = kept.toSorted((a, b) => a.index - b.index).map(({ run, index }) => ({ run: { ...run }, index }))
  const byLayout = new Map(placed.map(({ run }) => [layoutKey(run.pattern), run]))
  const runs: Run[] = []
  for (const pattern of others) {
    const key = layoutKey(pattern)
    const equal = byLayout.get(key)
    if (equal) equal.pattern = { ...equal.pattern, count: equal.pattern.count + pattern.count }
    else byLayout.set(key, (runs[runs.length] = freshRun(pattern)))
  }
  let next = 0
  for (const { run, index } of placed) {
    next = Math.max(next, index)
    runs.splice(next++, 0, run)
  }
  return runs
}

/** The patterns, with the ticks, pins, bookings and codes of their equals. Undefined if a kept copy is not among them. */
export function runsCarriedTo(patterns: Pattern[], earlier: Run[], kept: Copies): Run[] | undefined {
  const waiting = Map.groupBy(earlier, ({ pattern }) => layoutKey(pattern))
  const runs = patterns.map((pattern) => {
    const equals = waiting.get(layoutKey(pattern)) ?? []
    return equals.length > 0 && kept(equals[0]) <= pattern.count ? { ...equals.shift()!, pattern } : freshRun(pattern)
  })
  return [...waiting.values()].flat().some((run) => kept(run) > 0) ? undefined : runs
}
