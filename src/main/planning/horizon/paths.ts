// Finds which periods to cut together, by a forward recursion like Wagner and Whitin's: the best path through
// period t extends the best path through an earlier one by one block. A block is a single search, either over a few
// periods pooled, or over one period with later parts welcome as extras. Each piece of stock is then cut in the
// period when the first of its parts is due.
import pMap from 'p-map'
import { minBy, range, sum } from '../../../shared/collections.ts'
import { extentOf, type Job } from '../../../shared/cutting/job.ts'
import { type Pattern, partsOf } from '../../../shared/cutting/pattern.ts'
import { layOutPattern, partsMade } from '../../../solver/quality/measures.ts'
import { stockAfter } from '../carry.ts'
import { holdingCostOf, type Path, stockCostOf, type Timeline } from './model.ts'

export type Solve = (job: Job) => Promise<Pattern[]>

interface Block {
  first: number
  last: number
  /** Parts due up to this period may fill the rests. */
  extrasUntil: number
}

const LONGEST_BLOCK = 4
/** While periods remain, an offcut is worth this share of new stock, and a part cut early all of it. */
const OFFCUT_WORTH = 0.5
/** No saving makes up for a part that is not cut in time. */
const UNCUT_PENALTY = 1000

function start({ job }: Timeline): Path {
  return {
    runs: [],
    stock: job.stock,
    readyIn: job.stock.map(() => 0),
    left: job.parts.map(({ quantity }) => quantity),
  }
}

/** Adds to limited stock what arrives in the periods from `first` to `last`. */
function receive({ arrivals }: Timeline, path: Path, first: number, last: number): Path {
  const arriving = (stock: number): number =>
    sum(arrivals[stock]?.slice(Math.max(1, first), last + 1) ?? [], (pieces) => pieces)
  const limited = (stock: number): boolean => path.stock[stock].quantity !== undefined && arriving(stock) > 0
  return {
    ...path,
    stock: path.stock.map((stock, index) =>
      limited(index) ? { ...stock, quantity: stock.quantity! + arriving(index) } : stock,
    ),
    readyIn: path.readyIn.map((period, index) => (limited(index) ? last : period)),
  }
}

async function extend(
  timeline: Timeline,
  before: Path,
  { first, last, extrasUntil }: Block,
  solve: Solve,
): Promise<Path> {
  const { due } = timeline
  const path = receive(timeline, before, first, first)
  const parts = timeline.job.parts.map((part, index) => ({
    ...part,
    quantity: due[index] <= last ? path.left[index] : 0,
    maxQuantity: due[index] <= extrasUntil ? path.left[index] : 0,
  }))
  const job = { ...timeline.job, stock: path.stock, parts } as Job
  const patterns = parts.some(({ quantity }) => quantity > 0) ? await solve(job) : []
  const laidOut = patterns.map((pattern) => layOutPattern(job, pattern))
  const runs = patterns.map((pattern) => ({
    pattern,
    period: Math.max(
      first,
      partsOf(pattern).reduce((soonest, part) => Math.min(soonest, due[part]), last),
    ),
    earliest: path.readyIn[pattern.stock],
  }))
  const made = partsMade(job, laidOut)
  const after = {
    runs: [...path.runs, ...runs],
    stock: stockAfter(job, laidOut),
    readyIn: [...path.readyIn, ...laidOut.flatMap(({ offcuts }, index) => offcuts.map(() => runs[index].period + 1))],
    left: path.left.map((quantity, part) => quantity - made[part]),
  }
  return receive(timeline, after, first + 1, last)
}

/** Makes paths through the same period comparable, though they leave different racks and parts behind. */
function score(timeline: Timeline, path: Path, period: number): number {
  const { job, due, rate } = timeline
  const owed = sum(
    job.parts.keys(),
    (part) => path.left[part] * extentOf(job.parts[part]) * (due[part] <= period ? UNCUT_PENALTY : 1),
  )
  const rack = sum(path.stock, (stock) => (stock.offcut ? stock.quantity! * extentOf(stock) : 0))
  const more = due.some((dueIn) => dueIn > period)
  return stockCostOf(path) + holdingCostOf(timeline, path) + rate * (owed - (more ? OFFCUT_WORTH * rack : 0))
}

function blocksEndingIn({ due, holdingRate }: Timeline, last: number): Block[] {
  const alone = { first: last, last, extrasUntil: last }
  if (!due.includes(last)) return [alone]
  const busy = [...new Set(due)].sort((a, b) => a - b)
  const pooled = busy.filter((first) => first < last).slice(1 - LONGEST_BLOCK)
  const next = busy.find((period) => period > last)
  const worthHolding = next !== undefined && holdingRate * (next - last) < 1
  return [
    alone,
    ...pooled.map((first) => ({ ...alone, first })),
    ...(worthHolding ? [{ ...alone, extrasUntil: next }] : []),
  ]
}

/** How many times `planAlone` and `planAhead` together call `solve`, at most. */
export function countSearches(timeline: Timeline): number {
  return sum(new Set(timeline.due), (period) => 1 + blocksEndingIn(timeline, period).length)
}

export async function planAlone(timeline: Timeline, periods: number, solve: Solve): Promise<Path> {
  let path = start(timeline)
  for (const period of range(periods))
    path = await extend(timeline, path, { first: period, last: period, extrasUntil: period }, solve)
  return path
}

export async function planAhead(timeline: Timeline, periods: number, solve: Solve, concurrency: number): Promise<Path> {
  const bestBefore = [start(timeline)]
  for (const last of range(periods)) {
    const paths = await pMap(
      blocksEndingIn(timeline, last),
      (block) => extend(timeline, bestBefore[block.first], block, solve),
      { concurrency },
    )
    bestBefore.push(minBy(paths, (path) => score(timeline, path, last))!)
  }
  return bestBefore[periods]
}
