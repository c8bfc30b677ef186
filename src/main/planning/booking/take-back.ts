// Booked parts that turn out to be of no use: their material becomes waste or an offcut, and their line needs them again.
import { toAmount } from '../../../shared/amounts.ts'
import type { Line } from '../../../shared/api/orders.ts'
import { sum } from '../../../shared/collections.ts'
import { extentOf, materialIn } from '../../../shared/cutting/job.ts'
import type { Entry } from '../../inventory/entry.ts'
import { createItem } from '../../inventory/items.ts'
import type { Store } from '../../inventory/store.ts'
import { asksFor, oldPieceSize } from '../saved/current-parts.ts'
import { newCode } from '../saved/offcut-codes.ts'
import { bookedCopies, partsIn } from '../saved/runs.ts'
import { readSections, type StoredSection } from '../saved/sections.ts'

interface Share {
  /** 1 for parts that were cut from offcuts. */
  offcut: number
  pieces: number
  amount: number
  value: number
}

/** How many of a line's parts stand booked for the plan. */
export function partsBooked(store: Store, planId: number, lineId: string): number {
  const sql = 'SELECT total(quantity) FROM entries JOIN line_cuts ON entry_id = id WHERE plan_id = ? AND line_id = ?'
  return store.value(sql, planId, lineId)!
}

/** Where the plan has the line's booked parts: in the size that the line has now, if it cut several. */
function bookedPartOf(store: Store, planId: number, line: Line): { section: StoredSection; part: number } {
  const found = readSections(store, planId).flatMap((section) =>
    [...partsIn(section.runs, bookedCopies).keys()]
      .filter((part) => section.parts[part].lineId === line.id)
      .map((part) => ({ section, part })),
  )
  return found.find(({ section, part }) => asksFor(line, section, part)) ?? found[0]
}

/** Which piece a part came from is not known: the parts from standard stock bear it first. */
function sharesOf(store: Store, planId: number, materialId: number, pieces: number, amount: number): Share[] {
  const origins = store.all<Share>(
    `SELECT offcut, sum(pieces) AS pieces, sum(amount) AS amount, sum(value) AS value
     FROM entries CROSS JOIN movements ON entry_id = entries.id
     WHERE plan_id = ? AND material_id = ? AND kind = 'parts' GROUP BY offcut ORDER BY offcut`,
    planId,
    materialId,
  )
  return origins.flatMap((origin) => {
    const share = {
      offcut: origin.offcut,
      pieces: Math.min(pieces, origin.pieces),
      amount: Math.min(amount, origin.amount),
    }
    pieces -= share.pieces
    amount -= share.amount
    const value = Math.round((origin.value * share.amount) / (origin.amount || 1))
    return share.pieces || share.amount ? [{ ...share, value }] : []
  })
}

/** With `keep`, the pieces go into the rack, and their code is returned. */
export function takeBack(
  store: Store,
  entry: Entry,
  planId: number,
  line: Line,
  quantity: number,
  keep = false,
): string | undefined {
  const { section, part } = bookedPartOf(store, planId, line)
  const { job, material } = section
  const [extent, size] = [materialIn(job, job.parts[part]), oldPieceSize(job, job.parts[part])]
  const shares = sharesOf(store, planId, material.id, quantity, toAmount(quantity * extent, job.kind))
  let [saved, code]: [{ amount: number; value: number }, string?] = [{ amount: 0, value: 0 }]
  if (keep && size.length > 0) {
    const offcut = createItem(store, {
      materialId: material.id,
      length: size.length,
      width: size.width ?? null,
      offcut: true,
      code: newCode(store, planId),
      price: Math.floor((sum(shares, ({ value }) => value) / quantity) * (extentOf(size) / extent)),
      parentId: section.itemIds[section.runs.find((run) => partsIn([run], bookedCopies).has(part))!.pattern.stock],
      createdOn: entry.day,
    })
    ;[saved, code] = [entry.move(offcut.id, 'offcut', quantity), offcut.code]
  }
  for (const share of shares) {
    const place = { materialId: material.id, itemId: null, offcut: share.offcut }
    entry.record({ ...place, kind: 'parts', pieces: -share.pieces, amount: -share.amount, value: -share.value })
    const waste = { amount: share.amount, value: share.value }
    for (const measure of ['amount', 'value'] as const) {
      const kept = share === shares.at(-1) ? saved[measure] : Math.min(saved[measure], waste[measure])
      waste[measure] -= kept
      saved[measure] -= kept
    }
    if (waste.amount || waste.value) entry.record({ ...place, kind: 'waste', pieces: 0, ...waste })
  }
  entry.cutLine(line.id, -quantity)
  return code
}
