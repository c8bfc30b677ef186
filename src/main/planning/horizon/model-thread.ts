// Runs the multi-period model on one of the pool's threads.
import { type Problem, Refusal } from '../../../shared/errors.ts'
import type { WorkerPool } from '../threads/pool.ts'
import type { ModelRequest } from './lots/solve.ts'
import type { ModelReport, ModelTask } from './lots/thread.ts'
import type { Run } from './timeline.ts'

/** How long the thread may run past its time, inside a call that cannot be interrupted, before it is ended. */
const GRACE_MS = 3000

/** Undefined if the thread had to be ended. */
export async function runModel(
  pool: WorkerPool,
  request: ModelRequest,
  { seconds, signal }: { seconds: number; signal: AbortSignal },
): Promise<Run[][] | undefined> {
  if (signal.aborted) return undefined
  const stopFlag = new Int32Array(new SharedArrayBuffer(4))
  const worker = pool.take()
  const { promise, resolve } = Promise.withResolvers<ModelReport | undefined>()
  const crash = (cause: unknown): void => {
    const problem: Problem = { code: 'solver.crashed', values: { detail: String(cause) } }
    resolve({ problem })
  }
  const timers = [setTimeout(() => resolve(undefined), 1000 * seconds + GRACE_MS)]
  const stop = (): void => {
    Atomics.store(stopFlag, 0, 1)
    timers.push(setTimeout(() => resolve(undefined), GRACE_MS / 3))
  }
  signal.addEventListener('abort', stop)
  worker.on('message', resolve).on('error', crash).on('exit', crash)
  worker.postMessage({ ...request, seconds, stopFlag } satisfies ModelTask)

  const report = await promise
  timers.forEach(clearTimeout)
  signal.removeEventListener('abort', stop)
  worker.off('message', resolve).off('error', crash).off('exit', crash)
  if (report && 'runs' in report) {
    pool.release(worker)
    return report.runs
  }
  pool.discard(worker)
  if (report) throw new Refusal(report.problem.code, report.problem.values)
  return undefined
}
