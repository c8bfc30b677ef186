// Work that outlasts the call that starts it. Callers poll, so that no host has to push.
import type { TaskHandle, TaskState } from '../../../shared/api/tasks.ts'
import { type Problem, problemOf, Refusal } from '../../../shared/errors.ts'

/** Finished tasks kept for their results. */
const KEPT = 10

class Task<Result = unknown> {
  private readonly controller = new AbortController()
  private latest?: () => Result
  private version = 0
  readonly signal = this.controller.signal
  done = false
  problem?: Problem
  /** From 0 to 1. */
  progress: () => number = () => 0
  /** Makes a plan of one of the task's results, and returns the plan's id. */
  adopt?: (choice: string) => number

  /** The result is worked out only if someone asks for it before the next one. */
  publish(result: () => Result): void {
    this.latest = result
    this.version++
  }

  stop(): void {
    this.controller.abort()
  }

  state(seen: number): TaskState<Result> {
    const { done, version, problem } = this
    return {
      done,
      version,
      problem,
      progress: done ? 1 : Math.min(1, this.progress()),
      result: version > seen ? this.latest?.() : undefined,
    }
  }
}

export class Tasks {
  private readonly tasks = new Map<number, { task: Task; ended: Promise<void> }>()
  private readonly explain: (error: unknown) => Problem
  private lastId = 0

  constructor(explain = problemOf) {
    this.explain = explain
  }

  start<Result>(work: (task: Task<Result>) => Promise<void>): TaskHandle<Result> {
    const finished = [...this.tasks].filter(([, { task }]) => task.done)
    for (const [id] of finished.slice(0, -KEPT)) this.tasks.delete(id)
    const task = new Task<Result>()
    const ended = work(task)
      .catch((error) => void (task.problem = this.explain(error)))
      .finally(() => (task.done = true))
    this.tasks.set(++this.lastId, { task, ended })
    return { taskId: this.lastId }
  }

  get(id: number): Task {
    const found = this.tasks.get(id)
    if (!found) throw new Refusal('planning.noTask')
    return found.task
  }

  adopt(id: number, choice = ''): number {
    const { adopt } = this.get(id)
    if (!adopt) throw new Refusal('planning.noTask')
    return adopt(choice)
  }

  async outcome<Result>({ taskId }: TaskHandle<Result>): Promise<TaskState<Result>> {
    const task = this.get(taskId)
    await this.tasks.get(taskId)!.ended
    return task.state(0) as TaskState<Result>
  }

  /** Of the running task that is furthest behind; undefined if none runs. */
  progress(): number | undefined {
    const running = [...this.tasks.values()].filter(({ task }) => !task.done)
    return running.length > 0 ? Math.min(1, ...running.map(({ task }) => task.progress())) : undefined
  }

  async stopAndForgetAll(): Promise<void> {
    const all = [...this.tasks.values()]
    for (const { task } of all) task.stop()
    await Promise.all(all.map(({ ended }) => ended))
    this.tasks.clear()
  }
}
