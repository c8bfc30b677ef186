// AFM-P (Martins, Rangel and Yanasse 3): fewer saw cycles, by forbidding short runs of a pattern. Each pattern that a
// plan cuts fewer than F = beta * stack times gets a binary variable z_j, and the master is solved again with
//
//   F z_j <= x_j <= M z_j
//
// With the z_j fixed, its duals price new patterns, which are free of the rule until they too are cut too seldom.
import { sum } from '../../../shared/collections.ts'
import type { PanelPattern } from '../../../shared/cutting/pattern.ts'
import { generateColumns } from '../../lp/column-generation.ts'
import { runInteger } from '../../lp/highs.ts'
import { Master } from '../../lp/master.ts'
import { cutRuns, demandsOf, type PatternSource, relax, roundUp, runsOf } from '../../lp/rounding.ts'
import { OpenOrder, type Run } from '../../lp/rounding-order.ts'
import type { Budget } from '../../search/budget.ts'
import type { Search } from '../../search/method.ts'
import { cutLastSheets, type Family, unboundedSource } from './generation.ts'
import { type PanelColumn, type PanelOrder, patternOf, type Sheets } from './sheets.ts'
import { madeBy, withoutSurplus } from './surplus.ts'

type PanelRun = Run<PanelColumn>

const BETAS = [0.3, 0.5, 0.8, 1]
const MOST_ITERATIONS = 15
/** The paper's TOL: how much more stock than the first plan's another may take. */
const TOLERANCE = 1.1

const chargeOf = (runs: PanelRun[]): number => sum(runs, ({ column, count }) => count * column.cost)

class FrequencyMaster extends Master<PanelColumn> {
  /** Decides which of the ruled columns are cut, and bounds them so. False if no choice was found in time. */
  chooseColumns(ruled: number[], order: PanelOrder, frequency: number, budget: Budget): boolean {
    for (const column of ruled) this.setColumnBounds(column, 0, Infinity)
    const firstSwitch = this.partCount + this.columns.length
    const values = this.highs.withModel(this.model.getLp(), (model) => {
      model.options.set({ output_flag: false })
      ruled.forEach((column, index) => {
        const indices = [this.partCount + column, firstSwitch + index]
        const most = Math.max(frequency, order.timesAllowed(this.columns[column]))
        model.addCol(0, 0, 1, { indices: [], values: [] })
        model.changeColIntegrality(indices[1], this.highs.constants.variableType.integer)
        model.addRow(0, Infinity, { indices, values: [1, -frequency] })
        model.addRow(-Infinity, 0, { indices, values: [1, -most] })
      })
      return runInteger(this.highs, model, budget).values
    })
    if (!values) return false
    ruled.forEach((column, index) => {
      const isCut = values[firstSwitch + index] > 0.5
      this.setColumnBounds(column, isCut ? frequency : 0, isCut ? Infinity : 0)
    })
    return true
  }
}

/** Wäscher and Gau's BRURED: round up, then take a sheet off each run that can spare one. */
export function roundUpAndReduce(sheets: Sheets, fractional: PanelRun[]): PanelRun[] {
  const runs = roundUp(fractional)
  const spare = sheets.job.parts.map(({ quantity }, part) => madeBy(runs, part) - quantity)
  for (const run of runs) {
    const { parts, counts } = run.column
    if (parts.some((part, entry) => spare[part] < counts[entry])) continue
    run.count--
    parts.forEach((part, entry) => (spare[part] -= counts[entry]))
  }
  return runs.filter(({ count }) => count > 0)
}

function orderWithAnySurplus({ job }: Sheets): PanelOrder {
  return new OpenOrder(
    job,
    job.parts.map(() => Infinity),
  )
}

/** Yields the rounded plan of each iteration for one minimum frequency. */
function* raiseFrequencies(
  sheets: Sheets,
  source: PatternSource<PanelColumn>,
  master: FrequencyMaster,
  { first, frequency, budget }: { first: PanelRun[]; frequency: number; budget: Budget },
): Generator<PanelRun[]> {
  const order = orderWithAnySurplus(sheets)
  const ruled = new Set<number>()
  let runs = first
  for (let iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
    const before = ruled.size
    for (const { column, count } of runs) if (count < frequency) ruled.add(master.add(column))
    if (ruled.size === before) return
    for (let known = 0; known < master.columns.length;) {
      known = master.columns.length
      if (budget.spent() || !master.chooseColumns([...ruled], order, frequency, budget)) return
      const { relaxation } = generateColumns(master, (duals) => source.price(order, duals, budget).columns, budget)
      if (!relaxation) return
      runs = roundUpAndReduce(sheets, runsOf(master.columns, relaxation))
    }
    yield runs
  }
}

/** The plans that no other beats on both stock and cycles. Of equals, the one with the fewest patterns stays. */
export function undominated(sheets: Sheets, plans: PanelRun[][]): PanelRun[][] {
  const { job } = sheets
  const measured = plans.map((runs) => {
    const order = orderWithAnySurplus(sheets)
    cutRuns(order, runs)
    const patterns = [...Map.groupBy(runs, ({ column }) => `${column.stock}|${column.parts}|${column.counts}`).values()]
    return {
      runs,
      missing: order.missing,
      charge: Math.round(1e6 * chargeOf(runs)),
      cycles: sum(patterns, (alike) => Math.ceil(sum(alike, ({ count }) => count) / job.stack)),
      patterns: patterns.length,
    }
  })
  const sorted = measured.sort(
    (a, b) => a.missing - b.missing || a.charge - b.charge || a.cycles - b.cycles || a.patterns - b.patterns,
  )
  return sorted
    .filter(
      ({ missing, cycles }, index) =>
        missing === sorted[0].missing && sorted.slice(0, index).every((other) => other.cycles > cycles),
    )
    .map(({ runs }) => runs)
}

/** Nothing is offered before the end: the search would rank a plan by its patterns ahead of its cycles. */
export function minimumFrequency(sheets: Sheets, family: Family, search: Search<PanelPattern>): void {
  const { highs, budget } = search
  const source = unboundedSource(sheets, family)
  const relaxed = relax(orderWithAnySurplus(sheets), source, search)

  // Rounding up may take stock that is not there, and a relaxation cut short may leave parts out.
  function wholePlan(runs: PanelRun[]): PanelRun[] {
    const order = orderWithAnySurplus(sheets)
    cutRuns(order, runs)
    cutLastSheets(sheets, family, order, { highs, budget: budget.share(0.3) }, [])
    return withoutSurplus(sheets, order.runs)
  }
  const first = roundUpAndReduce(sheets, relaxed.runs)
  const firstPlan = wholePlan(first)
  const plans = [firstPlan]

  const frequencies = [...new Set(BETAS.map((beta) => Math.ceil(beta * sheets.job.stack - 1e-9)))]
  for (const [index, frequency] of frequencies.entries()) {
    if (frequency === 1 || budget.spent()) continue
    const master = new FrequencyMaster(
      highs,
      demandsOf(orderWithAnySurplus(sheets), sheets.prices),
      new OpenOrder(sheets.job).supply,
    )
    try {
      for (const column of relaxed.columns) master.add(column)
      const share = budget.share(1 / (frequencies.length - index))
      for (const runs of raiseFrequencies(sheets, source, master, { first, frequency, budget: share })) {
        if (chargeOf(runs) > TOLERANCE * chargeOf(firstPlan) + 1e-9) break
        plans.push(wholePlan(runs))
      }
    } finally {
      master.dispose()
    }
  }
  for (const runs of undominated(sheets, plans)) search.offer(runs.map(patternOf))
}
