import { z } from 'zod'
import type { Problem } from '../errors.ts'
import { id, takes } from './operation.ts'

/** Names work that goes on after its operation returns. `Result` is what `tasks.get` gives for it. */
export interface TaskHandle<Result> {
  taskId: number
  result?: Result
}

export interface TaskState<Result = unknown> {
  done: boolean
  /** From 0 to 1. */
  progress: number
  /** Rises with each new result. */
  version: number
  /** So far, or final. Absent if there is none, or if the caller has seen this version. */
  result?: Result
  problem?: Problem
}

export const taskOperations = {
  'tasks.get': takes({ taskId: id, seen: z.int().default(0) }).gives<TaskState>(),
  /** The task ends with what it has found so far. */
  'tasks.stop': takes({ taskId: id }).gives(),
}
