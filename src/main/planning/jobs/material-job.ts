// Turns one material's demand and its free stock into a solver's job.
import { toAmount } from '../../../shared/amounts.ts'
import type { Material, Saw } from '../../../shared/api/materials.ts'
import type { PartInfo } from '../../../shared/api/plans.ts'
import type { Item } from '../../../shared/api/stock.ts'
import { extentOf, type Job, type PastPart, type Stock, type Trim } from '../../../shared/cutting/job.ts'
import { trimOf } from '../../../shared/material-defaults.ts'
import { listItems, sizeOf } from '../../inventory/items.ts'
import { sawOf } from '../../inventory/saws.ts'
import type { Store } from '../../inventory/store.ts'
import type { Demand } from './demand.ts'
import { rulesFor } from './material-rules.ts'
import { orderHistory } from './order-history.ts'

/** A job, with what ties it to the inventory. */
export interface MaterialJob {
  material: Material
  job: Job
  /** One for each of the job's parts. A line has several if it changed after some were cut, or if only some are in a matched set. */
  parts: PartInfo[]
  /** One for each of the job's stock. An item has several if its pieces are trimmed in different ways. */
  itemIds: number[]
  priced: boolean
}

export interface FreeItem extends Item {
  /** On hand and not reserved. */
  free: number
  /** In place of the material's, on pieces set aside for parts that need their whole length or width. */
  lesserTrim?: Trim
}

/** What a job takes from the workshop besides parts and stock. */
export interface Surroundings {
  saw?: Saw
  history?: PastPart[][]
}

export const isUntrimmed = (row: Stock): boolean => 'untrimmed' in row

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

/** `orderIds` are those being planned. */
export function surroundingsOf(store: Store, material: Material, orderIds: number[]): Surroundings {
  return { saw: sawOf(store, material), history: orderHistory(store, material.id, orderIds) }
}

/** With `buy`, a size that can be bought is unlimited. An offcut costs nothing: it is paid for. */
export function stockRowOf(material: Material, item: FreeItem, buy: boolean, priced: boolean): Stock {
  // Without prices, a metre or a square metre stands for 100 cents.
  const cost = priced ? item.price : toAmount(extentOf(sizeOf(item)), material.kind) / 1e4
  return {
    id: item.code,
    ...sizeOf(item),
    quantity: buy && item.buyable ? undefined : item.free,
    trim: item.lesserTrim ?? trimOf(material, item.offcut),
    cost: item.offcut ? 0 : cost,
    offcut: item.offcut,
    ...(item.defects.length > 0 && { defects: item.defects }),
    ...(item.lesserTrim !== undefined && { untrimmed: true }),
  }
}

export function materialJobOf(
  { material, parts, infos, matches }: Demand,
  items: FreeItem[],
  buy: boolean,
  { saw, history }: Surroundings = {},
): MaterialJob {
  const priced = items.every(({ offcut, price }) => offcut || price > 0)
  const job = {
    ...rulesFor(material, saw),
    ...(!priced && { cutCost: undefined }),
    stock: items.map((item) => stockRowOf(material, item, buy, priced)),
    parts,
    matches,
    history,
  }
  return { material, job: job as Job, parts: infos, itemIds: items.map(({ id }) => id), priced }
}
