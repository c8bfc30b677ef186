// Parts beyond the quantity asked for. The search leaves them out, so no stock is opened for them; they are then
// cut from what would be scrap. A rest long enough to keep stays an offcut.
import { sum } from '../../../../shared/collections.ts'
import { type BarJob, trimmedSize } from '../../../../shared/cutting/job.ts'
import type { BarPattern } from '../../../../shared/cutting/pattern.ts'
import type { Random } from '../../../search/random.ts'
import { lastResortOf, tariffsOf } from '../../objective.ts'
import { Filler } from '../pricing/bar-filler.ts'
import { packGreedily } from './greedy.ts'
import { patternsOf } from '../model/patterns.ts'
import { pricesFrom } from '../bounds/by-prices.ts'
import { type Batch, Problem } from '../model/model.ts'
import { Relaxed, type Tools } from '../pricing/relaxation.ts'
import { Remainder } from '../model/remainder.ts'

export function welcomesExtras({ parts }: BarJob): boolean {
  return parts.some(({ quantity, maxQuantity }) => maxQuantity > quantity)
}

/** The extras as a job of their own, with each pattern's scrap as a row of stock. */
function scrapJob(job: BarJob, patterns: BarPattern[]): BarJob {
  const stock = patterns.map(({ stock, count, parts }) => {
    const rest = trimmedSize(job.stock[stock]).length - sum(parts, (part) => job.parts[part].length + job.kerf)
    const quantity = rest >= (job.minOffcut ?? Infinity) ? 0 : count
    return { id: '', length: rest, quantity, trim: 0, cost: 1, offcut: false }
  })
  const parts = job.parts.map((part) => ({ ...part, quantity: part.maxQuantity - part.quantity }))
  return { ...job, objective: 'material', stock, parts }
}

/** Two plans: with the extras that go in every bar of a pattern, and with those too that split a pattern in two. */
export function withExtras(job: BarJob, patterns: BarPattern[], random: Random): BarPattern[][] {
  const scraps = scrapJob(job, patterns)
  const problem = new Problem(scraps, tariffsOf(scraps), 'apart')
  const left = new Remainder(problem)
  const filler = new Filler(left, random)
  const batches: Batch[] = []
  return [true, false].map((inEveryBar) => {
    for (const stock of left.stocks()) {
      while (left.supplies[stock] > 0) {
        const filling = filler.fill(stock, { effort: 200, noise: 0, repeats: inEveryBar ? left.supplies[stock] : 1 })
        if (!filling) break
        const count = left.timesFor(filling)
        filler.take(filling, count)
        batches.push({ filling, count })
      }
    }
    const plain = patterns.map((pattern) => ({ ...pattern }))
    const filled = patternsOf(problem, batches).map(({ stock: index, count, parts }) => {
      plain[index].count -= count
      return { stock: plain[index].stock, count, parts: [...plain[index].parts, ...parts] }
    })
    return [...plain, ...filled]
  })
}

/** Extras turn scrap into parts, so under `offcuts` a bound must come from a relaxation that may cut them. */
export function boundWithExtras(job: BarJob, tools: Tools): number {
  const fullest = { ...job, parts: job.parts.map((part) => ({ ...part, quantity: part.maxQuantity })) }
  const problem = new Problem(fullest, tariffsOf(job))
  const spare = Int32Array.from(
    problem.partRows,
    (rows, part) => problem.demands[part] - sum(rows, (row) => job.parts[row].quantity),
  )
  const whole = new Remainder(problem)
  const { batches } = packGreedily(whole, { effort: 100, noise: 0 }, tools.random, tools.budget)
  const relaxed = new Relaxed(
    tools,
    whole,
    batches.map(({ filling }) => filling),
    { engine: 'highs', spare },
  )
  const answer = relaxed.solve(whole, (cost, bound) => cost - bound < problem.tolerance)
  relaxed.dispose()
  // No bar costs less than its opening, which is all there is to go by while the relaxation is far from solved.
  const noValues = new Float64Array(spare.length)
  const floor = pricesFrom(whole, noValues, (stock) => problem.tariffs[stock].opening).bound
  const mostGivenBack = lastResortOf(job) * sum(spare.keys(), (part) => spare[part] * problem.sizes[part])
  return Math.max(floor, (answer?.prices.bound ?? -Infinity) - mostGivenBack)
}
