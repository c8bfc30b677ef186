// Reads, in one state of the workshop, all that planning some orders starts from.
import type { Checked } from '../../../shared/api/index.ts'
import { Refusal } from '../../../shared/errors.ts'
import { getOrder } from '../../inventory/orders.ts'
import type { Store } from '../../inventory/store.ts'
import { ordersOfPlan, rowsOf } from '../saved/current-parts.ts'
import { type Demand, demandOf } from './demand.ts'
import { type Kept, keptOf, lessKept, progressOf } from './kept.ts'
import { freeStock, isUntrimmed, surroundingsOf } from './material-job.ts'
import type { Supply } from './material-search.ts'
import { begunPlansOf, openPlansOf, type PlannedOrder, plannedOrder } from '../saved/plans.ts'
import { stockIn } from '../saved/runs.ts'
import { readSections } from '../saved/sections.ts'
import { withWholeSets } from './whole-sets.ts'

export interface Brief {
  orders: PlannedOrder[]
  /** The open plans of those orders that have something to keep, and what was cut, pinned and booked of them. */
  begun: number[]
  progress: string
  kept: Kept
  /** For each material, what is left to plan. `free` is by item, with what the kept patterns take. */
  materials: { supply: Supply; untrimmed: boolean; free: Map<number, number> }[]
}

/** A begun plan is planned again as a whole, so its other orders come along. */
function withBegunPlans(store: Store, requested: number[]): { own: number[]; early: number[]; begun: number[] } {
  const own = new Set(requested)
  const early = new Set<number>()
  for (const orderId of own)
    for (const planId of begunPlansOf(store, [orderId]))
      for (const order of ordersOfPlan(store, planId)) (order.early ? early : own).add(order.id)
  return { own: [...own], early: [...early].filter((id) => !own.has(id)), begun: begunPlansOf(store, [...own]) }
}

export function readBrief(store: Store, request: Checked<'plans.start'>): Brief {
  const { own, early, begun } = withBegunPlans(store, request.orderIds)
  const orders = own.map((id) => getOrder(store, id))
  const unfit = orders.find(({ product, status }) => product || status === 'closed')
  if (unfit) throw new Refusal('planning.notPlannable', { order: unfit.name })
  const replaced = [...begun, ...openPlansOf(store, own)]
  const kept = keptOf(store, begun, replaced, request.buy)
  const demands = new Map<number, Demand>()
  // The materials keep the order that they had.
  for (const { from } of kept.runs) demands.set(from.material.id, { material: from.material, parts: [], infos: [] })
  const [rest, rows] = [orders.map((order) => lessKept(order, kept)), rowsOf(orders)]
  for (const demand of demandOf(store, rest, replaced)) demands.set(demand.material.id, withWholeSets(demand, rows))
  if (demands.size === 0) throw new Refusal('planning.nothingToCut')

  const wereUntrimmed = replaced
    .flatMap((id) => readSections(store, id))
    .filter(({ job, runs }) => [...stockIn(runs, () => 1).keys()].some((stock) => isUntrimmed(job.stock[stock])))
    .map(({ material }) => material.id)
  const materials = [...demands.values()].map((demand) => {
    const all = freeStock(store, demand.material.id, replaced)
    const items = all
      .map((item) => ({ ...item, free: Math.max(0, item.free - (kept.pieces.get(item.id) ?? 0)) }))
      .filter(({ offcut, free }) => !offcut || free > 0)
    return {
      supply: { demand, items, surroundings: surroundingsOf(store, demand.material, own), mayBuy: request.buy },
      untrimmed: request.untrimmed ?? wereUntrimmed.includes(demand.material.id),
      free: new Map(all.map(({ id, free }) => [id, free])),
    }
  })
  const served = new Set(kept.runs.flatMap(({ from }) => from.parts.map(({ orderId }) => orderId)))
  return {
    orders: [
      ...own.map((id) => plannedOrder(store, id)),
      ...early.filter((id) => served.has(id)).map((id) => plannedOrder(store, id, true)),
    ],
    begun,
    progress: progressOf(store, begun),
    kept,
    materials,
  }
}
