// Remembers where a drawing is written on, so that no text covers another.
import type { Box } from './pen.ts'

export type Point = [x: number, y: number]

/** Boxes are filed by the squares of this size that they touch, as a crowded sheet has thousands. */
const SQUARE = 24
const STEP = 9
const MOST_STEPS = 14
const LEADER_STEP = 3
const MOST_TRIES = 12

const STEPS = Array.from({ length: 2 * MOST_STEPS + 1 }, (_, index) => (index - MOST_STEPS) * STEP)
/** Where a note may stand, from the point that it is about, nearest first. */
const OFFSETS = STEPS.flatMap((down) => STEPS.map((across): Point => [across, down]))
  .filter(([across, down]) => Math.abs(across) > STEP || down !== 0)
  .sort((a, b) => Math.hypot(...a) - Math.hypot(...b))

export const around = ([x, y]: Point, width: number, height: number): Box => ({
  x: x - width / 2,
  y: y - height / 2,
  width,
  height,
})
export const middleOf = ({ x, y, width, height }: Box): Point => [x + width / 2, y + height / 2]
const overlap = (a: Box, b: Box): boolean =>
  a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height
const inside = (a: Box, b: Box): boolean =>
  a.x >= b.x && a.y >= b.y && a.x + a.width <= b.x + b.width && a.y + a.height <= b.y + b.height

function squaresOf({ x, y, width, height }: Box): number[] {
  const squares: number[] = []
  for (let column = Math.floor(x / SQUARE); column * SQUARE <= x + width; column++)
    for (let row = Math.floor(y / SQUARE); row * SQUARE <= y + height; row++) squares.push(column * 1000 + row)
  return squares
}

export class Places {
  private readonly taken = new Map<number, Box[]>()

  take(box: Box): void {
    for (const square of squaresOf(box)) this.taken.set(square, [...(this.taken.get(square) ?? []), box])
  }

  isFree(box: Box): boolean {
    return squaresOf(box).every((square) => !this.taken.get(square)?.some((other) => overlap(box, other)))
  }

  /** Whether a leader between two points strikes out no text. */
  private isClear([x1, y1]: Point, [x2, y2]: Point): boolean {
    const steps = Math.ceil(Math.hypot(x2 - x1, y2 - y1) / LEADER_STEP)
    for (let step = 1; step < steps; step++)
      if (!this.isFree(around([x1 + ((x2 - x1) * step) / steps, y1 + ((y2 - y1) * step) / steps], 0.5, 0.5)))
        return false
    return true
  }

  /** A free box of a size, within `bounds`, that leaves `target` in sight: the nearest, or one of the next with a clear leader. */
  near(target: Box, width: number, height: number, bounds: Box): Box | undefined {
    const [x, y] = middleOf(target)
    const crossed: Box[] = []
    for (const [across, down] of OFFSETS) {
      const box = around([x + across, y + down], width, height)
      if (!inside(box, bounds) || overlap(box, target) || !this.isFree(box)) continue
      if (this.isClear([x, y], middleOf(box))) return box
      if (crossed.push(box) === MOST_TRIES) break
    }
    return crossed[0]
  }
}
