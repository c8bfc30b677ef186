// One material as the multi-period model sees it. Equal parts of different orders are one item, so a pattern serves
// any period; an item goes by the index of its first part.
import { range, sum } from '../../../../shared/collections.ts'
import { extentOf, type Job, type PanelPart } from '../../../../shared/cutting/job.ts'
import { type Pattern, partsOf } from '../../../../shared/cutting/pattern.ts'
import { type Column, tally } from '../../../../solver/lp/master.ts'
import { renamed, soundLayout } from '../patterns.ts'
import { outlayOf, type Timeline, worthMade } from '../timeline.ts'

/** One piece of stock cut into items. Its cost is in cents. */
export interface Cutting extends Column {
  pattern: Pattern
}

/** Of a piece's price as new stock: keeps the model from cutting an offcut for nothing. */
const LEAST_COST = 1e-4
/** Like offcuts lower each other's worth, which a linear model cannot see, so it counts on half of each. */
const MADE_SHARE = 0.5

export class Lot {
  readonly timeline: Timeline
  readonly items: number[]
  /** For each part. */
  readonly itemOf: number[]
  /** By item, then by period. */
  readonly demand = new Map<number, number[]>()
  /** The parts of matched sets. Each is an item of its own, and only the searches know how to place it. */
  readonly matched: Set<number>
  /** The job that patterns of items must satisfy. */
  readonly job: Job
  /** Cents for a unit of length or area; never 0. */
  readonly rate: number
  private readonly known = new Map<string, Cutting>()

  constructor(timeline: Timeline, periods: number) {
    const { job, due } = timeline
    this.timeline = timeline
    this.rate = timeline.rate || 1 / Math.max(1, ...job.stock.map(extentOf))
    this.matched = new Set(job.kind === 'panels' ? job.matches?.flatMap(({ parts }) => parts) : [])
    const firsts = new Map<string, number>()
    this.itemOf = (job.parts as PanelPart[]).map(({ length, width, rotate, ends }, part) => {
      const shape = this.matched.has(part) ? `${part}` : `${length} ${width} ${rotate} ${ends}`
      return firsts.get(shape) ?? firsts.set(shape, part).get(shape)!
    })
    this.items = [...firsts.values()]
    for (const item of this.items) this.demand.set(item, Array<number>(periods).fill(0))
    job.parts.forEach(({ quantity }, part) => (this.demand.get(this.itemOf[part])![due[part]] += quantity))
    this.job = {
      ...job,
      stock: job.stock.map((stock, index) => ({ ...stock, quantity: this.supplyBy(index, periods - 1) })),
      parts: job.parts.map((part) => ({ ...part, maxQuantity: Infinity })),
    } as Job
  }

  get cuttings(): Cutting[] {
    return [...this.known.values()]
  }

  get usableStock(): number[] {
    return range(this.job.stock.length).filter((stock) => this.job.stock[stock].quantity !== 0)
  }

  /** Pieces that have arrived by the end of the period. Undefined: as many as needed. */
  supplyBy(stock: number, period: number): number | undefined {
    const { job, arrivals } = this.timeline
    const { quantity } = job.stock[stock]
    return quantity === undefined ? undefined : quantity + sum(arrivals[stock].slice(1, period + 1), Number)
  }

  /** Takes a pattern of parts or of items. Undefined if it is unsound; of those with the same yield, the cheapest stays. */
  learn(offered: Pattern): Cutting | undefined {
    const pattern = renamed({ ...offered, count: 1 }, (part) => this.itemOf[part])
    const layout = pattern && soundLayout(this.job, pattern)
    if (!layout) return undefined
    const stock = this.job.stock[pattern.stock]
    const net = outlayOf(this.timeline, stock, layout) - MADE_SHARE * worthMade(this.timeline, [layout])
    const cost = Math.max(net, LEAST_COST * this.rate * extentOf(stock))
    const cutting = { pattern, cost, stock: pattern.stock, ...tally(partsOf(pattern)) }
    const key = `${cutting.stock}|${cutting.parts}|${cutting.counts}`
    if (cost < (this.known.get(key)?.cost ?? Infinity)) this.known.set(key, cutting)
    return this.known.get(key)
  }
}

/** A cutting in a period: one of the model's variables. */
export interface Slot {
  lot: Lot
  cutting: Cutting
  period: number
}

export interface Batch extends Slot {
  count: number
}
