// A thread that reads and writes large files, one job at a time.
import { parentPort } from 'node:worker_threads'
import { Refusal, problemOf } from '../../shared/errors.ts'
import { BACKGROUND_JOBS } from './jobs.ts'

const jobs: Record<string, (input: never) => unknown> = BACKGROUND_JOBS

parentPort!.on('message', async ({ name, input }: { name: string; input: never }) => {
  try {
    parentPort!.postMessage({ value: await jobs[name](input) })
  } catch (error) {
    parentPort!.postMessage(error instanceof Refusal ? { problem: problemOf(error) } : { error })
  }
})
