// With mitres or defects, sizes that add up to the capacity only say that parts may fit. This finds how they really
// lie in a bar, and what it then costs.
import { range, sum } from '../../../../shared/collections.ts'
import { type BarJob, type Ends, isMitred } from '../../../../shared/cutting/job.ts'
import type { BarPattern } from '../../../../shared/cutting/pattern.ts'
import { isFlat, type Rates } from '../../cost-curve.ts'
import { tryLayOutBar } from '../../layout.ts'
import { waysToLie } from '../../mitres.ts'
import { costOfLayout, costOfRest, takenBy } from '../../objective.ts'
import { stretchesOf } from '../../stretches.ts'
import { type Nest, Nesting } from './nesting.ts'
import type { Sizes } from './sizes.ts'

/** Some of the model's parts. A count may be 0. */
export interface Load {
  parts: number[]
  counts: number[]
}

/** A pattern's pieces, as parts of the model. */
export type Arrangement = Required<Pick<BarPattern, 'parts' | 'ends' | 'stretches'>>

interface Bar {
  /** In the job's stock. */
  row: number
  rates: Rates
  /** Of each sound stretch, in order along the bar. */
  lengths: number[]
}

interface Shared {
  cost: number
  /** One for each stretch. */
  loads: Load[]
}

/** Placements tried among the stretches of one bar, beyond those of a first fit. */
const SHARING_STEPS = 150
const MOST_KNOWN = 20_000
const NO_FIT: Shared = { cost: Infinity, loads: [] }

export function shapeOf(job: BarJob, row: number): string {
  return waysToLie(job, job.parts[row]).map(String).sort().join(' ')
}

export class Arranger {
  private readonly job: BarJob
  private readonly partRows: number[]
  private readonly bars: Bar[]
  private readonly shapes: number[]
  private readonly sizes: number[]
  private readonly taken: number[]
  private readonly overhead: number
  readonly slack: number
  private readonly nesting: Nesting
  private readonly known = new Map<string, Shared>()
  private triedAll: boolean

  /** The model's parts and stock are given as one row of the job each. */
  constructor(job: BarJob, partRows: number[], stockRows: number[], aim: Rates[], sizes: Sizes) {
    const byShape = [...Map.groupBy(partRows.keys(), (part) => shapeOf(job, partRows[part])).values()]
    this.job = job
    this.partRows = partRows
    this.shapes = partRows.map(() => 0)
    byShape.forEach((parts, shape) => parts.forEach((part) => (this.shapes[part] = shape)))
    this.nesting = new Nesting(
      job,
      byShape.map(([part]) => waysToLie(job, job.parts[partRows[part]])),
    )
    this.sizes = partRows.map((row) => sizes.of(job.parts[row]))
    this.taken = partRows.map((row) => takenBy(job, row))
    this.overhead = sizes.overhead
    this.slack = sizes.slack
    this.bars = stockRows.map((row) => ({
      row,
      rates: aim[row],
      lengths: stretchesOf(job.stock[row]).map(({ from, to }) => to - from),
    }))
    // Only the shortest order of mitres is tried, and here another might cost less.
    const mayPreferLonger = ({ rates, lengths }: Bar): unknown =>
      rates.perCut || rates.perScrap || rates.keeping?.dearest || lengths.length > 1
    this.triedAll = !isMitred(job) || !this.bars.some(mayPreferLonger)
  }

  /** Grows by about one for each microsecond spent on nesting. */
  get work(): number {
    return this.nesting.work
  }

  /** Whether every cost given so far is the least that its parts can have. */
  get isExact(): boolean {
    return this.triedAll && this.nesting.isExact
  }

  /** In a hurry, parts fit a sound bar only if they would in any order. */
  fits(stock: number, load: Load, isHurried: boolean): boolean {
    const bar = this.bars[stock]
    if (isHurried && bar.lengths.length === 1) return this.fitsAnyhow(bar.lengths[0], load)
    return bar.lengths.length === 1 ? this.fitsIn(bar.lengths[0], load) : this.share(bar, load, 'any') !== NO_FIT
  }

  /** Infinity if the parts do not fit. */
  cost(stock: number, load: Load): number {
    const { rates, lengths } = this.bars[stock]
    if (lengths.length > 1 || rates.perCut) return this.shared(stock, load).cost
    return rates.opening + this.costIn(stock, 0, load)
  }

  /** Of one stretch, without the bar's opening and its cuts. */
  costIn(stock: number, stretch: number, load: Load): number {
    const { rates, lengths } = this.bars[stock]
    return this.stretchCost(rates, lengths[stretch], load)
  }

  arrange(stock: number, load: Load): Arrangement {
    const bar = this.bars[stock]
    return this.arrangementOf(bar, bar.lengths.length > 1 ? this.shared(stock, load).loads : [load])
  }

  private total({ parts, counts }: Load, amountOf: (part: number) => number): number {
    let total = 0
    for (let entry = 0; entry < parts.length; entry++) total += counts[entry] * amountOf(parts[entry])
    return total
  }

  private lengthOf(load: Load): number {
    return this.total(load, (part) => this.job.parts[this.partRows[part]].length)
  }

  /** Undefined if the parts do not fit. */
  private nestIn(length: number, load: Load): Nest | undefined {
    const [shapes, counts]: number[][] = [[], []]
    for (let entry = 0; entry < load.parts.length; entry++) {
      if (load.counts[entry] === 0) continue
      const shape = this.shapes[load.parts[entry]]
      let at = 0
      while (at < shapes.length && shapes[at] < shape) at++
      if (shapes[at] !== shape) {
        shapes.splice(at, 0, shape)
        counts.splice(at, 0, 0)
      }
      counts[at] += load.counts[entry]
    }
    if (shapes.length === 0) return { order: [], joints: 0, tail: 0 }
    const room = length - this.lengthOf(load)
    const roomy = this.nesting.best(shapes, counts, 'offcut')
    if (roomy.joints <= room) return roomy
    const tight = this.nesting.best(shapes, counts, 'flush')
    return tight.joints <= room ? tight : undefined
  }

  private fitsAnyhow(length: number, load: Load): boolean {
    return this.total(load, (part) => this.sizes[part] + this.slack) <= length
  }

  private fitsIn(length: number, load: Load): boolean {
    return this.fitsAnyhow(length, load) || this.nestIn(length, load) !== undefined
  }

  private stretchCost(rates: Rates, length: number, load: Load): number {
    const nest = this.nestIn(length, load)
    if (!nest) return Infinity
    const tipToTip = this.lengthOf(load)
    const rest = length - tipToTip - nest.joints - nest.tail
    const offcut = rest >= (rates.keeping?.shortest ?? Infinity) ? rest : 0
    const unused = length - this.total(load, (part) => this.taken[part])
    return (rates.perFill ?? 0) * (tipToTip + nest.order.length * this.job.kerf) + costOfRest(rates, unused, offcut)
  }

  private shared(stock: number, load: Load): Shared {
    const key = `${stock}|${load.parts}|${load.counts}`
    if (this.known.size > MOST_KNOWN) this.known.clear()
    if (!this.known.has(key)) this.known.set(key, this.share(this.bars[stock], load, 'cheapest'))
    return this.known.get(key)!
  }

  /** Shares the parts among the stretches, depth first: the longest part into the shortest stretch. */
  private share(bar: Bar, { parts, counts }: Load, wanted: 'any' | 'cheapest'): Shared {
    const { job, sizes } = this
    const { row, rates, lengths } = bar
    const shortestFirst = range(lengths.length).sort((a, b) => lengths[a] - lengths[b])
    const loads = lengths.map(() => ({ parts, counts: parts.map(() => 0) }))
    const rooms = lengths.map((length) => length + job.kerf - this.overhead)
    const takesFirst = wanted === 'any' || isFlat(rates, Math.max(...lengths))
    let [best, steps] = [NO_FIT, SHARING_STEPS + 2 * parts.length * lengths.length]
    const isOver = (): boolean => steps <= 0 || (best !== NO_FIT && takesFirst)

    const weigh = (): void => {
      const hope = rates.opening + sum(loads.keys(), (at) => this.stretchCost(rates, lengths[at], loads[at]))
      if (hope >= best.cost + (rates.perCut ?? 0)) return
      const laid = this.arrangementOf(bar, loads)
      const pattern = { ...laid, stock: row, count: 1, parts: laid.parts.map((part) => this.partRows[part]) }
      const layout = tryLayOutBar(job, pattern)
      const cost = layout ? costOfLayout(job, row, rates, layout) : Infinity
      if (cost < best.cost) best = { cost, loads: loads.map((load) => ({ parts, counts: [...load.counts] })) }
    }

    const place = (entry: number, left: number, from: number): void => {
      if (left === 0) return entry + 1 < parts.length ? place(entry + 1, counts[entry + 1], 0) : weigh()
      const size = sizes[parts[entry]]
      for (let turn = from; turn < lengths.length; turn++) {
        const at = shortestFirst[turn]
        const least = turn === lengths.length - 1 ? left : 1
        for (let count = Math.min(left, Math.floor(rooms[at] / size)); count >= least && !isOver(); count--) {
          loads[at].counts[entry] = count
          if (!this.fitsIn(lengths[at], loads[at])) continue
          steps--
          rooms[at] -= count * size
          place(entry, left - count, turn + 1)
          rooms[at] += count * size
        }
        loads[at].counts[entry] = 0
      }
    }

    place(0, counts[0], 0)
    if (steps <= 0) this.triedAll = false
    return best
  }

  /** Within a shape, the longest parts come first. */
  private arrangementOf({ lengths }: Bar, loads: Load[]): Arrangement {
    const laid = { parts: [] as number[], ends: [] as Ends[], stretches: [] as number[] }
    for (const [stretch, load] of loads.entries()) {
      const left = [...load.counts]
      for (const { shape, ends } of this.nestIn(lengths[stretch], load)!.order) {
        const entry = load.parts.findIndex((part, at) => left[at] > 0 && this.shapes[part] === shape)
        left[entry]--
        laid.parts.push(load.parts[entry])
        laid.ends.push(ends)
        laid.stretches.push(stretch)
      }
    }
    return laid
  }
}
