// Runs several methods on one material of a plan, each on one thread for the same time, and ranks them.
import pMap from 'p-map'
import type { Checked } from '../../shared/api/index.ts'
import type { ComparisonRow } from '../../shared/api/plans.ts'
import type { TaskHandle } from '../../shared/api/tasks.ts'
import { byRank } from '../../shared/cutting/ranking.ts'
import type { Solution } from '../../shared/cutting/plan.ts'
import { type Problem, problemOf, Refusal } from '../../shared/errors.ts'
import { findMethod } from '../../solver/kinds.ts'
import { summaryOf } from './saved/plan-view.ts'
import type { Planner } from './planner-context.ts'
import { searchJob } from './threads/search.ts'
import { restOf } from './saved/uncut.ts'

interface Run {
  method: string
  seconds: number
  solution?: Solution
  problem?: Problem
}

export function startComparison(
  { store, pool, tasks }: Planner,
  request: Checked<'compare.start'>,
): TaskHandle<ComparisonRow[]> {
  const { planId, materialId, seconds, weights, offcutBars } = request
  const rest = restOf(store, planId, materialId)
  const job = { ...rest.job, weights, offcutBars }
  if (job.parts.every(({ quantity }) => quantity === 0)) throw new Refusal('compare.nothingLeft')
  const methods = [...new Set(request.methods)].map((id) => findMethod(job.kind, id).id)
  const runs: Run[] = []

  /** Rated by the material's limits as they are when it is asked for. */
  function ranking(): ComparisonRow[] {
    return runs
      .map(({ solution, ...run }) => ({ ...run, plan: solution && summaryOf(rest.whole(solution)) }))
      .sort((a, b) => byRank(a.plan, b.plan))
  }

  function adopt(method: string): number {
    const solution = runs.find((run) => run.method === method)?.solution
    if (!solution) throw new Refusal('planning.noTask')
    rest.adopt({ ...solution, strengths: [] })
    return planId
  }

  return tasks.start<ComparisonRow[]>(async (task) => {
    task.progress = () => runs.length / methods.length
    task.adopt = adopt
    const run = async (method: string): Promise<void> => {
      if (task.signal.aborted) return
      const start = performance.now()
      const outcome = await searchJob(pool, job, { method, seconds, threads: 1, signal: task.signal }).then(
        ({ solutions: [solution], problem }) => ({ solution, problem }),
        (error) => ({ problem: problemOf(error) }),
      )
      runs.push({ method, seconds: (performance.now() - start) / 1000, ...outcome })
      task.publish(ranking)
    }
    await pMap(methods, run, { concurrency: pool.size })
  })
}
