// The life of a plan: saved, open, and then booked, discarded or replaced.
import type { PlanView } from '../../../shared/api/plans.ts'
import { sum } from '../../../shared/collections.ts'
import { Refusal } from '../../../shared/errors.ts'
import type { Store } from '../../inventory/store.ts'
import { askingFor } from '../jobs/cutting-rules.ts'
import { codesGiven, withCodes } from './offcut-codes.ts'
import { release, reserve } from './reservations.ts'
import { bookedCopies, onlyCopies, partsIn, tickedCopies, unbookedCopies } from './runs.ts'
import {
  freshSection,
  readSections,
  removeSection,
  type SolvedJob,
  type StoredSection,
  withOnlyRuns,
  writeSection,
} from './sections.ts'
import { staleness } from './staleness.ts'

/** An order as it stood when its parts were read. */
export interface PlannedOrder {
  id: number
  revision: number
  early: boolean
}

export function plannedOrder(store: Store, id: number, early = false): PlannedOrder {
  return { id, early, revision: store.value('SELECT revision FROM orders WHERE id = ?', id)! }
}

/** Some of a begun plan is cut, booked or pinned. Plans that only cut some of the orders' parts early are not listed. */
function plansOf(store: Store, orderIds: number[], begun: boolean): number[] {
  const sql = `SELECT DISTINCT plans.id FROM plans JOIN plan_orders ON plan_id = plans.id
               WHERE status = 'open' AND NOT early AND order_id IN (SELECT value FROM json_each(?))
                 AND ? = EXISTS (SELECT 1 FROM sections, json_each(states) AS state WHERE sections.plan_id = plans.id
                   AND (entry_id OR state.value ->> 'cut' OR state.value ->> 'pinned'))
               ORDER BY plans.id`
  return store.all<{ id: number }>(sql, JSON.stringify(orderIds), Number(begun)).map(({ id }) => id)
}

/** Those that can simply give way to a new plan. */
export const openPlansOf = (store: Store, orderIds: number[]): number[] => plansOf(store, orderIds, false)
export const begunPlansOf = (store: Store, orderIds: number[]): number[] => plansOf(store, orderIds, true)

export function statusOf(store: Store, id: number): PlanView['status'] {
  const status = store.value<PlanView['status']>('SELECT status FROM plans WHERE id = ?', id)
  if (status === undefined) throw new Refusal('planning.noPlan', { id })
  return status
}

export function setStatus(store: Store, id: number, status: PlanView['status']): void {
  store.run('UPDATE plans SET status = ? WHERE id = ?', status, id)
  if (status === 'open') reserve(store, id)
  else release(store, id)
}

export function requireOpen(store: Store, id: number): void {
  const status = statusOf(store, id)
  if (status !== 'open') throw new Refusal('planning.wrongStatus', { id, status })
}

export function requireCurrent(store: Store, id: number): void {
  requireOpen(store, id)
  const stale = staleness(store, id)
  if (stale) throw new Refusal(stale.code, stale.values)
}

/** Drops all that is not booked. A plan that the ledger names stays, as booked or undone. */
export function closePlan(store: Store, id: number): void {
  if (!store.value('SELECT 1 FROM entries WHERE plan_id = ?', id))
    return void store.run('DELETE FROM plans WHERE id = ?', id)
  if (!store.value('SELECT 1 FROM sections WHERE plan_id = ? AND entry_id', id)) return setStatus(store, id, 'undone')
  for (const section of readSections(store, id)) {
    const runs = onlyCopies(section.runs, bookedCopies)
    const job = askingFor(section.job, partsIn(runs, bookedCopies))
    if (runs.length > 0) writeSection(store, id, withOnlyRuns({ ...section, job }, runs))
    else removeSection(store, id, section.material.id)
  }
  setStatus(store, id, 'booked')
}

export function discardPlan(store: Store, id: number, evenIfCut = false): void {
  store.write(() => {
    requireOpen(store, id)
    const count = sum(readSections(store, id), ({ runs }) => sum(runs, tickedCopies))
    if (count > 0 && !evenIfCut) throw new Refusal('planning.hasTicks', { id, count })
    closePlan(store, id)
  })
}

/** For an order that is closed or removed. */
export function withdrawPlansOf(store: Store, orderId: number): void {
  const sql = "SELECT id FROM plans JOIN plan_orders ON plan_id = id WHERE status = 'open' AND order_id = ?"
  for (const { id } of store.all<{ id: number }>(sql, orderId)) discardPlan(store, id)
}

/** Writes the sections in place of the `replaced` plans, under the id of the `heir` among them or else under a new one. */
export function replacePlans(
  store: Store,
  orders: PlannedOrder[],
  sections: StoredSection[],
  replaced: number[],
  heir?: number,
): number {
  const earlier = Map.groupBy(
    replaced.flatMap((id) => readSections(store, id)),
    ({ material }) => material.id,
  )
  for (const id of replaced) if (id !== heir) closePlan(store, id)
  const planId = heir ?? store.run("INSERT INTO plans (status, created_on) VALUES ('open', ?)", store.today())
  store.run('DELETE FROM plan_orders WHERE plan_id = ?', planId)
  for (const { id, revision, early } of orders) {
    if (!store.value('SELECT 1 FROM orders WHERE id = ? AND NOT closed', id))
      throw new Refusal('inventory.noOrder', { id })
    const sql = 'INSERT INTO plan_orders (plan_id, order_id, revision, early) VALUES (?, ?, ?, ?)'
    store.run(sql, planId, id, revision, Number(early))
  }
  for (const materialId of earlier.keys())
    if (!sections.some(({ material }) => material.id === materialId)) removeSection(store, planId, materialId)
  for (const section of sections) {
    const given = (earlier.get(section.material.id) ?? []).flatMap(codesGiven)
    writeSection(store, planId, withCodes(store, planId, section, given))
  }
  const runs = sections.flatMap((section) => section.runs)
  setStatus(store, planId, runs.length > 0 && sum(runs, unbookedCopies) === 0 ? 'booked' : 'open')
  return planId
}

/** The open plans of the `replacing` orders give way, unless they are begun. Returns the new plan's id. */
export function savePlan(
  store: Store,
  orders: PlannedOrder[],
  sections: SolvedJob[],
  replacing = orders.map(({ id }) => id),
): number {
  return store.write(() => replacePlans(store, orders, sections.map(freshSection), openPlansOf(store, replacing)))
}
