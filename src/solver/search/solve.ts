import type { Highs } from 'highs'
import type { Job } from '../../shared/cutting/job.ts'
import type { Plan } from '../../shared/cutting/plan.ts'
import { verifiedPlan } from '../plan.ts'
import type { Budget } from './budget.ts'
import { Front } from './front.ts'
import { runLane } from './lane.ts'

export interface SolveOptions {
  highs: Highs
  /** Makes the budget, which must count as spent once `stopped` is true. */
  budget: (stopped: () => boolean) => Budget
  method?: string
  seed?: number
}

/** A whole search in the calling thread, as tests and benchmarks run it. The recommended plan comes first. */
export function solveInThread(job: Job, { highs, budget, method = 'auto', seed = 1 }: SolveOptions): Plan[] {
  const front = new Front(job)
  let finished = false
  runLane(
    { job, method, seed, lane: 0, lanes: 1 },
    {
      highs,
      budget: budget(() => finished),
      send: (finding) => front.learn(finding),
      receive: () => [],
      finish: () => (finished = true),
    },
  )
  return front.solutions(method).map((solution) => verifiedPlan(job, solution))
}
