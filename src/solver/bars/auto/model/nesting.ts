// The order and the way up in which mitred parts take the least of a bar. Only their ends matter, so parts that may lie
// the same ways are of one shape, and an answer holds for every set with as many of each shape.
import { minBy, range, sum } from '../../../../shared/collections.ts'
import type { BarJob, Ends } from '../../../../shared/cutting/job.ts'
import { gapBetween, kerfAt, runAt } from '../../mitres.ts'

export interface Lie {
  shape: number
  ends: Ends
}

export interface Nest {
  order: Lie[]
  /** What the joints add to the parts' lengths from tip to tip; negative where they overlap. */
  joints: number
  /** From the last tip to an offcut. */
  tail: number
}

/** What follows the last part: a square cut, or the end of the stock. */
export type Ending = 'offcut' | 'flush'

interface Way extends Lie {
  /** Indexes into the angles. */
  entering: number
  leaving: number
  /** Index into the shapes of the set. */
  entry: number
}

/** The most moves that the exact search may try: about a tenth of a millisecond. */
const EXACT_MOVES = 25_000
const WORK_PER_WAY = 5
const GREEDY_STARTS = 4
const MOST_KNOWN = 50_000

export class Nesting {
  private readonly job: BarJob
  private readonly shapes: Ends[][]
  private readonly known = new Map<string, Nest>()
  /** False once an order has been given that may not be the best. */
  isExact = true
  work = 0

  /** `shapes` lists the ways that each may lie. */
  constructor(job: BarJob, shapes: Ends[][]) {
    this.job = job
    this.shapes = shapes
  }

  /** `shapes` is ascending, and has `counts` parts of each. */
  best(shapes: number[], counts: number[], ending: Ending): Nest {
    const key = `${shapes}|${counts}|${ending}`
    let nest = this.known.get(key)
    if (nest) return nest
    if (this.known.size > MOST_KNOWN) this.known.clear()
    const lies = shapes.flatMap((shape, entry) => this.shapes[shape].map((ends) => ({ shape, ends, entry })))
    const angles = [...new Set(lies.flatMap(({ ends }) => ends))]
    const ways = lies.map((lie) => ({
      ...lie,
      entering: angles.indexOf(lie.ends[0]),
      leaving: angles.indexOf(lie.ends[1]),
    }))
    const states = counts.reduce((product, count) => product * (count + 1), 1)
    const isSmall = states * angles.length * ways.length <= EXACT_MOVES
    this.isExact &&= isSmall
    this.work += WORK_PER_WAY * ways.length
    nest = isSmall ? this.exactly(ways, angles, counts, ending) : this.greedily(ways, counts, ending)
    this.known.set(key, nest)
    return nest
  }

  private nestOf(order: Lie[]): Nest {
    const { job } = this
    const joints = sum(range(order.length - 1), (at) => gapBetween(job, order[at].ends[1], order[at + 1].ends[0]))
    return { order, joints, tail: gapBetween(job, order.at(-1)!.ends[1], 0) }
  }

  /** Dynamic programming over the parts still to lay and the angle that the last one left. */
  private exactly(ways: Way[], angles: number[], counts: number[], ending: Ending): Nest {
    const { job } = this
    // Among orders of one length, the one with the fewest cuts wins.
    const cut = 0.5 / (sum(counts, Number) + 2)
    const gaps = angles.map((leaving) =>
      angles.map((entering) => gapBetween(job, leaving, entering) + (leaving === entering ? 0 : cut)),
    )
    const strides = [1]
    for (const count of counts) strides.push(strides.at(-1)! * (count + 1))
    const width = angles.length
    const toCome = new Float64Array(strides.at(-1)! * width).fill(Infinity)
    angles.forEach((angle, at) => (toCome[at] = ending === 'flush' ? 0 : gapBetween(job, angle, 0) + (angle ? cut : 0)))
    const has = (state: number, { entry }: Way): boolean => Math.floor(state / strides[entry]) % (counts[entry] + 1) > 0
    const after = (state: number, way: Way): number => toCome[(state - strides[way.entry]) * width + way.leaving]
    const all = strides.at(-1)! - 1
    for (let state = 1; state < all; state++) {
      for (const way of ways) {
        if (!has(state, way)) continue
        const rest = after(state, way)
        for (let at = 0; at < width; at++)
          toCome[state * width + at] = Math.min(toCome[state * width + at], gaps[at][way.entering] + rest)
      }
    }
    const order: Way[] = []
    for (let state = all; state > 0; state -= strides[order.at(-1)!.entry]) {
      const last = order.at(-1)
      const joint = (way: Way): number => (last ? gaps[last.leaving][way.entering] : way.ends[0] ? cut : 0)
      order.push(minBy(ways, (way) => (has(state, way) ? joint(way) + after(state, way) : Infinity))!)
    }
    return this.nestOf(order)
  }

  /** Each next part is the one that wastes least at the joint, and then the one that keeps the saw's angle. */
  private greedily(ways: Way[], counts: number[], ending: Ending): Nest {
    const { job } = this
    const pieces = sum(counts, Number)
    const loss = (leaving: number, { ends: [start, end] }: Way): number =>
      gapBetween(job, leaving, start) +
      (runAt(job, start) - kerfAt(job, start)) / 2 +
      Number(Math.abs(start) !== Math.abs(end)) * 2
    const starts = ways.toSorted((a, b) => Math.abs(a.ends[0]) - Math.abs(b.ends[0])).slice(0, GREEDY_STARTS)
    const nests = starts.map((first) => {
      const left = counts.with(first.entry, counts[first.entry] - 1)
      const order = [first]
      // The choice after an angle stands until its shape runs out.
      const choices: Way[] = []
      while (order.length < pieces) {
        const { leaving, ends } = order.at(-1)!
        if (!choices[leaving] || left[choices[leaving].entry] === 0)
          choices[leaving] = minBy(ways, (way) => (left[way.entry] > 0 ? loss(ends[1], way) : Infinity))!
        order.push(choices[leaving])
        left[choices[leaving].entry]--
      }
      return this.nestOf(order)
    })
    return minBy(nests, ({ joints, tail }) => joints + (ending === 'flush' ? 0 : tail))!
  }
}
