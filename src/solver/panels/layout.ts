import { type Direction, fitsIn, type PanelJob, type PanelSize } from '../../shared/cutting/job.ts'
import { type CutTree, type Layout, type PanelPattern, type Rect, sortRest } from '../../shared/cutting/pattern.ts'
import { saw, trimEdges } from '../saw.ts'

/** The smallest rectangle that holds the tree. */
export function sizeOfTree(job: PanelJob, tree: CutTree): PanelSize {
  if ('part' in tree) {
    const { length, width } = job.parts[tree.part]
    return tree.rotated ? { length: width, width: length } : { length, width }
  }
  const stacked = tree.direction === 'rip'
  let along = -job.kerf
  let across = 0
  for (const piece of tree.pieces) {
    const { length, width } = sizeOfTree(job, piece)
    along += job.kerf + (stacked ? width : length)
    across = Math.max(across, stacked ? length : width)
  }
  return stacked ? { length: across, width: along } : { length: along, width: across }
}

export function opposite(direction: Direction): Direction {
  return direction === 'rip' ? 'cross' : 'rip'
}

/** Saws the sheet as an operator would: all cuts of one piece, then each piece that came off it in turn. */
export function layOutPanel(job: PanelJob, pattern: PanelPattern): Layout {
  const { length, width, trim } = job.stock[pattern.stock]
  const first = 'part' in pattern.tree ? (job.firstCut ?? 'rip') : pattern.tree.direction
  const { usable, cuts } = trimEdges({ x: 0, y: 0, length, width }, [first, opposite(first)], trim, job.kerf)
  const layout: Layout = { parts: [], offcuts: [], scraps: [], cuts }

  function divide(whole: Rect, direction: Direction, pieces: CutTree[], stage: number): Rect[] {
    let rest: Rect | undefined = whole
    const rects = pieces.map((piece) => {
      if (!rest) throw new Error('the parts of a pattern overrun its sheet')
      const size = sizeOfTree(job, piece)
      const { near, cut, far } = saw(rest, direction, direction === 'rip' ? size.width : size.length, job.kerf, stage)
      if (cut) cuts.push(cut)
      rest = far
      return near
    })
    if (rest) sortRest(layout, pattern, rest, job.minOffcut !== undefined && fitsIn(job.minOffcut, rest, true))
    return rects
  }

  function place(tree: CutTree, rect: Rect, cameBy: Direction, stage: number): void {
    if ('part' in tree) {
      const [trimmed] = divide(rect, opposite(cameBy), [tree], stage + 1)
      layout.parts.push({ ...trimmed, part: tree.part, rotated: tree.rotated })
      return
    }
    const ownStage = tree.direction === cameBy ? stage : stage + 1
    const rects = divide(rect, tree.direction, tree.pieces, ownStage)
    tree.pieces.forEach((piece, index) => place(piece, rects[index], tree.direction, ownStage))
  }

  place('part' in pattern.tree ? { direction: first, pieces: [pattern.tree] } : pattern.tree, usable, first, 1)
  return layout
}
