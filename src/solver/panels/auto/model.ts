// The job as the searches see it. One kerf is added to every part and to the trimmed sheet, so that sizes simply
// add up, and parts that the saw cannot tell apart are one shape.
import { sum } from '../../../shared/collections.ts'
import type { PanelJob } from '../../../shared/cutting/job.ts'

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
  area: number
  least: number
  most: number
}

export interface Sheet {
  /** Index into the job's stock. */
  stock: number
  /** By axis. */
  size: [number, number]
  area: number
  supply: number
  cost: number
  offcut: boolean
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
  stages: number
  firstAxes: Axis[]
}

/** A pose, or pieces that follow one another along an axis. */
export type Block = number | { axis: Axis; pieces: Block[] }

/** `count` sheets cut alike. */
export interface Run {
  sheet: number
  count: number
  block: Block
}

export function modelOf(job: PanelJob): Model {
  const sidesOf = (part: number): number[] => {
    const { length, width, rotate } = job.parts[part]
    return rotate && width > length ? [width, length] : [length, width]
  }
  const turns = (part: number): boolean => job.parts[part].rotate && job.parts[part].length !== job.parts[part].width
  const wanted = [...job.parts.keys()].filter((part) => job.parts[part].maxQuantity > 0)
  const groups = [...Map.groupBy(wanted, (part) => `${sidesOf(part)}|${turns(part)}`).values()]
  const sizes = Float64Array.from(groups.flatMap(([part]) => sidesOf(part).map((side) => side + job.kerf)))
  const shapes = groups.map((parts, shape) => ({
    parts,
    poses: turns(parts[0]) ? [2 * shape, 2 * shape + 1] : [2 * shape],
    area: sizes[2 * shape] * sizes[2 * shape + 1],
    least: sum(parts, (part) => job.parts[part].quantity),
    most: sum(parts, (part) => job.parts[part].maxQuantity),
  }))
  const sheets = job.stock.flatMap(({ length, width, trim, quantity = Infinity, cost, offcut }, stock): Sheet[] => {
    const size: Sheet['size'] = [length - 2 * trim + job.kerf, width - 2 * trim + job.kerf]
    return quantity > 0 ? [{ stock, size, area: size[0] * size[1], supply: quantity, cost, offcut }] : []
  })
  const firstAxes: Axis[] = job.firstCut ? [job.firstCut === 'rip' ? 1 : 0] : [1, 0]
  return { job, shapes, sizes, sheets, stages: job.stages ?? Infinity, firstAxes }
}

export function holdsPose({ sizes }: Model, { size }: Sheet, pose: number): boolean {
  return sizes[pose] <= size[0] && sizes[pose ^ 1] <= size[1]
}

export function posesIn(block: Block, found: number[] = []): number[] {
  if (typeof block === 'number') found.push(block)
  else for (const piece of block.pieces) posesIn(piece, found)
  return found
}

export function shapesIn(block: Block): number[] {
  return posesIn(block).map((pose) => pose >> 1)
}
