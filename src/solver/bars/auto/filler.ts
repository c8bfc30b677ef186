// Fills one bar by a depth-first search over the parts, longest first, cut short after some steps. Its first answer
// is first fit decreasing, and its work does not grow with the resolution of the lengths.
import type { Random } from '../../search/random.ts'
import type { Filling } from './problem.ts'
import type { Remainder } from './remainder.ts'

export interface FillOrder {
  /** Steps of search after the first answer. */
  effort: number
  /** The chance of passing over a part, or of taking fewer than fit. */
  noise: number
  /** The filling must be one that can be cut this often. */
  repeats?: number
  /** Whether it must hold the longest part left. */
  anchored?: boolean
}

export class Filler {
  private readonly left: Remainder
  private readonly random: Random
  /** The parts still wanted, longest first. */
  readonly open: number[]
  private readonly places: Int32Array
  private readonly counts: Int32Array
  /** Steps taken so far, for callers that pace their looks at the budget. */
  steps = 0

  constructor(left: Remainder, random: Random) {
    this.left = left
    this.random = random
    this.open = left.parts()
    this.places = new Int32Array(this.open.length)
    this.counts = new Int32Array(this.open.length)
  }

  /** Cuts the filling from the remainder. */
  take(filling: Filling, count: number): void {
    this.left.take(filling, count)
    for (const part of filling.parts) if (this.left.demands[part] === 0) this.open.splice(this.open.indexOf(part), 1)
  }

  /** The filling found with the least cost for each unit of fill. */
  fill(stock: number, { effort, noise, repeats = 1, anchored = false }: FillOrder): Filling | undefined {
    const { open, places, counts, random } = this
    const { problem, demands } = this.left
    const { sizes } = problem
    const tariff = problem.tariffs[stock]
    const capacity = problem.capacities[stock]
    let [bestParts, bestCounts]: number[][] = [[], []]
    let [depth, fill, from, bestFill, bestRate] = [0, 0, 0, 0, Infinity]
    for (let step = 0; step <= effort; step++) {
      this.steps++
      for (let place = this.firstWithin(capacity - fill, from); place < open.length;) {
        const size = sizes[open[place]]
        let count = Math.min(Math.floor(demands[open[place]] / repeats), Math.floor((capacity - fill) / size))
        if (noise > 0 && random.next() < noise)
          count = Math.max(anchored && place === 0 ? Math.min(1, count) : 0, random.below(count))
        if (count > 0) {
          places[depth] = place
          counts[depth++] = count
          fill += count * size
        }
        place = this.firstWithin(capacity - fill, place + 1)
      }
      if (depth === 0 || (anchored && places[0] !== 0)) break
      // One part fewer may leave an offcut where the full bar leaves scrap.
      const lastSize = sizes[open[places[depth - 1]]]
      for (let dropped = 0; dropped <= (problem.flat ? 0 : 1); dropped++) {
        const tried = fill - dropped * lastSize
        const rate = tried > 0 ? tariff.cost(tried) / tried : Infinity
        const rateOfFull = rate < 0 ? rate * (tried / capacity) : rate
        if (rateOfFull > bestRate || (rateOfFull === bestRate && tried <= bestFill) || tried === 0) continue
        ;[bestRate, bestFill] = [rateOfFull, tried]
        const kept = counts[depth - 1] === dropped ? depth - 1 : depth
        bestParts = []
        bestCounts = []
        for (let level = 0; level < kept; level++) {
          bestParts.push(open[places[level]])
          bestCounts.push(counts[level] - (level === depth - 1 ? dropped : 0))
        }
      }
      if (bestFill >= (problem.flat ? capacity : tariff.usable)) break
      // Nothing is shorter than the last part, so trading some of it for others is no use.
      if (places[depth - 1] === open.length - 1) fill -= counts[--depth] * lastSize
      if (depth === 0) break
      from = places[depth - 1] + 1
      fill -= sizes[open[from - 1]]
      if (--counts[depth - 1] === 0) depth--
    }
    return bestFill > 0 ? problem.filling(stock, bestParts, bestCounts) : undefined
  }

  /** The first place in `open`, from `from` on, whose part fits the room. */
  private firstWithin(room: number, from: number): number {
    const { open } = this
    const { sizes } = this.left.problem
    let [low, high] = [from, open.length]
    if (low >= high || sizes[open[high - 1]] > room) return high
    while (low < high) {
      const middle = (low + high) >> 1
      if (sizes[open[middle]] <= room) high = middle
      else low = middle + 1
    }
    return low
  }
}
