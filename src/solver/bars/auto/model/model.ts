// A bar job as the search sees it. Each part is lengthened by one kerf and so is each bar, since the last part needs
// none: parts fit when their sizes add up to no more than the capacity. With mitres or defects that is only
// necessary, and the arranger has the last word.
import { greatestCommonDivisor, range, sum } from '../../../../shared/collections.ts'
import type { BarJob } from '../../../../shared/cutting/job.ts'
import { featuresOf } from '../../../features.ts'
import type { Column } from '../../../lp/master.ts'
import { type CostCurve, isFlat } from '../../cost-curve.ts'
import type { Aim } from '../aims.ts'
import { Arranger, shapeOf } from './arranger.ts'
import { type BarCurves, exactCurves, hopefulCurves } from './curves.ts'
import { sizesFor } from './sizes.ts'

/** The parts in one bar, longest first. */
export interface Filling extends Column {
  fill: number
}

/** Equal bars, cut alike. */
export interface Run {
  filling: Filling
  count: number
}

/** Leaving out the shortest part costs at least this many of the dearest bars, and the longest part this many. */
const SHORTFALL = { shortest: 20, longest: 1000 }

/** The largest amount that every price is a multiple of, or 0 if they have more than six decimals. */
function commonStep(prices: number[]): number {
  for (let scale = 1; scale <= 1e6; scale *= 10) {
    const whole = prices.map((price) => Math.round(price * scale))
    if (whole.every((value, index) => Math.abs(value - prices[index] * scale) <= 1e-13 * value))
      return whole.reduce(greatestCommonDivisor, 0) / scale
  }
  return 0
}

export class Model {
  readonly job: BarJob
  /** The job's rows behind each part, longest first, and behind each stock, shortest first. */
  readonly partRows: number[][]
  readonly stockRows: number[][]
  readonly sizes: Float64Array
  readonly demands: Int32Array
  readonly shortfallCosts: Float64Array
  readonly capacities: Float64Array
  readonly supplies: Float64Array
  readonly curves: CostCurve[]
  readonly divided: BarCurves['divided'][]
  /** Only for a job with mitres or defects. */
  readonly arranger?: Arranger
  /** Whether a bar costs the same however full it is. */
  readonly flat: boolean
  /** About the cost of the dearest bar. */
  readonly unit: number
  /** Costs closer than this differ by rounding alone. */
  readonly tolerance: number
  /** The cost of every complete plan is a multiple of this; 0 if nothing is known. */
  readonly step: number

  /** `merged` treats rows that differ only by name as one, which makes the search smaller. */
  constructor(job: BarJob, aim: Aim, rows: 'merged' | 'apart' = 'merged') {
    const group = (indexes: number[], key: (row: number) => unknown): number[][] => [
      ...Map.groupBy(indexes, rows === 'merged' ? key : (row) => row).values(),
    ]
    const { parts, stock, kerf } = job
    const wanted = range(parts.length).filter((row) => parts[row].quantity > 0)
    const isPlain = featuresOf(job).length === 0
    const sizing = sizesFor(
      job,
      wanted.map((row) => parts[row]),
      aim.some(({ perScrap }) => perScrap),
    )
    const sizeOf = parts.map((part) => (isPlain ? part.length + kerf : sizing.of(part)))
    wanted.sort((a, b) => sizeOf[b] - sizeOf[a])
    const charged = wanted.reduce((least, row) => Math.min(least, (parts[row].length + kerf) / sizeOf[row]), 1)
    const curves = stock.map((bar, row) =>
      isPlain ? exactCurves(job, bar, aim[row]) : hopefulCurves(job, bar, aim[row], sizing, charged),
    )
    const capacityOf = (row: number): number => curves[row].whole.capacity
    const useful = range(stock.length).filter(
      (row) => stock[row].quantity !== 0 && capacityOf(row) >= sizeOf[wanted.at(-1)!],
    )
    useful.sort((a, b) => capacityOf(a) - capacityOf(b))

    this.job = job
    this.partRows = group(wanted, (row) => (isPlain ? sizeOf[row] : `${parts[row].length} ${shapeOf(job, row)}`))
    this.stockRows = group(useful, (row) => {
      const { length, trim, cost, offcut, defects } = stock[row]
      return `${length} ${trim} ${cost} ${offcut} ${JSON.stringify(defects)}`
    })
    const [firstParts, firstStock] = [this.partRows, this.stockRows].map((groups) => groups.map(([row]) => row))
    if (!isPlain) this.arranger = new Arranger(job, firstParts, firstStock, aim, sizing)
    this.sizes = Float64Array.from(firstParts, (row) => sizeOf[row])
    this.demands = Int32Array.from(this.partRows, (equals) => sum(equals, (row) => parts[row].quantity))
    this.curves = firstStock.map((row) => curves[row].whole)
    this.divided = firstStock.map((row) => curves[row].divided)
    this.capacities = Float64Array.from(firstStock, capacityOf)
    this.supplies = Float64Array.from(this.stockRows, (equals) => sum(equals, (row) => stock[row].quantity ?? Infinity))
    this.flat = firstStock.every((row) => isFlat(aim[row], stock[row].length))
    const dearest = ({ opening, perFill, perScrap, perCut, keeping, usable }: CostCurve): number =>
      Math.abs(opening) + (perFill + perScrap) * usable + perCut + keeping.dearest
    this.unit = this.curves.reduce((most, curve) => Math.max(most, dearest(curve)), 0) || 1
    this.tolerance = 1e-9 * this.unit
    this.step = this.flat ? commonStep(this.curves.map(({ opening }) => opening)) : 0
    // The floor on lengths keeps the costs within the range that the simplex method handles.
    const lengths = Float64Array.from(firstParts, (row) => parts[row].length)
    const [shortest, longest] = [lengths.reduce((a, b) => Math.min(a, b)), lengths.reduce((a, b) => Math.max(a, b))]
    const floor = Math.max(shortest, longest / 1e4)
    const perLength = this.unit * Math.max(SHORTFALL.shortest / floor, SHORTFALL.longest / longest)
    this.shortfallCosts = lengths.map((length) => perLength * Math.max(floor, length))
  }

  /** It costs Infinity if the arranger finds no room for the parts. */
  filling(stock: number, parts: number[], counts: number[]): Filling {
    let fill = 0
    for (let entry = 0; entry < parts.length; entry++) fill += counts[entry] * this.sizes[parts[entry]]
    return {
      stock,
      parts,
      counts,
      fill,
      cost: this.arranger?.cost(stock, { parts, counts }) ?? this.curves[stock].cost(fill),
    }
  }

  /** The least cost that a complete plan can have, given a lower bound. */
  roundUp(bound: number): number {
    const slack = 10 * this.tolerance + 1e-12 * Math.abs(bound)
    return this.step > 0 ? Math.ceil((bound - slack) / this.step) * this.step : bound
  }
}

export function keyOf({ stock, parts, counts }: Column): string {
  return `${stock}|${parts}|${counts}`
}

export function piecesIn({ counts }: Filling): number {
  return sum(counts, (count) => count)
}

/** One entry for each piece. */
export function piecesOf({ parts, counts }: Column): number[] {
  return parts.flatMap((part, entry) => Array(counts[entry]).fill(part))
}

export function costOf(runs: Run[]): number {
  return sum(runs, ({ filling, count }) => count * filling.cost)
}

/** With a `stack` of Infinity every run takes one cycle, so patterns are what is counted. */
export function cyclesOf(runs: Run[], stack: number): number {
  return sum(runs, ({ count }) => Math.max(1, Math.ceil(count / stack)))
}

/** One run for each distinct filling. */
export function mergeRuns(runs: Run[]): Run[] {
  return [...Map.groupBy(runs, ({ filling }) => keyOf(filling)).values()].map((equals) => ({
    filling: equals[0].filling,
    count: sum(equals, ({ count }) => count),
  }))
}
