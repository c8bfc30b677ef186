// The way to part a group of boxes with the fewest cuts.
//
// n boxes take n - 1 cuts between them, in any order. What varies is the shavings: the cuts that take waste off the
// side of a group. A side is best shaved while the group is whole, so the count depends on the group alone. A line
// that no waste lies across splits no shaving in two, and is cut without a search; the others are tried in turn.
//
//   +-------------+                 +-------------+
//   | A           |  <- cut first   | A           |
//   +------+------+                 +------+------+
//   | B    |      |                 | B    | one  |
//   +------+      |  <- cut last    +------+ shav-|
//   | C    |      |                 | C    | ing  |
//   +------+------+                 +------+------+
import { minBy } from '../../../shared/collections.ts'
import {
  across,
  type Axis,
  type Box,
  comeApartIn,
  nextStage,
  type Outline,
  outlineOf,
  type Stage,
  stripsAlong,
} from './boxes.ts'

/** Boxes looked at for one sheet, some milliseconds' worth. Past it, the first line that can be cut is taken. */
const MOST_WORK = 30_000

/** A box, or pieces that follow one another along `axis`. */
export interface Division extends Outline {
  axis: Axis
  pieces: Division[]
  /** Within the outline. */
  shavings: number
}

/** The strips of a group on one axis, and the lines that may be cut, each named by the strip after it. */
interface Lines {
  axis: Axis
  strips: Box[][]
  allowed: number[]
}

/** Whether the boxes leave no gap in the outline, on that axis. Sorts them in place. */
function span(boxes: Box[], axis: Axis, whole: Outline): boolean {
  let reached = whole.from[axis]
  for (const { from, to } of boxes.sort((a, b) => a.from[axis] - b.from[axis])) {
    if (from[axis] > reached) return false
    reached = Math.max(reached, to[axis])
  }
  return reached === whole.to[axis]
}

/** Whether there is a box on one side of the line or the other, all the way along it. */
function isLined(before: Box[], after: Box[], axis: Axis, whole: Outline): boolean {
  const end = outlineOf(before).to[axis]
  const start = after[0].from[axis]
  const ending = before.filter(({ to }) => to[axis] === end)
  const starting = after.filter(({ from }) => from[axis] === start)
  if (end === start) return span(ending.concat(starting), across(axis), whole)
  return span(ending, across(axis), whole) || span(starting, across(axis), whole)
}

/** How many of the pieces reach that side of the outline, on the axis across theirs. */
export function reaching(pieces: Division[], outline: Outline, side: 'from' | 'to', axis: Axis): number {
  let count = 0
  for (const piece of pieces) if (piece[side][axis] === outline[side][axis]) count++
  return count
}

function joined(whole: Outline, axis: Axis, groups: Division[]): Division {
  const other = across(axis)
  const division: Division = { from: whole.from, to: whole.to, axis, pieces: [], shavings: 0 }
  groups.forEach((group, index) => {
    const shaved = (['from', 'to'] as const).filter((side) => group[side][other] !== whole[side][other])
    division.shavings += group.shavings + shaved.length + Number(group.from[axis] > groups[index - 1]?.to[axis])
    // A group is cut off whole only where its pieces share a shaving.
    const sharesNothing = shaved.every((side) => reaching(group.pieces, group, side, other) === 1)
    for (const piece of group.axis === axis && group.pieces.length > 0 && sharesNothing ? group.pieces : [group])
      division.pieces.push(piece)
  })
  return division
}

export class Divider {
  private readonly exact: boolean
  private readonly known = new Map<string, Division>()
  private work = 0

  constructor(exact: boolean) {
    this.exact = exact
  }

  /** `favoured` is the axis to cut first where that costs nothing; `held` allows no other while it has a line. */
  divide(boxes: Box[], stage: Stage, favoured: Axis, held = false): Division {
    const whole = outlineOf(boxes)
    if (boxes.length === 1) return { ...whole, axis: favoured, pieces: [], shavings: 0 }
    this.work += boxes.length
    const options: Lines[] = []
    for (const axis of [favoured, across(favoured)]) {
      const lines = this.linesOf(boxes, axis, stage)
      const { strips, allowed } = lines
      const free = allowed.filter(
        (line) => this.work > MOST_WORK || isLined(strips[line - 1], strips[line], axis, whole),
      )
      if (free.length > 0) return this.cutAt(whole, lines, free, stage)
      options.push(lines)
      if (held && allowed.length > 0) break
    }
    const name = `${whole.from} ${whole.to} ${stage.axis} ${stage.left}`
    const best = this.known.get(name) ?? this.search(whole, options, stage)
    this.known.set(name, best)
    return best
  }

  /** The lines that keep the parts within their stages. One that has all parts on one side belongs to no stage. */
  linesOf(boxes: Box[], axis: Axis, stage: Stage): Lines {
    const strips = stripsAlong(boxes, axis)
    const all = [...strips.keys()].slice(1)
    if (all.length === 0 || axis === stage.axis || stage.left === Infinity) return { axis, strips, allowed: all }
    const parts = boxes.filter(({ isPart }) => isPart)
    const { from, to } = outlineOf(parts)
    if (comeApartIn(parts, nextStage(stage), this.exact, to[stage.axis] - from[stage.axis]))
      return { axis, strips, allowed: all }
    const isOutside = (at: number): boolean => at <= from[axis] || at >= to[axis]
    return { axis, strips, allowed: all.filter((line) => isOutside(strips[line][0].from[axis])) }
  }

  private search(whole: Outline, options: Lines[], stage: Stage): Division {
    let best: Division | undefined
    for (const lines of options) {
      for (const line of lines.allowed) {
        // Waste lies across the line, so there is one shaving at least.
        if (best && (best.shavings <= 1 || this.work > MOST_WORK)) return best
        const tried = this.cutAt(whole, lines, [line], stage)
        if (!best || tried.shavings < best.shavings) best = tried
      }
    }
    if (best) return best
    // An offcut stands in the way of the stages. If nothing can be cut at all, the verifier will say so.
    const lines = minBy(options, ({ strips }) => -strips.length)!
    if (lines.strips.length === 1) return { ...whole, axis: lines.axis, pieces: [], shavings: 0 }
    return this.cutAt(whole, lines, [...lines.strips.keys()].slice(1), stage)
  }

  private cutAt(whole: Outline, { axis, strips }: Lines, lines: number[], stage: Stage): Division {
    // Nearly every line is cut as a rule, and `flat` is slow.
    const groups = [0, ...lines].map((first, index) =>
      (lines[index] ?? strips.length) === first + 1 ? strips[first] : strips.slice(first, lines[index]).flat(),
    )
    const after = stageAfter(stage, axis, groups)
    const favoured = after.left === Infinity ? across(axis) : after.axis
    return joined(
      whole,
      axis,
      groups.map((group) => this.divide(group, after, favoured)),
    )
  }
}

/** The stage of the groups that cuts on this axis leave. */
export function stageAfter(stage: Stage, axis: Axis, groups: Box[][]): Stage {
  const partsApart = (): boolean => groups.filter((group) => group.some(({ isPart }) => isPart)).length > 1
  return axis !== stage.axis && stage.left > 1 && partsApart() ? nextStage(stage) : stage
}
