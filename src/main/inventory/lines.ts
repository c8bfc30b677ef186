// The parts lists of orders and products.
import { randomUUID } from 'node:crypto'
import type { Checked } from '../../shared/api/index.ts'
import type { Line, LineFields, LineInput } from '../../shared/api/orders.ts'
import { Refusal } from '../../shared/errors.ts'
import { LIMITS } from '../../shared/limits.ts'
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

/** Makes the order's open plans stale. */
function reviseOrder(store: Store, orderId: number): void {
  store.run('UPDATE orders SET revision = revision + 1 WHERE id = ?', orderId)
}

/** A line keeps its material and size once parts are cut for it: the ledger counted those. */
function checkUncut(store: Store, id: string, after?: LineInput): void {
  const sql = 'SELECT name, material_id AS materialId, length, width FROM lines WHERE id = ? AND cut > 0'
  const before = store.get<LineFields>(sql, id)
  if (before && (['materialId', 'length', 'width'] as const).some((key) => before[key] !== after?.[key]))
    throw new Refusal('inventory.lineIsCut', { name: before.name })
}

export function saveLines(store: Store, { id: orderId, save, remove }: Checked<'orders.saveLines'>): void {
  store.write(() => {
    if (!store.value('SELECT 1 FROM orders WHERE id = ?', orderId))
      throw new Refusal('inventory.noOrder', { id: orderId })
    for (const id of new Set(save.map(({ materialId }) => materialId))) if (id !== null) getMaterial(store, id)
    for (const id of new Set(save.flatMap(({ edges }) => edges))) if (id !== null) getBanding(store, id)
    for (const id of remove) {
      checkUncut(store, id)
      store.run('DELETE FROM lines WHERE id = ? AND order_id = ?', id, orderId)
    }
    for (const line of save) {
      checkUncut(store, line.id, line)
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
