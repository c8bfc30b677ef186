// Plans as the searches hand them to each other: runs of sheets that are cut alike.
import { sum } from '../../../../shared/collections.ts'
import { tally } from '../../../lp/master.ts'
import { type Axis, type Model, type Remainder, worthOfRest } from './model.ts'

const VAST = 20_000

/** Pieces that follow one another along an axis. A row within a row runs along the other axis. */
export interface Row {
  axis: Axis
  pieces: Block[]
}

/** A pose or a row. */
export type Block = number | Row

export interface Run {
  sheet: number
  count: number
  block: Row
}

export function shapesIn(block: Block, found: number[] = []): number[] {
  if (typeof block === 'number') found.push(block >> 1)
  else for (const piece of block.pieces) shapesIn(piece, found)
  return found
}

export function sizeOf(model: Model, block: Block, axis: number): number {
  if (typeof block === 'number') return model.sizes[block ^ axis]
  let size = 0
  for (const piece of block.pieces) {
    const own = sizeOf(model, piece, axis)
    size = block.axis === axis ? size + own : Math.max(size, own)
  }
  return size
}

/** On one sheet of each run. */
export function partsDrawn(runs: Run[]): number {
  const posesIn = (block: Block): number => (typeof block === 'number' ? 1 : sum(block.pieces, posesIn))
  return sum(runs, ({ block }) => posesIn(block))
}

/** So many parts are drawn that each look at them all takes a good part of a second. */
export function isVast(runs: Run[]): boolean {
  return partsDrawn(runs) > VAST
}

export function stagesIn(block: Block): number {
  return typeof block === 'number'
    ? 0
    : 1 + block.pieces.reduce<number>((most, piece) => Math.max(most, stagesIn(piece)), 0)
}

/** A sheet's row without the cuts that only take a rest off, which gives it its fewest stages. */
export function unwrapped({ firstAxes }: Model, whole: Block): Row {
  function plain(block: Block): Block {
    if (typeof block === 'number') return block
    if (block.pieces.length === 1) return plain(block.pieces[0])
    const { axis } = block
    const pieces = block.pieces.map(plain)
    return {
      axis,
      pieces: pieces.flatMap((piece) => (typeof piece !== 'number' && piece.axis === axis ? piece.pieces : piece)),
    }
  }
  const block = plain(whole)
  return typeof block !== 'number' && firstAxes.includes(block.axis) ? block : { axis: firstAxes[0], pieces: [block] }
}

/** The share of its sheet that a run's parts cover. */
export function fillOf({ shapes, sheets }: Model, { sheet, block }: Run): number {
  return sum(shapesIn(block), (shape) => shapes[shape].area) / sheets[sheet].area
}

/** The row with only the poses that `keeps` accepts, asked in sawing order. It may come out empty. */
function filterRow({ axis, pieces }: Row, keeps: (shape: number) => boolean): Row {
  const kept: Block[] = []
  for (const piece of pieces) {
    const left = typeof piece === 'number' ? piece : filterRow(piece, keeps)
    if (typeof left === 'number' ? keeps(left >> 1) : left.pieces.length > 0) kept.push(left)
  }
  return { axis, pieces: kept }
}

/** The row with no more of each shape than `caps` allows. */
export function clipRow(row: Row, caps: (shape: number) => number): Row {
  const held = new Map<number, number>()
  return filterRow(row, (shape) => {
    held.set(shape, (held.get(shape) ?? 0) + 1)
    return held.get(shape)! <= caps(shape)
  })
}

/** What is left of an order once the runs are cut. */
export function remainderAfter(remainder: Remainder, runs: Run[]): Remainder {
  const [least, most, supplies] = [[...remainder.least], [...remainder.most], [...remainder.supplies]]
  for (const { sheet, count, block } of runs) {
    supplies[sheet] -= count
    for (const shape of shapesIn(block)) {
      least[shape] = Math.max(0, least[shape] - count)
      most[shape] = Math.max(0, most[shape] - count)
    }
  }
  return { least, most, supplies }
}

/** Leaves out the parts past `limits`, splitting a run where only some of its sheets have too many. */
export function withoutSurplus(runs: Run[], limits: number[]): Run[] {
  const room = [...limits]
  const kept: Run[] = []
  for (const { sheet, count, block } of runs) {
    for (let left = count; left > 0;) {
      const clipped = copiesWithin(block, room, 1) > 0 ? block : clipRow(block, (shape) => room[shape])
      if (clipped.pieces.length === 0) break
      const copies = copiesWithin(clipped, room, left)
      takeFrom(room, clipped, copies)
      kept.push({ sheet, count: copies, block: clipped })
      left -= copies
    }
  }
  return kept
}

/** One run for each set of shapes cut from the same sheet. */
export function mergeRuns(runs: Run[]): Run[] {
  const alike = Map.groupBy(runs, ({ sheet, block }) => `${sheet}|${shapesIn(block).sort()}`)
  return [...alike.values()].map((group) => ({ ...group[0], count: sum(group, ({ count }) => count) }))
}

/** Of all the rests that a block leaves in a piece `length` long on `axis` and `span` across. */
export function worthOfRests(model: Model, block: Block, axis: number, length: number, span: number): number {
  let worth = worthOfRest(model, axis, length - sizeOf(model, block, axis), span)
  if (typeof block === 'number') return worth
  for (const piece of block.pieces) worth += worthOfRests(model, piece, axis ^ 1, span, sizeOf(model, piece, axis))
  return worth
}

export function stockCost({ sheets }: Model, runs: Pick<Run, 'sheet' | 'count'>[]): number {
  let cost = 0
  for (const run of runs) cost += run.count * sheets[run.sheet].cost
  return cost
}

export function sheetCount(runs: Run[]): number {
  return sum(runs, ({ count }) => count)
}

/** Times that the saw is loaded to cut `count` sheets alike. */
export function loadsOf({ job }: Model, count: number): number {
  return Math.ceil(count / job.stack)
}

/** Of one sheet of the run, with the rests at their worth. */
export function costLessRests(model: Model, { sheet, block }: Run): number {
  const { worth, chargeOnParts, size } = model.sheets[sheet]
  const inParts = sum(shapesIn(block), (shape) => model.shapes[shape].netArea)
  return (
    worth + chargeOnParts * inParts - worthOfRests(model, block, block.axis, size[block.axis], size[block.axis ^ 1])
  )
}

/** The net area of the parts that an order still asks for. */
export function areaWanted({ shapes }: Model, { least }: Remainder): number {
  return sum(least.keys(), (shape) => least[shape] * shapes[shape].netArea)
}

/** The same with kerf, as a number of the largest sheets. */
export function sheetsWanted({ shapes }: Model, { least }: Remainder): number {
  return sum(least.keys(), (shape) => least[shape] * shapes[shape].area)
}

export function isMet({ least }: Remainder): boolean {
  return least.every((count) => count === 0)
}

export function piecesWanted({ least }: Remainder): number {
  return sum(least, (count) => count)
}

export function shapesWanted({ least }: Remainder): number {
  return sum(least, Math.sign)
}

/** How often the row can be cut from `room`, which counts by shape, and no more than `most` times. */
export function copiesWithin(row: Row, room: number[], most: number): number {
  const { parts, counts } = tally(shapesIn(row))
  return parts.reduce((copies, shape, entry) => Math.min(copies, Math.floor(room[shape] / counts[entry])), most)
}

/** Counts the parts of `copies` sheets off `room`. */
export function takeFrom(room: number[], row: Row, copies: number): void {
  for (const shape of shapesIn(row)) room[shape] -= copies
}
