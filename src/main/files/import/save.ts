// Writes a proposal to the workshop, in one transaction.
import type { ImportResult, PartRow, StockRow } from '../../../shared/api/imports.ts'
import type { LineFields } from '../../../shared/api/orders.ts'
import { sum } from '../../../shared/collections.ts'
import { Refusal } from '../../../shared/errors.ts'
import type { Format } from '../../../shared/format.ts'
import { LIMITS } from '../../../shared/limits.ts'
import { findBanding, saveBanding } from '../../inventory/bandings.ts'
import { listItems } from '../../inventory/items.ts'
import { appendLines } from '../../inventory/lines.ts'
import { createMaterial, updateMaterial } from '../../inventory/materials.ts'
import { createOrder, getOrder, updateOrder } from '../../inventory/orders.ts'
import { addStock } from '../../inventory/stock.ts'
import type { Store } from '../../inventory/store.ts'
import { unitFor } from './material-settings.ts'
import { rowNumbers } from './notices.ts'
import type { Proposal } from './proposal.ts'
import { bandingThicknessIn } from './values.ts'

export interface Destination {
  /** Names the new order, and is the reason in the ledger. Empty for pasted rows. */
  fileName: string
  skipBadRows: boolean
  orderId?: number
  /** Of the receipt; today if absent. */
  day?: string
}

type Placed<Row> = Row & { materialId: number }

const LONGEST_SET_NAME = 56

function check({ doubts, problems, rows }: Proposal, skipBadRows: boolean): void {
  if (doubts.length > 0) throw new Refusal(doubts[0].code, doubts[0].values)
  const faulty = skipBadRows ? [] : problems.filter((problem) => problem.faulty).map(({ row }) => row)
  if (faulty.length > 0) throw new Refusal('import.faultyRows', { count: faulty.length, rows: rowNumbers(faulty) })
  if (rows.length === 0) throw new Refusal('import.nothingLeft')
}

/** The rows in file order, each with its material, which is created if need be. */
function placeRows(store: Store, { groups, depths }: Proposal, format: Format): Placed<PartRow | StockRow>[] {
  const created = new Map<object, number>()
  const placed = groups.flatMap(({ match, rows }) => {
    const target = match.target!
    if (target.id === undefined && !created.has(target)) {
      const grain = rows.some((row) => 'grain' in row && row.grain)
      created.set(target, createMaterial(store, { ...target, grain, unit: unitFor(rows, format.unit) }).id)
    }
    const materialId = target.id ?? created.get(target)!
    const depth = depths.get(target)
    if (depth) updateMaterial(store, { id: materialId, depth })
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

/** Names for the sets of the parts that no set of the order has, so that a second import does not join the first. */
function setNames(store: Store, orderId: number, parts: PartRow[]): Map<string, string> {
  const taken = new Set(getOrder(store, orderId).lines.map(({ match }) => match?.set))
  const names = new Map<string, string>()
  for (const written of new Set(parts.flatMap(({ match }) => match?.set ?? []))) {
    let name = written.slice(0, LONGEST_SET_NAME)
    for (let copy = 2; taken.has(name); copy++) name = `${written.slice(0, LONGEST_SET_NAME)} ${copy}`
    taken.add(name)
    names.set(written, name)
  }
  return names
}

/** The stock of a parts list is what the job is to be cut from, so only what the workshop lacks of it is received. */
function lacking(store: Store, rows: Placed<StockRow>[]): Placed<StockRow>[] {
  const keyOf = ({ materialId, length, width }: Pick<Placed<StockRow>, 'materialId' | 'length' | 'width'>): string =>
    [materialId, length, width].join()
  const free = new Map<string, number>()
  for (const item of listItems(store, {}))
    free.set(keyOf(item), (free.get(keyOf(item)) ?? 0) + item.onHand - item.reserved)
  return rows.flatMap((row) => {
    const had = Math.min(row.quantity, Math.max(0, free.get(keyOf(row)) ?? 0))
    const isKnown = free.has(keyOf(row))
    if (isKnown) free.set(keyOf(row), free.get(keyOf(row))! - had)
    return isKnown && had === row.quantity ? [] : { ...row, quantity: row.quantity - had }
  })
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
  const sets = setNames(store, orderId, parts)
  const lines = parts.map(
    ({ name, unitName, materialId, length, width, quantity, extra, rotate, edges, ends, match }) => {
      const ids = edges.map((edge) => (width !== null && bandings.get(edge)) || null) as LineFields['edges']
      const shape = width === null ? { ends } : { match: match && { ...match, set: sets.get(match.set)! } }
      return { name, unitName, materialId, length, width, quantity, extra, rotate, edges: ids, ...shape }
    },
  )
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
    const { groups, problems, file, rawSizes, client } = proposal
    const placed = placeRows(store, proposal, format)
    const materials = groups.map(({ match }) => match)
    const result = {
      rowCount: proposal.rows.length,
      pieces: sum(proposal.rows, ({ quantity }) => quantity),
      materials,
      problems,
    }
    const listed = placed.filter((row) => 'offcut' in row)
    const rows = file.list === 'stock' || listed.length === 0 ? listed : lacking(store, listed)
    addStock(store, { rows, reason: destination.fileName.slice(0, LIMITS.nameLength), day: destination.day })
    if (file.list === 'stock') return result
    const parts = placed.filter((row) => 'edges' in row)
    const orderId = destination.orderId ?? orderFor(store, destination, format)
    if (client && !getOrder(store, orderId).client) updateOrder(store, { id: orderId, client })
    if (rawSizes && parts.some(({ edges }) => edges.some((edge) => edge !== null))) keepRawSizes(store, orderId)
    saveParts(store, parts, orderId, format)
    return { ...result, orderId, received: listed.length > 0 ? sum(rows, ({ quantity }) => quantity) : undefined }
  })
}
