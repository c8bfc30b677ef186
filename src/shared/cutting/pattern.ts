// How one piece of stock is cut. Patterns hold no sizes or positions: those derive from the job.
import type { Direction } from './job.ts'

export interface BarPattern {
  /** Index into the job's stock. */
  stock: number
  count: number
  /** Indexes into the job's parts, one for each piece, in sawing order. */
  parts: number[]
}

export interface PartLeaf {
  part: number
  /** True lays the part's length along the stock's width. */
  rotated: boolean
}

/**
 * Parallel edge-to-edge cuts. Each piece is just large enough for what it holds, and what lies past the
 * last one is a rest. A split with one piece therefore only takes a rest off, in one rectangle.
 *
 *   +---+---+-------+
 *   | A | A | rest  |    rip [ cross [A, A], cross [B] ]
 *   +---+---+-+-----+
 *   | B       | rest|
 *   +---------+-----+
 *   | rest          |
 *   +---------------+
 */
export interface Split {
  direction: Direction
  pieces: CutTree[]
}

export type CutTree = PartLeaf | Split

export interface PanelPattern {
  /** Index into the job's stock. */
  stock: number
  count: number
  tree: CutTree
}

export type Pattern = BarPattern | PanelPattern

export function leavesOf(tree: CutTree): PartLeaf[] {
  return 'part' in tree ? [tree] : tree.pieces.flatMap(leavesOf)
}

/** The part index of each piece that one copy of the pattern yields. */
export function partsOf(pattern: Pattern): number[] {
  return 'tree' in pattern ? leavesOf(pattern.tree).map((leaf) => leaf.part) : pattern.parts
}

/** From the stock's untrimmed corner, x along its length. On a bar, y and width are 0. */
export interface Rect {
  x: number
  y: number
  length: number
  width: number
}

/** The rectangle is the part as it lies, so a rotated part has its sides swapped. */
export interface PlacedPart extends Rect, PartLeaf {}

export interface Cut {
  direction: Direction
  /** What lies on the saw for this cut. */
  piece: Rect
  /** From the piece's near edge to the blade: the size of what comes off. */
  fence: number
  /** What the blade turns to dust. Thinner than the kerf where it runs along an edge. */
  blade: Rect
  /** 0 for the cuts that trim the stock's edges. */
  stage: number
}

export interface Layout {
  parts: PlacedPart[]
  offcuts: Rect[]
  /** Rests too small to keep; kerf and trim are not listed. */
  scraps: Rect[]
  /** In sawing order. */
  cuts: Cut[]
}
