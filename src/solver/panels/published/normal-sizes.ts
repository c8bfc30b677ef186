// Herz's normal sizes (Morabito IV): some best pattern has all its cuts at sums of the parts' sizes.
import type { Direction, PanelSize } from '../../../shared/cutting/job.ts'
import { across, along, type Shape } from './shapes.ts'

export interface NormalSizes {
  /** Rising; the last is the sheet's own. */
  sizes: number[]
  /** For each, how long a cut there must be for the parts behind the sum to fit: Christofides and Whitlock's F. */
  leastAlong: number[]
  /** False if Beasley's thinning left the smallest parts out of the sums. */
  complete: boolean
}

/** Adds any number of one shape to each sum. Undefined as soon as there are more than `limit`. */
function withShape(
  sums: Map<number, number>,
  size: number,
  length: number,
  room: number,
  limit: number,
): typeof sums | undefined {
  const grown = new Map(sums)
  for (const [start, leastAlong] of sums) {
    for (let total = start + size; total <= room; total += size) {
      grown.set(total, Math.min(grown.get(total) ?? Infinity, Math.max(leastAlong, length)))
      if (grown.size > limit + 1) return undefined
    }
  }
  return grown
}

/** Where cuts in one direction may fall: at most `limit` sums. */
export function normalSizes(shapes: Shape[], sheet: PanelSize, direction: Direction, limit: number): NormalSizes {
  const room = across(sheet, direction)
  let sums = new Map([[0, 0]])
  let complete = true
  for (const shape of shapes.toSorted((a, b) => across(b, direction) - across(a, direction))) {
    const grown = withShape(sums, across(shape, direction), along(shape, direction), room, limit)
    complete = grown !== undefined
    if (!grown) break
    sums = grown
  }
  sums.delete(0)
  const sizes = [...new Set([...sums.keys(), room])].sort((a, b) => a - b)
  return { sizes, leastAlong: sizes.map((size) => sums.get(size) ?? Infinity), complete }
}
