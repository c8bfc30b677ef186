import { z } from 'zod'
import { journalFilterSchema } from './ledger.ts'
import { type FileData, id, rows, takes } from './operation.ts'

export const PLAN_FORMATS = ['pdf', 'labels', 'xlsx', 'csv', 'svg', 'dxf', 'quote', 'cortecloud'] as const
export type PlanFormat = (typeof PLAN_FORMATS)[number]

const table = z.enum(['xlsx', 'csv'])

/** All are written in the language, unit, paper and label format of the settings. */
export const exportOperations = {
  /** `orderId` keeps a quote to one of the plan's orders. */
  'export.plan': takes({ id, format: z.enum(PLAN_FORMATS), orderId: id.optional() }).gives<FileData>(),
  'export.stock': takes({ format: table }).gives<FileData>(),
  'export.ledger': takes({ format: table, filter: journalFilterSchema.default({}) }).gives<FileData>(),
  'export.purchases': takes({ format: table }).gives<FileData>(),
  'export.offcutLabels': takes({ itemIds: rows(id).min(1) }).gives<FileData>(),
}
