// The master problem of lp/master.ts on the dense simplex. Demands are exact or open-ended, and a column's bounds only
// switch it on or off.
import type { Column, Demand, Master, Relaxation } from './master.ts'
import type { Budget } from '../search/budget.ts'
import { Simplex } from './simplex.ts'

export type AnyMaster<C extends Column> = Omit<Master<C>, 'solveInteger'>

export class SmallMaster<C extends Column> implements AnyMaster<C> {
  readonly columns: C[] = []
  private readonly simplex: Simplex
  private readonly partCount: number
  /** Unlimited stock needs no row, and has -1. */
  private readonly stockRows: number[]
  private readonly firstColumn: number

  constructor(demands: Demand[], supplies: number[]) {
    const limited = supplies.filter(Number.isFinite)
    let nextRow = (this.partCount = demands.length)
    this.stockRows = supplies.map((supply) => (Number.isFinite(supply) ? nextRow++ : -1))
    this.simplex = new Simplex(
      [...demands.map(({ least }) => least), ...limited],
      [...demands.map(({ shortfallCost }) => shortfallCost), ...limited.map(() => 0)],
    )
    demands.forEach(({ most }, part) => most === Infinity && this.simplex.add(0, [part], [-1]))
    this.firstColumn = this.simplex.enabled.length
  }

  add(column: C): number {
    const { cost, parts, counts, stock } = column
    const row = this.stockRows[stock]
    if (row < 0) this.simplex.add(cost, parts, counts)
    else this.simplex.add(cost, [...parts, row], [...counts, 1])
    return this.columns.push(column) - 1
  }

  setDemand(part: number, least: number): void {
    this.simplex.targets[part] = least
  }

  setSupply(stock: number, supply: number): void {
    this.simplex.targets[this.stockRows[stock]] = supply
  }

  setColumnBounds(column: number, _: number, most: number): void {
    this.simplex.enabled[this.firstColumn + column] = most > 0
  }

  solve(budget: Budget): Relaxation | undefined {
    const { simplex, partCount, firstColumn } = this
    const objective = simplex.solve(budget)
    if (objective === undefined) return undefined
    const all = new Float64Array(simplex.enabled.length)
    simplex.basic.forEach((column, row) => (all[column] = simplex.values[row]))
    return {
      objective,
      values: all.subarray(firstColumn),
      shortfalls: all.subarray(0, partCount),
      partDuals: simplex.duals.slice(0, partCount),
      stockDuals: Float64Array.from(this.stockRows, (row) => (row < 0 ? 0 : simplex.duals[row])),
    }
  }

  dispose(): void {}
}
