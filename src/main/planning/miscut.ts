import { toAmount } from '../../shared/amounts.ts'
import type { Checked } from '../../shared/api/index.ts'
import { extentOf } from '../../shared/cutting/job.ts'
import { Refusal } from '../../shared/errors.ts'
import { Entry } from '../inventory/entry.ts'
import type { Store } from '../inventory/store.ts'
import { requireStatus } from './plans.ts'
import { readSections } from './sections.ts'

/** Turns parts of a booked plan into waste, and opens their line again so that the next plan recuts them. */
export function recordMiscut(store: Store, { id, lineId, quantity, reason }: Checked<'plans.miscut'>): void {
  store.write(() => {
    requireStatus(store, id, 'booked')
    const cut = store.value(
      'SELECT total(quantity) FROM entries JOIN line_cuts ON entry_id = id WHERE plan_id = ? AND line_id = ?',
      id,
      lineId,
    )!
    if (quantity > cut) throw new Refusal('planning.miscutTooMany', { id, cut })
    const { job, parts, material } = readSections(store, id).find((section) =>
      section.parts.some((info) => info.lineId === lineId),
    )!
    const part = parts.findIndex((info) => info.lineId === lineId)
    const origins = store.all<{ offcut: number; pieces: number; amount: number; value: number }>(
      `SELECT offcut, sum(pieces) AS pieces, sum(amount) AS amount, sum(value) AS value
       FROM entries CROSS JOIN movements ON entry_id = entries.id
       WHERE plan_id = ? AND material_id = ? AND kind = 'parts' GROUP BY offcut ORDER BY offcut`,
      id,
      material.id,
    )
    const entry = new Entry(store, 'miscut', reason, id)
    // Which piece the part came from is not known: the parts from standard stock bear it first.
    let [piecesLeft, amountLeft] = [quantity, toAmount(quantity * extentOf(job.parts[part]), job.kind)]
    for (const origin of origins) {
      const [pieces, amount] = [Math.min(piecesLeft, origin.pieces), Math.min(amountLeft, origin.amount)]
      if (pieces === 0 && amount === 0) continue
      const value = Math.round((origin.value * amount) / (origin.amount || 1))
      const place = { materialId: material.id, itemId: null, offcut: origin.offcut }
      entry.record({ ...place, kind: 'parts', pieces: -pieces, amount: -amount, value: -value })
      entry.record({ ...place, kind: 'waste', pieces: 0, amount, value })
      piecesLeft -= pieces
      amountLeft -= amount
    }
    entry.cutLine(lineId, -quantity)
    store.run('UPDATE orders SET closed = 0 WHERE id = ?', parts[part].orderId)
  })
}
