// Planning the coming periods together.
import { z } from 'zod'
import { id, seconds, takes } from './operation.ts'
import type { TaskHandle } from './tasks.ts'

/** One way to cut the horizon. Money is in cents. */
export interface Schedule {
  stockCost: number
  holdingCost: number
  /** Standard pieces cut. */
  pieces: number
  /** Offcuts in the rack at the end. */
  rack: number
  unplaced: number
  periods: { cycles: number; pieces: number; toBuy: number; parts: number; earlyParts: number }[]
}

export interface Horizon {
  periods: { from: string; to: string }[]
  /** Saw cycles in a period; 0 for no limit. */
  capacity: number
  /** False if some stock has no price, so that the costs leave it out. */
  priced: boolean
  alone: Schedule
  ahead: Schedule
  /** What `ahead` cuts before it is due. Periods are indexes. */
  early: { order: string; name: string; materialId: number; quantity: number; cutIn: number; dueIn: number }[]
}

export const horizonOperations = {
  'horizon.start': takes({ periods: z.int().min(2).max(12), seconds: seconds.optional() }).gives<TaskHandle<Horizon>>(),
  /** Saves the horizon's first period as an open plan. */
  'horizon.adopt': takes({ taskId: id }).gives<{ planId: number }>(),
}
