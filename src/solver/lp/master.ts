// The master problem of column generation, for bars and panels alike.
//
//   minimise    sum_j cost_j x_j + sum_i shortfallCost_i s_i
//   subject to  least_i <= sum_j count_ij x_j + s_i <= most_i      each part i     (dual partDuals_i)
//               sum of x_j over the columns of stock k <= supply_k  each stock k    (dual stockDuals_k <= 0)
//               x, s >= 0
//
// x_j is how often pattern j is cut. s_i, the parts left uncut, keeps the model feasible when stock runs out.
// A column improves the plan when cost - sum_i count_i partDuals_i - stockDuals_k is negative.
// HiGHS's tolerances are absolute: scale costs so that a piece of stock costs about 1.
import type { Highs, Model } from 'highs'
import type { Budget } from '../search/budget.ts'
import { type IntegerOutcome, runInteger, runWithin } from './highs.ts'

export interface Column {
  stock: number
  cost: number
  /** Distinct part indexes, and how many of each the pattern yields. */
  parts: number[]
  counts: number[]
}

export interface Demand {
  least: number
  /** Infinity where a surplus is dropped afterwards, which keeps the duals from going negative. */
  most: number
  shortfallCost: number
}

export interface Duals {
  partDuals: Float64Array
  stockDuals: Float64Array
}

export interface Relaxation extends Duals {
  objective: number
  /** For each column, in the order added. */
  values: Float64Array
  shortfalls: Float64Array
}

/** Counts the pieces of each part in a pattern. */
export function tally(pieces: Iterable<number>): Pick<Column, 'parts' | 'counts'> {
  const counts = new Map<number, number>()
  for (const part of pieces) counts.set(part, (counts.get(part) ?? 0) + 1)
  const parts = [...counts.keys()].sort((a, b) => a - b)
  return { parts, counts: parts.map((part) => counts.get(part)!) }
}

export function reducedCost(column: Column, { partDuals, stockDuals }: Duals): number {
  let cost = column.cost - stockDuals[column.stock]
  for (let entry = 0; entry < column.parts.length; entry++)
    cost -= column.counts[entry] * partDuals[column.parts[entry]]
  return cost
}

/** Holds WebAssembly memory until `dispose`. Each solve starts from the last basis. */
export class Master<C extends Column> {
  readonly columns: C[] = []
  protected readonly highs: Highs
  /** Rows: parts, then stock. Columns: shortfalls, then patterns. */
  protected readonly model: Model
  protected readonly partCount: number
  private readonly indexes = new Map<string, number>()

  constructor(highs: Highs, demands: Demand[], supplies: number[]) {
    this.highs = highs
    this.partCount = demands.length
    this.model = highs.createModel()
    this.model.options.set({ output_flag: false, presolve: 'off' })
    const none = { indices: [], values: [] }
    for (const { least, most } of demands) this.model.addRow(least, most, none)
    for (const supply of supplies) this.model.addRow(-Infinity, supply, none)
    demands.forEach(({ shortfallCost }, part) => {
      this.model.addCol(shortfallCost, 0, Infinity, { indices: [part], values: [1] })
    })
  }

  /** Returns the column's index, which is an old one if the same parts are already cut from the same stock as cheaply. */
  add(column: C): number {
    const key = `${column.stock}|${column.parts}|${column.counts}`
    const known = this.indexes.get(key)
    if (known !== undefined && this.columns[known].cost <= column.cost + 1e-12) return known
    this.model.addCol(column.cost, 0, Infinity, {
      indices: [...column.parts, this.partCount + column.stock],
      values: [...column.counts, 1],
    })
    this.indexes.set(key, this.columns.length)
    return this.columns.push(column) - 1
  }

  setDemand(part: number, least: number, most: number): void {
    this.model.changeRowBounds(part, least, most)
  }

  setSupply(stock: number, supply: number): void {
    this.model.changeRowBounds(this.partCount + stock, -Infinity, supply)
  }

  setColumnBounds(column: number, least: number, most: number): void {
    this.model.changeColBounds(this.partCount + column, least, most)
  }

  /** Undefined if the budget ran out first, or if the columns' bounds cannot be met. */
  solve(budget: Budget): Relaxation | undefined {
    if (!runWithin(this.highs, this.model, budget)) return undefined
    const { colValue, rowDual } = this.model.getSolution()
    return {
      objective: this.model.getObjectiveValue(),
      values: colValue.subarray(this.partCount),
      shortfalls: colValue.subarray(0, this.partCount),
      partDuals: rowDual.subarray(0, this.partCount),
      stockDuals: rowDual.subarray(this.partCount),
    }
  }

  /** The best whole counts of the columns so far, on a copy of the model. Its bound holds for these columns only. */
  solveInteger(budget: Budget, start?: ArrayLike<number>): IntegerOutcome {
    return this.highs.withModel(this.model.getLp(), (model) => {
      model.options.set({ output_flag: false, mip_rel_gap: 0 })
      const indices = this.columns.map((_, column) => this.partCount + column)
      for (const index of indices) model.changeColIntegrality(index, this.highs.constants.variableType.integer)
      if (start) model.setSolution({ indices, values: indices.map((_, column) => start[column] ?? 0) })
      const outcome = runInteger(this.highs, model, budget)
      return { ...outcome, values: outcome.values?.slice(this.partCount).map(Math.round) }
    })
  }

  dispose(): void {
    this.model.dispose()
  }
}
