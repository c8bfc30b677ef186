// One list of what to buy, for all open orders and the minimum levels.
import type { Order } from '../../shared/api/orders.ts'
import type { Item, PurchaseList } from '../../shared/api/stock.ts'
import { minBy, sum } from '../../shared/collections.ts'
import { extentOf, fitsIn, type Kind } from '../../shared/cutting/job.ts'
import { lineFault } from '../../shared/line-fault.ts'
import { listExpected } from '../inventory/expected.ts'
import { listItems, sizeOf } from '../inventory/items.ts'
import { listMaterials } from '../inventory/materials.ts'
import { getOrder, listOrders } from '../inventory/orders.ts'
import type { Store } from '../inventory/store.ts'
import { demandOf } from './demand.ts'

/** The share of new stock that ends up in parts, on the cautious side. Only orders without a plan are estimated by it. */
const USUAL_YIELD: Record<Kind, number> = { bars: 0.95, panels: 0.85 }

/** Pieces by item id: each part goes to the cheapest size for its area that holds it. */
function estimate(store: Store, orders: Order[], sizes: Item[]): Map<number, number> {
  const materials = listMaterials(store)
  const plannable = orders.map((order) => ({
    ...order,
    deductBanding: false,
    lines: order.lines.filter(
      (line) =>
        !lineFault(
          line,
          materials.find(({ id }) => id === line.materialId),
        ),
    ),
  }))
  const pieces = new Map<number, number>()
  for (const { material, parts } of plannable.flatMap((order) => demandOf(store, [order], []))) {
    for (const part of parts) {
      const holders = sizes.filter(
        (item) =>
          item.materialId === material.id &&
          item.buyable &&
          fitsIn(part, sizeOf(item), 'rotate' in part && part.rotate),
      )
      const item = minBy(holders, (holder) => holder.price / extentOf(sizeOf(holder)))
      if (item)
        pieces.set(
          item.id,
          (pieces.get(item.id) ?? 0) +
            (part.quantity * extentOf(part)) / extentOf(sizeOf(item)) / USUAL_YIELD[material.kind],
        )
    }
  }
  return pieces
}

export function purchaseList(store: Store): PurchaseList {
  return store.read(() => {
    const sizes = listItems(store, { offcut: false })
    const expected = listExpected(store)
    const unplanned = listOrders(store, { show: 'open', text: '' }).filter(
      ({ status, parts }) => status === 'open' && parts > 0,
    )
    const estimates = estimate(
      store,
      unplanned.map(({ id }) => getOrder(store, id)),
      sizes,
    )
    const rows = sizes.map((item) => {
      const planned = store.value('SELECT total(needed) FROM reservations WHERE item_id = ?', item.id)!
      const estimated = Math.ceil(estimates.get(item.id) ?? 0)
      const coming = sum(expected, ({ itemId, quantity }) => (itemId === item.id ? quantity : 0))
      const toBuy = item.buyable ? Math.max(0, planned + estimated + item.minimum - item.onHand - coming) : 0
      return { item, planned, estimated, expected: coming, toBuy }
    })
    return { rows, expected, unplannedOrders: unplanned.map(({ id, name }) => ({ id, name })) }
  })
}
