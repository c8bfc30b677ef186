// Gathers what goes into each file, and has it written on the background thread so that other calls are not held up.
import type { Checked } from '../../../shared/api/index.ts'
import type { Material } from '../../../shared/api/materials.ts'
import type { Quote } from '../../../shared/api/quotes.ts'
import { sum } from '../../../shared/collections.ts'
import { Refusal } from '../../../shared/errors.ts'
import { offThread } from '../../background/off-thread.ts'
import { getItem, listItems } from '../../inventory/items.ts'
import { readJournal } from '../../inventory/journal.ts'
import { listMaterials } from '../../inventory/materials.ts'
import type { Store } from '../../inventory/store.ts'
import { viewPlan } from '../../planning/saved/plan-view.ts'
import type { WorkerPool } from '../../planning/threads/pool.ts'
import { purchaseList } from '../../planning/purchases.ts'
import { quotesOf } from '../../quotes/quotes.ts'
import { EXPORT_LIMITS } from './limits.ts'
import type { ExportedFile, Style } from './style.ts'
import type { Content, List } from './writers.ts'

interface Source {
  store: Store
}

async function file(name: string, content: Content, { format, ...style }: Style): Promise<ExportedFile> {
  const { language, unit, currency } = format
  const bytes = await offThread('writeExport', { content, locale: { language, unit, currency }, style })
  return { name, bytes: Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength) }
}

const styled = (material: Material, { oneUnit }: Style): Material => (oneUnit ? { ...material, unit: null } : material)

function withStyledMaterials<Row extends { material: Material }>(rows: Row[], style: Style): Row[] {
  return rows.map((row) => ({ ...row, material: styled(row.material, style) }))
}

function materialsOf(store: Store, style: Style): Map<number, Material> {
  return new Map(listMaterials(store).map((material) => [material.id, styled(material, style)]))
}

export const orderNames = (quotes: Quote[]): string =>
  quotes.map(({ orderId, order }) => `${orderId} (${order})`).join(', ')

/** Those of all the plan's orders, or of the one given. */
export function chosenQuotes(store: Store, id: number, orderId?: number): Quote[] {
  const all = quotesOf(store, id)
  const chosen = all.filter((quote) => quote.orderId === (orderId ?? quote.orderId))
  if (chosen.length === 0) throw new Refusal('quote.notInPlan', { id, order: orderId!, orders: orderNames(all) })
  return chosen
}

function exportQuotes(store: Store, id: number, orderId: number | undefined, style: Style): Promise<ExportedFile> {
  const quotes = chosenQuotes(store, id, orderId).map((quote) => ({
    ...quote,
    materials: withStyledMaterials(quote.materials, style),
    parts: withStyledMaterials(quote.parts, style),
    unplaced: withStyledMaterials(quote.unplaced, style),
  }))
  const name = style.format.t('quote.file', { id: quotes[0].orderId })
  return file(`${name}.pdf`, { of: 'quotes', quotes, today: store.today() }, style)
}

export async function exportPlan(
  { store }: Source,
  { id, format: as, orderId }: Checked<'export.plan'>,
  style: Style,
): Promise<ExportedFile> {
  if (as === 'quote') return exportQuotes(store, id, orderId, style)
  const { t } = style.format
  const view = viewPlan(store, id)
  const count = sum(view.sections, ({ plan }) => sum(plan.patterns, ({ parts }) => parts.length))
  const limit = EXPORT_LIMITS.partsInPatterns
  if (count > limit && as !== 'cortecloud') throw new Refusal('export.tooManyShapes', { count, limit })
  if (count === 0 && ['labels', 'svg', 'dxf'].includes(as)) throw new Refusal('export.cutsNothing', { id })
  const plan = t('export.file.plan', { id })
  const name =
    as === 'labels'
      ? `${t('export.file.labels', { id })}.pdf`
      : as === 'cortecloud'
        ? `${plan}-cortecloud.txt`
        : `${plan}.${as}`
  return file(name, { of: 'plan', view: { ...view, sections: withStyledMaterials(view.sections, style) }, as }, style)
}

function listFile(store: Store, list: List, style: Style): Promise<ExportedFile> {
  return file(`${style.format.t(`export.file.${list.of}`, { day: store.today() })}.${list.as}`, list, style)
}

export async function exportStock(
  { store }: Source,
  { format: as }: Checked<'export.stock'>,
  style: Style,
): Promise<ExportedFile> {
  const list = store.read((): List => ({
    of: 'stock',
    rows: listItems(store),
    materials: materialsOf(store, style),
    as,
  }))
  return listFile(store, list, style)
}

export async function exportLedger(
  { store }: Source,
  { format: as, filter }: Checked<'export.ledger'>,
  style: Style,
): Promise<ExportedFile> {
  const limit = EXPORT_LIMITS.movements[as]
  const movements = readJournal(store, filter, limit + 1)
  if (movements.length > limit) throw new Refusal('export.tooManyMovements', { limit })
  return listFile(store, { of: 'ledger', rows: movements.reverse(), materials: materialsOf(store, style), as }, style)
}

export async function exportPurchases(
  { store, pool }: Source & { pool: WorkerPool },
  { format: as }: Checked<'export.purchases'>,
  style: Style,
): Promise<ExportedFile> {
  const rows = (await purchaseList({ store, pool })).rows.filter(({ toBuy }) => toBuy > 0)
  return listFile(store, { of: 'purchases', rows, materials: materialsOf(store, style), as }, style)
}

export async function exportOffcutLabels(
  { store }: Source,
  { itemIds }: Checked<'export.offcutLabels'>,
  style: Style,
): Promise<ExportedFile> {
  const items = [...new Set(itemIds)].map((id) => getItem(store, id))
  const title = style.format.t('export.file.offcutLabels', { day: store.today() })
  return file(`${title}.pdf`, { of: 'rack', items, materials: materialsOf(store, style), title }, style)
}
