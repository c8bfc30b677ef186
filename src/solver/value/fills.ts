// The most that one order's parts fill of a rest, for every size of rest on a grid.
import { extentOf, fitsIn, type Job, type PanelSize, type PastPart } from '../../shared/cutting/job.ts'

/** Rests are sorted into cells. Column c, row r stands for the size c x `cell` by r x `cell`; bars have one row. */
export interface Grid {
  cell: number
  columns: number
  rows: number
}

const CELLS = { bars: 1200, panels: 56 }

export function gridFor({ kind, stock }: Job): Grid {
  const [length, width] = (['length', 'width'] as const).map((side) =>
    stock.reduce((most, piece) => Math.max(most, piece[side] ?? 0), 1),
  )
  const cell = Math.ceil(Math.max(length, width) / CELLS[kind])
  const rows = kind === 'bars' ? 1 : Math.max(2, Math.floor(width / cell) + 1)
  return { cell, columns: Math.floor(length / cell) + 1, rows }
}

/** The length or area of the smallest rest in a cell. */
export function extentAt({ cell, columns, rows }: Grid, at: number): number {
  return (at % columns) * cell * (rows === 1 ? 1 : Math.floor(at / columns) * cell)
}

/** Raises each cell to the highest of those of smaller rests, in place. */
export function risingWithSize(table: Float64Array, { columns }: Grid): Float64Array {
  for (let at = 0; at < table.length; at++)
    table[at] = Math.max(table[at], at % columns > 0 ? table[at - 1] : 0, at >= columns ? table[at - columns] : 0)
  return table
}

/** Of a longer order, the parts that take the most material stand for it. */
const MOST_PARTS = 60
/** By area, the smallest rest on a sheet counts this much less than the largest. */
const WHOLENESS = 0.1

function mainParts(order: PastPart[]): PastPart[] {
  const amountOf = (part: PastPart): number => part.quantity * extentOf(part)
  return order
    .filter(({ quantity }) => quantity > 0)
    .sort((a, b) => amountOf(b) - amountOf(a))
    .slice(0, MOST_PARTS)
}

/** A bounded subset sum, on the bits of one number. */
export function barFills(order: PastPart[], kerf: number, { cell, columns }: Grid): Float64Array {
  const mask = (1n << BigInt(columns)) - 1n
  let reached = 1n
  for (const { length, quantity } of mainParts(order)) {
    const cells = Math.max(1, (length + kerf) / cell)
    let copies = Math.min(quantity, Math.floor(columns / cells))
    for (let lot = 1; copies > 0; copies -= lot, lot *= 2)
      reached |= (reached << BigInt(Math.round(Math.min(lot, copies) * cells))) & mask
  }
  const bits = reached.toString(2)
  const fills = new Float64Array(columns)
  for (let column = 1; column < columns; column++)
    fills[column] = bits[bits.length - 1 - column] === '1' ? column * cell : fills[column - 1]
  return fills
}

/** For each cell, the amount of all the pieces that fit it. */
export function amountsThatFit(
  order: PastPart[],
  { cell, columns, rows }: Grid,
  amountOf: (piece: PastPart) => number = extentOf,
  round = Math.round,
): Float64Array {
  const amounts = new Float64Array(columns * rows)
  const add = (length: number, width: number, amount: number): void => {
    const [column, row] = [round(length / cell), round(width / cell)]
    if (column < columns && row < rows) amounts[row * columns + column] += amount
  }
  for (const part of order) {
    const { length, width = 0 } = part
    const amount = part.quantity * amountOf(part)
    add(length, width, amount)
    if (!part.rotate) continue
    // A rest that holds the part both ways counts it once.
    add(width, length, amount)
    add(Math.max(length, width), Math.max(length, width), -amount)
  }
  for (let row = 0; row < rows; row++) {
    for (let column = 0, inRow = 0; column < columns; column++) {
      inRow += amounts[row * columns + column]
      amounts[row * columns + column] = inRow + (row > 0 ? amounts[(row - 1) * columns + column] : 0)
    }
  }
  return amounts
}

/** Edge-to-edge cuts with any number of each part, held to the area of the order's parts that fit at all. */
export function panelFills(order: PastPart[], kerf: number, grid: Grid): Float64Array {
  const { cell, columns, rows } = grid
  const caps = amountsThatFit(order, grid)
  const fills = new Float64Array(columns * rows)
  const [lengths, widths] = [new Set<number>(), new Set<number>()]
  const cellsOf = (side: number): number => Math.max(1, Math.round((side + kerf) / cell))
  for (const part of mainParts(order)) {
    const sides = [cellsOf(part.length), cellsOf(part.width!)]
    for (const [column, row] of part.rotate ? [sides, sides.toReversed()] : [sides]) {
      if (column >= columns || row >= rows) continue
      fills[row * columns + column] = Math.max(fills[row * columns + column], extentOf(part))
      lengths.add(column)
      widths.add(row)
    }
  }
  const [crossCuts, rips] = [lengths, widths].map((sides) => Int32Array.from(sides.add(1)).sort())
  for (let row = 1; row < rows; row++) {
    for (let column = 1; column < columns; column++) {
      const at = row * columns + column
      let best = fills[at]
      for (let cut = 0; cut < crossCuts.length && crossCuts[cut] < column; cut++)
        best = Math.max(best, fills[row * columns + crossCuts[cut]] + fills[at - crossCuts[cut]])
      for (let cut = 0; cut < rips.length && rips[cut] < row; cut++)
        best = Math.max(best, fills[rips[cut] * columns + column] + fills[at - rips[cut] * columns])
      fills[at] = best
    }
  }
  return fills.map((fill, at) => Math.min(fill, caps[at], extentAt(grid, at)))
}

/**
 * A large rest can serve several orders in turn, so it fills at least as much as any two offcuts that it divides
 * into, and a little more, as it leaves the choice open. Otherwise a plan would gain by cutting its rests up.
 */
export function favourWhole(fills: Float64Array, { cell, columns, rows }: Grid, smallest: PanelSize): Float64Array {
  const sizeAt = (at: number): PanelSize => ({
    length: cell * ((at % columns) + 1),
    width: cell * (Math.floor(at / columns) + 1),
  })
  const kept = fills.map((_, at) => Number(fitsIn(smallest, sizeAt(at), true)))
  const both = (a: number, b: number): number => kept[a] * fills[a] + kept[b] * fills[b]
  for (let row = 1; row < rows; row++) {
    for (let column = 1; column < columns; column++) {
      const at = row * columns + column
      for (let cut = 1; 2 * cut <= column; cut++) fills[at] = Math.max(fills[at], both(row * columns + cut, at - cut))
      for (let cut = 1; 2 * cut <= row; cut++)
        fills[at] = Math.max(fills[at], both(cut * columns + column, at - cut * columns))
    }
  }
  const whole = extentOf(sizeAt(fills.length - 1))
  return fills.map((fill, at) => fill * (1 - WHOLENESS * (1 - Math.sqrt(extentOf(sizeAt(at)) / whole))))
}
