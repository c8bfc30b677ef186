// Whole ways through the horizon for one material, period by period, with the offcuts of one cut in the next.
import { minBy, range, sum } from '../../../shared/collections.ts'
import { extentOf, type Job, type Stock } from '../../../shared/cutting/job.ts'
import { type Pattern, partsOf } from '../../../shared/cutting/pattern.ts'
import { layOutPattern, partsMade } from '../../../solver/quality/measures.ts'
import { mergePatterns } from '../../../solver/search/merge.ts'
import { stockAfter } from '../jobs/carry.ts'
import { soundAmong } from './patterns.ts'
import { jobFor, outlayOf, type Run, type Timeline, worthMade } from './timeline.ts'

export type Solve = (job: Job) => Promise<Pattern[]>

export interface Path {
  /** `earliest` is the first period in which the run's stock is there. */
  runs: (Run & { earliest: number })[]
  /** What is left of the job's stock, then the offcuts made on the way. */
  stock: Stock[]
  /** For each of those, the first period in which it can be cut. */
  readyIn: number[]
  /** For each part, the quantity still to cut. */
  left: number[]
}

function start({ job }: Timeline): Path {
  return {
    runs: [],
    stock: job.stock,
    readyIn: job.stock.map(() => 0),
    left: job.parts.map(({ quantity }) => quantity),
  }
}

/** Adds to limited stock what arrives in the period. */
function receive({ arrivals }: Timeline, path: Path, period: number): Path {
  const arriving = (stock: number): number =>
    period > 0 && path.stock[stock].quantity !== undefined ? (arrivals[stock]?.[period] ?? 0) : 0
  return {
    ...path,
    stock: path.stock.map((stock, index) =>
      arriving(index) > 0 ? { ...stock, quantity: stock.quantity! + arriving(index) } : stock,
    ),
    readyIn: path.readyIn.map((ready, index) => (arriving(index) > 0 ? period : ready)),
  }
}

function afterCutting(timeline: Timeline, path: Path, runs: Run[]): Path {
  const job = jobFor(timeline, path.left, path.stock)
  const laidOut = runs.map(({ pattern }) => layOutPattern(job, pattern))
  const made = partsMade(job, laidOut)
  return {
    runs: [...path.runs, ...runs.map((run) => ({ ...run, earliest: path.readyIn[run.pattern.stock] }))],
    stock: stockAfter(job, laidOut).map((stock, index) =>
      index < path.stock.length ? stock : { ...stock, trim: timeline.offcutTrim },
    ),
    readyIn: [...path.readyIn, ...laidOut.flatMap(({ offcuts }, index) => offcuts.map(() => runs[index].period + 1))],
    left: path.left.map((quantity, part) => quantity - made[part]),
  }
}

const hasParts = (job: Job): boolean => job.parts.some(({ quantity }) => quantity > 0)

/** The periods in which something is due, in order. */
export function busyPeriods({ due }: Timeline): number[] {
  return [...new Set(due)].sort((a, b) => a - b)
}

/** One search for every `size` busy periods. Each piece of stock is cut when the first of its parts is due. */
export async function planInBlocks(timeline: Timeline, periods: number, size: number, solve: Solve): Promise<Path> {
  const { due } = timeline
  const busy = busyPeriods(timeline)
  let path = start(timeline)
  for (const first of range(periods)) {
    path = receive(timeline, path, first)
    const place = busy.indexOf(first)
    const last = place >= 0 && place % size === 0 ? busy.slice(place, place + size).at(-1)! : first
    const owed = path.left.map((quantity, part) => (due[part] <= last ? quantity : 0))
    const job = jobFor(timeline, owed, path.stock)
    if (!hasParts(job)) continue
    const soonest = (pattern: Pattern): number => due[minBy(partsOf(pattern), (part) => due[part])!]
    const runs = (await solve(job)).map((pattern) => ({ pattern, period: Math.max(first, soonest(pattern)) }))
    path = afterCutting(timeline, path, runs)
  }
  return path
}

/**
 * Cuts in each period the parts that the model gives it. A search lays the same parts out again, with the offcuts of
 * earlier periods at hand and an eye for rests and cuts, and its plan is taken unless the model's own is better.
 */
export async function followModel(
  timeline: Timeline,
  periods: number,
  planned: Run[],
  { solve, countsCycles }: { solve: Solve; countsCycles: boolean },
): Promise<Path> {
  let path = start(timeline)
  for (const period of range(periods)) {
    path = receive(timeline, path, period)
    const wanted = path.left.map((quantity, part) => (timeline.due[part] <= period ? quantity : 0))
    const spare = path.stock.map((stock) => ({ ...stock }))
    for (const { pattern, period: cutIn } of planned) {
      if (cutIn === period)
        for (const part of partsOf(pattern)) if (timeline.due[part] > period) wanted[part] += pattern.count
      if (cutIn > period && spare[pattern.stock].quantity !== undefined) spare[pattern.stock].quantity! -= pattern.count
    }
    const own = planned.filter((run) => run.period === period).map(({ pattern }) => pattern)
    spare.forEach((stock, index) => {
      // Later periods keep their stock, but for what is yet to arrive.
      const taken = sum(own, (pattern) => (pattern.stock === index ? pattern.count : 0))
      if (stock.quantity !== undefined)
        stock.quantity = Math.min(path.stock[index].quantity!, Math.max(taken, stock.quantity))
    })
    const job = jobFor(timeline, wanted, spare)
    if (!hasParts(job)) continue
    const ways = [await solve(job), mergePatterns(job, soundAmong(job, own))].map((patterns) => {
      const laidOut = patterns.map((pattern) => layOutPattern(job, pattern))
      const made = partsMade(job, laidOut)
      return {
        patterns,
        missing: sum(made.keys(), (part) => (wanted[part] - made[part]) * extentOf(job.parts[part])),
        cycles: countsCycles ? sum(laidOut, ({ cycles }) => cycles) : 0,
        cost: sum(laidOut, (layout) => outlayOf(timeline, spare[layout.stock], layout)) - worthMade(timeline, laidOut),
      }
    })
    const overCycles = (way: (typeof ways)[0]): number => Math.max(0, way.cycles - ways[1].cycles)
    const [{ patterns }] = ways.toSorted(
      (a, b) => a.missing - b.missing || overCycles(a) - overCycles(b) || a.cost - b.cost,
    )
    path = afterCutting(
      timeline,
      path,
      patterns.map((pattern) => ({ pattern, period })),
    )
  }
  return path
}
