import { promiseTimeout } from '@vueuse/core'
import { onScopeDispose, shallowReactive } from 'vue'
import type { TaskHandle } from '../../shared/api/tasks.ts'
import { Refusal } from '../../shared/errors.ts'
import { call } from '../host.ts'
import { useNotices } from '../stores/notices.ts'

const POLL_MS = 150

export interface FollowedTask<Result> {
  id: number
  running: boolean
  failed: boolean
  progress: number
  result: Result | undefined
  /** Resolves when the task ends. A problem is told to the user. */
  follow(handle: TaskHandle<Result>): Promise<void>
  /** Asks again for the result, which may depend on data that has changed. */
  reload(): Promise<void>
  stop(): Promise<void>
}

/** Follows one task at a time, and stops it when its owner goes away. */
export function useTask<Result>(): FollowedTask<Result> {
  const notices = useNotices()
  const task: FollowedTask<Result> = shallowReactive({
    id: 0,
    running: false,
    failed: false,
    progress: 0,
    result: undefined,
    follow,
    reload,
    stop,
  })

  async function follow({ taskId }: TaskHandle<Result>): Promise<void> {
    Object.assign(task, { id: taskId, running: true, failed: false, progress: 0, result: undefined })
    try {
      for (let seen = 0; ; await promiseTimeout(POLL_MS)) {
        const { done, progress, version, result, problem } = await call('tasks.get', { taskId, seen })
        seen = version
        task.progress = progress
        if (result) task.result = result as Result
        if (done && problem) throw new Refusal(problem.code, problem.values)
        if (done) return
      }
    } catch (error) {
      task.failed = true
      notices.fail(error)
    } finally {
      task.running = false
    }
  }

  async function reload(): Promise<void> {
    task.result = (await call('tasks.get', { taskId: task.id })).result as Result
  }

  async function stop(): Promise<void> {
    if (task.running) await call('tasks.stop', { taskId: task.id })
  }

  onScopeDispose(() => void stop().catch(notices.fail))
  return task
}
