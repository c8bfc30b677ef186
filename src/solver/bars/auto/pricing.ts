// The pricing step of column generation. One bounded knapsack table serves every stock: it holds the most valuable
// set of parts for each exact fill, because a bar's cost is not monotone in its fill.
//
// Where lengths are too fine for a cell each, sizes are rounded down to whole cells. Every real filling is then still
// in the table, so its values give a valid bound, and the true fill kept beside each cell tells which sets fit.
import { type Duals, reducedCost, tally } from '../../lp/master.ts'
import type { Filling } from './problem.ts'
import type { Remainder } from './remainder.ts'

/** Cells times lots: some milliseconds of work. */
const TABLE_SIZE = 4e6
const CELLS = { least: 1000, most: 16_000 }
const COLUMNS_PER_ROUND = 40

/** Copies of one part, taken together or not at all. Lots of 1, 2, 4... make up any count. */
interface Lot {
  part: number
  count: number
  cells: number
}

export class Knapsack {
  private values = new Float64Array(0)
  private fills = new Float64Array(0)
  private taken = new Uint8Array(0)
  private lots: Lot[] = []
  private width = 0
  private cellSize = 1
  /** The most by which a set's true fill can exceed its cells. */
  private roundedOff = 0
  private left!: Remainder

  /** Fills the table for these values of the parts. */
  solve(left: Remainder, partValues: Float64Array): void {
    const { sizes, capacities, flat } = left.problem
    const parts = left.parts().filter((part) => !flat || partValues[part] > 0)
    const capacity = Math.min(left.worth(sizes), capacities[left.stocks().at(-1)!] ?? 0)
    this.left = left
    this.lots = []
    for (const part of parts) {
      let copies = Math.min(left.demands[part], Math.floor(capacity / sizes[part]))
      for (let count = 1; copies > 0; copies -= count, count *= 2)
        this.lots.push({ part, count: Math.min(count, copies), cells: 0 })
    }
    const cells = Math.max(CELLS.least, Math.min(CELLS.most, TABLE_SIZE / this.lots.length))
    this.cellSize = Math.max(1, Math.ceil(capacity / cells))
    this.width = Math.floor(capacity / this.cellSize) + 1
    this.roundedOff = (this.cellSize - 1) * Math.min(left.pieces(), Math.floor(capacity / (sizes[parts.at(-1)!] ?? 1)))
    if (this.values.length < this.width)
      [this.values, this.fills] = [new Float64Array(this.width), new Float64Array(this.width)]
    if (this.taken.length < this.width * this.lots.length) this.taken = new Uint8Array(this.width * this.lots.length)
    this.taken.fill(0, 0, this.width * this.lots.length)
    this.values.fill(-Infinity)
    this.values[0] = this.fills[0] = 0
    this.lots.forEach((lot, index) => {
      const size = lot.count * sizes[lot.part]
      lot.cells = Math.floor(size / this.cellSize)
      this.addLot(index * this.width, lot.cells, size, lot.count * partValues[lot.part])
    })
  }

  private addLot(row: number, cells: number, size: number, value: number): void {
    const { values, fills, taken } = this
    for (let cell = this.width - 1; cell >= cells; cell--) {
      const reached = values[cell - cells] + value
      if (reached > values[cell]) {
        values[cell] = reached
        fills[cell] = fills[cell - cells] + size
        taken[row + cell] = 1
      }
    }
  }

  private lastCell(stock: number): number {
    return Math.min(this.width - 1, Math.floor(this.left.problem.capacities[stock] / this.cellSize))
  }

  /** No filling of the stock has a lower cost less value. */
  leastNetCost(stock: number): number {
    const { values, cellSize, roundedOff } = this
    const { tariffs, capacities, sizes, flat } = this.left.problem
    const [tariff, capacity] = [tariffs[stock], capacities[stock]]
    const firstCell = flat || sizes.at(-1)! < cellSize ? 0 : 1
    let least = Infinity
    for (let cell = this.lastCell(stock); cell >= firstCell; cell--) {
      if (tariff.opening - values[cell] >= least) continue
      const fill = cell * cellSize
      const cheapest = roundedOff === 0 || flat ? fill : tariff.bestFill(fill, Math.min(capacity, fill + roundedOff))
      least = Math.min(least, tariff.cost(cheapest) - values[cell])
    }
    return least
  }

  /** Fillings with a negative reduced cost: the best of each stock, then the best around each part. */
  improving(duals: Duals, margin: number): Filling[] {
    const ranked = (fillings: Filling[]): Filling[] =>
      fillings
        .map((filling) => ({ filling, gain: -reducedCost(filling, duals) }))
        .filter(({ gain }) => gain > margin)
        .sort((a, b) => b.gain - a.gain)
        .map(({ filling }) => filling)
    const best = ranked(this.left.stocks().flatMap((stock) => this.bestFor(stock) ?? []))
    const varied = ranked(best.slice(0, 2).flatMap(({ stock }) => this.aroundEachPart(stock, duals, margin)))
    const room = Math.max(COLUMNS_PER_ROUND, this.lots.length / 4)
    return [...best.slice(0, room), ...varied.slice(0, room)]
  }

  private bestFor(stock: number): Filling | undefined {
    const { values, fills } = this
    const { tariffs, capacities } = this.left.problem
    const tariff = tariffs[stock]
    let [best, least] = [-1, Infinity]
    for (let cell = this.lastCell(stock); cell >= 0; cell--) {
      if (tariff.opening - values[cell] >= least || fills[cell] > capacities[stock] || fills[cell] === 0) continue
      const net = tariff.cost(fills[cell]) - values[cell]
      if (net < least) [best, least] = [cell, net]
    }
    return best < 0 ? undefined : this.fillingOf(stock, this.piecesAt(best))
  }

  private aroundEachPart(stock: number, { partDuals, stockDuals }: Duals, margin: number): Filling[] {
    const { values, fills, left } = this
    const { sizes, capacities, tariffs } = left.problem
    const tariff = tariffs[stock]
    const worth = (cell: number): number => values[cell] + (tariff.perScrap - tariff.perFill) * fills[cell]
    const found: Filling[] = []
    let [cell, best] = [0, 0]
    for (const part of left.parts()) {
      const room = capacities[stock] - sizes[part]
      if (room < 0) continue
      for (; cell < this.width && cell * this.cellSize <= room; cell++)
        if (fills[cell] <= room && worth(cell) > worth(best)) best = cell
      const net = tariff.cost(fills[best] + sizes[part]) - values[best] - partDuals[part] - stockDuals[stock]
      if (net >= -margin || fills[best] > room) continue
      const filling = this.fillingOf(stock, [part, ...this.piecesAt(best)])
      if (left.timesFor(filling) > 0) found.push(filling)
    }
    return found
  }

  private piecesAt(cell: number): number[] {
    const pieces: number[] = []
    for (let index = this.lots.length - 1; index >= 0; index--) {
      if (this.taken[index * this.width + cell] === 0) continue
      const { part, count, cells } = this.lots[index]
      for (let copy = 0; copy < count; copy++) pieces.push(part)
      cell -= cells
    }
    return pieces
  }

  private fillingOf(stock: number, pieces: number[]): Filling {
    const { parts, counts } = tally(pieces)
    return this.left.problem.filling(stock, parts, counts)
  }
}
