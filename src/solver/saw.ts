// The geometry of one pass of the blade, and the handling that a sequence of them takes.
import { type Direction, type PanelSize, type Trim, trimsOf } from '../shared/cutting/job.ts'
import type { Cut, Rect } from '../shared/cutting/pattern.ts'

/** The size of `rect` that cuts in this direction divide. */
export function sizeAcross(rect: PanelSize, direction: Direction): number {
  return direction === 'rip' ? rect.width : rect.length
}

export function startAcross(rect: Rect, direction: Direction): number {
  return direction === 'rip' ? rect.y : rect.x
}

export function opposite(direction: Direction): Direction {
  return direction === 'rip' ? 'cross' : 'rip'
}

/** What is left of a sheet once its edges are trimmed. */
export function usableRect(stock: PanelSize & { trim: Trim }): Rect {
  const [start, end, near, far] = trimsOf(stock)
  return { x: start, y: near, length: stock.length - start - end, width: stock.width - near - far }
}

/** The stretch of `rect` between two cuts in this direction, measured from its near edge. */
export function band(rect: Rect, direction: Direction, from: number, to: number): Rect {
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

/**
 * What a sequence asks of the sawyer between its cuts. An edge is squared by eye, so the fence stays where it is.
 * A new angle is a turn too, of the saw or of the bar.
 */
export function handlingOf(cuts: Cut[]): { fenceChanges: number; turns: number } {
  let [fenceChanges, turns, fence, angle] = [0, 0, NaN, 0]
  for (const cut of cuts) {
    if (cut.turned || (cut.angle ?? 0) !== angle) turns++
    angle = cut.angle ?? 0
    if (cut.squares) continue
    if (cut.fence !== fence) fenceChanges++
    fence = cut.fence
  }
  return { fenceChanges, turns }
}
