// Branch and bound over a complete list of fillings. Each node keeps the fillings that can still be cut within the
// gap, and branches on the part that the fewest of them hold.
import type { Budget } from '../../../search/budget.ts'
import { type Listed, listFillings } from '../pricing/listing.ts'
import type { Prices } from '../bounds/by-prices.ts'
import { type Filling, mergeRuns } from '../model/model.ts'
import { costToBeat, type Packing, type Remainder } from '../model/remainder.ts'

export interface ExactOutcome {
  /** The best found at or under the ceiling. */
  packing?: Packing
  /** Nothing better is at or under the ceiling. */
  proved: boolean
}

/** In about a millisecond. */
const CHECKS = 30_000
const LISTING_STEPS = 10_000
const FILLINGS = 500

class Cover {
  private readonly whole: Remainder
  private readonly left: Remainder
  private readonly prices: Prices
  private readonly budget: Budget
  private readonly parts: number[]
  private readonly stocks: number[]
  private readonly path: Filling[] = []
  /** For each part: how many fillings hold it, and the least regret for a unit of their fill. */
  private readonly holders: Int32Array
  private readonly leastRates: Float64Array
  private readonly usable: Uint8Array
  private ceiling: number
  private checks = 0
  looksLeft: number
  best?: Packing

  constructor(whole: Remainder, prices: Prices, ceiling: number, effort: number, budget: Budget) {
    this.whole = whole
    this.left = whole.after()
    this.prices = prices
    this.ceiling = ceiling
    this.looksLeft = effort
    this.budget = budget
    this.parts = whole.parts()
    this.stocks = whole.stocks()
    this.holders = new Int32Array(whole.demands.length)
    this.leastRates = new Float64Array(whole.demands.length)
    this.usable = new Uint8Array(whole.supplies.length)
  }

  /** `floor` is the bound plus the regret so far, `cost` what the path costs. */
  search(candidates: Listed[], floor: number, cost: number): void {
    const { left } = this
    const open = this.narrow(candidates, this.ceiling - floor)
    const { part, regret } = this.assess()
    if (part < 0) return this.keep(cost)
    if (floor + regret > this.ceiling) return
    const options = open.filter(({ filling }) => filling.parts.includes(part))
    for (const option of options) {
      const { filling } = option
      if (floor + option.regret > this.ceiling || this.looksLeft <= 0) break
      left.take(filling, 1)
      if (!this.hasRoomForMore(filling)) {
        this.path.push(filling)
        this.search(open, floor + option.regret, cost + filling.cost)
        this.path.pop()
        option.explored = true
      }
      left.take(filling, -1)
    }
    const penalty = left.model.shortfallCosts[part]
    const raised = floor + penalty - this.prices.partDuals[part]
    if (raised <= this.ceiling && this.looksLeft > 0) {
      left.demands[part]--
      this.search(open, raised, cost + penalty)
      left.demands[part]++
    }
    for (const option of options) option.explored = false
  }

  private narrow(candidates: Listed[], gap: number): Listed[] {
    const { holders, leastRates, usable } = this
    const { demands, supplies } = this.left
    for (const part of this.parts) {
      holders[part] = 0
      leastRates[part] = Infinity
    }
    for (const stock of this.stocks) usable[stock] = 0
    const open: Listed[] = []
    for (const candidate of candidates) {
      if (candidate.regret > gap) break
      const { stock, parts, counts, fill } = candidate.filling
      let fits = !candidate.explored && supplies[stock] > 0
      for (let entry = 0; fits && entry < parts.length; entry++) fits = counts[entry] <= demands[parts[entry]]
      if (!fits) continue
      open.push(candidate)
      usable[stock] = 1
      const rate = candidate.regret / fill
      for (let entry = 0; entry < parts.length; entry++) {
        holders[parts[entry]]++
        if (rate < leastRates[parts[entry]]) leastRates[parts[entry]] = rate
      }
    }
    this.checks += candidates.length + open.length + 3 * (this.parts.length + this.stocks.length)
    if (this.checks > CHECKS) {
      this.checks -= CHECKS
      this.looksLeft = this.budget.spent() ? 0 : this.looksLeft - 1
    }
    return open
  }

  /** The part to branch on, and the least regret still to come. */
  private assess(): { part: number; regret: number } {
    const { demands, supplies, model } = this.left
    const { partDuals, stockDuals } = this.prices
    let [scarcest, regret, pieces] = [-1, 0, 0]
    for (const part of this.parts) {
      if (demands[part] === 0) continue
      const leftOut = model.shortfallCosts[part] - partDuals[part]
      regret += demands[part] * Math.min(leftOut, this.leastRates[part] * model.sizes[part])
      pieces += demands[part]
      if (scarcest < 0 || this.holders[part] < this.holders[scarcest]) scarcest = part
    }
    // The bound counted on a rebate from stock that nothing fits any more.
    for (const stock of this.stocks)
      if (!this.usable[stock]) regret -= stockDuals[stock] * Math.min(pieces, supplies[stock])
    return { part: scarcest, regret }
  }

  /** Where fill is free, a bar that could take another part is no better than the bar with it. */
  private hasRoomForMore({ stock, fill }: Filling): boolean {
    const { model, demands } = this.left
    const shortest = model.flat && !model.arranger ? this.parts.findLast((part) => demands[part] > 0) : undefined
    return shortest !== undefined && fill + model.sizes[shortest] <= model.capacities[stock]
  }

  private keep(cost: number): void {
    if (cost > this.ceiling) return
    this.best = this.whole.packedBy(mergeRuns(this.path.map((filling) => ({ filling, count: 1 }))))
    this.ceiling = costToBeat(this.whole.model, this.best)
  }
}

/** Looks for the cheapest packing at or under `ceiling`, for about `effort` milliseconds. */
export function packExactly(
  left: Remainder,
  prices: Prices,
  ceiling: number,
  effort: number,
  budget: Budget,
): ExactOutcome {
  if (prices.bound > ceiling) return { proved: true }
  const listed = listFillings(left, prices, ceiling - prices.bound, effort * LISTING_STEPS, effort * FILLINGS)
  if (!listed) return { proved: false }
  const cover = new Cover(left, prices, ceiling, effort, budget)
  cover.search(listed, prices.bound, 0)
  return { packing: cover.best, proved: cover.looksLeft > 0 }
}
