import { z } from 'zod'
import type { Job, Kind } from '../cutting/job.ts'
import type { Plan } from '../cutting/plan.ts'
import { weightsSchema } from '../cutting/schemas.ts'
import type { Problem } from '../errors.ts'
import type { Material } from './materials.ts'
import { id, label, name, quantity, seconds, takes } from './operation.ts'
import type { TaskHandle } from './tasks.ts'

/** What an order says of one of a job's parts, as it stood when the plan was made. */
export interface PartInfo {
  lineId: string
  orderId: number
  order: string
  name: string
  /** Stands for the part where a drawing has no room for its name. Unique in the plan. */
  mark: number
  /** With its banding on; the job has the size to cut. */
  finished: { length: number; width?: number }
  /** Banding names, in the order of `Line.edges`. */
  edges: (string | null)[]
  /** For each edge, the banding that is cut beyond its length. */
  overlengths?: number[]
  /** The window or cabinet that it belongs to. */
  unitName?: string
  /** Its place among the fronts whose grain is matched; all count from 1. */
  match?: { set: number; place: number; of: number }
}

export interface PickRow {
  /** Index into the job's stock. */
  stock: number
  code: string
  location: string
  quantity: number
  /** Of that quantity, what is not in stock, or was not when the plan was booked. */
  toBuy: number
  /** Of one piece. */
  price: number
}

export type PlanSummary = Omit<Plan, 'patterns'>

/** One material's share of a plan. */
export interface Section {
  material: Material
  /** A stock's id is its item's code. */
  job: Job
  /** One for each of the job's parts. */
  parts: PartInfo[]
  /** False if a stock size has no price; the job's costs are then lengths or areas. Otherwise they are cents. */
  priced: boolean
  plan: Plan
  /** All that were offered, `plan` among them. */
  alternatives: PlanSummary[]
  chosen: number
  pick: PickRow[]
  /** For each pattern, the code of each of its offcuts. Empty while the search runs. */
  offcutCodes: string[][]
  /** Lengths in ticks. */
  banding: { name: string; length: number }[]
  /** Indexes of the patterns ticked off at the saw. */
  done: number[]
}

export interface PlanView {
  id: number
  status: 'open' | 'booked' | 'undone'
  createdOn: string
  /** `early`: only some of its parts are cut here, ahead of time. */
  orders: { id: number; name: string; due: string | null; early: boolean }[]
  /** Why an open plan can no longer be booked. */
  stale: Problem | null
  sections: Section[]
}

export interface Planning {
  /** The best so far. */
  sections: Section[]
  /** Set once the plan is saved. */
  planId?: number
}

export interface ComparisonRow {
  method: string
  /** Of the whole run. */
  seconds: number
  plan?: PlanSummary
  problem?: Problem
}

const section = { planId: id, materialId: id }

export const planOperations = {
  'methods.list': takes({}).gives<{ id: string; kind: Kind }[]>(),
  /** Plans what is left to cut of the orders, together. Their open plans give way to the new one. */
  'plans.start': takes({
    orderIds: z.array(id).min(1).max(1000),
    /** Whether the plan may call for stock that is not on hand. */
    buy: z.boolean().default(true),
    methods: z.strictObject({ bars: name, panels: name }).partial().default({}),
    seconds: seconds.optional(),
    seed: z.int().optional(),
  }).gives<TaskHandle<Planning>>(),
  'plans.get': takes({ id }).gives<PlanView>(),
  'plans.choose': takes({ ...section, alternative: z.int().min(0) }).gives(),
  'plans.tick': takes({ ...section, pattern: z.int().min(0), done: z.boolean() }).gives(),
  'plans.discard': takes({ id }).gives(),
  /** With `buy`, what is not in stock is received in the same entry. */
  'plans.book': takes({ id, buy: z.boolean().default(false) }).gives(),
  'plans.undo': takes({ id }).gives(),
  /** The parts become waste, and their order needs them again. */
  'plans.miscut': takes({ id, lineId: name, quantity, reason: label.default('') }).gives(),
  /** Rows are ranked by fuzzy index. */
  'compare.start': takes({
    ...section,
    methods: z.array(name).min(1).max(100),
    seconds,
    weights: weightsSchema.optional(),
  }).gives<TaskHandle<ComparisonRow[]>>(),
  'compare.adopt': takes({ taskId: id, method: name }).gives(),
}
