// Runs methods on jobs in this thread. Time is read from the thread's CPU clock, so other load takes none of it.
import type { Highs } from 'highs'
import { parseJob } from '../src/main/files/job-file.ts'
import { sum } from '../src/shared/collections.ts'
import type { Plan } from '../src/shared/cutting/plan.ts'
import { Budget } from '../src/solver/search/budget.ts'
import { solveInThread } from '../src/solver/search/solve.ts'
import { code } from './markdown.ts'

/** What the command line asks of every section. An absent figure leaves the section its own default. */
export interface Settings {
  highs: Highs
  seed: number
  /** Jobs of each class. */
  samples?: number
  /** For `auto`, on each job. */
  seconds?: number
  /** The folder of the public sets. */
  sets?: string
}

export interface Outcome {
  /** The recommended plan, and all that were offered. */
  plan: Plan
  plans: Plan[]
  seconds: number
}

/** One job's outcome by each method. */
export type Trial = Record<string, Outcome>

/** Published methods end by themselves, nearly always much sooner. */
const PUBLISHED_SECONDS = 5

export function cpuSeconds(): number {
  const { user, system } = process.threadCpuUsage()
  return (user + system) / 1e6
}

/** Solves a job, given as in a job file, by each method, and by `auto` too if it is given time. */
export function runTrial(jobFile: object, methods: string[], { highs, seed }: Settings, autoSeconds?: number): Trial {
  const { job } = parseJob(jobFile)
  const outcomes = [...methods, ...(autoSeconds ? ['auto'] : [])].map((method) => {
    const [start, limit] = [cpuSeconds(), method === 'auto' ? autoSeconds! : PUBLISHED_SECONDS]
    const budget = (stopped: () => boolean): Budget => Budget.ofWork(limit, cpuSeconds, stopped)
    const plans = solveInThread(job, { highs, budget, method, seed })
    if (plans[0].unplaced.length > 0) throw new Error(`${method} left parts unplaced in ${JSON.stringify(jobFile)}`)
    return [method, { plan: plans[0], plans, seconds: cpuSeconds() - start }]
  })
  return Object.fromEntries(outcomes)
}

export function runAuto(jobFile: object, settings: Settings, seconds: number): Outcome {
  return runTrial(jobFile, [], settings, seconds).auto
}

export function mean<T>(items: T[], valueOf: (item: T) => number): number {
  return sum(items, valueOf) / items.length
}

/** A sentence on the jobs where a published method did better than `auto`. All must pursue the job's objective. */
export function recordOfAuto(trials: Trial[], autoSeconds: number): string {
  const winners = trials.map(({ auto, ...published }) =>
    Object.keys(published).filter(
      (method) => published[method].plan.objective < auto.plan.objective - 1e-9 * Math.abs(auto.plan.objective),
    ),
  )
  const lost = winners.filter((methods) => methods.length > 0).length
  const tallies = [...Map.groupBy(winners.flat(), String)].map(([method, wins]) => `${code(method)} ${wins.length}`)
  const lead = `With ${autoSeconds} s a job, \`auto\` was at least as good as each of the others`
  return lost === 0
    ? `${lead} in all ${trials.length} jobs.`
    : `${lead} in ${trials.length - lost} of ${trials.length} jobs. Jobs won against it: ${tallies.join(', ')}.`
}
