// The job as the searches see it. One kerf is added to every part and to the trimmed sheet, so that sizes simply
// add up, and parts that the saw cannot tell apart are one shape.
import { sum } from '../../../../shared/collections.ts'
import { extentOf, type PanelJob, trimmedSize, trimsOf } from '../../../../shared/cutting/job.ts'
import { spendsLeast } from '../../../value/worth.ts'
import { type Prices, pricesOf } from './prices.ts'

/** Where stages are unlimited, patterns go no deeper than this: more never paid in trials. */
const MOST_STAGES = 6
/** In a job of few parts, those wanted in lots stay apart even if alike, so that a stack holds one of them only. */
const FEW_PARTS = 60
const LOT = 8

/** Pieces follow one another along the stock's length (0, parted by cross cuts) or its width (1, by rips). */
export type Axis = 0 | 1

export function otherAxis(axis: number): Axis {
  return (axis ^ 1) as Axis
}

export interface Shape {
  /** Indexes into the job's parts. */
  parts: number[]
  /** One or two. */
  poses: number[]
  /** Kerf included, as a share of the largest sheet. */
  area: number
  /** Without kerf, in the job's units. */
  netArea: number
}

export interface Sheet {
  /** Index into the job's stock. */
  stock: number
  /** By axis. */
  size: [number, number]
  /** As a share of the largest sheet. */
  area: number
  /** What it adds to the objective, in the model's `costUnit`. */
  worth: number
  /** What the search for less stock counts: its worth, but nothing for an offcut where spending comes first. */
  cost: number
  /** Added to the cost for each unit of net area in parts. */
  chargeOnParts: number
  /** The cuts that square its edges. The far edges fall with the rests. */
  trimCuts: number
}

/** What is still to be cut, by shape, and what there is to cut it from, by sheet. */
export interface Remainder {
  least: number[]
  most: number[]
  supplies: number[]
}

/**
 * A pose is a shape as it lies: 2 * shape, or 2 * shape + 1 when turned.
 * Its size on an axis is `sizes[pose ^ axis]`.
 */
export interface Model {
  job: PanelJob
  shapes: Shape[]
  sizes: Float64Array
  sheets: Sheet[]
  /** All of the job, before anything is cut. */
  remainder: Remainder
  stages: number
  firstAxes: Axis[]
  /** The area of the largest sheet, and the cost of the dearest, in the job's units. */
  areaUnit: number
  costUnit: number
  prices: Prices
  /** In `costUnit`s. */
  cutPrice: number
  /** No rest makes up for dearer stock. */
  stockFirst: boolean
}

/** With `spendingFirst`, under `value`, the objective only decides among the plans that spend least on new stock. */
export function modelOf(job: PanelJob, spendingFirst = spendsLeast(job)): Model {
  const { kerf } = job
  const prices = pricesOf(job)
  const onHand = [...job.stock.keys()].filter((stock) => job.stock[stock].quantity !== 0)
  const largest = (measure: (stock: number) => number): number =>
    onHand.reduce((most, stock) => Math.max(most, measure(stock)), 0)
  const sizeOf = (stock: number): Sheet['size'] => {
    const { length, width } = trimmedSize(job.stock[stock])
    return [length + kerf, width! + kerf]
  }
  const areaOf = (stock: number): number => sizeOf(stock)[0] * sizeOf(stock)[1]
  const worthOf = (stock: number): number => prices.ofStock(job.stock[stock])
  const [areaUnit, costUnit] = [largest(areaOf), largest(worthOf) || 1]
  const sheets = onHand.map((stock) => ({
    stock,
    size: sizeOf(stock),
    area: areaOf(stock) / areaUnit,
    worth: worthOf(stock) / costUnit,
    cost: spendingFirst && job.stock[stock].offcut ? 0 : worthOf(stock) / costUnit,
    chargeOnParts: prices.chargeOnParts(job.stock[stock]) / costUnit,
    trimCuts: trimsOf(job.stock[stock]).filter((trim, edge) => trim > 0 && edge % 2 === 0).length,
  }))

  const turns = (part: number): boolean => job.parts[part].rotate && job.parts[part].length !== job.parts[part].width
  const sidesOf = (part: number): number[] => {
    const { length, width } = job.parts[part]
    return turns(part) && width > length ? [width, length] : [length, width]
  }
  const wanted = [...job.parts.keys()].filter((part) => job.parts[part].maxQuantity > 0)
  const isLot = (part: number): boolean => wanted.length <= FEW_PARTS && job.parts[part].quantity >= LOT
  const groups = [...Map.groupBy(wanted, (part) => (isLot(part) ? part : `${sidesOf(part)}|${turns(part)}`)).values()]
  const sizes = Float64Array.from(groups.flatMap(([part]) => sidesOf(part).map((side) => side + kerf)))
  const shapes = groups.map((parts, shape) => ({
    parts,
    poses: turns(parts[0]) ? [2 * shape, 2 * shape + 1] : [2 * shape],
    area: (sizes[2 * shape] * sizes[2 * shape + 1]) / areaUnit,
    netArea: extentOf(job.parts[parts[0]]),
  }))
  const remainder = {
    least: groups.map((parts) => sum(parts, (part) => job.parts[part].quantity)),
    most: groups.map((parts) => sum(parts, (part) => job.parts[part].maxQuantity)),
    supplies: onHand.map((stock) => job.stock[stock].quantity ?? Infinity),
  }
  const firstAxes: Axis[] = job.firstCut ? [job.firstCut === 'rip' ? 1 : 0] : [1, 0]
  const stages = Math.min(MOST_STAGES, job.stages ?? Infinity)
  const cutPrice = prices.cut / costUnit
  const stockFirst = spendingFirst || job.objective === 'material'
  return { job, shapes, sizes, sheets, remainder, stages, firstAxes, areaUnit, costUnit, prices, cutPrice, stockFirst }
}

/** Whether the pieces of the last stage must all be as wide as the strip that they come from. */
export function isExact({ job, stages }: Model): boolean {
  return job.exact && job.stages === stages
}

/** What a full sheet costs, for methods that ignore rests. */
export function costWhenFull({ areaUnit }: Model, { cost, area, chargeOnParts }: Sheet): number {
  return cost + chargeOnParts * area * areaUnit
}

/** In sheets, of a rest that is `along` long on `axis`, with a kerf in each side; 0 if it is too small to keep. */
export function worthOfRest({ job, prices, costUnit }: Model, axis: number, along: number, across: number): number {
  const { minOffcut, kerf } = job
  if (!minOffcut) return 0
  const length = (axis === 0 ? along : across) - kerf
  const width = (axis === 0 ? across : along) - kerf
  const isKept =
    (length >= minOffcut.length && width >= minOffcut.width) || (length >= minOffcut.width && width >= minOffcut.length)
  return isKept ? prices.ofOffcut(length, width) / costUnit : 0
}

export function holdsPose({ sizes }: Model, { size }: Sheet, pose: number): boolean {
  return sizes[pose] <= size[0] && sizes[pose ^ 1] <= size[1]
}
