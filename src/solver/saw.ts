// The geometry of one pass of the blade, which bar and panel layouts are built from.
import { type Direction, type Trim, trimsOf } from '../shared/cutting/job.ts'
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

/** Takes the trims, blade included, off both sides in each direction given. */
export function trimEdges(
  whole: Rect,
  directions: Direction[],
  trim: Trim,
  kerf: number,
): { usable: Rect; cuts: Cut[] } {
  const cuts: Cut[] = []
  let usable = whole
  for (const direction of directions) {
    const [near, far] = trimsOf({ trim }).slice(direction === 'rip' ? 2 : 0)
    const size = sizeAcross(usable, direction)
    const fence = Math.max(0, near - kerf)
    if (near > 0) cuts.push({ direction, piece: usable, fence, blade: band(usable, direction, fence, near), stage: 0 })
    if (far > 0) cuts.push(saw(band(usable, direction, near, size), direction, size - near - far, kerf, 0).cut!)
    usable = band(usable, direction, near, size - far)
  }
  return { usable, cuts }
}

/** What a sequence asks of the sawyer between its cuts. */
export function handlingOf(cuts: Cut[]): { fenceChanges: number; turns: number } {
  return {
    fenceChanges: cuts.filter(({ fence }, index) => fence !== cuts[index - 1]?.fence).length,
    turns: cuts.filter(({ direction }, index) => index > 0 && direction !== cuts[index - 1].direction).length,
  }
}
