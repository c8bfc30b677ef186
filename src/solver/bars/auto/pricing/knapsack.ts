// The pricing step of column generation. One bounded knapsack table serves every stock: it holds the most valuable
// set of parts for each exact fill, because a bar's cost is not monotone in its fill.
//
// Where lengths are too fine for a cell each, sizes are rounded down to whole cells. Every real filling is then still
// in the table, so its values give a valid bound, and the true fill kept beside each cell tells which sets fit.
import { sum } from '../../../../shared/collections.ts'
import { type Duals, reducedCost, tally } from '../../../lp/master.ts'
import type { CostCurve } from '../../cost-curve.ts'
import type { Filling } from '../model/model.ts'
import type { Remainder } from '../model/remainder.ts'

/** Cells times lots: some milliseconds of work. */
const TABLE_SIZE = 4e6
/** A table that must round anyway is kept smaller, unless many parts compete for its cells. */
const CELLS = { least: 1000, most: 16_000, rounded: 4000, perLot: 20 }
const BLOCK = 64
/** Cells of one scan whose parts are arranged to learn their real cost. */
const MOST_ARRANGED = 200
const COLUMNS_PER_ROUND = 40

/** Copies of one part, taken together or not at all. Lots of 1, 2, 4... make up any count. */
interface Lot {
  part: number
  count: number
  cells: number
}

interface Scan {
  least: number
  cell: number
}

/** Of one stock: no filling has a lower cost less value than `least`, and `pieces` are the best found. */
interface Offer {
  least: number
  pieces(): number[]
}

export class Knapsack {
  private readonly values = new Float64Array(CELLS.most + 1)
  private readonly fills = new Float64Array(CELLS.most + 1)
  /** The highest value in each block of cells, so that a scan can pass over most of them. */
  private readonly blockValues = new Float64Array(CELLS.most / BLOCK + 1)
  private readonly offers = new Map<number, Offer>()
  private taken = new Uint8Array(0)
  private lots: Lot[] = []
  private width = 0
  private cellSize = 1
  /** The most by which a set's true fill can exceed its cells. */
  private roundedOff = 0
  private left!: Remainder

  /** Fills the table for these values of the parts. */
  solve(left: Remainder, partValues: Float64Array): void {
    const { sizes, capacities, flat } = left.model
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
    const roundedCells = Math.min(cells, Math.max(CELLS.rounded, CELLS.perLot * this.lots.length))
    this.cellSize = capacity <= cells ? 1 : Math.ceil(capacity / roundedCells)
    this.width = Math.floor(capacity / this.cellSize) + 1
    this.roundedOff = (this.cellSize - 1) * Math.min(left.pieces(), Math.floor(capacity / (sizes[parts.at(-1)!] ?? 1)))
    if (this.taken.length < this.width * this.lots.length) this.taken = new Uint8Array(this.width * this.lots.length)
    this.taken.fill(0, 0, this.width * this.lots.length)
    this.values.fill(-Infinity, 0, this.width)
    this.values[0] = this.fills[0] = 0
    let reach = 0
    for (const [index, lot] of this.lots.entries()) {
      lot.cells = Math.floor((lot.count * sizes[lot.part]) / this.cellSize)
      reach = Math.min(this.width - 1, reach + lot.cells)
      this.addLot(index, reach, lot.count * sizes[lot.part], lot.count * partValues[lot.part])
    }
    this.offers.clear()
    this.findBlockValues()
  }

  private addLot(index: number, reach: number, size: number, value: number): void {
    const { values, fills, taken } = this
    const { cells } = this.lots[index]
    const row = index * this.width
    for (let cell = reach; cell >= cells; cell--) {
      const reached = values[cell - cells] + value
      if (reached > values[cell]) {
        values[cell] = reached
        fills[cell] = fills[cell - cells] + size
        taken[row + cell] = 1
      }
    }
  }

  private findBlockValues(): void {
    const { values, width, blockValues } = this
    for (let start = 0; start < width; start += BLOCK) {
      let most = -Infinity
      for (let cell = Math.min(width, start + BLOCK) - 1; cell >= start; cell--)
        if (values[cell] > most) most = values[cell]
      blockValues[start / BLOCK] = most
    }
  }

  /** No filling of the stock has a lower cost less value. */
  leastNetCost(stock: number): number {
    return this.offerOf(stock).least
  }

  private offerOf(stock: number): Offer {
    let offer = this.offers.get(stock)
    if (!offer)
      this.offers.set(
        stock,
        (offer = this.left.model.divided[stock] ? this.offerByStretch(stock) : this.offerWhole(stock)),
      )
    return offer
  }

  private offerWhole(stock: number): Offer {
    const { curves, arranger } = this.left.model
    const { least, cell } = this.scan(curves[stock], arranger && ((pieces) => arranger.cost(stock, tally(pieces))))
    return { least, pieces: () => (cell < 0 ? [] : this.piecesAt(cell)) }
  }

  /** The bound lets every stretch take the same parts. The filling gives each the best of what the others leave. */
  private offerByStretch(stock: number): Offer {
    const { left } = this
    const { curves, divided, arranger } = left.model
    const { opening, stretches } = divided[stock]!
    const costIn = (stretch: number, pieces: number[]): number => arranger!.costIn(stock, stretch, tally(pieces))
    const apart = sum(stretches.keys(), (at) =>
      Math.min(costIn(at, []), stretches[at].cost(0), this.scan(stretches[at]).least),
    )
    const pieces = (): number[] =>
      [...stretches.keys()]
        .sort((a, b) => stretches[a].usable - stretches[b].usable)
        .reduce((chosen: number[], at) => {
          const isWanted = (more: number[]): boolean => left.timesFor({ stock, ...tally([...chosen, ...more]) }) > 0
          const { cell } = this.scan(
            stretches[at],
            (more) => (isWanted(more) ? costIn(at, more) : Infinity),
            costIn(at, []),
          )
          return cell < 0 ? chosen : [...chosen, ...this.piecesAt(cell)]
        }, [])
    return { least: Math.max(opening + apart, this.scan(curves[stock]).least), pieces }
  }

  /**
   * The least that the curve allows for cost less value, and the best cell under `leastReal` whose parts really fit,
   * or -1. `realCost` is for a curve that is only hopeful.
   */
  private scan(curve: CostCurve, realCost?: (pieces: number[]) => number, leastReal = Infinity): Scan {
    const { values, fills, cellSize, roundedOff } = this
    const { sizes, flat } = this.left.model
    const { capacity } = curve
    const leastCost = (from: number, to: number): number =>
      curve.cost(
        flat || (from === to && roundedOff === 0)
          ? from * cellSize
          : curve.bestFill(from * cellSize, Math.min(capacity, to * cellSize + roundedOff)),
      )
    // Cell 0 is the empty bar, unless some part is shorter than a cell.
    const firstCell = flat || sizes.at(-1)! < cellSize ? 0 : 1
    const scan = { least: Infinity, cell: -1 }
    let tries = 0
    for (let top = Math.min(this.width - 1, Math.floor(capacity / cellSize)); top >= firstCell;) {
      const block = Math.floor(top / BLOCK)
      const bottom = Math.max(firstCell, block * BLOCK)
      const floor = leastCost(bottom, top)
      for (let cell = floor - this.blockValues[block] < leastReal ? top : -1; cell >= bottom; cell--) {
        if (floor - values[cell] >= leastReal) continue
        scan.least = Math.min(scan.least, leastCost(cell, cell) - values[cell])
        let net = fills[cell] > 0 && fills[cell] <= capacity ? curve.cost(fills[cell]) - values[cell] : Infinity
        if (net < leastReal && realCost)
          net = tries++ < MOST_ARRANGED ? realCost(this.piecesAt(cell)) - values[cell] : Infinity
        if (net >= leastReal) continue
        leastReal = net
        scan.cell = cell
      }
      top = bottom - 1
    }
    return scan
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
    const varied = ranked(best.slice(0, 2).flatMap((filling) => this.aroundEachPart(filling, duals, margin)))
    const room = Math.max(COLUMNS_PER_ROUND, this.lots.length / 4)
    return [...best.slice(0, room), ...varied.slice(0, room)]
  }

  private bestFor(stock: number): Filling | undefined {
    const pieces = this.offerOf(stock).pieces()
    return pieces.length > 0 ? this.fillingOf(stock, pieces) : undefined
  }

  private aroundEachPart({ stock, fill }: Filling, { partDuals, stockDuals }: Duals, margin: number): Filling[] {
    const { values, fills, left } = this
    const { sizes, capacities, curves, arranger } = left.model
    const curve = curves[stock]
    // Joints take some of the capacity, and the best filling shows about how much.
    const capacity = arranger ? Math.max(fill, capacities[stock] - arranger.slack) : capacities[stock]
    const slope = curve.perScrap - curve.perFill
    const found: Filling[] = []
    let cell = 0
    let best = 0
    let bestWorth = 0
    for (const part of left.parts()) {
      const room = capacity - sizes[part]
      if (room < 0) continue
      for (const end = Math.min(this.width, room / this.cellSize + 1e-9); cell < end; cell++) {
        const worth = values[cell] + slope * fills[cell]
        if (worth <= bestWorth || fills[cell] > room) continue
        best = cell
        bestWorth = worth
      }
      const net = curve.cost(fills[best] + sizes[part]) - values[best] - partDuals[part] - stockDuals[stock]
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
    return this.left.model.filling(stock, parts, counts)
  }
}
