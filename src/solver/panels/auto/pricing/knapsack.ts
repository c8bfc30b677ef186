// The most valuable strips of a rectangle, built from the last stage outwards (Gilmore and Gomory's recursion).
//
//   parts  -->  stacks of parts  -->  strips of stacks  -->  a sheet of strips
//               stage 3               stage 2                stage 1
//
// Each stage adds its pieces to one table, the narrowest first, so that one pass serves every width.
import type { Budget } from '../../../search/budget.ts'
import { BlockStore, grown } from './block-store.ts'
import { type Axis, isExact, type Model } from '../model/model.ts'
import { MOST_CELLS, RowTable } from './row-table.ts'

/** Cells visited in about a millisecond. */
const WORK_PER_LOOK = 300_000
/** Past this many links, about 100 MB, the search gives up. */
const MOST_LINKS = 12_000_000
/** Under caps a pose may be needed though a row beats it, as that row's parts run out. */
const POSE_ALLOWANCE = 1.3

export interface Question {
  /** By shape. Those with no value or a cap of 0 are left out. */
  values: ArrayLike<number>
  caps: ArrayLike<number>
  /** By axis. */
  size: number[]
  firstAxis: Axis
  stages: number
  cells: number
  /** What a cut that only takes off a rest counts against the values. Absent: nothing. */
  cutValue?: number
}

export class StagedKnapsack {
  /** Whether the last build reached the point where more stages change nothing. */
  settled = false
  readonly store: BlockStore
  readonly table: RowTable
  private readonly model: Model
  /** For each axis, by rising size on it. */
  private readonly sortedPoses: Int32Array[]
  private readonly cellStarts = new Int32Array(MOST_CELLS + 3)
  private queue = new Int32Array(1024)
  private poseCount = 0
  /** The blocks of the stage last built run from here to the end of the store. */
  private firstBuilt = 0

  constructor(model: Model) {
    const { shapes, sizes } = model
    const poses = Int32Array.from(shapes.flatMap((shape) => shape.poses))
    this.model = model
    this.store = new BlockStore(shapes.length)
    this.table = new RowTable(this.store)
    this.sortedPoses = [0, 1].map((axis) =>
      poses.toSorted((a, b) => sizes[a ^ axis] - sizes[b ^ axis] || sizes[a ^ axis ^ 1] - sizes[b ^ axis ^ 1]),
    )
  }

  /** Builds every stage but the first. False if time or memory ran out. */
  buildStrips(question: Question, budget: Budget): boolean {
    const { store, table } = this
    const { size, firstAxis, stages, cells } = question
    this.addPoses(question)
    table.cutValue = question.cutValue ?? 0
    const starts: number[] = []
    this.settled = false
    for (let stage = stages; stage >= 2; stage--) {
      starts.push(store.count)
      if (stage > 3 && starts.length > 3 && this.repeats(starts.slice(-4))) {
        this.settled = true
        stage = 2 + (stage & 1)
      }
      const axis = firstAxis ^ ((stage - 1) & 1)
      const exact = stage === this.model.stages && isExact(this.model)
      const scale = exact ? 1 : Math.min(1, cells / size[axis ^ 1])
      const count = this.enqueue(axis ^ 1, Math.min(1, cells / size[axis ^ 1]))
      table.reset(axis, size[axis], cells)
      for (let place = 0; place < count; place++) {
        const piece = this.queue[place]
        const allowance = store.words > 0 && piece < this.poseCount ? POSE_ALLOWANCE : 1
        if (table.rivalOf(piece) < allowance * store.values[piece]) table.add(piece, store.words)
        const width = Math.ceil(store.sizes[2 * piece + (axis ^ 1)] * scale)
        if (place + 1 < count && Math.ceil(store.sizes[2 * this.queue[place + 1] + (axis ^ 1)] * scale) === width)
          continue
        if (stage === 2) table.storeBestRow()
        else table.storeNewRows()
        if (exact) table.reset(axis, size[axis], cells)
        if (table.work < WORK_PER_LOOK) continue
        table.work = 0
        if (budget.spent() || store.linksEnd > 2 * MOST_LINKS) return false
      }
    }
    return true
  }

  /** Leaves the best row of strips in the table. Unless `capped`, the strips may together break the caps. */
  joinStrips({ size, firstAxis, cells }: Question, capped: boolean): void {
    const { store, table } = this
    table.reset(firstAxis, size[firstAxis], 2 * cells > MOST_CELLS ? MOST_CELLS : 2 * cells)
    const words = capped ? store.words : 0
    for (let strip = this.firstBuilt; strip < store.count; strip++)
      if (table.rivalOf(strip) < (words > 0 ? POSE_ALLOWANCE : 1) * store.values[strip]) table.add(strip, words)
    for (let pose = 0; pose < this.poseCount; pose++)
      if (table.rivalOf(pose) < store.values[pose]) table.add(pose, words)
  }

  /** Whether the last of three stages, given by their bounds in the store, built the same blocks as the first. */
  private repeats([first, second, third, end]: number[]): boolean {
    const { sizes, values } = this.store
    if (second - first !== end - third) return false
    for (let old = first, block = third; block < end; old++, block++) {
      const sameSize = sizes[2 * old] === sizes[2 * block] && sizes[2 * old + 1] === sizes[2 * block + 1]
      if (!sameSize || values[old] !== values[block]) return false
    }
    return true
  }

  private addPoses({ values, caps, size, firstAxis, stages }: Question): void {
    const { store } = this
    const { sizes, shapes } = this.model
    store.clear()
    for (let shape = 0; shape < shapes.length; shape++) {
      const binds = (caps[shape] + 1) * sizes[2 * shape] * sizes[2 * shape + 1] <= size[0] * size[1]
      store.setCap(shape, binds && caps[shape] > 0 && values[shape] > 0 ? caps[shape] : Infinity)
    }
    for (const pose of this.sortedPoses[firstAxis ^ (stages & 1)]) {
      const shape = pose >> 1
      if (values[shape] > 0 && caps[shape] > 0 && sizes[pose] <= size[0] && sizes[pose ^ 1] <= size[1])
        store.addPose(pose, sizes[pose], sizes[pose ^ 1], values[shape])
    }
    this.poseCount = this.firstBuilt = store.count
  }

  /** Queues the poses and the blocks last built by their cell on `axis`, with a counting sort. */
  private enqueue(axis: number, scale: number): number {
    const { store, cellStarts, poseCount, firstBuilt } = this
    const { sizes } = store
    const count = poseCount + store.count - firstBuilt
    const queue = (this.queue = grown(this.queue, count))
    let cells = 0
    cellStarts.fill(0)
    for (let place = 0; place < count; place++) {
      const piece = place < poseCount ? place : place - poseCount + firstBuilt
      const cell = Math.ceil(sizes[2 * piece + axis] * scale)
      cellStarts[cell + 1]++
      if (cell > cells) cells = cell
    }
    for (let cell = 1; cell <= cells; cell++) cellStarts[cell] += cellStarts[cell - 1]
    for (let place = 0; place < count; place++) {
      const piece = place < poseCount ? place : place - poseCount + firstBuilt
      queue[cellStarts[Math.ceil(sizes[2 * piece + axis] * scale)]++] = piece
    }
    this.firstBuilt = store.count
    return count
  }
}
