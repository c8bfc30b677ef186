// Turns one material's demand and its free stock into a solver's job.
import { toAmount } from '../../shared/amounts.ts'
import type { Material } from '../../shared/api/materials.ts'
import type { PartInfo } from '../../shared/api/plans.ts'
import type { Item } from '../../shared/api/stock.ts'
import { extentOf, type Job } from '../../shared/cutting/job.ts'
import { listItems, sizeOf } from '../inventory/items.ts'
import type { Store } from '../inventory/store.ts'
import type { Demand } from './demand.ts'
import { rulesFor } from './material-rules.ts'

/** A job, with what ties it to the inventory. */
export interface MaterialJob {
  material: Material
  job: Job
  /** One for each of the job's parts. */
  parts: PartInfo[]
  /** One for each of the job's stock. */
  itemIds: number[]
  priced: boolean
}

export interface FreeItem extends Item {
  /** On hand and not reserved. */
  free: number
}

/** What the `replaced` plans reserve counts as free. */
export function freeStock(store: Store, materialId: number, replaced: number[]): FreeItem[] {
  const rows = store.all<{ id: number; reserved: number }>(
    'SELECT item_id AS id, total(reserved) AS reserved FROM reservations WHERE plan_id IN (SELECT value FROM json_each(?)) GROUP BY item_id',
    JSON.stringify(replaced),
  )
  const released = new Map(rows.map(({ id, reserved }) => [id, reserved]))
  return listItems(store, { materialId })
    .map((item) => ({ ...item, free: Math.max(0, item.onHand - item.reserved + (released.get(item.id) ?? 0)) }))
    .filter(({ offcut, free }) => !offcut || free > 0)
}

/** With `buy`, sizes that can be bought are unlimited. An offcut costs nothing: it is paid for. */
export function materialJobOf({ material, parts, infos }: Demand, items: FreeItem[], buy: boolean): MaterialJob {
  const priced = items.every(({ offcut, price }) => offcut || price > 0)
  // Without prices, a metre or a square metre stands for 100 cents.
  const costOf = (item: Item): number => (priced ? item.price : toAmount(extentOf(sizeOf(item)), material.kind) / 1e4)
  const stock = items.map((item) => ({
    id: item.code,
    ...sizeOf(item),
    quantity: buy && item.buyable ? undefined : item.free,
    trim: item.offcut ? 0 : material.trim,
    cost: item.offcut ? 0 : costOf(item),
    offcut: item.offcut,
  }))
  return {
    material,
    job: { ...rulesFor(material), stock, parts } as Job,
    parts: infos,
    itemIds: items.map(({ id }) => id),
    priced,
  }
}
