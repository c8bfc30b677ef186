// Planning the coming periods together.
import { z } from 'zod'
import { id, seconds, takes } from './operation.ts'
import type { TaskHandle } from './tasks.ts'

/** One way to cut the horizon. Money is in cents. */
export interface Schedule {
  stockCost: number
  holdingCost: number
  /** Of the saw's passes, where they have a price. */
  cuttingCost: number
  /** The worth of the offcuts gained, less that of those used up; 0 where plans do not value offcuts. */
  rackGain: number
  /** The three costs less the rack's gain. */
  total: number
  /** Standard pieces cut. */
  pieces: number
  /** Offcuts in the rack at the end. */
  rack: number
  unplaced: number
  /** Parts cut after their due period, as their stock arrives later. */
  late: number
  periods: {
    cycles: number
    pieces: number
    toBuy: number
    parts: number
    earlyParts: number
    /** Parts cut from offcuts that an earlier period leaves. */
    onNewOffcuts: number
  }[]
}

export interface Horizon {
  span: 'week' | 'month'
  periods: { from: string; to: string }[]
  /** Saw cycles in a period; 0 for no limit. */
  capacity: number
  /** False if some stock has no price, so that the costs leave it out. */
  priced: boolean
  alone: Schedule
  ahead: Schedule
  /** What `ahead` cuts before it is due. Periods are indexes; `due` is the order's own day. */
  early: {
    order: string
    name: string
    materialId: number
    quantity: number
    cutIn: number
    dueIn: number
    due: string | null
  }[]
}

export const horizonOperations = {
  'horizon.start': takes({ periods: z.int().min(2).max(12), seconds: seconds.optional() }).gives<TaskHandle<Horizon>>(),
  /** Saves what is cut in one of the horizon's periods, counted from 0, as an open plan. */
  'horizon.adopt': takes({ taskId: id, period: z.int().min(0).max(11).default(0) }).gives<{ planId: number }>(),
}
