// A solver thread: loads HiGHS once, then runs one lane of a search or Look ahead's model for each task it is sent.
import { type MessagePort, parentPort, receiveMessageOnPort } from 'node:worker_threads'
import loadHighs from 'highs'
import { type Problem, problemOf } from '../../../shared/errors.ts'
import { Budget } from '../../../solver/search/budget.ts'
import type { Finding } from '../../../solver/search/front.ts'
import { type LaneTask, runLane } from '../../../solver/search/lane.ts'
import { answerModelTask, type ModelTask } from '../horizon/lots/thread.ts'

export interface WorkerTask extends LaneTask {
  seconds: number
  /** A search blocks its thread, so a stop comes through shared memory: non-zero ends every lane. */
  stopFlag: Int32Array
  /** Carries other lanes' findings in. */
  inbox: MessagePort
}

export type WorkerReport = Finding | { started: true } | { ended: true; problem?: Problem }

const loading = loadHighs()
const report = (message: WorkerReport): void => parentPort!.postMessage(message)

function drain(port: MessagePort): Finding[] {
  const findings: Finding[] = []
  for (let next = receiveMessageOnPort(port); next; next = receiveMessageOnPort(port)) findings.push(next.message)
  return findings
}

parentPort!.on('message', async (task: WorkerTask | ModelTask) => {
  if ('timelines' in task) return parentPort!.postMessage(answerModelTask(task, await loading))
  try {
    const highs = await loading
    report({ started: true })
    runLane(task, {
      highs,
      budget: Budget.ofSeconds(
        task.seconds,
        () => performance.now() / 1000,
        () => Atomics.load(task.stopFlag, 0) !== 0,
      ),
      send: report,
      receive: () => drain(task.inbox),
      finish: () => Atomics.store(task.stopFlag, 0, 1),
    })
    report({ ended: true })
  } catch (error) {
    report({ ended: true, problem: problemOf(error) })
  } finally {
    task.inbox.close()
  }
})
