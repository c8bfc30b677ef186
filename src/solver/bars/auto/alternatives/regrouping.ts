// Cuts the parts of some runs from the very same bars, in a given number of runs. It lists every filling that wastes no
// more than those bars do in all, and picks runs depth first. Each is cut until it finishes a part, and those that finish
// several parts at once come first: that is how a plan comes to have fewer patterns than lengths.
import { sum } from '../../../../shared/collections.ts'
import type { Random } from '../../../search/random.ts'
import type { Model, Run } from '../model/model.ts'

/** A set of parts is held in the bits of one number. */
const MOST_PARTS = 30
export const MOST_RUNS = 20
const MOST_FILLINGS = 1500
const STEPS = { node: 20, setUp: 200, listing: 20_000, search: 10_000 }

export class Regrouping {
  private readonly model: Model
  private readonly random: Random
  /** Work done, in fillings looked at. */
  steps = 0
  private stepLimit = 0
  // The model's parts and stock that are in play, with what is left of each.
  private parts: number[] = []
  private stocks: number[] = []
  private readonly sizes = new Float64Array(MOST_PARTS)
  private readonly demands = new Int32Array(MOST_PARTS)
  private readonly supplies = new Int32Array(MOST_RUNS)
  private bars = 0
  private slack = 0
  // The fillings. Those of filling f's parts, and their counts, lie from starts[f] up to starts[f + 1].
  private listed = 0
  private readonly starts = new Int32Array(MOST_FILLINGS + 1)
  private readonly members = new Int32Array(MOST_FILLINGS * MOST_PARTS)
  private readonly copies = new Int32Array(MOST_FILLINGS * MOST_PARTS)
  private readonly stockOf = new Int32Array(MOST_FILLINGS)
  private readonly wastes = new Float64Array(MOST_FILLINGS)
  private readonly masks = new Int32Array(MOST_FILLINGS)
  // For each depth in turn, the fillings that can still be cut, how often, and how many parts that finishes.
  private readonly open = new Int32Array(MOST_FILLINGS * (MOST_RUNS + 2))
  private readonly times = new Int32Array(MOST_FILLINGS * (MOST_RUNS + 2))
  private readonly finishes = new Int32Array(MOST_FILLINGS * (MOST_RUNS + 2))
  /** The count at which every grouping with a filling has been seen. */
  private readonly tried = new Int32Array(MOST_FILLINGS)
  // For each part: how many the open fillings could cut, and how many of them hold it.
  private readonly offered = new Int32Array(MOST_PARTS)
  private readonly holders = new Int32Array(MOST_PARTS)
  // Different parts in a filling: the most, and a little over the mean of the freed runs.
  private widest = 0
  private breadth = 0
  private readonly path: { filling: number; count: number }[] = []
  private accept: (runs: Run[]) => boolean = () => true

  constructor(model: Model, random: Random) {
    this.model = model
    this.random = random
  }

  /** Whether the last listing or search ran out of steps. */
  get gaveUp(): boolean {
    return this.steps > this.stepLimit
  }

  /** Takes up the parts and bars of the runs. False if they can be filled in too many ways. */
  free(runs: Run[]): boolean {
    const { model, demands, supplies } = this
    this.parts = [...new Set(runs.flatMap(({ filling }) => filling.parts))].sort((a, b) => a - b)
    this.stocks = [...new Set(runs.map(({ filling }) => filling.stock))]
    this.steps += STEPS.setUp
    if (this.parts.length > MOST_PARTS || runs.length > MOST_RUNS) return false
    this.parts.forEach((part, at) => (this.sizes[at] = model.sizes[part]))
    demands.fill(0)
    supplies.fill(0)
    this.bars = this.slack = this.listed = this.widest = 0
    this.breadth = sum(runs, ({ filling }) => filling.parts.length) / runs.length + 0.25
    for (const { filling, count } of runs) {
      filling.parts.forEach((part, entry) => (demands[this.parts.indexOf(part)] += count * filling.counts[entry]))
      supplies[this.stocks.indexOf(filling.stock)] += count
      this.bars += count
      this.slack += count * (model.capacities[filling.stock] - filling.fill)
    }
    this.stepLimit = this.steps + STEPS.listing
    return this.stocks.every((stock, at) => this.list(at, 0, model.capacities[stock], [], [], 0))
  }

  /** Shows `accept` ways to cut it all in at most `runs` runs, in a random order, until it takes one. */
  find(runs: number, accept: (runs: Run[]) => boolean): boolean {
    for (let filling = 0; filling < this.listed; filling++) this.open[filling] = filling
    this.random.shuffle(this.open.subarray(0, this.listed))
    this.stepLimit = this.steps + STEPS.search
    this.accept = accept
    this.path.length = 0
    return this.search(0, this.listed, runs, this.bars, this.slack)
  }

  private list(stock: number, from: number, room: number, chosen: number[], counts: number[], depth: number): boolean {
    const { sizes, demands, starts } = this
    if (depth > 0 && room <= this.slack) {
      if (this.listed === MOST_FILLINGS) return false
      const filling = this.listed++
      let mask = 0
      for (let level = 0; level < depth; level++) {
        this.members[starts[filling] + level] = chosen[level]
        this.copies[starts[filling] + level] = counts[level]
        mask |= 1 << chosen[level]
      }
      starts[filling + 1] = starts[filling] + depth
      this.stockOf[filling] = stock
      this.wastes[filling] = room
      this.masks[filling] = mask
      this.widest = Math.max(this.widest, depth)
    }
    const last = this.parts.length - 1
    const shortest = sizes[last]
    for (let part = last; part >= from && sizes[part] <= room; part--) {
      chosen[depth] = part
      for (let count = 1; count <= demands[part] && count * sizes[part] <= room; count++) {
        counts[depth] = count
        const left = room - count * sizes[part]
        if (left > this.slack && (left < shortest || part === last)) continue
        if (this.steps++ > this.stepLimit) return false
        if (!this.list(stock, part + 1, left, chosen, counts, depth + 1)) return false
      }
    }
    return true
  }

  /** The fillings at `from` to `to` in `open` are to fill `bars` bars. */
  private search(from: number, to: number, runs: number, bars: number, slack: number): boolean {
    if (bars === 0) return this.accept(this.pathAsRuns())
    const { demands, open, times, finishes, wastes, masks, tried, offered, holders } = this
    let [wanted, parts] = [0, 0]
    for (let part = 0; part < this.parts.length; part++) {
      offered[part] = holders[part] = 0
      if (demands[part] === 0) continue
      if (runs === 1 && demands[part] % bars !== 0) return false
      wanted |= 1 << part
      parts++
    }
    if (parts > runs * this.widest) return false
    const end = this.narrow(from, to, wanted, slack)
    let forced = 0
    for (let part = 0; part < this.parts.length; part++) {
      if (offered[part] < demands[part]) return false
      if (holders[part] === 1) forced = 1 << part
    }
    // The runs have room for only so many parts twice; each of the others is finished by the one run that holds it.
    const least = forced ? 1 : Math.max(1, Math.ceil((2 * parts) / runs - this.breadth))
    const marked: number[] = []
    let isFound = false
    for (let finished = this.widest; finished >= least; finished--) {
      for (let at = to; at < end && !isFound && !this.gaveUp; at++) {
        const [filling, count] = [open[at], times[at]]
        if (finishes[at] !== finished || tried[filling] === count || (forced && !(masks[filling] & forced))) continue
        this.take(filling, count)
        this.path.push({ filling, count })
        isFound = this.search(to, end, runs - 1, bars - count, slack - count * wastes[filling])
        this.path.pop()
        this.take(filling, -count)
        tried[filling] = count
        marked.push(filling)
      }
    }
    for (const filling of marked) tried[filling] = 0
    return isFound
  }

  /** Copies the fillings that can still be cut to `to` onwards, tallies what they offer, and returns their end. */
  private narrow(from: number, to: number, wanted: number, slack: number): number {
    const { demands, supplies, open, wastes, masks, starts, members, copies, offered, holders } = this
    let end = to
    this.steps += to - from + STEPS.node
    for (let at = from; at < to; at++) {
      const filling = open[at]
      if ((masks[filling] & ~wanted) !== 0 || wastes[filling] > slack) continue
      let most = supplies[this.stockOf[filling]]
      if (most * wastes[filling] > slack) most = (slack / wastes[filling]) | 0
      const last = starts[filling + 1]
      for (let entry = starts[filling]; entry < last; entry++)
        if (most * copies[entry] > demands[members[entry]]) most = (demands[members[entry]] / copies[entry]) | 0
      if (most === 0) continue
      let finished = 0
      for (let entry = starts[filling]; entry < last; entry++) {
        offered[members[entry]] += most * copies[entry]
        holders[members[entry]]++
        if (most * copies[entry] === demands[members[entry]]) finished++
      }
      open[end] = filling
      this.finishes[end] = finished
      this.times[end++] = most
    }
    return end
  }

  private take(filling: number, count: number): void {
    for (let entry = this.starts[filling]; entry < this.starts[filling + 1]; entry++)
      this.demands[this.members[entry]] -= count * this.copies[entry]
    this.supplies[this.stockOf[filling]] -= count
  }

  private pathAsRuns(): Run[] {
    this.steps += STEPS.setUp
    return this.path.map(({ filling, count }) => {
      const [parts, counts]: number[][] = [[], []]
      for (let entry = this.starts[filling]; entry < this.starts[filling + 1]; entry++) {
        parts.push(this.parts[this.members[entry]])
        counts.push(this.copies[entry])
      }
      return { filling: this.model.filling(this.stocks[this.stockOf[filling]], parts, counts), count }
    })
  }
}
