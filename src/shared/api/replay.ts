// Cutting past orders again under other settings.
import { z } from 'zod'
import { objectiveSchema } from '../cutting/schemas.ts'
import { minOffcutSchema, rackPolicySchema } from './materials.ts'
import { id, name, seconds, takes } from './operation.ts'
import type { TaskHandle } from './tasks.ts'

const scenarioSchema = z.strictObject({
  method: name,
  minOffcut: minOffcutSchema,
  rackPolicy: rackPolicySchema,
  /** Absent: the material's. */
  objective: objectiveSchema.optional(),
})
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
  /** In cents, once the replay has ended: what each closing rack should yet save, judged by the orders replayed. */
  rackWorths?: { actual: number; scenarios: number[] }
}

export const replayOperations = {
  /** Runs the material's last `plans` booked plans again; `seconds` is for each search. */
  'replay.start': takes({
    materialId: id,
    scenarios: z.array(scenarioSchema).min(1).max(4),
    plans: z.int().min(1).max(1000),
    seconds: seconds.default(0.5),
  }).gives<TaskHandle<Replay>>(),
}
