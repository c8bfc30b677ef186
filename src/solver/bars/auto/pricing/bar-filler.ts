// Fills one bar by a depth-first search over the parts, longest first, cut short after some steps. Its first answer
// is first fit decreasing, and its work does not grow with the resolution of the lengths.
import type { Budget } from '../../../search/budget.ts'
import type { Random } from '../../../search/random.ts'
import type { Load } from '../model/arranger.ts'
import type { Filling } from '../model/model.ts'
import type { Remainder } from '../model/remainder.ts'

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

const STEPS_PER_LOOK = 5000
const STEPS_TO_ARRANGE = 5
const SLOWER_WHEN_DIVIDED = 8

export class BarFiller {
  private readonly left: Remainder
  private readonly random: Random
  /** The parts still wanted, longest first. */
  readonly open: number[]
  private readonly places: Int32Array
  private readonly counts: Int32Array
  private steps = 0
  private nestingSeen: number
  /** The budget is spent, so what is left is to finish. */
  private isHurried = false

  constructor(left: Remainder, random: Random) {
    this.left = left
    this.random = random
    this.open = left.parts()
    this.nestingSeen = left.model.arranger?.work ?? 0
    this.places = new Int32Array(this.open.length)
    this.counts = new Int32Array(this.open.length)
  }

  /** Cuts the filling from the remainder. */
  take(filling: Filling, count: number): void {
    this.left.take(filling, count)
    for (const part of filling.parts) if (this.left.demands[part] === 0) this.open.splice(this.open.indexOf(part), 1)
  }

  /** Looks at the budget only once about a millisecond of work has been done since the last look. */
  findsSpent(budget: Budget): boolean {
    const nesting = this.left.model.arranger?.work ?? 0
    if (this.steps + STEPS_TO_ARRANGE * (nesting - this.nestingSeen) < STEPS_PER_LOOK) return false
    this.steps = 0
    this.nestingSeen = nesting
    return (this.isHurried = budget.spent())
  }

  /** The filling found with the least cost for each unit of fill. */
  fill(stock: number, { effort, noise, repeats = 1, anchored = false }: FillOrder): Filling | undefined {
    const { open, places, counts, random } = this
    const { model, demands } = this.left
    const { sizes, arranger } = model
    const curve = model.curves[stock]
    const capacity = model.capacities[stock]
    let best: Filling | undefined
    let [depth, fill, from, bestFill, bestRate] = [0, 0, 0, 0, Infinity]
    // Using up an offcut earns a credit, which must not count for more in an emptier bar.
    const rateOf = (cost: number, tried: number): number => cost / (cost < 0 ? capacity : tried)
    const beatsBest = (cost: number, tried: number): boolean =>
      rateOf(cost, tried) < bestRate || (rateOf(cost, tried) === bestRate && tried > bestFill)
    const tries = model.divided[stock] ? effort / SLOWER_WHEN_DIVIDED : effort
    for (let step = 0; step <= tries; step++) {
      this.steps++
      let stride = 0.25
      for (let place = this.firstWithin(capacity - fill, from); place < open.length;) {
        const size = sizes[open[place]]
        let count = Math.min(Math.floor(demands[open[place]] / repeats), Math.floor((capacity - fill) / size))
        if (noise > 0 && random.next() < noise)
          count = Math.max(anchored && place === 0 ? Math.min(1, count) : 0, random.below(count))
        places[depth] = place
        if (count > 0 && arranger) {
          count = this.countThatFits(stock, depth, count)
          if (count === 0 && anchored && place === 0) return undefined
          // Each miss passes over twice as many parts, since arranging is slow.
          stride = count === 0 ? 2 * stride : 0.25
        }
        if (count > 0) {
          counts[depth++] = count
          fill += count * size
        }
        place = this.firstWithin(capacity - fill, place + Math.ceil(stride))
      }
      if (depth === 0 || (anchored && places[0] !== 0)) break
      // One part fewer may leave an offcut where the full bar leaves scrap.
      const lastSize = sizes[open[places[depth - 1]]]
      for (let dropped = 0; dropped <= (model.flat || this.isHurried ? 0 : 1); dropped++) {
        const tried = fill - dropped * lastSize
        if (tried === 0 || !beatsBest(curve.cost(tried), tried)) continue
        const { parts, counts } = this.chosen(depth, dropped)
        const filling = model.filling(stock, parts, counts)
        if (filling.cost === Infinity || !beatsBest(filling.cost, tried)) continue
        best = filling
        bestRate = rateOf(filling.cost, tried)
        bestFill = tried
      }
      if (bestFill >= (model.flat ? capacity : curve.usable)) break
      // Nothing is shorter than the last part, so trading some of it for others is no use.
      if (places[depth - 1] === open.length - 1) fill -= counts[--depth] * lastSize
      if (depth === 0) break
      from = places[depth - 1] + 1
      fill -= sizes[open[from - 1]]
      if (--counts[depth - 1] === 0) depth--
    }
    return best
  }

  /** The parts chosen down to `depth`, less `dropped` of the last. */
  private chosen(depth: number, dropped: number): Load {
    const [parts, counts]: number[][] = [[], []]
    for (let level = 0; level < depth; level++) {
      const count = this.counts[level] - (level === depth - 1 ? dropped : 0)
      if (count === 0) break
      parts.push(this.open[this.places[level]])
      counts.push(count)
    }
    return { parts, counts }
  }

  /** How many of the part at this depth, up to `most`, can be arranged with those before it. */
  private countThatFits(stock: number, depth: number, most: number): number {
    const { arranger, divided } = this.left.model
    let [fitting, tooMany] = [0, most + 1]
    for (let count = most; count > fitting; count = count === most ? most - 1 : (fitting + tooMany) >> 1) {
      this.counts[depth] = count
      this.steps += divided[stock] ? SLOWER_WHEN_DIVIDED * STEPS_TO_ARRANGE : STEPS_TO_ARRANGE
      if (arranger!.fits(stock, this.chosen(depth + 1, 0), this.isHurried && (depth > 0 || count > 1))) fitting = count
      else tooMany = count
    }
    return fitting
  }

  /** The first place in `open`, from `from` on, whose part fits the room. */
  private firstWithin(room: number, from: number): number {
    const { open } = this
    const { sizes } = this.left.model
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
