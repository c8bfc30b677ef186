// How one piece of stock is cut. Patterns hold no sizes or positions: those derive from the job.
import type { Direction, Ends, Rect } from './job.ts'

export type { Rect }

export function overlaps(a: Rect, b: Rect): boolean {
  return a.x < b.x + b.length && b.x < a.x + a.length && a.y < b.y + b.width && b.y < a.y + a.width
}

/** The user's word on the rest whose corner lies here, which overrules the smallest offcut. */
export interface RestChoice {
  x: number
  y: number
  keep: boolean
}

export interface BarPattern {
  /** Index into the job's stock. */
  stock: number
  count: number
  /** Indexes into the job's parts, one for each piece, in sawing order. */
  parts: number[]
  /** For each piece, its ends as it lies. Absent: as the parts give them. */
  ends?: Ends[]
  /** For each piece, the sound stretch between defects that it lies in, counted from 0. Absent: the first with room. */
  stretches?: number[]
  rests?: RestChoice[]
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
  /**
   * For each piece, the size of a rest that lies before it, its cut included. Absent: none.
   * One entry more is room that the split takes up past its last piece.
   */
  gaps?: number[]
}

export type CutTree = PartLeaf | Split

export interface PanelPattern {
  /** Index into the job's stock. */
  stock: number
  count: number
  tree: CutTree
  rests?: RestChoice[]
}

export type Pattern = BarPattern | PanelPattern

export function leavesOf(tree: CutTree): PartLeaf[] {
  return 'part' in tree ? [tree] : tree.pieces.flatMap(leavesOf)
}

/** The part index of each piece that one copy of the pattern yields. */
export function partsOf(pattern: Pattern): number[] {
  return 'tree' in pattern ? leavesOf(pattern.tree).map((leaf) => leaf.part) : pattern.parts
}

/** The rectangle is the part as it lies, so a rotated part has its sides swapped. */
export interface PlacedPart extends Rect, PartLeaf {
  /** Of a mitred part, as it lies. Its rectangle runs from tip to tip. */
  ends?: Ends
}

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
  /** It cleans the edge that later cuts are measured from, and needs no fence. */
  squares?: true
  /** The piece is first given a quarter turn from how its last cut left it. */
  turned?: true
  /** On a bar, in degrees off square. Absent: square. */
  angle?: number
}

export interface Offcut extends Rect {
  /** The user keeps it, whatever its size. */
  chosen?: true
}

export interface Layout {
  parts: PlacedPart[]
  offcuts: Offcut[]
  /** Rests too small to keep; kerf and trim are not listed. */
  scraps: Rect[]
  /** In sawing order. */
  cuts: Cut[]
}

/** Lists a rest as an offcut or as scrap: as the user chose, or else by its size. */
export function sortRest(layout: Omit<Layout, 'cuts'>, { rests }: Pattern, rest: Rect, isLargeEnough: boolean): void {
  const choice = rests?.find(({ x, y }) => x === rest.x && y === rest.y)
  if (!(choice?.keep ?? isLargeEnough)) layout.scraps.push(rest)
  else layout.offcuts.push(isLargeEnough ? rest : { ...rest, chosen: true })
}
