// What cutting one piece of stock costs. The cost depends only on the piece and on its fill, the length of its parts
// with a kerf each, so a plan's cost is the sum over its bars.
//
//   |trim|  part  |k|  part  |k|      rest      |trim|
//        |<------ fill ------->|

/** The cost of keeping a rest, in steps that never rise with its length. It is negative where the rest is worth money. */
export class Keeping {
  /** The shortest rest that is kept. */
  readonly shortest: number
  /** No rest is worth more than this for a unit of its length. */
  readonly mostPerLength: number = 0
  private readonly cell: number
  private readonly costs: number[] = []
  /** For each step, the one before it on the lower convex hull of the steps up to it; -1 for the first. */
  private readonly hull: number[] = []
  private capped?: { most: number; keeping: Keeping }

  /** `costOf` changes only at multiples of `cell`. */
  constructor(shortest = Infinity, longest = 0, costOf: (rest: number) => number = () => 0, cell = Infinity) {
    this.shortest = shortest
    this.cell = cell
    const { costs, hull } = this
    const slope = (from: number, to: number): number =>
      (costs[to] - costs[from]) / (this.restAt(to) - this.restAt(from))
    for (let step = 0; this.restAt(step) <= longest; step++) {
      costs.push(costOf(this.restAt(step)))
      let before = step - 1
      while (before > 0 && slope(hull[before], before) >= slope(before, step)) before = hull[before]
      hull.push(before)
      this.mostPerLength = Math.max(this.mostPerLength, -costs[step] / this.restAt(step))
    }
  }

  /** The same, but never dearer than `most`. */
  atMost(most: number): Keeping {
    if (this.dearest <= most) return this
    const cost = (rest: number): number => Math.min(most, this.cost(rest))
    if (this.capped?.most !== most)
      this.capped = { most, keeping: new Keeping(this.shortest, this.restAt(this.costs.length - 1), cost, this.cell) }
    return this.capped.keeping
  }

  get dearest(): number {
    return Math.max(0, this.costs[0] ?? 0)
  }

  cost(rest: number): number {
    return this.costs[Math.max(0, this.stepOf(rest))] ?? 0
  }

  /** Of the rests that are kept, up to `longest`, the cheapest once each unit of length costs `rate` besides. */
  bestRest(longest: number, rate: number): number {
    const { costs, hull } = this
    const net = (step: number): number => costs[step] + rate * this.restAt(step)
    let step = this.stepOf(longest)
    while (step > 0 && net(hull[step]) <= net(step)) step = hull[step]
    return this.restAt(step)
  }

  private restAt(step: number): number {
    return step === 0 ? this.shortest : (Math.floor(this.shortest / this.cell) + step) * this.cell
  }

  private stepOf(rest: number): number {
    return Math.min(this.costs.length - 1, Math.floor(rest / this.cell) - Math.floor(this.shortest / this.cell))
  }
}

export interface Rates {
  opening: number
  perFill?: number
  perScrap?: number
  /** For each pass of the blade beyond the one that every part takes. */
  perCut?: number
  keeping?: Keeping
}

/** Whether a bar of this length costs the same however full it is. */
export function isFlat({ perFill, perScrap, perCut, keeping }: Rates, length: number): boolean {
  return !perFill && !perScrap && !perCut && (keeping?.shortest ?? Infinity) > length
}

/** A length of sound material. */
export interface Span {
  usable: number
  kerf: number
  /** Whether a cut is needed to free its start, and its end. */
  cutAtStart: boolean
  cutAtEnd: boolean
}

const KEEPS_NONE = new Keeping()

/** The cost of one piece of stock as a function of its fill: straight between corners, but not monotone. */
export class CostCurve {
  readonly usable: number
  readonly opening: number
  readonly perFill: number
  readonly perScrap: number
  readonly perCut: number
  readonly keeping: Keeping
  readonly capacity: number
  /** A part that ends with the bar saves its cut; an offcut that ends at a trim takes one more. */
  private readonly flushSaving: number
  private readonly offcutCut: number

  constructor(span: Span, { opening, perFill = 0, perScrap = 0, perCut = 0, keeping = KEEPS_NONE }: Rates) {
    this.usable = span.usable
    this.capacity = span.usable + span.kerf
    this.opening = opening + (span.cutAtStart ? perCut : 0)
    this.perFill = perFill
    this.perScrap = perScrap
    this.perCut = perCut
    this.keeping = keeping
    this.flushSaving = span.cutAtEnd ? 0 : perCut
    this.offcutCut = span.cutAtEnd ? perCut : 0
  }

  cost(fill: number): number {
    const rest = this.usable - fill
    const filled = this.opening + this.perFill * fill
    if (rest >= this.keeping.shortest) return filled + this.keeping.cost(rest) + this.offcutCut
    return fill === this.capacity ? filled - this.flushSaving : filled + this.perScrap * Math.max(0, rest)
  }

  /** No filling that leaves this much room costs less. */
  floor(room: number): number {
    return this.opening + this.perFill * (this.capacity - room) - this.flushSaving - this.keeping.mostPerLength * room
  }

  /** The fill from `least` to `most` with the lowest cost less `rate` for each unit of fill. */
  bestFill(least: number, most: number, rate = 0): number {
    const { usable, keeping } = this
    let best = most
    let lowest = this.cost(most) - rate * most
    const keepsAny = rate > this.perFill && usable - least >= keeping.shortest
    const keptRest = keepsAny ? keeping.bestRest(usable - least, rate - this.perFill) : 0
    for (const rest of [0, keeping.shortest - 1, keptRest, Infinity]) {
      const fill = Math.min(most, Math.max(least, usable - rest))
      const net = this.cost(fill) - rate * fill
      if (net >= lowest) continue
      best = fill
      lowest = net
    }
    return best
  }
}
