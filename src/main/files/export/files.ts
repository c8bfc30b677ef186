// Gathers what goes into each file and hands it to a writer. Writers load on first use, so that start-up stays fast.
import type { PlanFormat } from '../../../shared/api/exports.ts'
import type { Checked } from '../../../shared/api/index.ts'
import type { Material } from '../../../shared/api/materials.ts'
import type { PlanView } from '../../../shared/api/plans.ts'
import { sum } from '../../../shared/collections.ts'
import { Refusal } from '../../../shared/errors.ts'
import { getItem, listItems } from '../../inventory/items.ts'
import { readJournal } from '../../inventory/journal.ts'
import { listMaterials } from '../../inventory/materials.ts'
import type { Store } from '../../inventory/store.ts'
import { viewPlan } from '../../planning/plan-view.ts'
import type { WorkerPool } from '../../planning/pool.ts'
import { purchaseList } from '../../planning/purchases.ts'
import { sceneOf } from './drawings/scene.ts'
import { writeSvg } from './drawings/svg.ts'
import { type Label, planLabels, rackLabels } from './labels/contents.ts'
import { EXPORT_LIMITS } from './limits.ts'
import type { ExportedFile, Style } from './style.ts'
import { ledgerTable, purchaseTable, stockTable } from './tables/inventory.ts'
import { layoutTable, planTables } from './tables/plan.ts'
import type { Table } from './tables/table.ts'

interface Source {
  store: Store
}

const csv = async (table: Table, { format }: Style): Promise<Buffer> =>
  (await import('./tables/csv.ts')).writeCsv(table, format)
const xlsx = async (tables: Table[], { format }: Style): Promise<Buffer> =>
  (await import('./tables/xlsx.ts')).writeXlsx(tables, format)
const labels = async (list: Label[], title: string, style: Style): Promise<Buffer> =>
  (await import('./labels/pages.ts')).writeLabels(list, title, style)

const PLAN_WRITERS: Record<PlanFormat, (view: PlanView, style: Style) => Buffer | Promise<Buffer>> = {
  pdf: async (view, style) => (await import('./pdf/workshop-plan.ts')).writeWorkshopPlan(view, style),
  labels: (view, style) =>
    labels(planLabels(view, style.format), style.format.t('export.title', { id: view.id }), style),
  xlsx: (view, style) => xlsx(planTables(view, style.format), style),
  csv: (view, style) => csv(layoutTable(view, style.format), style),
  svg: (view, { format }) => writeSvg(sceneOf(view, format)),
  dxf: async (view, { format }) => (await import('./drawings/dxf.ts')).writeDxf(sceneOf(view, format)),
}

export async function exportPlan(
  { store }: Source,
  { id, format }: Checked<'export.plan'>,
  style: Style,
): Promise<ExportedFile> {
  const { t } = style.format
  const view = viewPlan(store, id)
  const count = sum(view.sections, ({ plan }) => sum(plan.patterns, ({ parts }) => parts.length))
  const limit = EXPORT_LIMITS.partsInPatterns
  if (count > limit) throw new Refusal('export.tooManyShapes', { count, limit })
  if (count === 0 && ['labels', 'svg', 'dxf'].includes(format)) throw new Refusal('export.cutsNothing', { id })
  return {
    name: format === 'labels' ? `${t('export.file.labels', { id })}.pdf` : `${t('export.file.plan', { id })}.${format}`,
    bytes: await PLAN_WRITERS[format](view, style),
  }
}

function materialsOf(store: Store): Map<number, Material> {
  return new Map(listMaterials(store).map((material) => [material.id, material]))
}

async function tableFile(
  store: Store,
  subject: 'stock' | 'ledger' | 'purchases',
  table: Table,
  format: 'csv' | 'xlsx',
  style: Style,
): Promise<ExportedFile> {
  return {
    name: `${style.format.t(`export.file.${subject}`, { day: store.today() })}.${format}`,
    bytes: await (format === 'csv' ? csv(table, style) : xlsx([table], style)),
  }
}

export async function exportStock(
  { store }: Source,
  { format }: Checked<'export.stock'>,
  style: Style,
): Promise<ExportedFile> {
  const table = store.read(() => stockTable(listItems(store), materialsOf(store), style.format))
  return tableFile(store, 'stock', table, format, style)
}

export async function exportLedger(
  { store }: Source,
  { format, filter }: Checked<'export.ledger'>,
  style: Style,
): Promise<ExportedFile> {
  const limit = EXPORT_LIMITS.movements[format]
  const movements = readJournal(store, filter, limit + 1)
  if (movements.length > limit) throw new Refusal('export.tooManyMovements', { limit })
  return tableFile(store, 'ledger', ledgerTable(movements.reverse(), materialsOf(store), style.format), format, style)
}

export async function exportPurchases(
  { store, pool }: Source & { pool: WorkerPool },
  { format }: Checked<'export.purchases'>,
  style: Style,
): Promise<ExportedFile> {
  const rows = (await purchaseList({ store, pool })).rows.filter(({ toBuy }) => toBuy > 0)
  return tableFile(store, 'purchases', purchaseTable(rows, materialsOf(store), style.format), format, style)
}

export async function exportOffcutLabels(
  { store }: Source,
  { itemIds }: Checked<'export.offcutLabels'>,
  style: Style,
): Promise<ExportedFile> {
  const items = [...new Set(itemIds)].map((id) => getItem(store, id))
  const name = style.format.t('export.file.offcutLabels', { day: store.today() })
  return { name: `${name}.pdf`, bytes: await labels(rackLabels(items, materialsOf(store), style.format), name, style) }
}
