import { type BarJob, type Ends, type Stock, trimsOf } from '../../shared/cutting/job.ts'
import type { Cut, Layout, PlacedPart, Rect } from '../../shared/cutting/pattern.ts'
import { ensure } from '../invalid-plan.ts'

/** Positions are whole ticks, and a slanted end is not. */
const SLANT_TOLERANCE = { faces: 0.01, middle: 2 }

/** An end of a piece: where it meets each face of the profile. */
interface Edge {
  angle: number
  front: number
  back: number
}

function edgesOf(depth: number, { x, length, ends = [0, 0] }: Rect & { ends?: Ends }): [Edge, Edge] {
  const [start, end] = ends.map((angle) => depth * Math.tan((angle * Math.PI) / 180))
  return [
    { angle: ends[0], front: x + Math.max(0, -start), back: x + Math.max(0, start) },
    { angle: ends[1], front: x + length - Math.max(0, end), back: x + length - Math.max(0, -end) },
  ]
}

function verifyPart(job: BarJob, placed: PlacedPart): void {
  const part = job.parts[placed.part]
  ensure(placed.length === part.length, 'a part has the wrong length')
  const [a, b] = (job.depth && part.ends) || [0, 0]
  const [start, end] = placed.ends ?? [0, 0]
  const isTurned = [1, -1].some(
    (sign) => (start === sign * a && end === sign * b) || (start === sign * b && end === sign * a),
  )
  ensure(job.reversible ? isTurned : start === a && end === b, 'a part lies with ends that it cannot have')
}

/** `edges` are those of the pieces in order, so the material between an even one and the next is a piece. */
function verifyCuts(bar: Stock, edges: Edge[], cuts: Cut[]): void {
  const blades = cuts.map(({ blade, angle = 0 }) => ({ from: blade.x, to: blade.x + blade.length, angle }))
  blades.sort((a, b) => a.from - b.from || a.to - b.to)
  let first = 0
  edges.forEach(({ angle, front, back }, index) => {
    const [middle, tolerance] = [(front + back) / 2, angle === 0 ? 0 : SLANT_TOLERANCE.middle]
    const isStart = index % 2 === 0
    if (!isStart && first < blades.length)
      ensure(blades[first].from >= middle - SLANT_TOLERANCE.middle, 'a cut runs through a piece')
    let isCut = angle === 0 && middle === (isStart ? 0 : bar.length)
    // The blades that lie before a start are passed; the one after an end may serve the next start too.
    for (let at = first; at < blades.length && blades[at].from <= middle + tolerance; at++) {
      const blade = blades[at]
      isCut ||= blade.angle === angle && Math.abs((isStart ? blade.to : blade.from) - middle) <= tolerance
      if (isStart && blade.to <= middle + tolerance) first = at + 1
    }
    ensure(isCut, 'the cuts leave a piece joined to the bar, or with the wrong end')
  })
}

export function verifyBar(job: BarJob, bar: Stock, { parts, offcuts, cuts }: Layout): void {
  for (const placed of parts) verifyPart(job, placed)
  for (const offcut of offcuts)
    ensure(offcut.chosen || offcut.length >= (job.minOffcut ?? Infinity), 'an offcut is too short to keep')
  const [startTrim, endTrim] = trimsOf(bar)
  const edges: Edge[] = []
  for (const piece of [...parts, ...offcuts].sort((a, b) => a.x - b.x)) {
    const [from, to] = [piece.x, piece.x + piece.length]
    ensure(from >= startTrim, 'a piece lies in the trim')
    ensure(to <= bar.length - endTrim, 'a piece runs past the trimmed end')
    for (const defect of bar.defects ?? [])
      ensure(to <= defect.x || from >= defect.x + defect.length, 'a piece lies on a defect')
    const [start, end] = edgesOf(job.depth ?? 0, piece)
    const before = edges.at(-1)
    if (before) {
      const steeper = Math.max(Math.abs(before.angle), Math.abs(start.angle))
      const blade = job.kerf / Math.cos((steeper * Math.PI) / 180) - SLANT_TOLERANCE.faces
      const room = Math.min(start.front - before.front, start.back - before.back)
      ensure(room >= blade, 'a piece lies on its neighbour or in the path of the blade')
    }
    edges.push(start, end)
  }
  verifyCuts(bar, edges, cuts)
}
