// Turns what is gathered for a file into its bytes. It needs no workshop, so it runs on the background thread.
// Each writer loads on first use.
import type { PlanFormat } from '../../../shared/api/exports.ts'
import type { JournalRow } from '../../../shared/api/ledger.ts'
import type { Material } from '../../../shared/api/materials.ts'
import type { PlanView } from '../../../shared/api/plans.ts'
import type { Quote } from '../../../shared/api/quotes.ts'
import type { Item, PurchaseRow } from '../../../shared/api/stock.ts'
import { cortecloudRows } from '../../../shared/cortecloud.ts'
import { Format, type Locale } from '../../../shared/format.ts'
import { sceneOf } from './drawings/scene.ts'
import { writeSvg } from './drawings/svg.ts'
import { type Label, planLabels, rackLabels } from './labels/contents.ts'
import { commonFormat } from './plan-lists.ts'
import type { Style } from './style.ts'
import { ledgerTable, purchaseTable, stockTable } from './tables/inventory.ts'
import { layoutTable, planTables } from './tables/plan.ts'
import type { Table } from './tables/table.ts'

type Materials = Map<number, Material>
type PlanFile = Exclude<PlanFormat, 'quote'>

export type List = { materials: Materials; as: 'csv' | 'xlsx' } & (
  { of: 'stock'; rows: Item[] } | { of: 'ledger'; rows: JournalRow[] } | { of: 'purchases'; rows: PurchaseRow[] }
)

export type Content =
  | { of: 'plan'; view: PlanView; as: PlanFile }
  | { of: 'quotes'; quotes: Quote[]; today: string }
  | { of: 'rack'; items: Item[]; materials: Materials; title: string }
  | List

const csv = async (table: Table, { format }: Style): Promise<Buffer> =>
  (await import('./tables/csv.ts')).writeCsv(table, format)
const xlsx = async (tables: Table[], { format }: Style): Promise<Buffer> =>
  (await import('./tables/xlsx.ts')).writeXlsx(tables, format)
const labels = async (list: Label[], title: string, style: Style): Promise<Buffer> =>
  (await import('./labels/pages.ts')).writeLabels(list, title, style)

const PLAN_WRITERS: Record<PlanFile, (view: PlanView, style: Style) => Buffer | Promise<Buffer>> = {
  pdf: async (view, style) => (await import('./pdf/workshop-plan.ts')).writeWorkshopPlan(view, style),
  labels: (view, style) =>
    labels(planLabels(view, style.format), style.format.t('export.title', { id: view.id }), style),
  xlsx: (view, style) => xlsx(planTables(view, commonFormat(view, style.format)), style),
  csv: (view, style) => csv(layoutTable(view, commonFormat(view, style.format)), style),
  svg: (view, { format }) => writeSvg(sceneOf(view, format)),
  dxf: async (view, { format }) => (await import('./drawings/dxf.ts')).writeDxf(sceneOf(view, format)),
  cortecloud: (view, { format }) => Buffer.from(`${cortecloudRows(view, format).join('\n')}\n`),
}

function tableOfList(list: List, format: Format): Table {
  if (list.of === 'stock') return stockTable(list.rows, list.materials, format)
  if (list.of === 'ledger') return ledgerTable(list.rows, list.materials, format)
  return purchaseTable(list.rows, list.materials, format)
}

export interface ExportRequest {
  content: Content
  locale: Locale
  style: Omit<Style, 'format'>
}

export async function writeExport({ content, locale, style: plain }: ExportRequest): Promise<Uint8Array> {
  const format = new Format(locale)
  const style = { ...plain, format }
  if (content.of === 'plan') return PLAN_WRITERS[content.as](content.view, style)
  if (content.of === 'quotes') return (await import('./pdf/quote.ts')).writeQuotes(content.quotes, content.today, style)
  if (content.of === 'rack') return labels(rackLabels(content.items, content.materials, format), content.title, style)
  const table = tableOfList(content, format)
  return content.as === 'csv' ? csv(table, style) : xlsx([table], style)
}
