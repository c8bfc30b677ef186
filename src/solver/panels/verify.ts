import { type Direction, type PanelJob, type PanelSize, type PanelStock, trimsOf } from '../../shared/cutting/job.ts'
import type { Cut, Layout, PlacedPart, Rect } from '../../shared/cutting/pattern.ts'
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

function verifyMatches({ matches = [], parts: wanted, kerf }: PanelJob, parts: PlacedPart[]): void {
  if (matches.length === 0) return
  const byPart = Map.groupBy(parts, ({ part }) => part)
  for (const { along, parts: members } of matches) {
    if (!members.some((part) => byPart.has(part))) continue
    const copies = members.map((part) => byPart.get(part) ?? [])
    const fault = `the matched set of part ${wanted[members[0]].id} is split, turned or out of order`
    ensure(
      copies.every((placed) => placed.length === copies[0].length && placed.every(({ rotated }) => !rotated)),
      fault,
    )
    for (let place = 1; place < members.length; place++) {
      const step = wanted[members[place - 1]][along] + kerf
      const due = new Set(copies[place - 1].map(({ x, y }) => `${along === 'length' ? [x + step, y] : [x, y + step]}`))
      ensure(
        copies[place].every(({ x, y }) => due.has(`${[x, y]}`)),
        fault,
      )
    }
  }
}

/** The pieces of one sheet, by their near corners. No two with any area share one. */
class Pieces {
  private readonly byCorner = new Map<number, Map<number, Rect>>()

  add(piece: Rect): void {
    if (piece.length === 0 || piece.width === 0) return
    this.byCorner.set(piece.x, (this.byCorner.get(piece.x) ?? new Map()).set(piece.y, piece))
  }

  /** False if there is no such piece. */
  take({ x, y, length, width }: Rect): boolean {
    const column = this.byCorner.get(x)
    const found = column?.get(y)
    return found?.length === length && found.width === width && column!.delete(y)
  }
}

/** Saws the sheet as the sequence says, within the saw's limits, and looks for each piece among what comes off. */
function verifyCuts({ kerf, saw = {} }: PanelJob, sheet: PanelStock, cuts: Cut[], pieces: Rect[]): void {
  const onHand = new Pieces()
  onHand.add({ x: 0, y: 0, length: sheet.length, width: sheet.width })
  for (const { piece, direction, fence, blade } of cuts) {
    const [at, size, pass] =
      direction === 'rip' ? (['y', 'width', 'length'] as const) : (['x', 'length', 'width'] as const)
    const past = fence + blade[size]
    const runsOffEdge = blade[size] < kerf && (fence === 0 || past === piece[size])
    ensure(onHand.take(piece), 'a cut is made on a piece that is not there')
    ensure(fence >= 0 && past <= piece[size] && (blade[size] === kerf || runsOffEdge), 'a cut does not fit the blade')
    ensure(piece[pass] <= (saw.longestCut ?? Infinity), 'a cut is longer than the saw can make')
    ensure(Math.min(piece.length, piece.width) >= (saw.narrowestStrip ?? 0), 'a piece is too narrow to cut again')
    const [near, far] = [{ ...piece }, { ...piece }]
    near[size] = fence
    far[at] += past
    far[size] -= past
    onHand.add(near)
    onHand.add(far)
  }
  ensure(
    pieces.every((piece) => onHand.take(piece)),
    'the cuts leave a piece that is not free at its size',
  )
}

export function verifyPanel(job: PanelJob, sheet: PanelStock, { parts, offcuts, cuts }: Layout): void {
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
    const isClearOf = (defect: Rect): boolean =>
      Math.max(
        defect.x - x - length,
        x - defect.x - defect.length,
        defect.y - y - width,
        y - defect.y - defect.width,
      ) >= 0
    ensure(sheet.defects?.every(isClearOf) ?? true, 'a piece lies on a defect')
  }
  ensure(comeApart(pieces, job.kerf), 'pieces cannot be parted by edge-to-edge cuts')
  verifyMatches(job, parts)
  const { stages } = job
  const firstCuts = job.firstCut ? [job.firstCut] : DIRECTIONS
  ensure(
    stages === undefined || firstCuts.some((first) => withinStages(job, parts, first, stages)),
    `a pattern needs more than ${stages} stages`,
  )
  verifyCuts(job, sheet, cuts, pieces)
}
