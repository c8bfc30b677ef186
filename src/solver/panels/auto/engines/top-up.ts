// Where stock has run out, puts the parts that a plan leaves out into any piece that it leaves uncut, and into any rest
// that the saw's stages can reach. So no offcut is kept that could have given one of them.
import { range } from '../../../../shared/collections.ts'
import { type Axis, type Model, otherAxis } from '../model/model.ts'
import { PoseQueue } from '../model/pose-queue.ts'
import {
  type Block,
  isMet,
  mergeRuns,
  remainderAfter,
  type Row,
  type Run,
  sizeOf,
  stagesIn,
  unwrapped,
} from '../model/runs.ts'
import { packGreedily } from './greedy.ts'
import { tidyRun } from './tidy.ts'

function obeysStages(model: Model, row: Row): boolean {
  const { stages = Infinity, exact } = model.job
  const isEven = (block: Block, stage: number): boolean => {
    if (typeof block === 'number') return true
    if (stage < stages) return block.pieces.every((piece) => isEven(piece, stage + 1))
    return new Set(block.pieces.map((piece) => sizeOf(model, piece, block.axis ^ 1))).size === 1
  }
  return stagesIn(row) <= stages && (!exact || isEven(row, 1))
}

export function toppedUp(model: Model, plan: Run[]): Run[] {
  const before = remainderAfter(model.remainder, plan)
  if (isMet(before)) return plan
  const waiting = [...plan, ...packGreedily(model, before)]
  const wanted = remainderAfter(model.remainder, waiting).least
  const queues = range(2).map((axis) => new PoseQueue(model, wanted, axis as Axis))

  /** The block with one more pose, for each rest that it leaves in a piece `length` long on `axis` and `span` across. */
  function* additions(block: Block, axis: Axis, length: number, span: number): Generator<[Block, pose: number]> {
    const pieces = typeof block === 'number' ? [block] : block.pieces
    const room = length - sizeOf(model, block, axis)
    const pose = queues[axis].find(room, span)
    if (pose >= 0) yield [{ axis, pieces: [...pieces, pose] }, pose]
    if (typeof block === 'number') return
    for (const [place, piece] of pieces.entries())
      for (const [fuller, added] of additions(piece, otherAxis(axis), span, sizeOf(model, piece, axis)))
        yield [{ axis, pieces: pieces.with(place, fuller) }, added]
  }

  function withOneMore(run: Run): [Row, pose: number] | undefined {
    const { size } = model.sheets[run.sheet]
    // Tidying joins some rests, and takes apart others that the stages could reach.
    for (const row of [run.block, tidyRun(model, run).block]) {
      for (const [block, pose] of additions(row, row.axis, size[row.axis], size[row.axis ^ 1])) {
        const fuller = unwrapped(model, block)
        if (obeysStages(model, fuller)) return [fuller, pose]
      }
    }
    return undefined
  }

  const full: Run[] = []
  for (let run = waiting.pop(); run; run = waiting.pop()) {
    const [block, pose] = withOneMore(run) ?? []
    if (!block || pose === undefined) {
      full.push(run)
      continue
    }
    const count = Math.min(run.count, wanted[pose >> 1])
    if (count < run.count) waiting.push({ ...run, count: run.count - count })
    waiting.push({ ...run, count, block })
    if ((wanted[pose >> 1] -= count) === 0) for (const queue of queues) queue.remove(pose >> 1)
  }
  return mergeRuns(full.reverse())
}
