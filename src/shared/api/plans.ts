import { z } from 'zod'
import type { Job, Kind } from '../cutting/job.ts'
import type { Plan } from '../cutting/plan.ts'
import { weightsSchema } from '../cutting/schemas.ts'
import type { Problem } from '../errors.ts'
import type { Material } from './materials.ts'
import { count, day, id, label, name, quantity, rows, seconds, takes } from './operation.ts'
import type { TaskHandle } from './tasks.ts'

/** What an order says of one of a job's parts. Names and banding follow the order while the plan is open. */
export interface PartInfo {
  lineId: string
  orderId: number
  order: string
  name: string
  /** Stands for the part where a drawing has no room for its name. No other line has it in the plan. */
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
  /** Its row changed or went after it was cut. `keep`: booking racks the old piece, under `code`. */
  outdated?: { keep: boolean; code?: string }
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

/** Stands for the method of a plan that the user has edited. */
export const BY_HAND = 'hand'

export type PlanSummary = Omit<Plan, 'patterns'>

export interface Alternative extends PlanSummary {
  /** It holds all that is cut or pinned, and so can be chosen. */
  available: boolean
}

/** How many of a pattern's copies are ticked off at the saw, and how many are booked. */
export interface PatternProgress {
  cut: number
  booked: number
  /** It stays when the rest is planned again. */
  pinned: boolean
}

/** A piece's cost and waste fall to the orders on it, by the material in their parts. */
export interface OrderCost {
  orderId: number
  cost: number
  /** Lengths or areas, as in `Totals`. */
  inParts: number
  waste: number
}

/** In cents, as the ledger has booked them or would book them now. */
export interface Costs {
  /** For the stock that is not on hand, or was not when it was booked. */
  cash: number
  /** Parts and waste: the book value of the stock cut, less that of the offcuts made. */
  job: number
  offcutsMade: number
  /** Their costs add up to `job`. */
  orders: OrderCost[]
}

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
  alternatives: Alternative[]
  chosen: number
  pick: PickRow[]
  /** For each pattern, the code of each of its offcuts. Empty while the search runs. */
  offcutCodes: string[][]
  /** Lengths in ticks. */
  banding: { name: string; length: number }[]
  /** Indexes of the patterns of which every copy is ticked off at the saw. */
  done: number[]
  /** One for each pattern. */
  progress: PatternProgress[]
  costs: Costs
}

export interface PlanView {
  id: number
  /** It is open until the last of it is booked. */
  status: 'open' | 'booked' | 'undone'
  createdOn: string
  /** `early`: only some of its parts are cut here, ahead of time. */
  orders: { id: number; name: string; due: string | null; early: boolean }[]
  /** Why the uncut patterns of an open plan can no longer be booked. */
  stale: Problem | null
  sections: Section[]
}

export interface Planning {
  /** The best so far. */
  sections: Section[]
  /** Set once the plan is saved. */
  planId?: number
  /** Pinned patterns that no longer suited the order or the stock, and were planned again. */
  unpinned?: number
}

export interface ComparisonRow {
  method: string
  /** Of the whole run. */
  seconds: number
  plan?: PlanSummary
  problem?: Problem
}

const section = { planId: id, materialId: id }
const index = z.int().min(0)

export const planOperations = {
  'methods.list': takes({}).gives<{ id: string; kind: Kind }[]>(),
  /** Plans what is left to cut of the orders, together. Their open plans give way, but for what is cut or pinned. */
  'plans.start': takes({
    orderIds: z.array(id).min(1).max(1000),
    /** Whether the plan may call for stock that is not on hand. */
    buy: z.boolean().default(true),
    /** Whether a part that needs the whole piece may have it untrimmed. Absent: as in the plan that gives way. */
    untrimmed: z.boolean().optional(),
    methods: z.strictObject({ bars: name, panels: name }).partial().default({}),
    seconds: seconds.optional(),
    seed: z.int().optional(),
  }).gives<TaskHandle<Planning>>(),
  'plans.get': takes({ id }).gives<PlanView>(),
  'plans.choose': takes({ ...section, alternative: index }).gives(),
  /** `copies` are cut in all; without it, every copy or none is, as `done` says. */
  'plans.tick': takes({ ...section, pattern: index, done: z.boolean().optional(), copies: count.optional() }).gives(),
  'plans.pin': takes({ ...section, pattern: index, pinned: z.boolean() }).gives(),
  /** Whether booking racks the pieces of an outdated part, or counts them as waste. */
  'plans.keepOldPiece': takes({ ...section, part: index, keep: z.boolean() }).gives(),
  /** What is booked of the plan stays. */
  'plans.discard': takes({ id, evenIfCut: z.boolean().optional() }).gives(),
  /** Books all that is left of the plan, or a part; the rest stays open. */
  'plans.book': takes({
    id,
    /** What is not in stock is received in the same entry. */
    buy: z.boolean().default(false),
    /** Only these materials, and of each only these patterns and this many more of their copies. */
    only: rows(
      z.strictObject({
        materialId: id,
        patterns: rows(z.strictObject({ pattern: index, copies: quantity.optional() })).optional(),
      }),
    ).optional(),
    /** Only the copies that are ticked off. */
    ticked: z.boolean().optional(),
    day: day.optional(),
  }).gives(),
  /** Reverses all that was booked. A plan that is booked in full ends as undone, unless it is to `reopen`. */
  'plans.undo': takes({ id, reopen: z.boolean().optional(), day: day.optional() }).gives(),
  /** Booked parts become waste, and their order needs them again. */
  'plans.miscut': takes({ id, lineId: name, quantity, reason: label.default(''), day: day.optional() }).gives(),
  /** Rows are ranked by fuzzy index. */
  'compare.start': takes({
    ...section,
    methods: z.array(name).min(1).max(100),
    seconds,
    weights: weightsSchema.optional(),
    /** For Pinto's models: the most bars that may leave an offcut. */
    offcutBars: count.optional(),
  }).gives<TaskHandle<ComparisonRow[]>>(),
  'compare.adopt': takes({ taskId: id, method: name }).gives(),
}
