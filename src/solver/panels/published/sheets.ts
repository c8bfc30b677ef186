// Between a panel job and the pattern generators: its sheets and parts as shapes, and trees as the master's columns.
import { fitsIn, type PanelJob, type PanelSize, trimmedSize } from '../../../shared/cutting/job.ts'
import { leavesOf, type PanelPattern, type Split } from '../../../shared/cutting/pattern.ts'
import { Refusal } from '../../../shared/errors.ts'
import { type Column, tally } from '../../lp/master.ts'
import type { OpenOrder, Run } from '../../lp/rounding-order.ts'
import { StockPrices } from '../../lp/rounding-prices.ts'
import type { Shape } from './shapes.ts'

export interface PanelColumn extends Column {
  tree: Split
}

export type PanelOrder = OpenOrder<PanelColumn>

/** The generators fill a whole sheet with a part, however few are ordered. */
const MOST_PARTS_ON_A_SHEET = 200_000

export class Sheets {
  readonly job: PanelJob
  readonly prices: StockPrices
  readonly sizes: PanelSize[]
  /** Of each part, kerf included. */
  readonly areas: number[]

  constructor(job: PanelJob) {
    const { kerf } = job
    this.job = job
    this.prices = new StockPrices(job)
    this.sizes = job.stock.map(trimmedSize).map(({ length, width }) => ({
      length: length + kerf,
      width: width! + kerf,
    }))
    this.areas = job.parts.map(({ length, width }) => (length + kerf) * (width + kerf))
    const largest = Math.max(...this.sizes.map(({ length, width }) => length * width))
    if (job.parts.some(({ quantity }, part) => quantity > 0 && largest > MOST_PARTS_ON_A_SHEET * this.areas[part]))
      throw new Refusal('solver.partsTooSmall', { limit: MOST_PARTS_ON_A_SHEET })
  }

  /** The parts that are owed and have a value, in each way that they fit the stock. */
  shapesFor(stock: number, demand: number[], values: ArrayLike<number>): Shape[] {
    const { kerf, parts } = this.job
    return parts
      .flatMap(({ length, width, rotate }, part) => {
        if (demand[part] === 0 || values[part] <= 0) return []
        return (rotate && length !== width ? [false, true] : [false]).map((rotated) => ({
          leaf: { part, rotated },
          length: (rotated ? width : length) + kerf,
          width: (rotated ? length : width) + kerf,
          value: values[part],
          most: demand[part],
        }))
      })
      .filter((shape) => fitsIn(shape, this.sizes[stock], false))
  }

  column(stock: number, tree: Split): PanelColumn {
    return { stock, tree, cost: this.prices.columnCost(stock), ...tally(leavesOf(tree).map(({ part }) => part)) }
  }
}

export function patternOf({ column, count }: Run<PanelColumn>): PanelPattern {
  return { stock: column.stock, count, tree: column.tree }
}
