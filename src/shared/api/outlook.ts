// Planning over time: ahead over the coming periods, and back over the orders already cut.
import { z } from 'zod'
import { minOffcutSchema, rackPolicySchema } from './materials.ts'
import { id, name, seconds, takes } from './operation.ts'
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

const scenarioSchema = z.strictObject({ method: name, minOffcut: minOffcutSchema, rackPolicy: rackPolicySchema })
export type Scenario = z.infer<typeof scenarioSchema>

/** After one past plan, counted from the start of the replay. */
export interface ReplayPoint {
  bought: number
  cost: number
  /** Length or area, in ticks. */
  waste: number
  rack: number
  unplaced: number
}

export interface Replay {
  days: string[]
  priced: boolean
  /** What was really booked. */
  actual: ReplayPoint[]
  /** For each scenario, as far as it has run. */
  scenarios: ReplayPoint[][]
}

export const outlookOperations = {
  'horizon.start': takes({ periods: z.int().min(2).max(12), seconds: seconds.optional() }).gives<TaskHandle<Horizon>>(),
  /** Saves the horizon's first period as an open plan. */
  'horizon.adopt': takes({ taskId: id }).gives<{ planId: number }>(),
  /** Runs the material's last `plans` booked plans again; `seconds` is for each search. */
  'replay.start': takes({
    materialId: id,
    scenarios: z.array(scenarioSchema).min(1).max(4),
    plans: z.int().min(1).max(1000),
    seconds: seconds.default(0.5),
  }).gives<TaskHandle<Replay>>(),
}
