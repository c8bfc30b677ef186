// A section's cost: what the ledger has charged for its booked copies, and what it would charge for the others now.
import type { Costs, OrderCost } from '../../../shared/api/plans.ts'
import { sum } from '../../../shared/collections.ts'
import { extentOf, materialIn } from '../../../shared/cutting/job.ts'
import type { Plan } from '../../../shared/cutting/plan.ts'
import type { Store } from '../../inventory/store.ts'
import { type Charge, valueOfRacked } from './charges.ts'
import type { StoredSection } from '../saved/sections.ts'
import { STANDING } from './undo.ts'

/** The sums of a plan's movements of one kind and item. */
export interface Booked {
  kind: string
  itemId: number | null
  pieces: number
  value: number
}

/** With `undone`, what the plan had booked until its last reversal. */
export function bookedFor(store: Store, planId: number, materialId: number, undone: boolean): Booked[] {
  const lastReversed = `entries.id IN (SELECT entry_id FROM reversals
                        WHERE reversed_by = (SELECT max(id) FROM entries WHERE plan_id = @planId))`
  return store.all(
    `SELECT kind, item_id AS itemId, sum(pieces) AS pieces, sum(value) AS value
     FROM entries CROSS JOIN movements ON entry_id = entries.id
     WHERE plan_id = @planId AND +material_id = @materialId AND ${undone ? lastReversed : STANDING} GROUP BY kind, item_id`,
    { planId, materialId },
  )
}

/** Whole cents in proportion to the weights, which add up to the total. */
export function apportion(total: number, weights: number[]): number[] {
  const all = sum(weights, (weight) => weight) || 1
  let [weighed, given] = [0, 0]
  return weights.map((weight, index) => {
    const before = given
    given = index === weights.length - 1 ? total : Math.round((total * (weighed += weight)) / all)
    return given - before
  })
}

/** `priceOf` is the book value of one piece of an item. */
function byOrder(
  { job, parts, itemIds }: StoredSection,
  plan: Plan,
  total: number,
  priceOf: (itemId: number) => number,
): OrderCost[] {
  const orders = new Map<number, OrderCost>()
  for (const { stock, count, waste, parts: placed } of plan.patterns) {
    const inParts = sum(placed, ({ part }) => materialIn(job, job.parts[part]))
    const cost = (priceOf(itemIds[stock]) * (inParts + waste)) / extentOf(job.stock[stock])
    for (const { part } of placed) {
      const { orderId } = parts[part]
      const order = orders.get(orderId) ?? { orderId, cost: 0, inParts: 0, waste: 0 }
      const extent = count * materialIn(job, job.parts[part])
      order.inParts += extent
      order.waste += (waste * extent) / inParts
      order.cost += (cost * extent) / inParts
      orders.set(orderId, order)
    }
  }
  const rows = [...orders.values()].sort((a, b) => a.orderId - b.orderId)
  const costs = apportion(
    total,
    rows.map(({ cost }) => cost),
  )
  return rows.map((row, index) => ({ ...row, cost: costs[index] }))
}

export function costsOf(section: StoredSection, plan: Plan, booked: Booked[], charges: Charge[]): Costs {
  const valueOf = (...kinds: string[]): number => sum(booked, ({ kind, value }) => (kinds.includes(kind) ? value : 0))
  const toRack = sum(charges, ({ racked }) => valueOfRacked(racked))
  const job = valueOf('parts', 'waste') + sum(charges, ({ value }) => value) - toRack
  const taken = Map.groupBy(
    [
      ...booked
        .filter(({ kind }) => kind === 'cut')
        .map((row) => ({ id: row.itemId, pieces: -row.pieces, value: -row.value })),
      ...charges.map(({ item, pieces, value }) => ({ id: item.id, pieces, value })),
    ],
    ({ id }) => id,
  )
  const priceOf = (itemId: number): number => {
    const rows = taken.get(itemId) ?? []
    return sum(rows, ({ value }) => value) / (sum(rows, ({ pieces }) => pieces) || 1)
  }
  return {
    cash: valueOf('receipt') + sum(charges, ({ item, missing }) => missing * item.price),
    job,
    offcutsMade: valueOf('offcut') + toRack,
    orders: byOrder(section, plan, job, priceOf),
  }
}
