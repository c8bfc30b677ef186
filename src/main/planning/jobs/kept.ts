// What stays of begun plans when their orders are planned again: every copy that is cut, and the pinned patterns
// that still suit. Only the rest goes to the search.
import type { Order } from '../../../shared/api/orders.ts'
import type { Store } from '../../inventory/store.ts'
import { currentSections, ordersOfPlan, type Rows, rowsOf } from '../saved/current-parts.ts'
import { demandOf } from './demand.ts'
import { freeStock } from './material-job.ts'
import {
  bookedCopies,
  type Copies,
  cutCopies,
  fingerprintOf,
  partsIn,
  type Run,
  stockIn,
  tickedCopies,
  unbookedCopies,
  uncutCopies,
  withCount,
} from '../saved/runs.ts'
import { readSections, type StoredSection } from '../saved/sections.ts'
import { changedPart, changedSetup, type Wanted, wantedOf } from '../saved/staleness.ts'

export interface KeptRun {
  run: Run
  /** Its place among the patterns of the section that it is `from`, whose indexes it still has. */
  index: number
  from: StoredSection
}

export interface Kept {
  runs: KeptRun[]
  /** The kept parts and pieces that are not booked, by line and by item. */
  parts: Map<string, number>
  pieces: Map<number, number>
  /** The items of which those pieces are not all on hand. */
  toBuy: Set<number>
  /** Of each line, before what is kept. */
  wanted: Wanted
  unpinned: number
}

function add<Key>(counts: Map<Key, number>, key: Key, count: number): void {
  counts.set(key, (counts.get(key) ?? 0) + count)
}

function count({ parts, pieces }: Pick<Kept, 'parts' | 'pieces'>, from: StoredSection, run: Run, copies: Copies): void {
  for (const [part, made] of partsIn([run], copies))
    if (!from.parts[part].outdated) add(parts, from.parts[part].lineId, made)
  for (const [stock, taken] of stockIn([run], copies)) add(pieces, from.itemIds[stock], taken)
}

function pinHolds(
  store: Store,
  kept: Kept,
  { run, from }: KeptRun,
  rows: Rows,
  freeOf: (itemId: number) => number,
): boolean {
  const parts = [...partsIn([run], uncutCopies).keys()]
  if (parts.some((part) => from.parts[part].outdated)) return false
  if (changedSetup(store, from, [run]) || changedPart(from, parts, rows, kept.wanted) !== undefined) return false
  const more: Pick<Kept, 'parts' | 'pieces'> = { parts: new Map(), pieces: new Map() }
  count(more, from, run, uncutCopies)
  return (
    [...more.parts].every(
      ([id, made]) => made + (kept.parts.get(id) ?? 0) <= (kept.wanted.get(id)?.part.maxQuantity ?? 0),
    ) && [...more.pieces].every(([id, taken]) => taken + (kept.pieces.get(id) ?? 0) <= freeOf(id))
  )
}

/** The first of the `begun` plans goes on under its id. Of the others, what is booked stays with them. */
export function keptOf(store: Store, begun: number[], replaced: number[], buy: boolean): Kept {
  const orders = [...new Map(begun.flatMap((id) => ordersOfPlan(store, id)).map((order) => [order.id, order])).values()]
  const rows = rowsOf(orders)
  const kept: Kept = {
    runs: [],
    parts: new Map(),
    pieces: new Map(),
    toBuy: new Set(),
    wanted: wantedOf(demandOf(store, orders, replaced)),
    unpinned: 0,
  }
  const sections = begun.flatMap((id) =>
    currentSections(store, id, rows).map((from) => ({ from, own: id === begun[0] })),
  )
  for (const { from } of sections) for (const run of from.runs) count(kept, from, run, tickedCopies)
  for (const { from, own } of sections) {
    const items = new Map(freeStock(store, from.material.id, replaced).map((item) => [item.id, item]))
    const freeOf = (id: number): number => (buy && items.get(id)?.buyable ? Infinity : (items.get(id)?.free ?? 0))
    for (const [index, run] of from.runs.entries()) {
      const pinned = run.pinned && pinHolds(store, kept, { run, index, from }, rows, freeOf)
      if (pinned) count(kept, from, run, uncutCopies)
      else if (run.pinned) kept.unpinned++
      const stays = { ...withCount(run, pinned ? run.pattern.count : cutCopies(run)), pinned }
      const moves = {
        ...withCount(stays, unbookedCopies(stays)),
        cut: cutCopies(stays) - bookedCopies(stays),
        bookings: [],
      }
      const carried = own ? stays : moves
      if (carried.pattern.count > 0) kept.runs.push({ run: carried, index: own ? index : Infinity, from })
    }
    for (const { id, free, buyable } of items.values())
      if (buyable && (kept.pieces.get(id) ?? 0) > free) kept.toBuy.add(id)
  }
  return kept
}

/** As if the kept parts were booked. */
export function lessKept(order: Order, { parts }: Kept): Order {
  return { ...order, lines: order.lines.map((line) => ({ ...line, cut: line.cut + (parts.get(line.id) ?? 0) })) }
}

/** Changes with any tick, pin, booking or edit of these plans. */
export function progressOf(store: Store, planIds: number[]): string {
  return fingerprintOf(planIds.map((id) => readSections(store, id).map(({ runs }) => runs)))
}
