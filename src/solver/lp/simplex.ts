// A revised simplex method for the thousands of small masters that dives solve, where a call into HiGHS costs many
// times the pivots it makes.
//
//   minimise c x   subject to  A x = b,  x >= 0,  and x_j = 0 for the columns switched off
//
// After a change of b or of the switches, dual pivots restore feasibility; primal pivots then restore optimality.
// Both use Harris's ratio test, and the primal one Devex weights. No bound rests on its accuracy (bars/auto/bounds/by-prices.ts).
import type { Budget } from '../search/budget.ts'
import { BasisInverse } from './basis.ts'

const TOLERANCE = 1e-9
const LEAST_PIVOT = 1e-7
/** Rounding errors add up, so the inverse is worked out afresh after this many pivots. */
const FRESH_AFTER = 1000
const WORK_PER_LOOK = 500_000

export class Simplex {
  readonly targets: Float64Array
  readonly enabled: boolean[] = []
  /** The column that is basic in each row, and its value. */
  readonly basic: Int32Array
  readonly values: Float64Array
  readonly duals: Float64Array
  private readonly costs: number[] = []
  private readonly starts = [0]
  private readonly indexes: number[] = []
  private readonly entries: number[] = []
  private readonly inverse: BasisInverse
  /** The entering column, in terms of the basis. */
  private readonly entering: Float64Array
  /** The columns that may enter and, by place in that list, their reduced costs, pivot row and Devex weights. */
  private outside: number[] = []
  private reduced = new Float64Array(0)
  private pivotRow = new Float64Array(0)
  private weights = new Float64Array(0)
  private pivots = 0
  private work = 0

  /** Each row gets a unit column at the given cost; these are the first columns and the first basis. */
  constructor(targets: number[], unitCosts: number[]) {
    this.targets = Float64Array.from(targets)
    this.basic = Int32Array.from(unitCosts, (cost, row) => this.add(cost, [row], [1]))
    this.values = new Float64Array(targets.length)
    this.duals = new Float64Array(targets.length)
    this.entering = new Float64Array(targets.length)
    this.inverse = new BasisInverse(targets.length)
  }

  add(cost: number, rows: number[], entries: number[]): number {
    for (let entry = 0; entry < rows.length; entry++) {
      this.indexes.push(rows[entry])
      this.entries.push(entries[entry])
    }
    this.starts.push(this.indexes.length)
    this.enabled.push(true)
    return this.costs.push(cost) - 1
  }

  /** The least cost; undefined if the budget ran out or the pivots went round in circles. */
  solve(budget: Budget): number | undefined {
    if (this.pivots > FRESH_AFTER) this.invert()
    for (const step of [this.dualStep, this.primalStep]) {
      this.price()
      for (let left = 1000 + 50 * this.basic.length; step.call(this); left--) {
        this.work += this.basic.length ** 2 + this.indexes.length
        if (left === 0) return undefined
        if (this.work < WORK_PER_LOOK) continue
        this.work = 0
        if (budget.spent()) return undefined
      }
    }
    this.findDuals()
    return this.duals.reduce((total, dual, row) => total + dual * this.targets[row], 0)
  }

  private invert(): void {
    const { basic, entering } = this
    const wanted = new Set(basic)
    this.inverse.reset()
    this.pivots = 0
    basic.forEach((_, row) => (basic[row] = row))
    for (const column of wanted) {
      if (column < basic.length) continue
      this.express(column)
      let [best, largest] = [-1, LEAST_PIVOT]
      for (let row = 0; row < basic.length; row++)
        if (!wanted.has(basic[row]) && Math.abs(entering[row]) > largest)
          [best, largest] = [row, Math.abs(entering[row])]
      if (best < 0) continue
      this.inverse.exchange(best, entering)
      basic[best] = column
    }
  }

  private express(column: number): void {
    this.inverse.apply(this.indexes, this.entries, this.starts[column], this.starts[column + 1], this.entering)
  }

  /** For each column outside the basis, its product with `vector`. */
  private multiply(vector: Float64Array, result: Float64Array): void {
    const { outside, starts, indexes, entries } = this
    for (let place = 0; place < outside.length; place++) {
      const end = starts[outside[place] + 1]
      let total = 0
      for (let entry = starts[outside[place]]; entry < end; entry++) total += vector[indexes[entry]] * entries[entry]
      result[place] = total
    }
  }

  private findDuals(): void {
    const { basic, duals, values, targets } = this
    duals.fill(0)
    for (let row = 0; row < basic.length; row++) {
      const entries = this.inverse.row(row)
      const cost = this.costs[basic[row]]
      let value = 0
      for (let column = 0; column < entries.length; column++) {
        duals[column] += cost * entries[column]
        value += entries[column] * targets[column]
      }
      values[row] = value
    }
  }

  private price(): void {
    const { costs, enabled, basic } = this
    if (this.reduced.length < costs.length)
      [this.reduced, this.pivotRow, this.weights] = [0, 1, 2].map(() => new Float64Array(2 * costs.length))
    this.weights.fill(0)
    for (const column of basic) this.weights[column] = 1
    this.outside = []
    for (let column = 0; column < costs.length; column++)
      if (enabled[column] && this.weights[column] === 0) this.outside.push(column)
    this.weights.fill(1)
    this.findDuals()
    const { outside, reduced } = this
    this.multiply(this.duals, reduced)
    for (let place = 0; place < outside.length; place++) reduced[place] = costs[outside[place]] - reduced[place]
  }

  private dualStep(): boolean {
    const { basic, values, outside, reduced, pivotRow } = this
    let row = -1
    let worst = 10 * TOLERANCE
    for (let other = 0; other < basic.length; other++) {
      const excess = this.enabled[basic[other]] ? -values[other] : Math.abs(values[other])
      if (excess <= worst) continue
      row = other
      worst = excess
    }
    if (row < 0) return false
    this.multiply(this.inverse.row(row), pivotRow)
    const sign = Math.sign(values[row])
    // A negative reduced cost counts as 0 here, and is left to the primal pivots.
    let limit = Infinity
    for (let place = 0; place < outside.length; place++) {
      const size = sign * pivotRow[place]
      if (reduced[place] < 0) reduced[place] = 0
      if (size > LEAST_PIVOT) limit = Math.min(limit, (reduced[place] + TOLERANCE) / size)
    }
    let best = -1
    let largest = LEAST_PIVOT
    for (let place = 0; place < outside.length; place++) {
      const size = sign * pivotRow[place]
      if (size <= largest || reduced[place] > limit * size) continue
      best = place
      largest = size
    }
    if (best < 0) return false
    this.express(outside[best])
    this.pivot(row, best)
    return true
  }

  private primalStep(): boolean {
    const { basic, values, outside, reduced, weights, entering, enabled } = this
    let best = -1
    let steepest = 0
    for (let place = 0; place < outside.length; place++) {
      const cost = reduced[place]
      if (cost > -10 * TOLERANCE || cost * cost <= steepest * weights[place]) continue
      best = place
      steepest = (cost * cost) / weights[place]
    }
    if (best < 0) return false
    this.express(outside[best])
    // A basic column that is switched off may move neither way.
    let limit = Infinity
    for (let row = 0; row < basic.length; row++) {
      const size = enabled[basic[row]] ? entering[row] : Math.abs(entering[row])
      if (size > LEAST_PIVOT) limit = Math.min(limit, (Math.max(0, values[row]) + TOLERANCE) / size)
    }
    let leaving = -1
    let largest = LEAST_PIVOT
    for (let row = 0; row < basic.length; row++) {
      const size = enabled[basic[row]] ? entering[row] : Math.abs(entering[row])
      if (size <= largest || values[row] > limit * size) continue
      leaving = row
      largest = size
    }
    if (leaving < 0) return false
    if (values[leaving] < 0 || entering[leaving] < 0) values[leaving] = 0
    this.multiply(this.inverse.row(leaving), this.pivotRow)
    this.pivot(leaving, best)
    return true
  }

  private pivot(row: number, place: number): void {
    const { basic, values, outside, reduced, weights, entering, pivotRow } = this
    const element = entering[row]
    const amount = values[row] / element
    const shift = reduced[place] / element
    const weight = weights[place] / element ** 2
    for (let other = 0; other < basic.length; other++) values[other] -= amount * entering[other]
    values[row] = amount
    for (let other = 0; other < outside.length; other++) {
      const entry = pivotRow[other]
      reduced[other] -= shift * entry
      if (weight * entry * entry > weights[other]) weights[other] = weight * entry * entry
    }
    const leaving = basic[row]
    basic[row] = outside[place]
    outside[place] = leaving
    reduced[place] = this.enabled[leaving] ? -shift : Infinity
    weights[place] = Math.max(1, weight)
    this.inverse.exchange(row, entering)
    this.pivots++
  }
}
