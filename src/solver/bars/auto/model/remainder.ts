import { type Run, costOf, type Filling, type Model } from './model.ts'

/** Some bars that cut a remainder, or as much of it as they can. */
export interface Packing {
  runs: Run[]
  /** With a penalty for each part left out. */
  cost: number
  complete: boolean
}

type Contents = Pick<Filling, 'stock' | 'parts' | 'counts'>

function positives(amounts: Int32Array | Float64Array): number[] {
  const indexes: number[] = []
  for (let index = 0; index < amounts.length; index++) if (amounts[index] > 0) indexes.push(index)
  return indexes
}

/** The parts still to cut and the stock still on hand. */
export class Remainder {
  readonly model: Model
  readonly demands: Int32Array
  readonly supplies: Float64Array

  constructor(model: Model, demands = model.demands, supplies = model.supplies) {
    this.model = model
    this.demands = demands.slice()
    this.supplies = supplies.slice()
  }

  /** What is left once the runs are cut. */
  after(runs: Run[] = []): Remainder {
    const left = new Remainder(this.model, this.demands, this.supplies)
    for (const { filling, count } of runs) left.take(filling, count)
    return left
  }

  /** A negative count puts bars back. */
  take({ stock, parts, counts }: Filling, count: number): void {
    this.supplies[stock] -= count
    for (let entry = 0; entry < parts.length; entry++) this.demands[parts[entry]] -= count * counts[entry]
  }

  /** Cuts up to `count` bars, leaving out the parts that run out on the way. */
  takeUpTo(filling: Contents, count: number): Run[] {
    const runs: Run[] = []
    for (let next = this.trimmed(filling); next && count > 0; next = this.trimmed(next)) {
      const times = Math.min(count, this.timesFor(next))
      this.take(next, times)
      runs.push({ filling: next, count: times })
      count -= times
    }
    return runs
  }

  /** How often the filling can be cut with no part to spare. */
  timesFor({ stock, parts, counts }: Contents): number {
    let times = this.supplies[stock]
    for (let entry = 0; entry < parts.length && times > 0; entry++)
      times = Math.min(times, Math.floor(this.demands[parts[entry]] / counts[entry]))
    return times
  }

  /** The filling without the parts that are no longer wanted, if any others are. */
  trimmed({ stock, parts, counts }: Contents): Filling | undefined {
    const wanted = counts.map((count, entry) => Math.min(count, this.demands[parts[entry]]))
    const kept = parts.filter((_, entry) => wanted[entry] > 0)
    if (kept.length === 0 || this.supplies[stock] < 1) return undefined
    const filling = this.model.filling(stock, kept, wanted.filter(Boolean))
    return filling.cost < Infinity ? filling : undefined
  }

  /** Longest first. */
  parts(): number[] {
    return positives(this.demands)
  }

  /** Shortest first. */
  stocks(): number[] {
    return positives(this.supplies)
  }

  pieces(): number {
    return this.demands.reduce((total, demand) => total + demand, 0)
  }

  /** What the parts add up to, at so much for each. */
  worth(values: Float64Array): number {
    let total = 0
    for (let part = 0; part < values.length; part++) total += this.demands[part] * values[part]
    return total
  }

  packedBy(runs: Run[]): Packing {
    const penalty = this.after(runs).worth(this.model.shortfallCosts)
    return { runs, cost: costOf(runs) + penalty, complete: penalty === 0 }
  }
}

/** The highest cost that improves on a packing. */
export function costToBeat({ step, tolerance }: Model, { cost, complete }: Packing): number {
  const noise = tolerance + 1e-13 * Math.abs(cost)
  return cost - (complete ? Math.max(noise, step - 10 * noise) : noise)
}
