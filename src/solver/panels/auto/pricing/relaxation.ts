// The linear relaxation of an order over patterns that hold no more of a shape than is wanted (lp/master.ts has the
// model). Pricing is heuristic, so its value is an estimate and not a bound.
import type { Highs } from 'highs'
import { range } from '../../../../shared/collections.ts'
import { generateColumns } from '../../../lp/column-generation.ts'
import { type Column, type Demand, Master, reducedCost, type Relaxation, tally } from '../../../lp/master.ts'
import { type AnyMaster, SmallMaster } from '../../../lp/small-master.ts'
import type { Budget } from '../../../search/budget.ts'
import { costWhenFull, holdsPose, type Model, type Remainder } from '../model/model.ts'
import { clipRow, type Row, type Run, shapesIn } from '../model/runs.ts'
import type { Effort } from './sheet-filler.ts'
import type { SearchContext } from '../context.ts'

/** Pricing uses a running mean of the duals, which swing wildly from round to round. */
const SMOOTHING = 0.7
/** Patterns priced in a round for one sheet, each from the parts that the ones before left. */
const PATTERNS_PER_ROUND = 3
const SHEETS_PER_ROUND = 6
/** Patterns handed on, for each shape. */
const PATTERNS_KEPT = 5
const GAIN = 1e-6
/** Up to here the dense simplex is quicker than a call into HiGHS. */
const MOST_DENSE_ROWS = 100

export interface PatternColumn extends Column {
  block: Row
}

export interface Estimate {
  /** With fractional counts, many of them 0; the most promising first. */
  runs: Run[]
  /** By shape. */
  values: Float64Array
  cost: number
  /** No pattern was found that would lower the cost. */
  converged: boolean
}

/** Patterns to start from, which may hold too much, and a guess at the duals. */
export type Start = Pick<Estimate, 'runs' | 'values'>

export interface Relaxing {
  remainder: Remainder
  start: Start
  /** Tried in turn until one finds a pattern. */
  efforts: Effort[]
  /** Ends the search early; it is asked after each round. */
  isEnough(cost: number, rounds: number): boolean
}

/** Dearer than any way to cut the piece, and by area where stock may run out. */
function shortfallCost(model: Model, { supplies }: Remainder, shape: number): number {
  const { poses, area } = model.shapes[shape]
  const endless = model.sheets.find(
    (sheet, index) => supplies[index] === Infinity && poses.some((pose) => holdsPose(model, sheet, pose)),
  )
  return endless ? 0.01 + 1.5 * costWhenFull(model, endless) : 20 + 2000 * area
}

/** The rows of a master: one for each shape that is still wanted. Cutting too many is allowed, as they can be left out. */
export class RemainderRows {
  /** By row. */
  readonly shapes: number[]
  readonly demands: Demand[]
  private readonly remainder: Remainder
  private readonly rows: Map<number, number>
  private readonly costs: number[]

  constructor(model: Model, remainder: Remainder) {
    this.remainder = remainder
    this.shapes = range(model.shapes.length).filter((shape) => remainder.least[shape] > 0)
    this.demands = this.shapes.map((shape) => ({
      least: remainder.least[shape],
      most: Infinity,
      shortfallCost: shortfallCost(model, remainder, shape),
    }))
    this.rows = new Map(this.shapes.map((shape, row) => [shape, row]))
    this.costs = model.sheets.map((sheet) => costWhenFull(model, sheet))
  }

  /** On HiGHS, which bounds and whole counts need. */
  exactMaster(highs: Highs, seeds: Run[]): Master<PatternColumn> {
    return this.seeded(new Master<PatternColumn>(highs, this.demands, this.remainder.supplies), seeds)
  }

  quickestMaster(highs: Highs, seeds: Run[]): AnyMaster<PatternColumn> {
    const { supplies } = this.remainder
    if (this.shapes.length + supplies.filter(Number.isFinite).length > MOST_DENSE_ROWS)
      return this.exactMaster(highs, seeds)
    return this.seeded(new SmallMaster<PatternColumn>(this.demands, supplies), seeds)
  }

  private seeded<M extends AnyMaster<PatternColumn>>(master: M, seeds: Run[]): M {
    const { least, supplies } = this.remainder
    for (const { sheet, block } of seeds) {
      const clipped = clipRow(block, (shape) => least[shape])
      if (clipped.pieces.length > 0 && supplies[sheet] > 0) master.add(this.columnOf(sheet, clipped))
    }
    return master
  }

  columnOf(sheet: number, block: Row): PatternColumn {
    return {
      stock: sheet,
      cost: this.costs[sheet],
      block,
      ...tally(shapesIn(block).map((shape) => this.rows.get(shape)!)),
    }
  }
}

/** Undefined if the budget ran out before the first solve. */
export function relax(
  context: SearchContext,
  { remainder, start, efforts, isEnough }: Relaxing,
  budget: Budget,
): Estimate | undefined {
  const { model, highs, filler } = context
  const rows = new RemainderRows(model, remainder)
  const master = rows.quickestMaster(highs, start.runs)
  const { shapes } = rows
  const sheets = range(model.sheets.length).filter((sheet) => remainder.supplies[sheet] > 0)
  const values = start.values.slice()
  let rounds = 0
  let nextSheet = 0
  let cutShort = false

  function patternsFor(sheet: number, relaxation: Relaxation, effort: Effort): PatternColumn[] {
    const wanted = [...remainder.least]
    const found: PatternColumn[] = []
    while (found.length < PATTERNS_PER_ROUND) {
      const filling = filler.fill(sheet, values, wanted, effort, budget)
      const column = filling && rows.columnOf(sheet, filling.block)
      if (!column || reducedCost(column, relaxation) > -GAIN) break
      found.push(column)
      for (const shape of shapesIn(column.block)) wanted[shape] = 0
    }
    return found
  }

  function priceSheets(relaxation: Relaxation, smoothing: number, effort: Effort): PatternColumn[] {
    shapes.forEach((shape, row) => (values[shape] += (1 - smoothing) * (relaxation.partDuals[row] - values[shape])))
    const found: PatternColumn[] = []
    for (let tried = 0; tried < sheets.length && (tried < SHEETS_PER_ROUND || found.length === 0); tried++)
      found.push(...patternsFor(sheets[nextSheet++ % sheets.length], relaxation, effort))
    return found
  }

  function price(relaxation: Relaxation): PatternColumn[] {
    cutShort = isEnough(relaxation.objective, rounds++)
    if (cutShort) return []
    let found = priceSheets(relaxation, SMOOTHING, efforts[0])
    if (found.length === 0) found = priceSheets(relaxation, SMOOTHING / 2, efforts[0])
    for (const effort of efforts)
      if (found.length === 0) found = priceSheets(relaxation, 0, { ...effort, bothWays: true })
    return found
  }

  try {
    const { relaxation, converged } = generateColumns(master, price, budget)
    if (!relaxation) return undefined
    const runs = master.columns
      .map((column, index) => ({ column, count: relaxation.values[index] ?? 0, loss: reducedCost(column, relaxation) }))
      .sort((a, b) => b.count - a.count || a.loss - b.loss)
      .slice(0, 20 + sheets.length + PATTERNS_KEPT * shapes.length)
      .map(({ column, count }) => ({ sheet: column.stock, count, block: column.block }))
    return { runs, values, cost: relaxation.objective, converged: converged && !cutShort }
  } finally {
    master.dispose()
  }
}
