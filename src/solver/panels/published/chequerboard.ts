// One group (Martins 2, after Gilmore and Gomory): strips of any widths, all cross-cut at the same places.
//
//    +-----+---+----+
//    |  A  | B | C  |      Every part in a column has the column's length. It may be narrower than its strip
//    +-----+---+----+      where trimming is allowed.
//    |  D  | E | F  |
//    +-----+---+----+
//
// Branch and bound over the strips' widths, with a knapsack for the columns. No strip is worth more in the group than
// it would be if it were cross-cut alone.
import { minBy, sum } from '../../../shared/collections.ts'
import type { Direction, PanelSize } from '../../../shared/cutting/job.ts'
import { Knapsack, type KnapsackItem } from '../../knapsack.ts'
import { opposite } from '../../saw.ts'
import { across, along, type Filling, type Shape, split } from './shapes.ts'
import { stripsOf, type StripStyle } from './strips.ts'

/** Sets of strips tried for one group. */
const MOST_NODES = 400

interface Strip {
  width: number
  /** Were it cross-cut alone. */
  value: number
  /** The best part of each length. */
  cells: Map<number, Shape>
}

function stripsFor(shapes: Shape[], direction: Direction, length: number, style: StripStyle): Strip[] {
  const strips = Array.from(stripsOf(shapes, direction, length, style), ({ width, knapsack }) => {
    const fits = (shape: Shape): boolean =>
      style === 'exact' ? across(shape, direction) === width : across(shape, direction) <= width
    const byLength = Map.groupBy(shapes.filter(fits), (shape) => along(shape, direction))
    const cells = new Map([...byLength].map(([size, alike]) => [size, minBy(alike, ({ value }) => -value)!]))
    return { width, cells, value: knapsack.valueWithin(length) }
  })
  return strips.filter(({ value }) => value > 0).sort((a, b) => b.value / b.width - a.value / a.width)
}

/** The best group for the rectangle, or `known` if none is found to beat it. */
export function bestGroup(
  shapes: Shape[],
  rectangle: PanelSize,
  direction: Direction,
  style: StripStyle,
  known: Filling,
): Filling {
  const [length, room] = [along(rectangle, direction), across(rectangle, direction)]
  const strips = stripsFor(
    shapes.filter((shape) => across(shape, direction) <= room),
    direction,
    length,
    style,
  )
  const itemOf = ({ width, value }: Strip, id: number): KnapsackItem => ({ id, size: width, value, most: Infinity })
  const bounds = strips.map((_, first) => Knapsack.of(strips.slice(first).map(itemOf), room))
  let best = known
  let nodes = 0

  function columnsOf(chosen: Strip[], lengths: number[]): Knapsack {
    const items = lengths.map((size) => {
      const cells = chosen.map((strip) => strip.cells.get(size)!)
      return {
        id: size,
        size,
        value: sum(cells, ({ value }) => value),
        most: Math.min(...cells.map(({ most }) => most)),
      }
    })
    return Knapsack.of(items, length)
  }

  /** `value` is that of the chosen strips cross-cut together, which more strips can only lower. */
  function extend(chosen: Strip[], lengths: number[], value: number, free: number, first: number): void {
    for (let next = first; next < strips.length && nodes < MOST_NODES; next++) {
      const strip = strips[next]
      if (strip.width > free) continue
      const beyond = bounds[next].valueWithin(free - strip.width)
      const shared = chosen.length > 0 ? lengths.filter((size) => strip.cells.has(size)) : [...strip.cells.keys()]
      if (value + strip.value + beyond <= best.value * (1 + 1e-9) || shared.length === 0) continue
      nodes++
      const grown = [...chosen, strip]
      const columns = columnsOf(grown, shared)
      const together = columns.valueWithin(length)
      if (together > best.value * (1 + 1e-9)) {
        const sizes = columns.idsWithin(length).sort((a, b) => b - a)
        const rows = grown
          .toSorted((a, b) => b.width - a.width)
          .map(({ cells }) =>
            split(
              opposite(direction),
              sizes.map((size) => cells.get(size)!.leaf),
            ),
          )
        best = { value: together, tree: split(direction, rows) }
      }
      extend(grown, shared, together, free - strip.width, next)
    }
  }

  extend([], [], 0, room, 0)
  return best
}
