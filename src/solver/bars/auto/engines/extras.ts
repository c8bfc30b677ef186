// Parts beyond the quantity asked for. The search leaves them out, so no stock is opened for them; they are then
// cut from what would be scrap. A rest long enough to keep stays an offcut.
import { sum } from '../../../../shared/collections.ts'
import { type BarJob, trimmedSize } from '../../../../shared/cutting/job.ts'
import type { BarPattern, Layout } from '../../../../shared/cutting/pattern.ts'
import { featuresOf } from '../../../features.ts'
import type { Random } from '../../../search/random.ts'
import { layOutBar, tryLayOutBar } from '../../layout.ts'
import { endsOf, runAt, SQUARE, waysToLie } from '../../mitres.ts'
import { ratesOf } from '../../objective.ts'
import { stretchesOf } from '../../stretches.ts'
import { BarFiller } from '../pricing/bar-filler.ts'
import { packGreedily } from './greedy.ts'
import { patternsOf } from '../model/patterns.ts'
import { pricesFrom } from '../bounds/by-prices.ts'
import { type Run, Model } from '../model/model.ts'
import { MOST_ROWS, Relaxed } from '../pricing/relaxation.ts'
import type { SearchContext } from '../context.ts'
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

/** The pattern with one more part in what was scrap, if there is a place and a way for it to lie. */
function withPart(job: BarJob, pattern: BarPattern, { scraps }: Layout, part: number): BarPattern | undefined {
  const stretches = stretchesOf(job.stock[pattern.stock])
  const { length, ends: [start, end] = SQUARE } = job.parts[part]
  for (const scrap of scraps.filter((rest) => rest.length + runAt(job, start) + runAt(job, end) >= length)) {
    const stretch = stretches.findIndex(({ to }) => scrap.x < to)
    for (const ends of waysToLie(job, job.parts[part])) {
      const fuller = {
        ...pattern,
        parts: [...pattern.parts, part],
        ends: [...(pattern.ends ?? pattern.parts.map((row) => endsOf(job, job.parts[row]))), ends],
        stretches: [...(pattern.stretches ?? pattern.parts.map(() => 0)), stretch],
      }
      if (tryLayOutBar(job, fuller)) return fuller
    }
  }
  return undefined
}

/** With mitres or defects a scrap's length does not tell what fits it, so each extra is tried in place, longest first. */
function withExtrasLaid(job: BarJob, patterns: BarPattern[]): BarPattern[] {
  const spare = job.parts.map(({ quantity, maxQuantity }) => maxQuantity - quantity)
  const welcome = [...spare.keys()]
    .filter((part) => spare[part] > 0)
    .sort((a, b) => job.parts[b].length - job.parts[a].length)
  const plan = [...patterns]
  for (let index = 0; index < plan.length; index++) {
    let layout = layOutBar(job, plan[index])
    for (const part of welcome) {
      for (let fuller; spare[part] > 0 && (fuller = withPart(job, plan[index], layout, part));) {
        const count = Math.min(fuller.count, spare[part])
        if (count < fuller.count) plan.push({ ...plan[index], count: fuller.count - count })
        plan[index] = { ...fuller, count }
        spare[part] -= count
        layout = layOutBar(job, fuller)
      }
    }
  }
  return plan
}

/** Two plans: with the extras that go in every bar of a pattern, and with those too that split a pattern in two. */
export function withExtras(job: BarJob, patterns: BarPattern[], random: Random): BarPattern[][] {
  if (featuresOf(job).length > 0) return [withExtrasLaid(job, patterns)]
  const scraps = scrapJob(job, patterns)
  const model = new Model(scraps, ratesOf(scraps), 'apart')
  const left = new Remainder(model)
  const filler = new BarFiller(left, random)
  const runs: Run[] = []
  return [true, false].map((inEveryBar) => {
    for (const stock of left.stocks()) {
      while (left.supplies[stock] > 0) {
        const filling = filler.fill(stock, { effort: 200, noise: 0, repeats: inEveryBar ? left.supplies[stock] : 1 })
        if (!filling) break
        const count = left.timesFor(filling)
        filler.take(filling, count)
        runs.push({ filling, count })
      }
    }
    const plain = patterns.map((pattern) => ({ ...pattern }))
    const filled = patternsOf(model, runs).map(({ stock: index, count, parts }) => {
      plain[index].count -= count
      return { stock: plain[index].stock, count, parts: [...plain[index].parts, ...parts] }
    })
    return [...plain, ...filled]
  })
}

/** Extras turn scrap into parts, so where rests have a cost a bound must come from a relaxation that may cut them. */
export function boundWithExtras(job: BarJob, context: SearchContext): number {
  const fullest = { ...job, parts: job.parts.map((part) => ({ ...part, quantity: part.maxQuantity })) }
  const model = new Model(fullest, ratesOf(job))
  const spare = Int32Array.from(
    model.partRows,
    (rows, part) => model.demands[part] - sum(rows, (row) => job.parts[row].quantity),
  )
  const whole = new Remainder(model)
  // The least that a bar can cost is all there is to go by while the relaxation is far from solved.
  const noValues = new Float64Array(spare.length)
  const floor = pricesFrom(whole, noValues, (stock) => model.curves[stock].floor(model.capacities[stock])).bound
  if (spare.length + model.capacities.length > MOST_ROWS.highs) return floor
  const { runs } = packGreedily(whole, { effort: 100, noise: 0 }, context.random, context.budget)
  const relaxed = new Relaxed(
    context,
    whole,
    runs.map(({ filling }) => filling),
    { engine: 'highs', spare },
  )
  const answer = relaxed.solve(whole, (cost, bound) => cost - bound < model.tolerance)
  relaxed.dispose()
  const mostGivenBack =
    Math.max(0, ...new Set(model.curves.map(({ perFill }) => perFill))) *
    sum(spare.keys(), (part) => spare[part] * model.sizes[part])
  return Math.max(floor, (answer?.prices.bound ?? -Infinity) - mostGivenBack)
}
