// Looks ahead: searches plan the periods alone and pooled, the multi-period model improves on their patterns, and each
// material takes the way that serves the whole best. docs/looking-ahead.md has the method.
import pMap from 'p-map'
import type { Checked } from '../../../shared/api/index.ts'
import type { Horizon, Schedule } from '../../../shared/api/horizon.ts'
import type { TaskHandle } from '../../../shared/api/tasks.ts'
import { problemOf, Refusal } from '../../../shared/errors.ts'
import { readSettings } from '../../inventory/settings.ts'
import type { Planner } from '../planner-context.ts'
import { searchJob } from '../threads/search.ts'
import { keepOutlook } from './adopt.ts'
import { runModel } from './model-thread.ts'
import { busyPeriods, followModel, type Path, planInBlocks, type Solve } from './paths.ts'
import { type Cutting, earlyParts, isBetter, level, summarise } from './schedule.ts'
import { type MaterialTimeline, readHorizon } from './timelines.ts'

/** Shares of the time. The searches that follow the model get what is left. */
const POOLING_SHARE = 0.45
const MODEL_SHARE = 0.35

/** Each period alone comes first; then pairs of periods, and all of them as one. */
function blockSizesOf(timeline: MaterialTimeline): number[] {
  const busy = busyPeriods(timeline).length
  return [...new Set([1, Math.min(2, busy), busy])]
}

/** Starts from the given ways, and changes one material's at a time while that improves the whole. */
function bestMix(
  first: Cutting[],
  others: Cutting[][],
  judged: (mix: Cutting[]) => Schedule,
  capacity: number,
): Cutting[] {
  let best = { mix: first, schedule: judged(first) }
  others.forEach((ways, material) => {
    for (const way of ways) {
      const mix = best.mix.with(material, way)
      const schedule = judged(mix)
      if (isBetter(schedule, best.schedule, capacity)) best = { mix, schedule }
    }
  })
  return best.mix
}

export function startHorizon({ store, pool, tasks }: Planner, request: Checked<'horizon.start'>): TaskHandle<Horizon> {
  const count = request.periods
  const { span, periods, dueOf, timelines } = store.read(() => readHorizon(store, count))
  if (timelines.length === 0) throw new Refusal('planning.nothingDue')
  const { sawCapacity: capacity, searchSeconds } = readSettings(store)
  const seconds = request.seconds ?? searchSeconds
  const poolings = timelines.flatMap((timeline) => blockSizesOf(timeline).map((size) => ({ timeline, size })))
  /** For each of so many pieces of work that share the pool for a share of the time. */
  const secondsEach = (share: number, pieces: number): number => (share * seconds) / Math.ceil(pieces / pool.size)

  return tasks.start<Horizon>(async (task) => {
    const { signal } = task
    const started = performance.now()
    task.progress = () => (performance.now() - started) / (1000 * seconds + 1)
    const solveIn =
      (each: number): Solve =>
      async (job) => {
        const { solutions, problem } = await searchJob(pool, job, { method: 'auto', seconds: each, threads: 1, signal })
        task.problem ??= problem
        return solutions[0].patterns
      }
    const onPool = <T>(work: T[], plan: (item: T, index: number) => Promise<Path>): Promise<Path[]> =>
      pMap(work, plan, { concurrency: pool.size })

    const pooled = await onPool(poolings, ({ timeline, size }) => {
      const searches = Math.ceil(busyPeriods(timeline).length / size)
      return planInBlocks(timeline, count, size, solveIn(secondsEach(POOLING_SHARE, poolings.length) / searches))
    })
    const ways = timelines.map((timeline) =>
      pooled.filter((_, index) => poolings[index].timeline === timeline).map((path) => ({ timeline, path })),
    )
    const alone = ways.map(([first]) => first)

    const seeds = ways.map((own) => own.map(({ path }) => path.runs))
    const planned = await runModel(
      pool,
      { timelines, seeds, periods: count, capacity },
      { seconds: MODEL_SHARE * seconds, signal },
    ).catch((error) => void (task.problem ??= problemOf(error)))
    const each = secondsEach(1 - POOLING_SHARE - MODEL_SHARE, timelines.length)
    const followed = await onPool(planned ?? [], (runs, index) => {
      const solve = solveIn(each / busyPeriods(timelines[index]).length)
      return followModel(timelines[index], count, runs, { solve, countsCycles: capacity > 0 })
    })
    const modelled = followed.map((path, index) => ({ timeline: timelines[index], path }))
    modelled.forEach((way, index) => ways[index].push(way))

    const judged = (mix: Cutting[]): Schedule => summarise(level(mix, count, capacity), count)
    // On a full saw the model's ways may only do well together.
    const [fromAlone, fromModel] = [alone, planned ? modelled : alone].map((mix) =>
      bestMix(mix, ways, judged, capacity),
    )
    const ahead = level(
      isBetter(judged(fromModel), judged(fromAlone), capacity) ? fromModel : fromAlone,
      count,
      capacity,
    )
    keepOutlook(task, { cuttings: ahead, dueOf, planIds: new Map() })
    task.publish(() => ({
      span,
      periods,
      capacity,
      priced: timelines.every(({ priced }) => priced),
      alone: summarise(alone, count),
      ahead: summarise(ahead, count),
      early: earlyParts(ahead),
    }))
  })
}
