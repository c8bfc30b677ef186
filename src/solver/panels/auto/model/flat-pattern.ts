// A pattern that is being rearranged, flat so that it is quick to copy and to edit: its poses in sawing order, each
// with the stage of the cut that parts it from the one before. The tree of cuts is implied.
//
//   +---+---+-----+
//   | A | B |     |     poses   A B C D
//   |   +---+     |     stages  1 2 3 1
//   |   | C |     |
//   +---+---+-+---+
//   | D       |   |
//   +---------+---+
import { grown } from '../pricing/block-store.ts'
import type { Axis } from './model.ts'
import type { Block, Row, Run } from './runs.ts'

export class FlatPattern {
  sheet = 0
  count = 1
  axis: Axis = 0
  length = 0
  poses = new Int32Array(32)
  stages = new Int32Array(32)
  // What follows is set by `SlotFinder.measure`.
  slots = new Float64Array(256)
  slotsEnd = 0
  /** The area of the largest slot. */
  roomiest = 0.5
  /** Higher when the free area is in fewer, larger rests. */
  gathering = 0.5
  /** Of one sheet, under the job's objective. */
  cost = 0.5
  /** Of one load of the saw. Handling is in about fence changes. */
  cuts = 0
  handling = 0

  load({ sheet, count, block }: Run): this {
    this.sheet = sheet
    this.count = count
    this.axis = block.axis
    this.length = 0
    const append = (row: Row, stage: number, firstCut: number): void =>
      row.pieces.forEach((piece, index) => {
        const cut = index === 0 ? firstCut : stage
        if (typeof piece === 'number') this.insert(this.length, piece, cut)
        else append(piece, stage + 1, cut)
      })
    append(block, 1, 1)
    return this
  }

  /** The measurement is not copied. */
  copy(other: FlatPattern): this {
    this.sheet = other.sheet
    this.count = other.count
    this.axis = other.axis
    this.length = other.length
    this.reserve(other.length)
    for (let place = 0; place < other.length; place++) {
      this.poses[place] = other.poses[place]
      this.stages[place] = other.stages[place]
    }
    return this
  }

  insert(place: number, pose: number, stage: number): void {
    this.reserve(this.length + 1)
    const { poses, stages } = this
    for (let later = this.length++; later > place; later--) {
      poses[later] = poses[later - 1]
      stages[later] = stages[later - 1]
    }
    poses[place] = pose
    stages[place] = stage
  }

  /** Takes out the poses from `from` up to, not including, `to`. */
  remove(from: number, to: number): void {
    const { poses, stages } = this
    if (to < this.length) for (let gone = from; gone < to; gone++) stages[to] = Math.min(stages[to], stages[gone])
    for (let later = to; later < this.length; later++) {
      poses[later - to + from] = poses[later]
      stages[later - to + from] = stages[later]
    }
    this.length -= to - from
  }

  toRun(): Run {
    let next = 0
    const rowAt = (stage: number): Row => {
      const pieces: Block[] = []
      do {
        const alone = next + 1 === this.length || this.stages[next + 1] <= stage
        pieces.push(alone ? this.poses[next++] : rowAt(stage + 1))
      } while (next < this.length && this.stages[next] === stage)
      return { axis: (this.axis ^ ((stage - 1) & 1)) as Axis, pieces }
    }
    return { sheet: this.sheet, count: this.count, block: rowAt(1) }
  }

  private reserve(length: number): void {
    if (length <= this.poses.length) return
    this.poses = grown(this.poses, length)
    this.stages = grown(this.stages, length)
  }
}
