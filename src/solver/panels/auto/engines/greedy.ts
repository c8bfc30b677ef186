// A plan at once, for a job of any size: the widest part that fits opens a strip, and so on within the strip.
// Each pattern is repeated as often as demand and stock allow.
import { minBy, range } from '../../../../shared/collections.ts'
import { type Axis, costWhenFull, isExact, type Model, type Remainder, otherAxis } from '../model/model.ts'
import { type Block, copiesWithin, type Row, type Run, shapesIn } from '../model/runs.ts'

/** The poses by falling size on one axis, under a tree of their least size on the other. */
class Queue {
  private readonly sizes: Float64Array
  private readonly axis: Axis
  private readonly poses: number[]
  private readonly places: Int32Array
  private readonly leaves: number
  private readonly leastAcross: Float64Array

  constructor({ sizes, shapes }: Model, wanted: number[], axis: Axis) {
    this.sizes = sizes
    this.axis = axis
    this.poses = shapes
      .flatMap(({ poses }, shape) => (wanted[shape] > 0 ? poses : []))
      .sort((a, b) => sizes[b ^ axis] - sizes[a ^ axis] || sizes[b ^ axis ^ 1] - sizes[a ^ axis ^ 1])
    this.places = new Int32Array(sizes.length)
    this.leaves = 2 ** Math.ceil(Math.log2(this.poses.length + 1))
    this.leastAcross = new Float64Array(2 * this.leaves).fill(Infinity)
    this.poses.forEach((pose, place) => {
      this.places[pose] = place
      this.set(place, sizes[pose ^ axis ^ 1])
    })
  }

  remove(pose: number): void {
    this.set(this.places[pose], Infinity)
  }

  /** The first pose within `room` on the axis and `span` across it, or -1. */
  find(room: number, span: number, node = 1, from = 0, count = this.leaves): number {
    const last = this.poses[Math.min(from + count, this.poses.length) - 1]
    if (this.leastAcross[node] > span || this.sizes[last ^ this.axis] > room) return -1
    if (count === 1) return last
    const near = this.find(room, span, 2 * node, from, count / 2)
    return near >= 0 ? near : this.find(room, span, 2 * node + 1, from + count / 2, count / 2)
  }

  private set(place: number, across: number): void {
    const least = this.leastAcross
    let node = this.leaves + place
    least[node] = across
    while ((node >>= 1) > 0) least[node] = Math.min(least[2 * node], least[2 * node + 1])
  }
}

export function packGreedily(model: Model, remainder: Remainder): Run[] {
  const { shapes, sizes, sheets, stages } = model
  const queues = [new Queue(model, remainder.least, 0), new Queue(model, remainder.least, 1)]
  const wanted = [...remainder.least]
  const supplies = [...remainder.supplies]

  function take(shape: number, count: number): void {
    wanted[shape] -= count
    if (count > 0 && wanted[shape] === 0)
      for (const pose of shapes[shape].poses) for (const queue of queues) queue.remove(pose)
  }

  function fill(axis: Axis, room: number, span: number, stage: number, lead: number): Row {
    const pieces: Block[] = []
    for (let pose = lead; pose >= 0;) {
      const [along, across] = [sizes[pose ^ axis], sizes[pose ^ axis ^ 1]]
      if (stage === stages || across === span) {
        take(pose >> 1, 1)
        pieces.push(pose)
      } else pieces.push(fill(otherAxis(axis), span, along, stage + 1, pose))
      room -= along
      if (stage < stages || !isExact(model)) pose = queues[axis].find(room, span)
      else if (along > room || wanted[pose >> 1] === 0) pose = -1
    }
    return { axis, pieces }
  }

  const [axis] = model.firstAxes
  const pricePerArea = (sheet: number): number => costWhenFull(model, sheets[sheet]) / sheets[sheet].area
  const usable = range(sheets.length).sort((a, b) => pricePerArea(a) - pricePerArea(b))
  const runs: Run[] = []
  for (const shape of range(shapes.length).sort((a, b) => shapes[b].area - shapes[a].area)) {
    for (const sheet of usable) {
      if (wanted[shape] === 0) break
      if (supplies[sheet] === 0 || sheets[sheet].area < shapes[shape].area) continue
      const [room, span] = [sheets[sheet].size[axis], sheets[sheet].size[axis ^ 1]]
      const fitting = shapes[shape].poses.filter((pose) => sizes[pose ^ axis] <= room && sizes[pose ^ axis ^ 1] <= span)
      const lead = minBy(fitting, (pose) => sizes[pose ^ axis])
      while (lead !== undefined && wanted[shape] > 0 && supplies[sheet] > 0) {
        const block = fill(axis, room, span, 1, lead)
        const repeats = copiesWithin(block, wanted, supplies[sheet] - 1)
        for (const held of shapesIn(block)) take(held, repeats)
        supplies[sheet] -= repeats + 1
        runs.push({ sheet, count: repeats + 1, block })
      }
    }
  }
  return runs
}
