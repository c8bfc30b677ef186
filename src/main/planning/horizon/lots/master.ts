// The multi-period model of Poldi and Arenales, as Heis (2.3.3) gives it, for one or more materials:
//
//   minimise    sum_jt cost_j x_jt + sum_it holding_i r_it
//   subject to  sum_j count_ij x_jt + r_i,t-1 - r_it >= demand_it        each item i and period t
//               sum of x_ju over stock k and u <= t  <= arrived_kt       each limited stock k
//               sum_j ceil(x_jt / stack) <= capacity                     each period, all materials together
//
// x_jt is how often pattern j is cut in period t, and r_it the items held from t to t + 1. A surplus is left out of
// its pattern, so it is not held. Uncut items and cycles over the capacity are allowed at a penalty.
import type { Highs, Model } from 'highs'
import { range, sum } from '../../../../shared/collections.ts'
import { extentOf } from '../../../../shared/cutting/job.ts'
import { runInteger, runWithin } from '../../../../solver/lp/highs.ts'
import type { Budget } from '../../../../solver/search/budget.ts'
import { holdingOf } from '../timeline.ts'
import type { Batch, Cutting, Lot, Slot } from './lot.ts'

export interface Problem {
  lots: Lot[]
  periods: number
  /** Saw cycles in a period; 0 for no limit. */
  capacity: number
}

export interface Solved {
  /** In the master's unit, penalties included. */
  objective: number
  /** For each slot, in the order added. */
  counts: ArrayLike<number>
}

/** In pieces of the dearest stock: a part left uncut is worse than any overtime, and that than any price. */
const OVERTIME_PENALTY = 20
const UNCUT_PENALTY = 200
/** The integer search ends this near to its bound. */
const CLOSE_ENOUGH = 0.001

type Entries = [index: number, value: number][]

const sparse = (entries: Entries): { indices: number[]; values: number[] } => ({
  indices: entries.map(([index]) => index),
  values: entries.map(([, value]) => value),
})

/** Holds WebAssembly memory until `dispose`. */
export class PeriodMaster {
  readonly slots: Slot[] = []
  private readonly highs: Highs
  private readonly problem: Problem
  private readonly model: Model
  /** Cents in one unit of the objective. */
  private readonly unit: number
  /** An item has a row for each period up to the last in which it is due; limited stock, one before each arrival. */
  private readonly itemRows = new Map<Lot, Map<number, number[]>>()
  private readonly stockRows = new Map<Lot, { row: number; period: number }[][]>()
  private readonly sawRows: number[]
  private readonly indexes = new Map<Cutting, number[]>()
  private readonly firstSlot: number
  private rowCount = 0
  private columnCount = 0
  private duals: ArrayLike<number> = []

  constructor(highs: Highs, problem: Problem) {
    const { lots, periods, capacity } = problem
    this.highs = highs
    this.problem = problem
    this.model = highs.createModel()
    this.model.options.set({ output_flag: false, presolve: 'off' })
    const prices = lots.flatMap(({ job, rate }) => job.stock.map((stock) => stock.cost || rate * extentOf(stock)))
    this.unit = prices.reduce((a, b) => Math.max(a, b), 0) || 1
    this.sawRows = range(capacity > 0 ? periods : 0).map(() => this.addRow(-Infinity, capacity))
    for (const row of this.sawRows) this.addColumn(OVERTIME_PENALTY, [[row, -1]])
    for (const lot of lots) {
      this.itemRows.set(lot, new Map(lot.items.map((item) => [item, this.addItem(lot, item)])))
      this.stockRows.set(
        lot,
        lot.job.stock.map((_, stock) => this.addStock(lot, stock)),
      )
    }
    this.firstSlot = this.columnCount
  }

  /** Returns the slot's index, an old one if the master has it. */
  add(slot: Slot): number {
    const known = this.indexes.get(slot.cutting) ?? []
    this.indexes.set(slot.cutting, known)
    if (known[slot.period] === undefined) {
      this.addColumn(slot.cutting.cost / this.unit, this.entriesOf(slot))
      known[slot.period] = this.slots.push(slot) - 1
    }
    return known[slot.period]
  }

  setBounds(slot: number, least: number, most: number): void {
    this.model.changeColBounds(this.firstSlot + slot, least, most)
  }

  /** The linear relaxation. Undefined if the budget ran out first, or if the bounds cannot be met. */
  relax(budget: Budget): Solved | undefined {
    if (!runWithin(this.highs, this.model, budget)) return undefined
    const { colValue, rowDual } = this.model.getSolution()
    this.duals = rowDual
    return { objective: this.model.getObjectiveValue(), counts: colValue.subarray(this.firstSlot) }
  }

  /** What one more of each item in the period would save the last relaxation, by part index. */
  itemPrices(lot: Lot, period: number): Float64Array {
    const prices = new Float64Array(lot.itemOf.length)
    for (const [item, rows] of this.itemRows.get(lot)!)
      if (period < rows.length) prices[item] = this.duals[rows[period]]
    return prices
  }

  reducedCost(slot: Slot): number {
    return slot.cutting.cost / this.unit - sum(this.entriesOf(slot), ([row, value]) => value * this.duals[row])
  }

  /** Branch and bound over the slots so far, from a plan among them. Call it last: the model stays integer. */
  solveInteger(budget: Budget, start: Batch[]): Solved | undefined {
    const counts = this.slots.map(() => 0)
    for (const batch of start) counts[this.add(batch)] += batch.count
    const whole: Entries = counts.map((count, slot) => [this.firstSlot + slot, count])
    whole.push(...this.addWholeCycles(counts), ...this.addPieceCounts(counts))
    for (const [column] of whole) this.model.changeColIntegrality(column, this.highs.constants.variableType.integer)
    this.model.options.set({ mip_rel_gap: CLOSE_ENOUGH })
    this.model.clearSolver()
    if (start.length > 0) this.model.setSolution(sparse(whole))
    const { values } = runInteger(this.highs, this.model, budget)
    return values && { objective: this.model.getObjectiveValue(), counts: values.slice(this.firstSlot) }
  }

  batchesOf({ counts }: Solved): Batch[] {
    const batches = this.slots.map((slot, index) => ({ ...slot, count: Math.round(counts[index] ?? 0) }))
    return batches.filter(({ count }) => count > 0)
  }

  dispose(): void {
    this.model.dispose()
  }

  private addRow(least: number, most: number, entries: Entries = []): number {
    this.model.addRow(least, most, sparse(entries))
    return this.rowCount++
  }

  private addColumn(cost: number, entries: Entries): number {
    this.model.addCol(cost, 0, Infinity, sparse(entries))
    return this.columnCount++
  }

  private addItem(lot: Lot, item: number): number[] {
    const demand = lot.demand.get(item)!
    const rows = demand.slice(0, demand.findLastIndex(Boolean) + 1).map((due) => this.addRow(due, Infinity))
    const size = (lot.rate * extentOf(lot.job.parts[item])) / this.unit
    rows.forEach((row, period) => {
      // A period's uncut items must not stand in for a later one's, so being late costs a little more the sooner it is.
      if (demand[period] > 0)
        this.addColumn(UNCUT_PENALTY * (1 + size) * (2 - period / this.problem.periods), [[row, 1]])
      if (period === 0) return
      this.addColumn(holdingOf(lot.timeline, item) / this.unit, [
        [rows[period - 1], -1],
        [row, 1],
      ])
    })
    return rows
  }

  private addStock(lot: Lot, stock: number): { row: number; period: number }[] {
    const supplies = range(this.problem.periods).map((period) => lot.supplyBy(stock, period))
    return supplies.flatMap((supply, period) =>
      supply === undefined || supply === supplies[period + 1] ? [] : { period, row: this.addRow(-Infinity, supply) },
    )
  }

  private entriesOf({ lot, cutting: { stock, parts, counts }, period }: Slot): Entries {
    const entries: Entries = []
    const itemRows = this.itemRows.get(lot)!
    parts.forEach((item, entry) => {
      const row = itemRows.get(item)![period]
      if (row !== undefined) entries.push([row, counts[entry]])
    })
    for (const limit of this.stockRows.get(lot)![stock]) if (limit.period >= period) entries.push([limit.row, 1])
    if (this.sawRows.length > 0) entries.push([this.sawRows[period], 1 / lot.job.stack])
    return entries
  }

  /** A short stack takes a whole cycle: its empty places are charged to the saw too. Returns the new whole variables. */
  private addWholeCycles(counts: number[]): Entries {
    return this.slots.flatMap(({ lot: { job }, period }, slot): Entries => {
      if (job.stack === 1 || this.sawRows.length === 0) return []
      const row = this.addRow(0, 0, [[this.firstSlot + slot, 1]])
      this.addColumn(0, [
        [row, 1],
        [this.sawRows[period], 1 / job.stack],
      ])
      return [[this.addColumn(0, [[row, -job.stack]]), Math.ceil(counts[slot] / job.stack)]]
    })
  }

  /** The pieces of each standard size cut up to each period. Branching on these closes most of the gap. */
  private addPieceCounts(counts: number[]): Entries {
    const standard = range(counts.length).filter((slot) => {
      const { lot, cutting } = this.slots[slot]
      return !lot.job.stock[cutting.stock].offcut
    })
    const bySize = Map.groupBy(standard, (slot) => this.slots[slot].lot.job.stock[this.slots[slot].cutting.stock])
    return [...bySize.values()].flatMap((slots) => {
      const totals: Entries = []
      for (const period of range(this.problem.periods)) {
        const now = slots.filter((slot) => this.slots[slot].period === period)
        const before = totals.slice(-1)
        const terms = [...now.map((slot) => this.firstSlot + slot), ...before.map(([column]) => column)]
        const row = this.addRow(
          0,
          0,
          terms.map((column) => [column, 1]),
        )
        totals.push([this.addColumn(0, [[row, -1]]), sum(now, (slot) => counts[slot]) + (before[0]?.[1] ?? 0)])
      }
      return totals
    })
  }
}
