// The integer model behind `residual-exact` and Pinto's strategies: parts are assigned to bars listed one by one.
//
//   a_ij whole   pieces of part i cut from bar j         y_j binary   bar j is cut
//   w_j binary   bar j leaves an offcut                  T_j >= 0     the loss of bar j
//
//   sum_j a_ij = demand_i                                             each part
//   free_j = capacity_j y_j - sum_i size_i a_ij >= 0                  each bar; a bar that is cut holds a part
//
// and, where rests are gathered in R bars,
//
//   sum_j w_j = R,     free_j >= (offcut + kerf) w_j,     T_j >= free_j - kerf - capacity_j w_j,     T_j <= mostLoss
//
// Bars of one stock are interchangeable, so they are cut, and leave offcuts, in the order listed.
import type { Model } from 'highs'
import { range, sum } from '../../../shared/collections.ts'
import { Refusal } from '../../../shared/errors.ts'
import { runInteger } from '../../lp/highs.ts'
import type { Column } from '../../lp/master.ts'
import type { LpContext } from '../../lp/rounding.ts'
import type { BarOrder, Bars } from './bars.ts'

/** Parts times bars. */
const MOST_ASSIGNMENTS = 5000

export interface Assignment {
  demand: number[]
  /** The stock of each bar, equal ones together. */
  stock: number[]
  /** Whether every bar listed must be cut. */
  cutsAll: boolean
  /** The objective's weights: on the stock cut, and on the parts in so many of the last bars listed. */
  stockWeight: number
  barsToEmpty?: number
  gathering?: Gathering
}

export interface Gathering {
  /** R, and whether fewer will do. */
  offcuts: number
  orFewer: boolean
  shortestOffcut: number
  mostLoss: number
  lossWeight: number
}

export interface Assigned {
  /** One for each bar cut. Absent if no solution was found. */
  columns?: Column[]
  /** Whether the solution is proved best, or its absence proved. */
  proved: boolean
}

type Terms = [variable: number, coefficient: number][]

/** The stock of each bar that the least stock may need: enough of each to cut alone all that fits it. */
export function barsToList(bars: Bars, order: BarOrder): number[] {
  return order.stockOnHand().flatMap((stock) => {
    const owed = [...order.demand]
    let needed = 0
    for (; needed < Math.min(order.supply[stock], MOST_ASSIGNMENTS + 1); needed++) {
      const { parts, counts } = bars.firstFit(stock, owed)
      if (parts.length === 0) break
      parts.forEach((part, entry) => (owed[part] -= counts[entry]))
    }
    return Array<number>(needed).fill(stock)
  })
}

/** The same where rests are gathered: every bar holds a part, and all but R of them are filled to within a loss. */
export function barsToGatherIn(bars: Bars, order: BarOrder, { offcuts, mostLoss }: Gathering): number[] {
  return order.stockOnHand().flatMap((stock) => {
    const fitting = range(bars.sizes.length).filter((part) => bars.sizes[part] <= bars.capacities[stock])
    const length = sum(fitting, (part) => order.demand[part] * bars.sizes[part])
    const leastFill = Math.max(1, bars.capacities[stock] - bars.job.kerf - mostLoss)
    const pieces = sum(fitting, (part) => order.demand[part])
    const needed = Math.min(Math.floor(length / leastFill) + offcuts, pieces, order.supply[stock], MOST_ASSIGNMENTS + 1)
    return Array<number>(needed).fill(stock)
  })
}

export function refuseIfTooLarge(problem: Pick<Assignment, 'demand' | 'stock'>): void {
  if (isTooLarge(problem)) throw new Refusal('solver.modelTooLarge', { limit: MOST_ASSIGNMENTS })
}

export function isTooLarge({ demand, stock }: Pick<Assignment, 'demand' | 'stock'>): boolean {
  return demand.filter((owed) => owed > 0).length * stock.length > MOST_ASSIGNMENTS
}

class AssignmentModel {
  private readonly bars: Bars
  private readonly problem: Assignment
  private readonly model: Model
  private readonly parts: number[]
  /** For each bar, the indexes of its variables: a_ij in the order of `parts`, then y_j, w_j and T_j. */
  private readonly variables: { pieces: number[]; cut: number; offcut: number; loss: number }[]
  private readonly wholeVariables: number[] = []
  private variableCount = 0
  /** Lengths enter in this unit, which keeps coefficients within HiGHS's range. */
  private readonly unit: number

  constructor(bars: Bars, problem: Assignment, model: Model) {
    this.bars = bars
    this.problem = problem
    this.model = model
    this.parts = range(problem.demand.length).filter((part) => problem.demand[part] > 0)
    this.unit = Math.max(1, Math.max(...bars.capacities) / 1e5)
    this.variables = problem.stock.map((stock, bar) =>
      this.addVariables(stock, bar >= problem.stock.length - (problem.barsToEmpty ?? 0)),
    )
    this.parts.forEach((part, entry) => {
      const made: Terms = this.variables.map(({ pieces }) => [pieces[entry], 1])
      this.addRow(problem.demand[part], problem.demand[part], made)
    })
    problem.stock.forEach((_, bar) => this.addBarRows(bar))
    this.addTotalRows()
  }

  solve({ highs, budget }: LpContext, start: Column[]): Assigned {
    const { integer } = highs.constants.variableType
    for (const variable of this.wholeVariables) this.model.changeColIntegrality(variable, integer)
    this.startFrom(start)
    const { values, proved } = runInteger(highs, this.model, budget)
    if (!values) return { proved }
    const columns = this.variables.map(({ pieces }, bar) =>
      this.bars.column(
        this.problem.stock[bar],
        this.parts.flatMap((part, entry) => Array<number>(Math.round(values[pieces[entry]])).fill(part)),
      ),
    )
    // With very fine sizes, the solver's tolerance can let a bar be overfilled.
    if (columns.some((column) => this.bars.freeOf(column) < 0)) return { proved: false }
    return { columns: columns.filter(({ parts }) => parts.length > 0), proved }
  }

  private addVariable(cost: number, least: number, most: number, whole: boolean): number {
    this.model.addCol(cost, least, most, { indices: [], values: [] })
    if (whole) this.wholeVariables.push(this.variableCount)
    return this.variableCount++
  }

  private addRow(least: number, most: number, terms: Terms): void {
    const present = terms.filter(([, coefficient]) => coefficient !== 0)
    this.model.addRow(least, most, { indices: present.map(([index]) => index), values: present.map(([, by]) => by) })
  }

  private addVariables(stock: number, isToEmpty: boolean): AssignmentModel['variables'][number] {
    const { sizes, capacities, prices } = this.bars
    const { demand, cutsAll, stockWeight, gathering } = this.problem
    const pieces = this.parts.map((part) => {
      const cost = isToEmpty ? sizes[part] / this.unit : 0
      return this.addVariable(cost, 0, Math.min(demand[part], Math.floor(capacities[stock] / sizes[part])), true)
    })
    return {
      pieces,
      cut: this.addVariable((stockWeight * prices.charges[stock]) / this.unit, Number(cutsAll), 1, true),
      offcut: this.addVariable(0, 0, gathering?.offcuts ? 1 : 0, true),
      loss: this.addVariable(gathering?.lossWeight ?? 0, 0, (gathering?.mostLoss ?? 0) / this.unit, false),
    }
  }

  private addBarRows(bar: number): void {
    const { stock, gathering } = this.problem
    const { pieces, cut, offcut, loss } = this.variables[bar]
    const [capacity, kerf] = [this.bars.capacities[stock[bar]] / this.unit, this.bars.job.kerf / this.unit]
    const filled: Terms = this.parts.map((part, entry) => [pieces[entry], -this.bars.sizes[part] / this.unit])
    const offcutFree = gathering ? gathering.shortestOffcut / this.unit + kerf : 0
    this.addRow(0, Infinity, [...filled, [cut, capacity], [offcut, -offcutFree]])
    this.addRow(0, Infinity, [...pieces.map((piece): Terms[number] => [piece, 1]), [cut, -1]])
    if (gathering) this.addRow(-Infinity, 0, [...filled, [cut, capacity - kerf], [offcut, -capacity], [loss, -1]])
    if (stock[bar - 1] !== stock[bar]) return
    for (const kind of ['cut', 'offcut'] as const)
      this.addRow(0, Infinity, [
        [this.variables[bar - 1][kind], 1],
        [this.variables[bar][kind], -1],
      ])
  }

  /** The bars' rows summed: they cut off nothing, but show at once which sets of bars cannot add up. */
  private addTotalRows(): void {
    const { demand, stock, gathering } = this.problem
    const total = sum(this.parts, (part) => demand[part] * this.bars.sizes[part]) / this.unit
    const over = (kind: 'cut' | 'offcut', coefficient: (capacity: number) => number): Terms =>
      this.variables.map((bar, index) => [bar[kind], coefficient(this.bars.capacities[stock[index]]) / this.unit])
    this.addRow(total, Infinity, over('cut', Number))
    if (!gathering) return
    const mostFree = gathering.mostLoss + this.bars.job.kerf
    this.addRow(-Infinity, total, [...over('cut', (size) => size - mostFree), ...over('offcut', (size) => -size)])
    const offcuts: Terms = this.variables.map(({ offcut }) => [offcut, 1])
    this.addRow(gathering.orFewer ? 0 : gathering.offcuts, gathering.offcuts, offcuts)
  }

  /** HiGHS ignores a start that breaks the model's rules. */
  private startFrom(start: Column[]): void {
    const { stock, gathering } = this.problem
    const values = new Float64Array(this.variableCount)
    // Offcuts are listed first; without them, the emptiest bar goes last.
    const sign = gathering ? -1 : 1
    const waiting = start.toSorted((a, b) => sign * (this.bars.freeOf(a) - this.bars.freeOf(b)))
    this.variables.forEach(({ pieces, cut, offcut, loss }, bar) => {
      const next = waiting.findIndex((column) => column.stock === stock[bar])
      if (next < 0) return
      const [column] = waiting.splice(next, 1)
      column.parts.forEach((part, entry) => (values[pieces[this.parts.indexOf(part)]] = column.counts[entry]))
      values[cut] = 1
      const rest = this.bars.restOf(column)
      if (gathering && rest >= gathering.shortestOffcut) values[offcut] = 1
      else if (gathering) values[loss] = rest / this.unit
    })
    if (start.length > 0) this.model.setSolution({ colValue: values })
  }
}

/** `start` may be empty. */
export function assignParts(bars: Bars, problem: Assignment, context: LpContext, start: Column[]): Assigned {
  if (problem.stock.length === 0 || context.budget.spent()) return { proved: problem.stock.length === 0 }
  const model = context.highs.createModel()
  try {
    model.options.set({ output_flag: false, mip_rel_gap: 0 })
    return new AssignmentModel(bars, problem, model).solve(context, start)
  } finally {
    model.dispose()
  }
}
