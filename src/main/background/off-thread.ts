import { once } from 'node:events'
import { Refusal } from '../../shared/errors.ts'
import { INSTALLATION } from '../installation.ts'
import { WorkerPool } from '../planning/threads/pool.ts'
import type { BACKGROUND_JOBS } from './jobs.ts'

type Jobs = typeof BACKGROUND_JOBS

/** One thread stays warm. An idle one holds no state and does not keep the process alive. */
const pool = new WorkerPool(INSTALLATION.background, 1)

/** Runs a job on another thread, and throws what it throws. A `Buffer` arrives, either way, as a plain `Uint8Array`. */
export async function offThread<Name extends keyof Jobs>(
  name: Name,
  input: Parameters<Jobs[Name]>[0],
): Promise<Awaited<ReturnType<Jobs[Name]>>> {
  const worker = pool.take()
  let reply
  try {
    worker.postMessage({ name, input })
    ;[reply] = await once(worker, 'message')
  } finally {
    if (reply) pool.release(worker)
    else pool.discard(worker)
  }
  if ('value' in reply) return reply.value
  throw reply.problem ? new Refusal(reply.problem.code, reply.problem.values) : reply.error
}
