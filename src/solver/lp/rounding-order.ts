// A plan in the making, with the demand and the stock that it leaves: the papers' residual problem.
import { range, sum } from '../../shared/collections.ts'
import { extentOf, fitsIn, type Job, trimmedSize } from '../../shared/cutting/job.ts'
import { Refusal } from '../../shared/errors.ts'
import type { Column } from './master.ts'

/** A pattern and how often it is cut. In a relaxation the count is a fraction. */
export interface Run<C extends Column> {
  column: C
  count: number
}

/** Of parts, and of stock. */
const MOST_ROWS = 2000

export function refuseLongLists(job: Job): void {
  if (Math.max(job.parts.length, job.stock.length) > MOST_ROWS)
    throw new Refusal('solver.tooManyRows', { limit: MOST_ROWS })
}

export class OpenOrder<C extends Column> {
  readonly job: Job
  readonly runs: Run<C>[] = []
  /** For each part, how many are still owed, and how many more may be cut. */
  readonly demand: number[]
  readonly room: number[]
  readonly supply: number[]
  private readonly most?: number[]

  /** `most` limits each part; without it, no extras are cut. */
  constructor(job: Job, most?: number[]) {
    this.job = job
    this.most = most
    this.demand = job.parts.map(({ quantity }) => quantity)
    this.room = [...(most ?? this.demand)]
    this.supply = job.stock.map(({ quantity }) => quantity ?? Infinity)
  }

  get isMet(): boolean {
    return this.demand.every((owed) => owed === 0)
  }

  /** The length or area of the parts still owed. */
  get missing(): number {
    return sum(this.demand.keys(), (part) => this.demand[part] * extentOf(this.job.parts[part]))
  }

  /** To try something on, leaving this order as it is. */
  copy(): OpenOrder<C> {
    const copy = new OpenOrder<C>(this.job, this.most)
    for (const { column, count } of this.runs) copy.cut(column, count)
    return copy
  }

  stockOnHand(): number[] {
    return range(this.supply.length).filter((stock) => this.supply[stock] > 0)
  }

  /** How often a pattern can be cut before its stock runs out, a part has no room, or none of its parts is owed. */
  timesAllowed({ stock, parts, counts }: Column): number {
    let allowed = this.supply[stock]
    let useful = 0
    for (let entry = 0; entry < parts.length; entry++) {
      allowed = Math.min(allowed, Math.floor(this.room[parts[entry]] / counts[entry]))
      useful = Math.max(useful, Math.ceil(this.demand[parts[entry]] / counts[entry]))
    }
    return Math.min(allowed, useful)
  }

  /** Cuts a pattern as often as allowed, up to `most` times. False if that is never. */
  cut(column: C, most = Infinity): boolean {
    const count = Math.min(most, this.timesAllowed(column))
    if (count < 1) return false
    this.runs.push({ column, count })
    this.supply[column.stock] -= count
    column.parts.forEach((part, entry) => {
      this.room[part] -= count * column.counts[entry]
      this.demand[part] = Math.max(0, this.demand[part] - count * column.counts[entry])
    })
    return true
  }

  /**
   * Ends a plan with no search, as when time is up: the largest part owed picks the best-value stock that holds it,
   * and `fill` makes a pattern for that stock.
   */
  finishInHaste(fill: (stock: number, demand: number[]) => C): void {
    const { parts, stock } = this.job
    const largestFirst = range(parts.length).sort((a, b) => extentOf(parts[b]) - extentOf(parts[a]))
    const unitPrice = (index: number): number => stock[index].cost / extentOf(stock[index])
    const cheapestFirst = this.stockOnHand().sort((a, b) => unitPrice(a) - unitPrice(b))
    for (const part of largestFirst) {
      const row = parts[part]
      const holds = (index: number): boolean => fitsIn(row, trimmedSize(stock[index]), 'rotate' in row && row.rotate)
      while (this.demand[part] > 0) {
        const chosen = cheapestFirst.find((index) => this.supply[index] > 0 && holds(index))
        if (chosen === undefined || !this.cut(fill(chosen, this.demand))) break
      }
    }
  }
}
