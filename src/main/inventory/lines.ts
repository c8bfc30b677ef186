// The parts lists of orders and products.
import { randomUUID } from 'node:crypto'
import type { Checked } from '../../shared/api/index.ts'
import type { Line, LineInput } from '../../shared/api/orders.ts'
import { Refusal } from '../../shared/errors.ts'
import { LIMITS } from '../../shared/limits.ts'
import { needsRecut } from '../../shared/line-fault.ts'
import { getBanding } from './bandings.ts'
import { getMaterial } from './materials.ts'
import type { Store } from './store.ts'

export type NewLine = Omit<LineInput, 'id' | 'position'>

type JsonField = 'edges' | 'ends' | 'match' | 'formulas'

export function linesOf(store: Store, orderId: number): Line[] {
  const rows = store.all<Omit<Line, 'rotate' | JsonField> & { rotate: number | null } & Record<JsonField, string>>(
    `SELECT id, position, name, material_id AS materialId, length, width, quantity, extra, rotate, edges, ends,
       unit_name AS unitName, matched AS "match", formulas, cut
     FROM lines WHERE order_id = ? ORDER BY position`,
    orderId,
  )
  return rows.map((row) => ({
    ...row,
    rotate: row.rotate === null ? null : row.rotate === 1,
    edges: JSON.parse(row.edges),
    ends: JSON.parse(row.ends),
    match: JSON.parse(row.match),
    formulas: JSON.parse(row.formulas),
  }))
}

function reviseOrder(store: Store, orderId: number): void {
  store.run('UPDATE orders SET revision = revision + 1 WHERE id = ?', orderId)
}

type LineChanges = Checked<'orders.saveLines'>

/** The lines with booked parts that these changes remove, or give another material or shape. */
export function spoiltLines(store: Store, { id: orderId, save, remove }: LineChanges): Line[] {
  if (!store.value('SELECT 1 FROM lines WHERE order_id = ? AND cut > 0', orderId)) return []
  const [saved, removed] = [new Map(save.map((line) => [line.id, line])), new Set(remove)]
  return linesOf(store, orderId).filter(
    (line) => line.cut > 0 && (removed.has(line.id) || needsRecut(line, { ...line, ...saved.get(line.id) })),
  )
}

export function saveLines(store: Store, { id: orderId, save, remove }: LineChanges): void {
  store.write(() => {
    if (!store.value('SELECT 1 FROM orders WHERE id = ?', orderId))
      throw new Refusal('inventory.noOrder', { id: orderId })
    for (const id of new Set(save.map(({ materialId }) => materialId))) if (id !== null) getMaterial(store, id)
    for (const id of new Set(save.flatMap(({ edges }) => edges))) if (id !== null) getBanding(store, id)
    // The ledger counted those parts as they were.
    const [spoilt] = spoiltLines(store, { id: orderId, save, remove })
    if (spoilt) throw new Refusal('inventory.lineIsCut', { name: spoilt.name })
    for (const id of remove) store.run('DELETE FROM lines WHERE id = ? AND order_id = ?', id, orderId)
    for (const line of save) {
      if (Math.max(line.quantity, line.extra) > LIMITS.quantity)
        throw new Refusal('solver.tooManyParts', { limit: LIMITS.quantity })
      store.run(
        `INSERT INTO lines (id, order_id, position, name, material_id, length, width, quantity, extra, rotate, edges,
           ends, unit_name, matched, formulas)
         VALUES (@id, @orderId, @position, @name, @materialId, @length, @width, @quantity, @extra, @rotate, @edges,
           coalesce(@ends, 'null'), coalesce(@unitName, ''), coalesce(@match, 'null'), coalesce(@formulas, '{}'))
         ON CONFLICT (id) DO UPDATE SET position = @position, name = @name, material_id = @materialId, length = @length,
           width = @width, quantity = @quantity, extra = @extra, rotate = @rotate, edges = @edges,
           ends = coalesce(@ends, ends), unit_name = coalesce(@unitName, unit_name), matched = coalesce(@match, matched),
           formulas = coalesce(@formulas, formulas)
         WHERE order_id = @orderId`,
        {
          ...line,
          orderId,
          rotate: line.rotate === null ? null : Number(line.rotate),
          edges: JSON.stringify(line.edges),
          ends: JSON.stringify(line.ends) ?? null,
          unitName: line.unitName ?? null,
          match: JSON.stringify(line.match) ?? null,
          formulas: JSON.stringify(line.formulas) ?? null,
        },
      )
    }
    if (store.value('SELECT count(*) FROM lines WHERE order_id = ?', orderId)! > LIMITS.rows)
      throw new Refusal('inventory.tooManyLines', { limit: LIMITS.rows })
    if (save.length + remove.length > 0) reviseOrder(store, orderId)
  })
}

export function appendLines(store: Store, orderId: number, lines: NewLine[]): void {
  store.write(() => {
    const next = store.value('SELECT coalesce(max(position) + 1, 0) FROM lines WHERE order_id = ?', orderId)!
    const save = lines.map((line, index) => ({ ...line, id: randomUUID(), position: next + index }))
    saveLines(store, { id: orderId, save, remove: [] })
  })
}
