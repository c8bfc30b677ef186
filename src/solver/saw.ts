// The geometry of one pass of the blade, which bar and panel layouts are built from.
import type { Direction } from '../shared/cutting/job.ts'
import type { Cut, Rect } from '../shared/cutting/pattern.ts'

/** The size of `rect` that cuts in this direction divide. */
function sizeAcross(rect: Rect, direction: Direction): number {
  return direction === 'rip' ? rect.width : rect.length
}

function band(rect: Rect, direction: Direction, from: number, to: number): Rect {
  return direction === 'rip'
    ? { x: rect.x, y: rect.y + from, length: rect.length, width: to - from }
    : { x: rect.x + from, y: rect.y, length: to - from, width: rect.width }
}

export interface Parting {
  near: Rect
  /** Absent if the fence is at the far edge, so that there is nothing to cut. */
  cut?: Cut
  /** Absent if the blade leaves nothing. */
  far?: Rect
}

export function saw(piece: Rect, direction: Direction, fence: number, kerf: number, stage: number): Parting {
  const size = sizeAcross(piece, direction)
  const near = band(piece, direction, 0, fence)
  if (fence >= size) return { near }
  const pastBlade = Math.min(size, fence + kerf)
  return {
    near,
    cut: { direction, piece, fence, blade: band(piece, direction, fence, pastBlade), stage },
    far: pastBlade < size ? band(piece, direction, pastBlade, size) : undefined,
  }
}

/** Takes `trim`, blade included, off both sides in each direction given. */
export function trimEdges(
  whole: Rect,
  directions: Direction[],
  trim: number,
  kerf: number,
): { usable: Rect; cuts: Cut[] } {
  const cuts: Cut[] = []
  let usable = whole
  if (trim === 0) return { usable, cuts }
  const blade = Math.min(kerf, trim)
  for (const direction of directions) {
    const size = sizeAcross(usable, direction)
    const inner = band(usable, direction, trim, size)
    cuts.push(
      { direction, piece: usable, fence: trim - blade, blade: band(usable, direction, trim - blade, trim), stage: 0 },
      saw(inner, direction, size - 2 * trim, blade, 0).cut!,
    )
    usable = band(usable, direction, trim, size - trim)
  }
  return { usable, cuts }
}
