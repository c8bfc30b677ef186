// Patterns of up to three groups (Martins 2). A group is any strips that the saw cross-cuts together.
//
//    I: parallel cuts      T: the second cut at right angles
//    +---+----+---+        +-----+------+
//    |   |    |   |        |     |      |
//    |   |    |   |        |     +------+
//    +---+----+---+        +-----+------+
//
// The cuts between groups are tried at the multiples of each part's size, and judged by groups of equal strips, which
// are quick to tabulate. Each group of the best layout, and the whole sheet as one, then gets strips of any widths.
import { range, sum } from '../../../shared/collections.ts'
import type { Direction, PanelSize } from '../../../shared/cutting/job.ts'
import type { Budget } from '../../search/budget.ts'
import { opposite } from '../../saw.ts'
import { bestGroup } from './chequerboard.ts'
import {
  across,
  along,
  bestOf,
  type Filling,
  firstCuts,
  NOTHING,
  type PatternGenerator,
  repeated,
  type Request,
  split,
} from './shapes.ts'
import { stripsOf, type StripStyle } from './strips.ts'

export const MOST_GROUPS = 3
/** Along each side; the multiples of the largest parts come first. */
const MOST_CUT_POSITIONS = 100

/** The sizes that groups may have across one direction: the cut positions, and what each leaves. Rising, from 0. */
function groupSizes({ sheet, shapes }: Request, direction: Direction): number[] {
  const room = across(sheet, direction)
  const positions = new Set([0])
  for (const size of shapes.map((shape) => across(shape, direction)).sort((a, b) => b - a))
    for (let at = size; at <= room && positions.size < MOST_CUT_POSITIONS; at += size) positions.add(at)
  return [...new Set([...positions].flatMap((at) => [at, room - at]))].sort((a, b) => a - b)
}

/** Indexes into the group sizes of each direction. */
type Cell = Record<Direction, number>

/** The best group of equal strips of one direction and style, for every pair of group sizes. */
class GroupTable {
  private readonly request: Request
  private readonly sizes: Record<Direction, number[]>
  private readonly direction: Direction
  private readonly style: StripStyle
  private readonly budget: Budget
  /** By the index along the strips, then the index across them. */
  private readonly values: Float64Array[]

  constructor(
    request: Request,
    sizes: Record<Direction, number[]>,
    direction: Direction,
    style: StripStyle,
    budget: Budget,
  ) {
    this.request = request
    this.sizes = sizes
    this.direction = direction
    this.style = style
    this.budget = budget
    const [widths, lengths] = [sizes[direction], sizes[opposite(direction)]]
    this.values = lengths.map(() => new Float64Array(widths.length))
    let stripCount = 0
    for (const { width, knapsack } of stripsOf(request.shapes, direction, lengths.at(-1)!, style)) {
      const times = widths.map((room) => Math.floor(room / width))
      this.values.forEach((row, index) => {
        const value = knapsack.valueWithin(lengths[index])
        for (let at = 0; at < row.length; at++) if (value * times[at] > row[at]) row[at] = value * times[at]
      })
      if (++stripCount % 16 === 0 && budget.spent()) break
    }
  }

  valueAt(cell: Cell): number {
    return this.values[cell[opposite(this.direction)]][cell[this.direction]]
  }

  fill(cell: Cell): Filling {
    const { direction } = this
    const rectangle: PanelSize = { length: this.sizes.cross[cell.cross], width: this.sizes.rip[cell.rip] }
    const [length, room] = [along(rectangle, direction), across(rectangle, direction)]
    let best = NOTHING
    for (const { width, knapsack, within } of stripsOf(this.request.shapes, direction, length, this.style)) {
      const times = Math.floor(room / width)
      const value = times * knapsack.valueWithin(length)
      if (value > best.value) best = { value, tree: split(direction, repeated(within(length).tree, times)) }
      if (best.value >= this.valueAt(cell)) break
    }
    return this.budget.spent() ? best : bestGroup(this.request.shapes, rectangle, direction, this.style, best)
  }
}

function joined(direction: Direction, groups: Filling[]): Filling {
  return {
    value: sum(groups, ({ value }) => value),
    tree: split(
      direction,
      groups.map(({ tree }) => tree),
    ),
  }
}

class GroupSearch {
  private readonly request: Request
  private readonly sizes: Record<Direction, number[]>
  private readonly budget: Budget
  private readonly tables = new Map<string, GroupTable>()

  constructor(request: Request, budget: Budget) {
    this.budget = budget
    this.request = request
    this.sizes = { rip: groupSizes(request, 'rip'), cross: groupSizes(request, 'cross') }
  }

  /** The best I or T pattern whose first cut has this direction. A group may be empty. */
  best(first: Direction): Filling {
    const second = opposite(first)
    const [widths, lengths] = [this.sizes[first], this.sizes[second]]
    const [wholeWidth, wholeLength] = [widths.length - 1, lengths.length - 1]
    const cellAt = (width: number, length: number): Cell =>
      first === 'rip' ? { rip: width, cross: length } : { rip: length, cross: width }
    const [outer, inner] = [this.tablesAfter(first, 1), this.tablesAfter(second, 2)]
    const valueOf = (tables: GroupTable[], cell: Cell): number =>
      tables.reduce((best, table) => Math.max(best, table.valueAt(cell)), 0)
    const fill = (tables: GroupTable[], cell: Cell): Filling => bestOf(tables.map((table) => table.fill(cell)))
    const band = (width: number): Filling => fill(outer, cellAt(width, wholeLength))
    const bandValues = widths.map((_, width) => valueOf(outer, cellAt(width, wholeLength)))

    let best = { value: 0, pieces: (): Filling[] => [] }
    // The sizes are symmetric: what the n-th leaves is the n-th from the end.
    for (const width of range(widths.length).reverse()) {
      const left = wholeWidth - width
      for (let middle = 0, last = left; middle <= left; middle++) {
        while (widths[middle] + widths[last] > widths[left]) last--
        const [bands, value] = [[width, middle, last], bandValues[width] + bandValues[middle] + bandValues[last]]
        if (value > best.value * (1 + 1e-12)) best = { value, pieces: () => bands.map(band) }
      }
      for (let length = 0; 2 * length <= wholeLength; length++) {
        const cells = [cellAt(left, wholeLength - length), cellAt(left, length)]
        const value = bandValues[width] + valueOf(inner, cells[0]) + valueOf(inner, cells[1])
        const halves = (): Filling =>
          joined(
            second,
            cells.map((cell) => fill(inner, cell)),
          )
        if (value > best.value * (1 + 1e-12)) best = { value, pieces: () => [band(width), halves()] }
      }
    }
    return bestOf([[band(wholeWidth)], best.pieces()].map((groups) => joined(first, groups)))
  }

  /** The groups that the rules allow in a piece freed by cuts of this direction and stage. */
  private tablesAfter(direction: Direction, stage: number): GroupTable[] {
    const { stages = Infinity, exact } = this.request.rules
    return [direction, opposite(direction)].flatMap((strips, turns) => {
      const lastStage = stage + turns + 1
      if (lastStage > stages) return []
      const style = exact && lastStage === stages ? 'exact' : 'trimmed'
      const key = `${strips} ${style}`
      if (!this.tables.has(key))
        this.tables.set(key, new GroupTable(this.request, this.sizes, strips, style, this.budget))
      return [this.tables.get(key)!]
    })
  }
}

export const threeGroups: PatternGenerator = (request, budget) => {
  const search = new GroupSearch(request, budget)
  return { ...bestOf(firstCuts(request.rules).map((direction) => search.best(direction))), exact: false }
}
