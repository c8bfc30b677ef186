import { type Direction, type PanelJob, type PanelSize, type PanelStock, trimsOf } from '../../shared/cutting/job.ts'
import type { Layout, Rect } from '../../shared/cutting/pattern.ts'
import { ensure } from '../invalid-plan.ts'

const DIRECTIONS: Direction[] = ['rip', 'cross']

interface Strip {
  rects: Rect[]
  from: number
  to: number
}

/** The strips left when the blade runs through every lane that is free from edge to edge. */
function stripsOf(rects: Rect[], direction: Direction, kerf: number): Strip[] {
  const [at, size] = direction === 'rip' ? (['y', 'width'] as const) : (['x', 'length'] as const)
  const strips: Strip[] = []
  for (const rect of rects.toSorted((a, b) => a[at] - b[at])) {
    const open = strips.at(-1)
    if (open && rect[at] < open.to + kerf) {
      open.rects.push(rect)
      open.to = Math.max(open.to, rect[at] + rect[size])
    } else {
      strips.push({ rects: [rect], from: rect[at], to: rect[at] + rect[size] })
    }
  }
  return strips
}

function comeApart(rects: Rect[], kerf: number): boolean {
  const waiting = [rects]
  for (let group = waiting.pop(); group; group = waiting.pop()) {
    if (group.length === 1) continue
    let strips = stripsOf(group, 'rip', kerf)
    if (strips.length === 1) strips = stripsOf(group, 'cross', kerf)
    if (strips.length === 1) return false
    for (const strip of strips) waiting.push(strip.rects)
  }
  return true
}

function withinStages(job: PanelJob, rects: Rect[], direction: Direction, stagesLeft: number): boolean {
  const next = direction === 'rip' ? 'cross' : 'rip'
  return stripsOf(rects, direction, job.kerf).every((strip) => {
    if (strip.rects.length === 1) return true
    if (stagesLeft === 1) return false
    const leavesTrimming = (rect: Rect): boolean =>
      (direction === 'rip' ? rect.width : rect.length) < strip.to - strip.from
    if (stagesLeft === 2 && job.exact && strip.rects.some(leavesTrimming)) return false
    return withinStages(job, strip.rects, next, stagesLeft - 1)
  })
}

function holds(outer: PanelSize, inner: PanelSize): boolean {
  return (
    Math.max(outer.length, outer.width) >= Math.max(inner.length, inner.width) &&
    Math.min(outer.length, outer.width) >= Math.min(inner.length, inner.width)
  )
}

export function verifyPanel(job: PanelJob, sheet: PanelStock, { parts, offcuts }: Layout): void {
  for (const placed of parts) {
    const part = job.parts[placed.part]
    const [length, width] = placed.rotated ? [part.width, part.length] : [part.length, part.width]
    ensure(placed.length === length && placed.width === width, `part ${part.id} has the wrong size`)
    ensure(part.rotate || !placed.rotated, `part ${part.id} is turned against its grain`)
  }
  for (const offcut of offcuts)
    ensure(
      offcut.chosen || (job.minOffcut !== undefined && holds(offcut, job.minOffcut)),
      'an offcut is too small to keep',
    )
  const pieces = [...parts, ...offcuts]
  const trims = trimsOf(sheet)
  for (const { x, y, length, width } of pieces) {
    const margins = [x, sheet.length - x - length, y, sheet.width - y - width]
    const inside = margins.every((margin, edge) => margin >= trims[edge])
    ensure(inside, 'a piece lies outside the trimmed sheet')
  }
  ensure(comeApart(pieces, job.kerf), 'pieces cannot be parted by edge-to-edge cuts')
  const { stages } = job
  if (stages === undefined) return
  const firstCuts = job.firstCut ? [job.firstCut] : DIRECTIONS
  ensure(
    firstCuts.some((first) => withinStages(job, parts, first, stages)),
    `a pattern needs more than ${stages} stages`,
  )
}
