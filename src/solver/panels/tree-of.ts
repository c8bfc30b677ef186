// From places on a sheet back to a tree of cuts.
import type { Direction } from '../../shared/cutting/job.ts'
import type { CutTree } from '../../shared/cutting/pattern.ts'
import { opposite } from '../saw.ts'
import { axisOf, type Outline, outlineOf, stripsAlong } from './sequence/boxes.ts'

export interface Cell extends Outline {
  /** Absent for free room that no cut is to cross. */
  tree?: CutTree
}

/**
 * The tree that leaves each cell where it is, in a piece whose corner is given by axis. Undefined if edge-to-edge cuts
 * cannot part the cells. `idle` counts the directions that have just failed to.
 */
export function treeOf(cells: Cell[], corner: number[], direction: Direction, idle = 0): CutTree | undefined {
  if (cells.length === 1 && `${cells[0].from}` === `${corner}`) return cells[0].tree
  const axis = axisOf(direction)
  const strips = stripsAlong(cells, axis)
  const isStuck = strips.length === 1 && cells.length > 1
  if (isStuck && idle > 0) return undefined
  const [pieces, gaps]: [CutTree[], number[]] = [[], []]
  let next = corner[axis]
  for (const strip of strips) {
    const filled = strip.filter(({ tree }) => tree)
    if (filled.length === 0) continue
    const { from, to } = outlineOf(filled)
    const piece = treeOf(strip, corner.with(axis, from[axis]), opposite(direction), Number(isStuck))
    if (!piece) return undefined
    pieces.push(piece)
    gaps.push(from[axis] - next)
    next = to[axis]
  }
  return { direction, pieces, ...(gaps.some(Boolean) && { gaps }) }
}
