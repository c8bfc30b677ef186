// The model's side of a solver thread.
import type { Highs } from 'highs'
import { type Problem, problemOf } from '../../../../shared/errors.ts'
import { Budget } from '../../../../solver/search/budget.ts'
import type { Run } from '../timeline.ts'
import { type ModelRequest, solveModel } from './solve.ts'

export interface ModelTask extends ModelRequest {
  seconds: number
  /** Non-zero stops the solver with the best plan so far. */
  stopFlag: Int32Array
}

export type ModelReport = { runs: Run[][] } | { problem: Problem }

export function answerModelTask(task: ModelTask, highs: Highs): ModelReport {
  const stopped = (): boolean => Atomics.load(task.stopFlag, 0) !== 0
  const budget = Budget.ofSeconds(task.seconds, () => performance.now() / 1000, stopped)
  try {
    return { runs: solveModel(task, { highs, budget }) }
  } catch (error) {
    return { problem: problemOf(error) }
  }
}
