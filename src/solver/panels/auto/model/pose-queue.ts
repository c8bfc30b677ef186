import type { Axis, Model } from './model.ts'

/** The poses by falling size on one axis, under a tree of their least size on the other. */
export class PoseQueue {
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
    this.places = new Int32Array(sizes.length).fill(-1)
    this.leaves = 2 ** Math.ceil(Math.log2(this.poses.length + 1))
    this.leastAcross = new Float64Array(2 * this.leaves).fill(Infinity)
    this.poses.forEach((pose, place) => {
      this.places[pose] = place
      this.set(place, sizes[pose ^ axis ^ 1])
    })
  }

  remove(shape: number): void {
    for (const pose of [2 * shape, 2 * shape + 1]) if (this.places[pose] >= 0) this.set(this.places[pose], Infinity)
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
