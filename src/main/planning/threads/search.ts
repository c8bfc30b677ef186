// Runs one job's search on the pool's threads and gathers what they find.
import { MessageChannel } from 'node:worker_threads'
import { range } from '../../../shared/collections.ts'
import type { Job } from '../../../shared/cutting/job.ts'
import type { Solution } from '../../../shared/cutting/plan.ts'
import { type Problem, Refusal } from '../../../shared/errors.ts'
import { LIMITS } from '../../../shared/limits.ts'
import { drawnPartsOf } from '../../../solver/drawn-parts.ts'
import { findMethod } from '../../../solver/kinds.ts'
import { type Finding, Front } from '../../../solver/search/front.ts'
import type { WorkerPool } from './pool.ts'
import type { WorkerReport, WorkerTask } from './worker.ts'

export interface SearchOptions {
  method: string
  seconds: number
  seed?: number
  threads?: number
  /** Aborting ends the search with the best plans so far. */
  signal?: AbortSignal
  /** Called on each finding, with a way to get the plans so far. */
  onProgress?: (solutions: () => Solution[]) => void
}

export interface SearchOutcome {
  /** At least one; the recommended one first. */
  solutions: Solution[]
  /** Why a thread failed. The plans found until then still hold. */
  problem?: Problem
}

/** How long a thread may run past its time, inside a call that cannot be interrupted, before it is ended. */
const GRACE_MS = 500
/** To lay out, verify and write the plans once the search has ended. It comes out of the search's time. */
const SECONDS_TO_DRAW_A_PART = { bars: 2e-5, panels: 4e-5 }

/** Rejects with a `Refusal` if no plan was found. */
export async function searchJob(pool: WorkerPool, job: Job, options: SearchOptions): Promise<SearchOutcome> {
  const { method, seed = 1, threads = pool.size, signal, onProgress } = options
  const drawn = drawnPartsOf(job)
  const limit = LIMITS.drawnParts[job.kind]
  if (drawn > limit) throw new Refusal('solver.tooManyToDraw', { limit })
  const drawing = drawn * SECONDS_TO_DRAW_A_PART[job.kind]
  const seconds = Math.max(0, options.seconds - drawing)
  // With so little time to search, further lanes would only lay out the same first plan.
  const lanes = findMethod(job.kind, method).parallel && seconds >= drawing ? threads : 1
  const front = new Front(job)
  const stopFlag = new Int32Array(new SharedArrayBuffer(4))
  const inboxes = range(lanes).map(() => new MessageChannel())
  const running = new Set<(problem?: Problem) => void>()
  let overdue = false
  const timers: NodeJS.Timeout[] = []

  function abandonOverdueLanes(): void {
    if (overdue && !front.isEmpty) for (const abandon of running) abandon()
  }

  function expireIn(milliseconds: number): void {
    const expire = (): void => {
      overdue = true
      abandonOverdueLanes()
    }
    timers.push(setTimeout(expire, milliseconds + GRACE_MS))
  }

  function stop(): void {
    Atomics.store(stopFlag, 0, 1)
    expireIn(0)
  }

  function gather(finding: Finding, from: number): void {
    if (!front.learn(finding)) return
    inboxes.forEach(({ port1 }, lane) => lane !== from && port1.postMessage(finding))
    if (!front.isEmpty) onProgress?.(() => front.solutions(method))
    abandonOverdueLanes()
  }

  function runOnWorker(lane: number): Promise<Problem | undefined> {
    const worker = pool.take()
    const { promise, resolve } = Promise.withResolvers<Problem | undefined>()
    const end = (reusable: boolean, problem?: Problem): void => {
      running.delete(abandon)
      worker.off('message', onReport).off('error', onCrash).off('exit', onCrash)
      if (reusable) pool.release(worker)
      else pool.discard(worker)
      // A lane that proved its plan best has set the flag; the others must not keep the user waiting.
      if (Atomics.load(stopFlag, 0) !== 0) expireIn(0)
      resolve(problem)
    }
    const abandon = (problem?: Problem): void => end(false, problem)
    const onCrash = (cause: unknown): void => abandon({ code: 'solver.crashed', values: { detail: String(cause) } })
    const onReport = (report: WorkerReport): void => {
      if ('started' in report) expireIn(seconds * 1000)
      else if ('ended' in report) end(!report.problem, report.problem)
      else gather(report, lane)
    }
    running.add(abandon)
    worker.on('message', onReport).on('error', onCrash).on('exit', onCrash)
    const task: WorkerTask = { job, method, seed, lane, lanes, seconds, stopFlag, inbox: inboxes[lane].port2 }
    worker.postMessage(task, [task.inbox])
    return promise
  }

  if (signal?.aborted) stop()
  signal?.addEventListener('abort', stop)
  const problem = (await Promise.all(range(lanes).map(runOnWorker))).find(Boolean)
  signal?.removeEventListener('abort', stop)
  timers.forEach(clearTimeout)
  for (const { port1 } of inboxes) port1.close()
  if (front.isEmpty) throw new Refusal(problem?.code ?? 'solver.noPlan', problem?.values)
  return { solutions: front.solutions(method), problem }
}
