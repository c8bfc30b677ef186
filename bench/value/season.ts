// A season of one shop: its orders planned in turn, with the rack and the history carried over.
import { parseJob } from '../../src/main/files/job-file.ts'
import { rackAfter } from '../../src/main/planning/jobs/carry.ts'
import { range, sum } from '../../src/shared/collections.ts'
import { extentOf, type Job, type Stock } from '../../src/shared/cutting/job.ts'
import { rackAfterOf, type Totals } from '../../src/shared/cutting/plan.ts'
import { Budget } from '../../src/solver/search/budget.ts'
import { Random } from '../../src/solver/search/random.ts'
import { solveInThread } from '../../src/solver/search/solve.ts'
import { withIds } from '../generators/job-class.ts'
import { type Shop, SHOPS } from '../generators/shops.ts'
import { cpuSeconds, type Settings } from '../trials.ts'

export interface Season {
  plans: Totals[]
  spent: number
  /** The parts alone, at the lowest price by length or area. */
  floor: number
  largestRack: number
}

function drawOrders({ rules, orders, drawOrder }: Shop, seed: number): Job[] {
  const random = new Random(seed)
  return range(orders).map(
    () => parseJob({ ...rules, stock: withIds(rules.stock), parts: withIds(drawOrder(random)) }).job,
  )
}

/** Of the shop at that index in `SHOPS`. */
export function drawSeasons(shop: number, count: number, firstSeed: number): Job[][] {
  return range(count).map((season) => drawOrders(SHOPS[shop], firstSeed + 100 * season + shop))
}

/** `policy` overrules fields of each job. */
export function runSeason(orders: Job[], policy: Partial<Job>, { highs, seed }: Settings, seconds: number): Season {
  const budget = (stopped: () => boolean): Budget => Budget.ofWork(seconds, cpuSeconds, stopped)
  let rack: Stock[] = []
  const plans = orders.map((order, index) => {
    const history = orders.slice(0, index).map(({ parts }) => parts)
    const job = { ...order, history, stock: [...order.stock, ...rack], ...policy } as Job
    const [{ patterns, totals }] = solveInThread(job, { highs, budget, seed })
    rack = rackAfter(job, patterns)
    return totals
  })
  const rate = Math.min(...orders[0].stock.map((stock) => stock.cost / extentOf(stock)))
  return {
    plans,
    spent: sum(plans, ({ spent }) => spent),
    floor: rate * sum(plans, ({ inParts }) => inParts),
    largestRack: Math.max(...plans.map(rackAfterOf)),
  }
}
