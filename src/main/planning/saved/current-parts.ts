// Holds a plan's parts against the rows of its orders as they are now.
import type { Banding } from '../../../shared/api/materials.ts'
import type { Line, Order } from '../../../shared/api/orders.ts'
import type { PartInfo } from '../../../shared/api/plans.ts'
import { cutSizeOf } from '../../../shared/cut-size.ts'
import { type Ends, fitsIn, type Job, type Part, runOfEnd, type Size } from '../../../shared/cutting/job.ts'
import { listBandings } from '../../inventory/bandings.ts'
import { getOrder } from '../../inventory/orders.ts'
import { sawOf } from '../../inventory/saws.ts'
import type { Store } from '../../inventory/store.ts'
import { infoOf } from '../jobs/demand.ts'
import { cutCopies, partsIn } from './runs.ts'
import { readSections, type StoredSection } from './sections.ts'

export type Rows = Map<string, { order: Order; line: Line }>

export function ordersOfPlan(store: Store, planId: number): (Order & { early: boolean })[] {
  const sql = 'SELECT order_id AS id, early FROM plan_orders WHERE plan_id = ? ORDER BY rowid'
  return store
    .all<{ id: number; early: number }>(sql, planId)
    .map(({ id, early }) => ({ ...getOrder(store, id), early: early === 1 }))
}

/** By the line's id. */
export function rowsOf(orders: Order[]): Rows {
  return new Map(orders.flatMap((order) => order.lines.map((line) => [line.id, { order, line }])))
}

export const sameSize = (a: Size, b: Size): boolean => a.length === b.length && a.width === b.width
export const sameEnds = (a?: Ends | null, b?: Ends | null): boolean => String(a ?? [0, 0]) === String(b ?? [0, 0])

/** Whether the row still asks for this material, finished size and mitres. */
export function asksFor(line: Line | undefined, { material, job, parts }: StoredSection, part: number): boolean {
  if (line?.materialId !== material.id) return false
  const size = { length: line.length!, width: job.kind === 'panels' ? line.width! : undefined }
  return sameSize(size, parts[part].finished) && (job.kind === 'panels' || sameEnds(line.ends, job.parts[part].ends))
}

/** What a part that is not needed gives as an offcut: the part, less its mitres. */
export function oldPieceSize(job: Job, { length, width, ends = [0, 0] }: Part): Size {
  if (job.kind === 'panels') return { length, width }
  const [start, end] = ends.map((angle) => Math.ceil(Math.abs(runOfEnd(job.depth ?? 0, angle)) - 1e-6))
  return { length: Math.max(0, length - start - end) }
}

function currentInfo(store: Store, section: StoredSection, part: number, rows: Rows, bandings: Banding[]): PartInfo {
  const { material, job } = section
  const stored = section.parts[part]
  const row = rows.get(stored.lineId)
  if (row && asksFor(row.line, section, part)) {
    const info = {
      ...infoOf(row.order, row.line, stored.mark, material, bandings),
      match: row.line.match ? stored.match : undefined,
    }
    if (String(info.edges) === String(stored.edges) || !row.order.deductBanding) return info
    // Other banding may call for another size to cut.
    const sizing = { material, deducted: bandings, step: sawOf(store, material)?.step }
    if (sameSize(cutSizeOf(row.line, sizing), job.parts[part])) return info
  }
  const keep = material.minOffcut !== null && fitsIn(material.minOffcut, oldPieceSize(job, job.parts[part]), true)
  return { ...stored, outdated: stored.outdated ?? { keep } }
}

/** An open plan's sections, with the names and banding that their rows have now, and the cut parts that are outdated. */
export function currentSections(
  store: Store,
  planId: number,
  rows = rowsOf(ordersOfPlan(store, planId)),
): StoredSection[] {
  const bandings = listBandings(store)
  return readSections(store, planId).map((section) => {
    const cut = partsIn(section.runs, cutCopies)
    const parts = section.parts.map((_, part) => {
      const info = currentInfo(store, section, part, rows, bandings)
      return info.outdated && !cut.has(part) ? { ...info, outdated: undefined } : info
    })
    return { ...section, parts }
  })
}
