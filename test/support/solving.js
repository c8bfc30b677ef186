import loadHighs from 'highs'
import { parseJob } from '../../src/main/files/job-file.ts'
import { Budget } from '../../src/solver/search/budget.ts'
import { solveInThread } from '../../src/solver/search/solve.ts'

export const highs = await loadHighs()

/** Solves a job given as in a job file, on a counted budget, and returns its verified plans in ticks. */
export function solve(jobFile, { method = 'auto', steps = 300, seed = 1 } = {}) {
  const budget = (stopped) => Budget.ofSteps(steps, stopped)
  return solveInThread(parseJob(jobFile).job, { highs, budget, method, seed })
}
