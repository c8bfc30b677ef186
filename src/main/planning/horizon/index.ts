import type { Checked } from '../../../shared/api/index.ts'
import type { Horizon, Schedule } from '../../../shared/api/horizon.ts'
import type { TaskHandle } from '../../../shared/api/tasks.ts'
import { sum } from '../../../shared/collections.ts'
import type { Job } from '../../../shared/cutting/job.ts'
import { Refusal } from '../../../shared/errors.ts'
import { layOutPattern, partsMade, totalsOf } from '../../../solver/quality/measures.ts'
import { mergePatterns } from '../../../solver/search/merge.ts'
import { readSettings } from '../../inventory/settings.ts'
import type { Planner } from '../planner-context.ts'
import { savePlan } from '../plans.ts'
import { searchJob } from '../search.ts'
import type { SolvedJob } from '../sections.ts'
import { countSearches, planAhead, planAlone, type Solve } from './paths.ts'
import { type Cutting, earlyParts, level, summarise } from './schedule.ts'
import { readHorizon } from './timelines.ts'

/** What is cut in the first period, as a section of a plan. Parts due then that found no stock stay in it, unplaced. */
function firstPeriodOf({ timeline, path }: Cutting): SolvedJob {
  const patterns = mergePatterns(
    timeline.job,
    path.runs.filter(({ period }) => period === 0).map(({ pattern }) => pattern),
  )
  const laidOut = patterns.map((pattern) => layOutPattern(timeline.job, pattern))
  const made = partsMade(timeline.job, laidOut)
  const parts = timeline.job.parts.map((part, index) =>
    timeline.due[index] === 0 ? part : { ...part, quantity: made[index], maxQuantity: made[index] },
  )
  const job = { ...timeline.job, parts } as Job
  const totals = totalsOf(job, laidOut)
  const objective = job.objective === 'material' ? totals.cost : totals.waste
  return {
    ...timeline,
    job,
    solutions: [{ method: 'auto', patterns, strengths: ['recommended'], objective, optimal: false, seconds: 0 }],
  }
}

/** Parts cut and the saw's capacity come before money. */
function isBetter(a: Schedule, b: Schedule, capacity: number): boolean {
  const overload = ({ periods }: Schedule): number =>
    sum(periods, ({ cycles }) => (capacity > 0 ? Math.max(0, cycles - capacity) : 0))
  const cost = ({ stockCost, holdingCost }: Schedule): number => stockCost + holdingCost
  return (a.unplaced - b.unplaced || overload(a) - overload(b) || cost(a) - cost(b)) < 0
}

export function startHorizon({ store, pool, tasks }: Planner, request: Checked<'horizon.start'>): TaskHandle<Horizon> {
  const count = request.periods
  const { periods, orders, timelines } = store.read(() => readHorizon(store, count))
  if (timelines.length === 0) throw new Refusal('planning.nothingDue')
  const { sawCapacity: capacity, searchSeconds } = readSettings(store)
  const searches = sum(timelines, countSearches)
  const seconds = ((request.seconds ?? searchSeconds) * pool.size) / searches

  return tasks.start<Horizon>(async (task) => {
    let searched = 0
    task.progress = () => searched / searches
    const solve: Solve = async (job) => {
      const { solutions, problem } = await searchJob(pool, job, {
        method: 'auto',
        seconds,
        threads: 1,
        signal: task.signal,
      })
      task.problem ??= problem
      searched++
      return solutions[0].patterns
    }
    const alone: Cutting[] = []
    for (const timeline of timelines) alone.push({ timeline, path: await planAlone(timeline, count, solve) })
    // A material's look-ahead is taken only where it improves the whole, with the saw shared.
    const judged = (cuttings: Cutting[]): Schedule => summarise(level(cuttings, count, capacity), count)
    let ahead = alone
    for (const [index, timeline] of timelines.entries()) {
      const trial = ahead.with(index, { timeline, path: await planAhead(timeline, count, solve, pool.size) })
      if (isBetter(judged(trial), judged(ahead), capacity)) ahead = trial
    }
    const levelled = level(ahead, count, capacity)

    task.adopt = () => {
      const sections = levelled.map(firstPeriodOf).filter(({ job }) => job.parts.some(({ quantity }) => quantity > 0))
      if (sections.length === 0) throw new Refusal('planning.nothingThisPeriod')
      const served = new Set(
        sections.flatMap(({ job, parts }) =>
          parts.filter((_, part) => job.parts[part].quantity > 0).map(({ orderId }) => orderId),
        ),
      )
      return savePlan(
        store,
        orders.filter(({ id }) => served.has(id)),
        sections,
        orders.map(({ id }) => id),
      )
    }
    task.publish(() => ({
      periods,
      capacity,
      priced: timelines.every(({ priced }) => priced),
      alone: summarise(alone, count),
      ahead: summarise(levelled, count),
      early: earlyParts(levelled),
    }))
  })
}
