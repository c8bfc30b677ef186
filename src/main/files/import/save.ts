// Writes a proposal to the workshop, in one transaction.
import type { ImportResult, PartRow, StockRow } from '../../../shared/api/imports.ts'
import type { LineFields } from '../../../shared/api/orders.ts'
import { sum } from '../../../shared/collections.ts'
import { Refusal } from '../../../shared/errors.ts'
import type { Format } from '../../../shared/format.ts'
import { LIMITS } from '../../../shared/limits.ts'
import { findBanding, saveBanding } from '../../inventory/bandings.ts'
import { appendLines } from '../../inventory/lines.ts'
import { createMaterial } from '../../inventory/materials.ts'
import { createOrder, getOrder, updateOrder } from '../../inventory/orders.ts'
import { addStock } from '../../inventory/stock.ts'
import type { Store } from '../../inventory/store.ts'
import type { Proposal } from './proposal.ts'
import { bandingThicknessIn } from './values.ts'

export interface Destination {
  /** Names the new order, and is the reason in the ledger. Empty for pasted rows. */
  fileName: string
  skipBadRows: boolean
  orderId?: number
}

type Placed<Row> = Row & { materialId: number }

const ROWS_NAMED = 10

function check({ doubts, problems, rows }: Proposal, skipBadRows: boolean): void {
  if (doubts.length > 0) throw new Refusal(doubts[0].code, doubts[0].values)
  const faulty = skipBadRows ? [] : problems.filter((problem) => problem.faulty).map(({ row }) => row)
  const named = faulty.slice(0, ROWS_NAMED).join(', ') + (faulty.length > ROWS_NAMED ? ', …' : '')
  if (faulty.length > 0) throw new Refusal('import.faultyRows', { count: faulty.length, rows: named })
  if (rows.length === 0) throw new Refusal('import.nothingLeft')
}

/** The rows in file order, each with its material, which is created if need be. */
function placeRows(store: Store, { groups }: Proposal): Placed<PartRow | StockRow>[] {
  const created = new Map<object, number>()
  const placed = groups.flatMap(({ match, rows }) => {
    const target = match.target!
    if (target.id === undefined && !created.has(target)) {
      const grain = rows.some((row) => 'grain' in row && row.grain)
      created.set(target, createMaterial(store, { ...target, grain }).id)
    }
    const materialId = target.id ?? created.get(target)!
    return rows.map((row) => ({ ...row, materialId, width: target.kind === 'bars' ? null : row.width }))
  })
  return placed.sort((a, b) => a.row - b.row)
}

/** Raw sizes have lost their banding already, and the order must not take it off again. */
function keepRawSizes(store: Store, orderId: number): void {
  const { deductBanding, lines, name } = getOrder(store, orderId)
  if (!deductBanding) return
  if (lines.some(({ edges }) => edges.some(Boolean))) throw new Refusal('import.deductsBanding', { order: name })
  updateOrder(store, { id: orderId, deductBanding: false })
}

function saveParts(store: Store, parts: Placed<PartRow>[], orderId: number, format: Format): void {
  for (const alike of Map.groupBy(parts, ({ materialId }) => materialId).values())
    if (sum(alike, ({ quantity, extra }) => quantity + extra) > LIMITS.quantity)
      throw new Refusal('solver.tooManyParts', { limit: LIMITS.quantity })
  const bandings = new Map<string | null, number>()
  for (const written of new Set(parts.flatMap(({ edges, width }) => (width === null ? [] : edges)))) {
    if (written === null) continue
    const name = written || format.t('import.unnamed.banding')
    bandings.set(
      written,
      (findBanding(store, name) ?? saveBanding(store, { name, thickness: bandingThicknessIn(name) })).id,
    )
  }
  const lines = parts.map(({ name, materialId, length, width, quantity, extra, rotate, edges }) => {
    const ids = edges.map((edge) => (width !== null && bandings.get(edge)) || null) as LineFields['edges']
    return { name, materialId, length, width, quantity, extra, rotate, edges: ids }
  })
  appendLines(store, orderId, lines)
}

function orderFor(store: Store, { fileName }: Destination, format: Format): number {
  const name =
    fileName
      .replace(/\.\w{2,4}$/, '')
      .trim()
      .slice(0, LIMITS.nameLength) || undefined
  return createOrder(store, { name }, (id) => format.t('inventory.orderName', { id })).id
}

export function save(store: Store, proposal: Proposal, destination: Destination, format: Format): ImportResult {
  check(proposal, destination.skipBadRows)
  return store.write(() => {
    const { groups, problems, file, rawSizes } = proposal
    const rows = placeRows(store, proposal)
    const materials = groups.map(({ match }) => match)
    const result = { rowCount: rows.length, pieces: sum(rows, ({ quantity }) => quantity), materials, problems }
    if (file.list === 'stock') {
      addStock(store, { rows: rows as Placed<StockRow>[], reason: destination.fileName.slice(0, LIMITS.nameLength) })
      return result
    }
    const parts = rows as Placed<PartRow>[]
    const orderId = destination.orderId ?? orderFor(store, destination, format)
    if (rawSizes && parts.some(({ edges }) => edges.some((edge) => edge !== null))) keepRawSizes(store, orderId)
    saveParts(store, parts, orderId, format)
    return { ...result, orderId }
  })
}
