// What the pattern generators work with. One kerf is added to each side of every part and of the trimmed sheet, so
// that sizes simply add up.
//
//    +-----------------------+  -
//    |  strip of a rip cut   |  | across          For a cross cut, the two swap.
//    +-----------------------+  -
//    |-------- along --------|
import type { Direction, PanelJob, PanelSize } from '../../../shared/cutting/job.ts'
import type { CutTree, PartLeaf, Split } from '../../../shared/cutting/pattern.ts'
import type { Budget } from '../../search/budget.ts'

/** A part in one of the ways that it may lie. */
export interface Shape extends PanelSize {
  leaf: PartLeaf
  value: number
  /** How many are owed. */
  most: number
}

export type SawRules = Pick<PanelJob, 'stages' | 'exact' | 'firstCut'>

export interface Request {
  sheet: PanelSize
  /** All fit the sheet and have a value. */
  shapes: Shape[]
  rules: SawRules
}

export interface Filling {
  value: number
  /** It has no pieces if nothing fits. */
  tree: Split
}

/** Finds a valuable pattern, in which a part may come more often than it is owed. `exact`: the rules allow none better. */
export type PatternGenerator = (request: Request, budget: Budget) => Filling & { exact: boolean }

export const NOTHING: Filling = { value: 0, tree: { direction: 'rip', pieces: [] } }

export function across(size: PanelSize, direction: Direction): number {
  return direction === 'rip' ? size.width : size.length
}

export function along(size: PanelSize, direction: Direction): number {
  return direction === 'rip' ? size.length : size.width
}

export function firstCuts({ firstCut }: SawRules): Direction[] {
  return firstCut ? [firstCut] : ['rip', 'cross']
}

/** The first of the most valuable. */
export function bestOf(fillings: Filling[]): Filling {
  return fillings.reduce((best, filling) => (filling.value > best.value ? filling : best), NOTHING)
}

export function repeated(tree: CutTree, times: number): CutTree[] {
  return Array<CutTree>(times).fill(tree)
}

/** A split without needless nesting, which would cost the operator cuts. No part moves. */
export function split(direction: Direction, pieces: CutTree[]): Split {
  const flatten = (piece: CutTree): CutTree[] =>
    'part' in piece || (piece.direction !== direction && piece.pieces.length > 1)
      ? [piece]
      : piece.pieces.flatMap(flatten)
  return { direction, pieces: pieces.flatMap(flatten) }
}

/** The tree with only the parts that `keeps` accepts, asked in sawing order. */
function pruned(tree: Split, keeps: (part: number) => boolean): Split {
  const pieces = tree.pieces.flatMap((piece): CutTree[] =>
    'part' in piece ? (keeps(piece.part) ? [piece] : []) : [pruned(piece, keeps)],
  )
  return split(tree.direction, pieces)
}

/** The tree with no part more often than its quota. */
export function clipped(tree: Split, quotas: number[]): Split {
  const placed = new Map<number, number>()
  return pruned(tree, (part) => placed.set(part, (placed.get(part) ?? 0) + 1).get(part)! <= quotas[part])
}
