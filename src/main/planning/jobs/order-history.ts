// The orders from which a search learns what an offcut of a material will be good for.
import { extentOf, type PastPart } from '../../../shared/cutting/job.ts'
import { RECENT_ORDERS } from '../../../solver/value/worth.ts'
import { sizeOf } from '../../inventory/items.ts'
import type { Store } from '../../inventory/store.ts'

/** Of a larger order, the sizes that take the most material stand for it. */
const SIZES_PER_ORDER = 200

interface Row {
  length: number
  width: number | null
  quantity: number
  rotate: number
}

function partsOfOrder(store: Store, orderId: number, materialId: number): PastPart[] {
  const rows = store.all<Row>(
    `SELECT length, iif(kind = 'panels', width, NULL) AS width, sum(quantity) AS quantity,
       coalesce(rotate, NOT settings ->> 'grain') AS rotate
     FROM lines JOIN materials ON materials.id = material_id
     WHERE order_id = ? AND material_id = ? AND length AND quantity AND (width OR kind = 'bars') GROUP BY 1, 2, 4`,
    orderId,
    materialId,
  )
  return rows
    .map((row) => ({ ...sizeOf(row), quantity: row.quantity, ...(row.width !== null && { rotate: row.rotate === 1 }) }))
    .sort((a, b) => b.quantity * extentOf(b) - a.quantity * extentOf(a))
    .slice(0, SIZES_PER_ORDER)
}

/**
 * The material's latest orders, cut or still open, oldest first. One that was closed with none of it cut was no demand.
 * With `before`, only the orders older than that one.
 */
export function orderHistory(
  store: Store,
  materialId: number,
  exceptOrderIds: number[],
  before = Number.MAX_SAFE_INTEGER,
): PastPart[][] {
  return store
    .all<{ id: number }>(
      `SELECT id FROM orders WHERE id < ? AND NOT product AND id NOT IN (SELECT value FROM json_each(?))
         AND EXISTS (SELECT 1 FROM lines WHERE order_id = orders.id AND material_id = ? AND length AND (cut OR NOT closed))
       ORDER BY id DESC LIMIT ?`,
      before,
      JSON.stringify(exceptOrderIds),
      materialId,
      RECENT_ORDERS,
    )
    .map(({ id }) => partsOfOrder(store, id, materialId))
    .filter((parts) => parts.length > 0)
    .reverse()
}
