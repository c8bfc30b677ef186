import type { BarJob, Ends } from '../../shared/cutting/job.ts'
import { type BarPattern, type Layout, type PlacedPart, type Rect, sortRest } from '../../shared/cutting/pattern.ts'
import { TICKS } from '../../shared/lengths.ts'
import { ensure } from '../invalid-plan.ts'
import { between, cutsOf, type Piece } from './cuts.ts'
import { endsOf, gapBetween } from './mitres.ts'
import { type Stretch, stretchesOf } from './stretches.ts'

/** Only a mitred job uses it, and those are never scaled. */
const OFFCUT_STEP = TICKS.mm / 2

/** Where a piece that starts at this angle can begin, in a stretch and after the piece before it. */
function earliest(job: BarJob, { from }: Stretch, before: Piece | undefined, angle: number): number {
  return before ? Math.max(from, before.x + before.length + gapBetween(job, before.ends?.[1] ?? 0, angle)) : from
}

/** The parts of each stretch, as close to its start as they go. Undefined if they overrun one. */
function placeParts(job: BarJob, pattern: BarPattern, stretches: Stretch[]): PlacedPart[][] | undefined {
  const rows: PlacedPart[][] = stretches.map(() => [])
  for (const [index, part] of pattern.parts.entries()) {
    const { length } = job.parts[part]
    const ends: Ends = (job.depth && pattern.ends?.[index]) || endsOf(job, job.parts[part])
    const startIn = (place: number): number => earliest(job, stretches[place], rows[place].at(-1), ends[0])
    const place = pattern.stretches?.[index] ?? stretches.findIndex(({ to }, place) => startIn(place) + length <= to)
    if (!rows[place]) return undefined
    const placed: PlacedPart = { x: startIn(place), y: 0, length, width: 0, part, rotated: false }
    if (ends[0] !== 0 || ends[1] !== 0) placed.ends = ends
    rows[place].push(placed)
  }
  // A defect that is narrower than the blade pushes on the parts that follow it.
  let before: PlacedPart | undefined
  for (const [place, row] of rows.entries()) {
    if (row.length === 0) continue
    const push = earliest(job, stretches[place], before, row[0].ends?.[0] ?? 0) - row[0].x
    if (push > 0) for (const placed of row) placed.x += push
    before = row.at(-1)!
    if (before.x + before.length > stretches[place].to) return undefined
  }
  return rows
}

/**
 * Mitres leave a rest of no round length. An offcut gives up the odd fraction where it costs no cut: at the last joint
 * that takes two cuts anyway. The parts beyond that joint move along with it.
 */
function rounded(job: BarJob, row: PlacedPart[], rest: Rect): Rect {
  const odd = rest.length % OFFCUT_STEP
  if (rest.length - odd < (job.minOffcut ?? Infinity) || !row.some(({ ends }) => ends)) return rest
  const pieces: Piece[] = [...row, rest]
  const joint = pieces.findLastIndex(({ ends }, at) => (ends?.[0] ?? 0) !== (pieces[at - 1]?.ends?.[1] ?? 0))
  if (joint < 0) return rest
  for (const placed of row.slice(joint)) placed.x += odd
  return between(rest.x + odd, rest.x + rest.length)
}

/** The layout, or undefined if the parts do not fit as the pattern has them. */
export function tryLayOutBar(job: BarJob, pattern: BarPattern): Layout | undefined {
  const bar = job.stock[pattern.stock]
  const stretches = stretchesOf(bar)
  const rows = placeParts(job, pattern, stretches)
  if (!rows) return undefined
  const layout: Layout = { parts: rows.flat(), offcuts: [], scraps: [], cuts: [] }
  const pieces: Piece[] = []
  let partsPassed = 0
  for (const [place, stretch] of stretches.entries()) {
    for (const placed of rows[place]) pieces.push(placed)
    partsPassed += rows[place].length
    const next = layout.parts[partsPassed]
    const to = Math.min(stretch.to, next ? next.x - gapBetween(job, 0, next.ends?.[0] ?? 0) : Infinity)
    const rest = rounded(job, rows[place], between(earliest(job, stretch, pieces.at(-1), 0), to))
    const kept = layout.offcuts.length
    if (rest.length > 0) sortRest(layout, pattern, rest, rest.length >= (job.minOffcut ?? Infinity))
    if (layout.offcuts.length > kept) pieces.push(rest)
  }
  layout.cuts = cutsOf(job, bar, pieces)
  return layout
}

/** Lays the parts end to end from the start of each sound stretch; its rest is an offcut if it is long enough. */
export function layOutBar(job: BarJob, pattern: BarPattern): Layout {
  const layout = tryLayOutBar(job, pattern)
  ensure(layout !== undefined, 'the parts of a pattern overrun its bar')
  return layout
}
