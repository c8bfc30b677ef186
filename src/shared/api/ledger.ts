import { z } from 'zod'
import { MOVEMENT_KINDS } from '../movement-kinds.ts'
import { day, id, label, takes } from './operation.ts'

export type MovementKind = (typeof MOVEMENT_KINDS)[number]

export type Action =
  | 'receipt'
  | 'scrap'
  | 'correction'
  | 'count'
  | 'revaluation'
  | 'resize'
  | 'damage'
  | 'reversal'
  | 'booking'
  | 'miscut'
  | 'recut'
  | 'undo'

export interface Quantities {
  pieces: number
  /** Length or area, in the unit of amounts.ts. */
  amount: number
  value: number
}

export interface JournalRow extends Quantities {
  id: number
  day: string
  kind: MovementKind
  /** What the user did, of which this movement is one part. */
  action: Action
  reason: string
  materialId: number
  /** Whether the item, or the stock that the parts or waste came from, is an offcut. */
  offcut: boolean
  /** Null for parts and waste. */
  code: string | null
  length: number | null
  width: number | null
  planId: number | null
  /** The names of the plan's orders. */
  orders: string | null
}

export interface Period {
  /** Counts from 0, the period of the first movement. */
  number: number
  from: string
  /** Null while a period closed by hand is open. */
  to: string | null
}

/** opening + the flows that change the stock = closing */
export interface Statement {
  materialId: number
  opening: Quantities
  flows: Record<MovementKind, Quantities>
  closing: Quantities
}

export interface HistoryPoint {
  period: Period
  made: number
  used: number
  scrapped: number
  /** Offcuts at the period's end. */
  onHand: number
  /** Their mean age then, in days. */
  age: number | null
  /** Over the material cut. */
  waste: number | null
  /** The mean of the plans booked. */
  fuzzyIndex: number | null
  /** The value of the parts cut from offcuts, which new stock would have had to supply. */
  saved: number
}

export const journalFilterSchema = z
  .strictObject({ materialId: id, itemId: id, kind: z.enum(MOVEMENT_KINDS), text: label, from: day, to: day })
  .partial()
export type JournalFilter = z.infer<typeof journalFilterSchema>

export const ledgerOperations = {
  /** Newest first, a page at a time: `before` is the last id seen. */
  'ledger.journal': takes({ ...journalFilterSchema.shape, before: id.optional() }).gives<{
    rows: JournalRow[]
    more: boolean
  }>(),
  'periods.list': takes({}).gives<Period[]>(),
  'periods.close': takes({}).gives(),
  'periods.statement': takes({ number: z.int().min(0) }).gives<Statement[]>(),
  'periods.history': takes({ materialId: id, periods: z.int().min(1).max(1000) }).gives<HistoryPoint[]>(),
}
