// The sequence for a saw with limits. Where the fewest cuts would break one, other first cuts are tried on the piece
// until what is left of it can be sawn the usual way.
import type { PanelJob, SawLimits } from '../../../shared/cutting/job.ts'
import type { Cut, Rect } from '../../../shared/cutting/pattern.ts'
import { across, type Axis, type Box, boxOf, type Outline, outlineOf, type Stage } from './boxes.ts'
import { type Divider, stageAfter } from './division.ts'
import { type Pass, passAt, passesOf } from './passes.ts'

/** In looks at each box. Past the first, any sequence will do; past the second, the sheet counts as impossible. */
const LOOKS_FOR_BEST = 8
const LOOKS_FOR_ANY = 150
/** On a sheet of more boxes, or in a job of more kinds of parts, the first sequence that is found will do. */
const FEW_BOXES = 100
const FEW_PARTS = 2000

export function isWithinLimits({ piece, direction }: Pick<Cut, 'piece' | 'direction'>, limits: SawLimits): boolean {
  const { longestCut = Infinity, narrowestStrip = 0 } = limits
  return (
    (direction === 'rip' ? piece.length : piece.width) <= longestCut &&
    Math.min(piece.length, piece.width) >= narrowestStrip
  )
}

export class LimitedSaw {
  private readonly limits: SawLimits
  private readonly divider: Divider
  private readonly trimmed: Outline
  private readonly kerf: number
  private readonly known = new Map<string, Pass[] | undefined>()
  private readonly isLargeJob: boolean
  private work = 0
  private boxCount = 0

  constructor({ saw = {}, kerf, parts }: PanelJob, divider: Divider, trimmed: Outline) {
    this.limits = saw
    this.isLargeJob = parts.length > FEW_PARTS
    this.divider = divider
    this.trimmed = trimmed
    this.kerf = kerf
  }

  /** Undefined if no way was found. */
  free(piece: Rect | undefined, boxes: Box[], stage: Stage): Pass[] | undefined {
    if (!piece || boxes.length === 0) return []
    const name = `${piece.x} ${piece.y} ${piece.length} ${piece.width} ${stage.axis} ${stage.left}`
    if (this.known.has(name)) return this.known.get(name)
    this.work += boxes.length
    this.boxCount = Math.max(this.boxCount, boxes.length)
    const usual = passesOf(this.divider.divide(boxes, stage, stage.axis), piece, this.trimmed, this.kerf)
    const isUsable = usual.every(({ cut }) => isWithinLimits(cut, this.limits))
    const passes = isUsable ? usual : this.search(piece, boxes, stage, usual.length)
    this.known.set(name, passes)
    return passes
  }

  private search(piece: Rect, boxes: Box[], stage: Stage, fewest: number): Pass[] | undefined {
    let best: Pass[] | undefined
    for (const [axis, line] of this.firstCuts(piece, boxes, stage)) {
      const looks = this.work / this.boxCount
      const settles = this.isLargeJob || this.boxCount > FEW_BOXES || looks > LOOKS_FOR_BEST
      if (best ? settles || best.length <= fewest : looks > LOOKS_FOR_ANY) break
      const pass = passAt(piece, axis, line, this.kerf)
      if (!isWithinLimits(pass.cut, this.limits)) continue
      const groups = [boxes.filter(({ to }) => to[axis] <= line), boxes.filter(({ to }) => to[axis] > line)]
      if (!this.mayHold(pass.near, groups[0]) || !this.mayHold(pass.far, groups[1])) continue
      const after = stageAfter(stage, axis, groups)
      const near = this.free(pass.near, groups[0], after)
      const far = near && this.free(pass.far, groups[1], after)
      if (!far || (best && 1 + near.length + far.length >= best.length)) continue
      if (line === this.trimmed.from[axis]) Object.assign(pass.cut, { stage: 0, squares: true })
      best = [{ cut: pass.cut, near: near[0]?.cut.piece ?? pass.near, far: far[0]?.cut.piece }, ...near, ...far]
    }
    return best
  }

  /** A piece that is too narrow to cut again must be waste, or one box exactly. */
  private mayHold(piece: Rect | undefined, boxes: Box[]): boolean {
    if (!piece || boxes.length === 0) return true
    if (Math.min(piece.length, piece.width) >= (this.limits.narrowestStrip ?? 0)) return true
    const { from, to } = boxOf(piece, this.kerf)
    return `${from} ${to}` === `${boxes[0].from} ${boxes[0].to}`
  }

  /**
   * The near edges. Then the lines that leave the strip before them room to be held, from the middle out, which keeps
   * the search shallow. Then the other lines at the sides of strips.
   */
  private firstCuts(piece: Rect, boxes: Box[], stage: Stage): [Axis, number][] {
    const bounds = boxOf(piece, this.kerf)
    const hold = (this.limits.narrowestStrip ?? 0) + this.kerf
    const axes = [stage.axis, across(stage.axis)]
    const edges = axes.map((axis): [Axis, number] => [axis, outlineOf(boxes).from[axis]])
    const [roomy, others]: [Axis, number][][] = [[], []]
    for (const axis of axes) {
      const { strips, allowed } = this.divider.linesOf(boxes, axis, stage)
      const fromMiddle = (line: number): number => Math.abs(2 * line - strips.length)
      const ends = strips.map((strip, index) => {
        const { from, to } = outlineOf(strip)
        const next = strips[index + 1]?.[0].from[axis] ?? bounds.to[axis]
        return { next, lines: [to[axis], Math.min(next, Math.max(to[axis], from[axis] + hold)), next], from }
      })
      for (const line of allowed.toSorted((a, b) => fromMiddle(a) - fromMiddle(b))) {
        const { next, from } = ends[line - 1]
        if (next - from[axis] >= hold) roomy.push([axis, next])
      }
      for (const line of [...allowed, strips.length])
        for (const at of new Set(ends[line - 1].lines)) others.push([axis, at])
    }
    return [...edges, ...roomy, ...others].filter(([axis, line]) => line > bounds.from[axis] && line < bounds.to[axis])
  }
}
