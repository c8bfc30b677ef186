import { type Direction, type PanelJob, type PanelSize } from '../../shared/cutting/job.ts'
import type { CutTree, Layout, PanelPattern, Rect } from '../../shared/cutting/pattern.ts'
import { band, opposite, sizeAcross, usableRect } from '../saw.ts'
import { divideRest } from './layout-rests.ts'
import { sequenceCuts } from './sequence/index.ts'

/** The smallest rectangle that holds the tree. */
export function sizeOfTree(job: PanelJob, tree: CutTree): PanelSize {
  if ('part' in tree) {
    const { length, width } = job.parts[tree.part]
    return tree.rotated ? { length: width, width: length } : { length, width }
  }
  const stacked = tree.direction === 'rip'
  let along = -job.kerf
  let across = 0
  for (const gap of tree.gaps ?? []) along += gap
  for (const piece of tree.pieces) {
    const { length, width } = sizeOfTree(job, piece)
    along += job.kerf + (stacked ? width : length)
    across = Math.max(across, stacked ? length : width)
  }
  return stacked ? { length: across, width: along } : { length: along, width: across }
}

function firstCutOf(job: PanelJob, tree: CutTree): Direction {
  return 'part' in tree ? (job.firstCut ?? 'rip') : tree.direction
}

/**
 * Where the parts and rests of a pattern lie. The rests of a piece are listed before those of the pieces that come
 * off it: offcuts' codes are stored by that order.
 */
export function placePanel(job: PanelJob, pattern: PanelPattern): Omit<Layout, 'cuts'> {
  const { kerf } = job
  const layout: Omit<Layout, 'cuts'> = { parts: [], offcuts: [], scraps: [] }

  function divide(whole: Rect, direction: Direction, pieces: CutTree[], gaps?: number[]): Rect[] {
    const room = sizeAcross(whole, direction)
    const leave = (from: number, to: number): void => {
      if (to > from) divideRest(job, pattern, layout, band(whole, direction, from, to))
    }
    let next = 0
    const rects = pieces.map((piece, index) => {
      const from = next + (gaps?.[index] ?? 0)
      if (from >= room) throw new Error('the parts of a pattern overrun its sheet')
      const to = from + sizeAcross(sizeOfTree(job, piece), direction)
      leave(next, from - kerf)
      next = to + kerf
      return band(whole, direction, from, to)
    })
    leave(next, room)
    return rects
  }

  function place(tree: CutTree, rect: Rect, cameBy: Direction): void {
    if ('part' in tree) {
      const [trimmed] = divide(rect, opposite(cameBy), [tree])
      layout.parts.push({ ...trimmed, part: tree.part, rotated: tree.rotated })
      return
    }
    const rects = divide(rect, tree.direction, tree.pieces, tree.gaps)
    tree.pieces.forEach((piece, index) => place(piece, rects[index], tree.direction))
  }

  const first = firstCutOf(job, pattern.tree)
  const root = 'part' in pattern.tree ? { direction: first, pieces: [pattern.tree] } : pattern.tree
  place(root, usableRect(job.stock[pattern.stock]), first)
  return layout
}

/** The pattern's places, and the cuts that free them with the least work. */
export function layOutPanel(job: PanelJob, pattern: PanelPattern): Layout {
  const places = placePanel(job, pattern)
  return { ...places, cuts: sequenceCuts(job, job.stock[pattern.stock], places, firstCutOf(job, pattern.tree)) }
}
