import { unlikelyOffcuts } from '../../solver/value/unlikely.ts'
import { listMaterials } from '../inventory/materials.ts'
import type { Store } from '../inventory/store.ts'
import { freeStock, materialJobOf } from './jobs/material-job.ts'
import { orderHistory } from './jobs/order-history.ts'

/** The ids of the offcuts that no plan holds and that orders like the recent ones would not use up. */
export function unlikelyItems(store: Store): number[] {
  return listMaterials(store).flatMap((material) => {
    const items = freeStock(store, material.id, [])
    if (!items.some(({ offcut }) => offcut)) return []
    const { job, itemIds } = materialJobOf({ material, parts: [], infos: [] }, items, true)
    return unlikelyOffcuts({ ...job, history: orderHistory(store, material.id, []) }).map((row) => itemIds[row])
  })
}
