// The search for one material. Stock is bought only if a search finds that what is on hand cannot give the parts.
import { sum } from '../../../shared/collections.ts'
import { extentOf, type Job, materialIn, trimmedSize } from '../../../shared/cutting/job.ts'
import { type Pattern, partsOf } from '../../../shared/cutting/pattern.ts'
import type { Solution } from '../../../shared/cutting/plan.ts'
import type { Problem } from '../../../shared/errors.ts'
import { holdsPart } from '../../../solver/plan.ts'
import { mergePatterns } from '../../../solver/search/merge.ts'
import type { Demand } from './demand.ts'
import { type FreeItem, isUntrimmed, type MaterialJob, materialJobOf, type Surroundings } from './material-job.ts'
import type { WorkerPool } from '../threads/pool.ts'
import { searchJob, type SearchOptions } from '../threads/search.ts'
import { type SolvedJob, unproved } from '../saved/sections.ts'

/** Of a material's time, what the stock on hand gets to show that it is enough; and the least that it gets, in seconds. */
const TRIAL_SHARE = 0.4
const SHORTEST_TRIAL = 0.25

/** An untrimmed piece counts as this many times its price, so that it is cut only for the parts that need it. */
const UNTRIMMED_WEIGHT = 10

const FIRST_PLAN = { method: 'auto', seconds: 0, threads: 1 }
const NOTHING_TO_CUT: Solution = {
  method: 'auto',
  patterns: [],
  strengths: ['recommended'],
  objective: 0,
  optimal: false,
  seconds: 0,
}

export interface Supply {
  demand: Demand
  items: FreeItem[]
  surroundings: Surroundings
  mayBuy: boolean
}

type Options = Omit<SearchOptions, 'onProgress'> & { onProgress?: (solved: () => SolvedJob) => void }
type Outcome = { solved: SolvedJob; problem?: Problem }

/** The job with prices that steer the search: pieces on hand apart from pieces to buy. And the way back from its solutions. */
function weighted({ job }: MaterialJob, items: FreeItem[], buy: boolean): [Job, (solution: Solution) => Solution] {
  const usable = items.filter(({ free, buyable }) => free > 0 || buyable)
  const mixed = buy && usable.length > 1 && items.some(({ offcut, free }) => !offcut && free > 0)
  if (!mixed && !job.stock.some(isUntrimmed)) return [job, (solution) => solution]
  const rows = job.stock.map((row) => (isUntrimmed(row) ? { ...row, cost: UNTRIMMED_WEIGHT * row.cost } : row))
  const buyable = [...items.keys()].filter((index) => buy && items[index].buyable)
  const stock = [
    ...rows.map((row, index) => ({ ...row, quantity: items[index].free })),
    ...buyable.map((index) => ({ ...rows[index], toBuy: true })),
  ]
  const ownRow = (pattern: Pattern): Pattern => ({
    ...pattern,
    stock: buyable[pattern.stock - items.length] ?? pattern.stock,
  })
  // What was proved of weighted prices holds for real ones only where there is one price.
  const onePrice = usable.filter(({ offcut }) => !offcut).length === 1
  const restore = (solution: Solution): Solution => ({
    ...unproved(solution),
    patterns: mergePatterns(job, solution.patterns.map(ownRow)),
    spendsLeast: solution.spendsLeast && onePrice,
  })
  return [{ ...job, stock } as Job, restore]
}

async function search(
  pool: WorkerPool,
  { demand, items, surroundings }: Supply,
  buy: boolean,
  options: Options,
): Promise<Outcome> {
  const materialJob = materialJobOf(demand, items, buy, surroundings)
  if (demand.parts.length === 0) return { solved: { ...materialJob, solutions: [NOTHING_TO_CUT] } }
  const [job, restore] = weighted(materialJob, items, buy)
  const solvedBy = (solutions: Solution[]): SolvedJob => ({ ...materialJob, solutions: solutions.map(restore) })
  const { solutions, problem } = await searchJob(pool, job, {
    ...options,
    onProgress: (found) => options.onProgress?.(() => solvedBy(found().slice(0, 1))),
  })
  return { solved: solvedBy(solutions), problem }
}

/** Whether buying would place no more: every part is cut, but for those that fit nothing on offer. */
function leavesNothingToBuy({ job, solutions }: SolvedJob, { items }: Supply): boolean {
  if (!items.some(({ buyable }) => buyable)) return true
  const made = job.parts.map(() => 0)
  for (const pattern of solutions[0].patterns) for (const part of partsOf(pattern)) made[part] += pattern.count
  const onOffer = job.stock.filter((_, index) => items[index].buyable || items[index].free > 0)
  return job.parts.every((part, index) => made[index] >= part.quantity || !onOffer.some((row) => holdsPart(row, part)))
}

/** False where a part fits no piece on hand, or the pieces have less material than the parts. */
function mightDo({ job }: MaterialJob): boolean {
  const onHand = job.stock.filter(({ quantity }) => quantity)
  const parts = job.parts.filter((part) => job.stock.some((row) => holdsPart(row, part)))
  const material = sum(onHand, (row) => row.quantity! * extentOf(trimmedSize(row)))
  return (
    parts.every((part) => onHand.some((row) => holdsPart(row, part))) &&
    sum(parts, (part) => part.quantity * materialIn(job, part)) <= material
  )
}

export interface FirstPlan {
  solved: SolvedJob
  /** `maybe`: the first plan found no way with the stock on hand, but there may be one. */
  buy: 'no' | 'maybe' | 'yes'
}

export async function firstPlan(pool: WorkerPool, supply: Supply): Promise<FirstPlan> {
  const { demand, items, surroundings, mayBuy } = supply
  const doubtful = mightDo(materialJobOf(demand, items, false, surroundings))
  if (doubtful || !mayBuy) {
    const { solved } = await search(pool, supply, false, FIRST_PLAN)
    if (!mayBuy || leavesNothingToBuy(solved, supply)) return { solved, buy: 'no' }
  }
  return { solved: (await search(pool, supply, true, FIRST_PLAN)).solved, buy: doubtful ? 'maybe' : 'yes' }
}

/** A search of the stock on hand, given up at the end of its trial unless it has placed everything by then. */
async function tryOnHand(pool: WorkerPool, supply: Supply, options: Options): Promise<Outcome | undefined> {
  const trial = Math.max(SHORTEST_TRIAL, TRIAL_SHARE * options.seconds)
  const giveUp = new AbortController()
  let enough = false
  let timer: NodeJS.Timeout | undefined
  const outcome = await search(pool, supply, false, {
    ...options,
    method: 'auto',
    seconds: options.method === 'auto' ? Math.max(trial, options.seconds) : trial,
    signal: AbortSignal.any([giveUp.signal, ...(options.signal ? [options.signal] : [])]),
    onProgress: (solved) => {
      timer ??= setTimeout(() => enough || giveUp.abort(), 1000 * trial)
      enough ||= leavesNothingToBuy(solved(), supply)
      if (enough) options.onProgress?.(solved)
    },
  }).finally(() => clearTimeout(timer))
  return leavesNothingToBuy(outcome.solved, supply) ? outcome : undefined
}

export async function bestPlans(
  pool: WorkerPool,
  supply: Supply,
  { buy }: FirstPlan,
  options: Options,
): Promise<Outcome> {
  if (buy !== 'maybe') return search(pool, supply, buy === 'yes', options)
  const start = performance.now()
  const onHand = await tryOnHand(pool, supply, options)
  if (onHand && options.method === 'auto') return onHand
  const seconds = Math.max(0, options.seconds - (performance.now() - start) / 1000)
  return search(pool, supply, !onHand, { ...options, seconds })
}
