// The frame of the residual heuristics, for bars and panels: solve the relaxation of what is still owed by column
// generation, round it to whole counts, cut those, and start again. The rounding is passed in.
import type { Highs } from 'highs'
import type { Budget } from '../search/budget.ts'
import { generateColumns } from './column-generation.ts'
import { type Column, type Demand, type Duals, Master, type Relaxation } from './master.ts'
import type { OpenOrder, Run } from './rounding-order.ts'
import type { StockPrices } from './rounding-prices.ts'

export interface Priced<C extends Column> {
  columns: C[]
  /** No pattern that the job allows is worth more than these. */
  exact: boolean
}

/** Makes patterns for what an order still owes. */
export interface PatternSource<C extends Column> {
  prices: StockPrices
  /** The patterns that a master starts from. */
  seeds(order: OpenOrder<C>): C[]
  /** A pattern by a quick rule, within the demand. */
  fill(stock: number, demand: number[]): C
  price(order: OpenOrder<C>, duals: Duals, budget: Budget): Priced<C>
  /** Whether to stop, as Gilmore and Gomory do, once the master has long gained next to nothing. */
  stopsEarly?: boolean
}

export interface Relaxed<C extends Column> {
  /** The patterns in use, with fractional counts. */
  runs: Run<C>[]
  /** All that the master held. */
  columns: C[]
  /** Present if it is the optimum over every pattern that the job allows. */
  optimum?: number
}

/** Gives whole counts to try, in order. Each is then lowered as far as demand and stock require. */
export type Rounding<C extends Column> = (runs: Run<C>[]) => Run<C>[]

export interface LpContext {
  highs: Highs
  budget: Budget
}

/** A count this near to a whole number is that number. */
const WHOLE = 1e-6
/** Of the time left, for each relaxation: one that is cut short is rounded as it stands. */
const RELAXATION_SHARE = 0.5
const SLIGHT_GAIN = 0.001
const SLIGHT_ITERATIONS = 10

export function roundDown<C extends Column>(runs: Run<C>[]): Run<C>[] {
  return runs.map(({ column, count }) => ({ column, count: Math.floor(count + WHOLE) }))
}

export function roundUp<C extends Column>(runs: Run<C>[]): Run<C>[] {
  return runs.map(({ column, count }) => ({ column, count: Math.ceil(count - WHOLE) }))
}

/** Poldi and Arenales's greedy rounding: up, lowest rank first, and between equals the most used first. */
export function roundGreedily<C extends Column>(rank: (run: Run<C>) => number): Rounding<C> {
  return (runs) => roundUp(runs.toSorted((a, b) => rank(a) - rank(b) || b.count - a.count))
}

export const byFrequency = ({ count }: Run<Column>): number => -count
export const byFraction = ({ count }: Run<Column>): number => Math.floor(count + WHOLE) - count

export function demandsOf(order: OpenOrder<Column>, prices: StockPrices): Demand[] {
  return order.demand.map((least, part) => ({
    least,
    most: order.room[part],
    shortfallCost: prices.shortfallCost(part),
  }))
}

export function runsOf<C extends Column>(columns: C[], relaxation?: Relaxation): Run<C>[] {
  return Array.from(relaxation?.values ?? [], (count, index) => ({ column: columns[index], count })).filter(
    ({ count }) => count > WHOLE,
  )
}

/** The patterns with which an order would be finished in haste. */
export function hastyColumns<C extends Column>(order: OpenOrder<C>, fill: PatternSource<C>['fill']): C[] {
  const hasty = order.copy()
  hasty.finishInHaste(fill)
  return hasty.runs.slice(order.runs.length).map(({ column }) => column)
}

/** `known` are patterns from an earlier relaxation; those that can still be cut save generating them again. */
export function relax<C extends Column>(
  order: OpenOrder<C>,
  source: PatternSource<C>,
  { highs, budget }: LpContext,
  known: C[] = [],
): Relaxed<C> {
  if (order.isMet || budget.spent()) return { runs: [], columns: known }
  const master = new Master<C>(highs, demandsOf(order, source.prices), order.supply)
  try {
    for (const column of source.seeds(order)) master.add(column)
    for (const column of known) if (order.timesAllowed(column) > 0) master.add(column)
    const patience = SLIGHT_ITERATIONS + order.demand.filter((owed) => owed > 0).length
    const objectives: number[] = []
    let exact = false
    const price = (relaxation: Relaxation): C[] => {
      const gain = (objectives.at(-patience) ?? Infinity) / relaxation.objective - 1
      if (source.stopsEarly && gain < SLIGHT_GAIN) return []
      objectives.push(relaxation.objective)
      const priced = source.price(order, relaxation, budget)
      exact = priced.exact
      return priced.columns
    }
    const { relaxation, converged } = generateColumns(master, price, budget.share(RELAXATION_SHARE))
    if (converged)
      return {
        runs: runsOf(master.columns, relaxation),
        columns: master.columns,
        optimum: exact ? relaxation?.objective : undefined,
      }
    // Cut short, it may still lean on patterns of one part. With a whole plan among its columns it cannot be far off.
    for (const column of hastyColumns(order, source.fill)) master.add(column)
    return { runs: runsOf(master.columns, master.solve(budget)), columns: master.columns }
  } finally {
    master.dispose()
  }
}

/** False if nothing could be cut. */
export function cutRuns<C extends Column>(order: OpenOrder<C>, runs: Run<C>[]): boolean {
  return runs.filter(({ column, count }) => order.cut(column, count)).length > 0
}

/** Goes on until the order is met or a rounding cuts nothing. Returns the first relaxation's optimum, if proved. */
export function roundRepeatedly<C extends Column>(
  order: OpenOrder<C>,
  source: PatternSource<C>,
  rounding: Rounding<C>,
  context: LpContext,
  known: C[] = [],
): number | undefined {
  const first = relax(order, source, context, known)
  let relaxed = first
  while (cutRuns(order, rounding(relaxed.runs))) relaxed = relax(order, source, context, relaxed.columns)
  return first.optimum
}
