// Patterns that never hold more of a part than is owed, for what rounding leaves over. The papers' generators ignore
// quantities, which suits the bulk of a lot but not its last sheets. These are two-stage patterns, built band by
// band; a band is one strip, repeated while it fits and is owed.
import { minBy, sum } from '../../../shared/collections.ts'
import type { Direction } from '../../../shared/cutting/job.ts'
import { type CutTree, leavesOf, type Split } from '../../../shared/cutting/pattern.ts'
import { tally } from '../../lp/master.ts'
import { opposite } from '../../saw.ts'
import { across, along, clipped, repeated, type Request, type Shape, split } from './shapes.ts'
import { stripsOf, twoStageStyle } from './strips.ts'

/** Proposes strips of the sheet's whole length. The shapes come widest first, and their `most` is what is still owed. */
export type StripMaker = (request: Request, direction: Direction) => { width: number; tree: Split }[]

export const knapsackStrips: StripMaker = ({ sheet, shapes, rules }, direction) => {
  const length = along(sheet, direction)
  const strips = stripsOf(shapes, direction, length, twoStageStyle(rules))
  return Array.from(strips, ({ width, within }) => ({ width, tree: within(length).tree }))
}

/** The largest part sets the strip's width, and the others follow, widest first. */
export const firstFitStrip: StripMaker = ({ sheet, shapes, rules }, direction) => {
  const area = ({ length, width }: Shape): number => length * width
  const largest = minBy(shapes, (shape) => -area(shape))!
  const width = across(largest, direction)
  const narrowest = twoStageStyle(rules) === 'exact' ? width : 0
  const fitting = shapes.filter((shape) => across(shape, direction) <= width && across(shape, direction) >= narrowest)
  const placed = new Set<number>()
  let free = along(sheet, direction)
  const pieces = fitting.flatMap((shape) => {
    if (along(shape, direction) > free || placed.has(shape.leaf.part)) return []
    const count = Math.min(shape.most, Math.floor(free / along(shape, direction)))
    placed.add(shape.leaf.part)
    free -= count * along(shape, direction)
    return repeated(shape.leaf, count)
  })
  return [{ width, tree: split(opposite(direction), pieces) }]
}

/** Each band is the one worth most for its width or, where their number is limited, the one worth most. */
export function bandByBand(request: Request, direction: Direction, makeStrips: StripMaker, mostBands: number): Split {
  const owed: number[] = []
  const values: number[] = []
  for (const { leaf, most, value } of request.shapes) [owed[leaf.part], values[leaf.part]] = [most, value]
  const strips: CutTree[][] = []
  let room = across(request.sheet, direction)
  let shapes = request.shapes
    .map((shape) => ({ ...shape }))
    .sort((a, b) => across(b, direction) - across(a, direction) || along(b, direction) - along(a, direction))
  while (strips.length < mostBands) {
    shapes = shapes.filter((shape) => owed[shape.leaf.part] > 0 && across(shape, direction) <= room)
    for (const shape of shapes) shape.most = owed[shape.leaf.part]
    if (shapes.length === 0) break
    const bands = makeStrips({ ...request, shapes }, direction).map(({ width, tree: whole }) => {
      // A part that lies both ways in a strip may come twice as often as owed.
      const tree = clipped(whole, owed)
      const { parts, counts } = tally(leavesOf(tree).map(({ part }) => part))
      const times = Math.floor(Math.min(room / width, ...parts.map((part, entry) => owed[part] / counts[entry])))
      const value = sum(parts.keys(), (entry) => counts[entry] * values[parts[entry]])
      return { width, tree, times, parts, counts, merit: mostBands === Infinity ? value / width : value * times }
    })
    const { width, tree, times, parts, counts } = minBy(bands, ({ merit }) => -merit)!
    parts.forEach((part, entry) => (owed[part] -= times * counts[entry]))
    room -= times * width
    strips.push(repeated(tree, times))
  }
  return split(direction, strips.flat())
}
