import { z } from 'zod'
import { MOVEMENT_KINDS } from '../movement-kinds.ts'
import { day, type FileData, id, label, takes } from './operation.ts'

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

interface Reversible {
  /** The entry that this one cancels; the first, if it cancels several. */
  reverses: number | null
  reversedBy: number | null
}

export interface EntrySummary extends Reversible {
  id: number
  day: string
  action: Action
  reason: string
  planId: number | null
  /** What it added to the value of the stock. */
  value: number
}

export interface EntryDetails extends EntrySummary {
  movements: JournalRow[]
  /** It has more movements than these. */
  more: boolean
  /** The open plans that count on pieces which a reversal would take. */
  reservedBy: number[]
}

export interface JournalRow extends Quantities, Reversible {
  id: number
  entryId: number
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
  damaged: boolean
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

/** What every entry takes. Without a day, it is dated today. */
export const entryFields = { reason: label.default(''), day: day.optional() }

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
  /** All of them, in the order in which they were made. */
  'ledger.entries': takes({}).gives<EntrySummary[]>(),
  'ledger.entry': takes({ id }).gives<EntryDetails>(),
  /** Appends the entry that cancels another at that one's own values, and gives it. */
  'ledger.reverse': takes({ id, ...entryFields }).gives<EntrySummary>(),
  'periods.list': takes({}).gives<Period[]>(),
  'periods.close': takes({}).gives(),
  /** Takes back the last closing, if nothing has moved since. */
  'periods.reopen': takes({}).gives(),
  /** The number of the latest period, up to today's, in which something moved. */
  'periods.lastActive': takes({}).gives<number>(),
  'periods.export': takes({ number: z.int().min(0), format: z.enum(['pdf', 'xlsx', 'csv']) }).gives<FileData>(),
  'periods.statement': takes({ number: z.int().min(0) }).gives<Statement[]>(),
  /** Without a material, of all together. */
  'periods.history': takes({ materialId: id.optional(), periods: z.int().min(1).max(1000) }).gives<HistoryPoint[]>(),
}
