// What the search places where a part cannot be placed on its own. A matched set is one blank, sawn apart later.
// A part thinner than the saw can hold gets room beside it, so that it is cut to length while it can still be held.
//
//   +---------+      +---------+
//   | front 1 |      | thin    |
//   +---------+      +---------+  --+
//   | front 2 |      | thin    |    | the narrowest
//   +---------+      +---------+    | strip
//   | front 3 |      | room    |    |
//   +---------+      +---------+  --+
import { range } from '../../../../shared/collections.ts'
import type { Direction, PanelJob, PanelPart } from '../../../../shared/cutting/job.ts'
import type { CutTree } from '../../../../shared/cutting/pattern.ts'
import { opposite, sizeAcross } from '../../../saw.ts'
import { sizeOfTree } from '../../layout.ts'

/** Equal thin parts share their room in bundles of up to this many narrowest strips. */
const WIDEST_BUNDLE = 4

export interface Blank extends PanelPart {
  /** Of the job's parts, with the blank unturned. */
  tree: CutTree
  /** The job's part for each piece in it. */
  members: number[]
  /** Of the cuts between its members. */
  partedBy?: Direction
}

function blankOf(job: PanelJob, members: number[], direction: Direction): Blank {
  const { narrowestStrip = 0 } = job.saw ?? {}
  const last = job.parts[members.at(-1)!]
  const padded = (along: Direction, pieces: CutTree[]): CutTree => {
    const room = narrowestStrip - sizeAcross(last, along)
    return { direction: along, pieces, ...(room > 0 && { gaps: [...pieces.map(() => 0), room] }) }
  }
  const leaves = members.map((part) => ({ part, rotated: false }))
  // The outer split takes what lies beside the members off in one rest.
  const tree = padded(opposite(direction), [padded(direction, leaves)])
  return { ...last, ...sizeOfTree(job, tree), tree, members, partedBy: members.length > 1 ? direction : undefined }
}

function blanksOfPart(job: PanelJob, index: number): Blank[] {
  const part = job.parts[index]
  const { narrowestStrip = 0 } = job.saw ?? {}
  const thickness = Math.min(part.length, part.width)
  if (thickness >= narrowestStrip) return [{ ...part, tree: { part: index, rotated: false }, members: [index] }]
  const direction = part.width === thickness ? 'rip' : 'cross'
  // Parting a bundle may take a stage of its own.
  const most = job.stages ? 1 : Math.floor((WIDEST_BUNDLE * narrowestStrip) / (thickness + job.kerf))
  const size = Math.min(most, part.quantity)
  const single = blankOf(job, [index], direction)
  if (size < 2) return [single]
  const bundles = Math.floor(part.quantity / size)
  const members = range(size).map(() => index)
  return [
    { ...blankOf(job, members, direction), quantity: bundles, maxQuantity: bundles },
    { ...single, quantity: part.quantity - bundles * size, maxQuantity: part.maxQuantity - bundles * size },
  ]
}

/** `fits` tells whether some stock can yield a blank. The parts of a bundle that none can are placed one by one. */
export function blanksOf(job: PanelJob, fits: (blank: Blank) => boolean): Blank[] {
  const { matches = [], parts } = job
  const matched = new Set(matches.flatMap((set) => set.parts))
  const sets = matches.map(({ along, parts: members }): Blank => {
    const quantity = members.reduce((least, part) => Math.min(least, parts[part].quantity), Infinity)
    const blank = blankOf(job, members, along === 'width' ? 'rip' : 'cross')
    return { ...blank, quantity, maxQuantity: quantity, rotate: false }
  })
  const others = range(parts.length).flatMap((part) => {
    const blanks = matched.has(part) ? [] : blanksOfPart(job, part)
    const { quantity, maxQuantity } = parts[part]
    return blanks.length === 2 && !fits(blanks[0]) ? [{ ...blanks[1], quantity, maxQuantity }] : blanks
  })
  return [...others, ...sets].map((blank) =>
    blank.maxQuantity === 0 || fits(blank) ? blank : { ...blank, quantity: 0, maxQuantity: 0 },
  )
}

export function turned(tree: CutTree): CutTree {
  if ('part' in tree) return { part: tree.part, rotated: !tree.rotated }
  return { ...tree, direction: opposite(tree.direction), pieces: tree.pieces.map(turned) }
}

/** From a tree of blanks to the tree of the job's parts. */
export function unfolded(blanks: Blank[], tree: CutTree): CutTree {
  if (!('part' in tree)) return { ...tree, pieces: tree.pieces.map((piece) => unfolded(blanks, piece)) }
  return tree.rotated ? turned(blanks[tree.part].tree) : blanks[tree.part].tree
}

/** A blank as it lies. */
export interface Pose {
  length: number
  width: number
  tree: CutTree
  partedBy?: Direction
}

export function posesOf({ length, width, tree, partedBy, rotate }: Blank): Pose[] {
  const upright = { length, width, tree, partedBy }
  if (!rotate || length === width) return [upright]
  return [upright, { length: width, width: length, tree: turned(tree), partedBy: partedBy && opposite(partedBy) }]
}
