// The life of an open plan: saved, changed for an alternative, ticked off, or discarded.
import type { Checked } from '../../shared/api/index.ts'
import type { PlanView } from '../../shared/api/plans.ts'
import type { Solution } from '../../shared/cutting/plan.ts'
import { Refusal } from '../../shared/errors.ts'
import type { Store } from '../inventory/store.ts'
import { overdrawnItem, reserve, staleness } from './reservations.ts'
import { insertSection, readSection, type SolvedJob, updateSection } from './sections.ts'

/** An order as it stood when its parts were read. */
export interface PlannedOrder {
  id: number
  revision: number
  early: boolean
}

export function plannedOrder(store: Store, id: number, early = false): PlannedOrder {
  return { id, early, revision: store.value('SELECT revision FROM orders WHERE id = ?', id)! }
}

/** Not those that only cut some of the orders' parts early. */
export function openPlansOf(store: Store, orderIds: number[]): number[] {
  const sql = `SELECT DISTINCT id FROM plans JOIN plan_orders ON plan_id = id
               WHERE status = 'open' AND NOT early AND order_id IN (SELECT value FROM json_each(?))`
  return store.all<{ id: number }>(sql, JSON.stringify(orderIds)).map(({ id }) => id)
}

export function requireStatus(store: Store, id: number, wanted: PlanView['status']): void {
  const status = store.value<string>('SELECT status FROM plans WHERE id = ?', id)
  if (status === undefined) throw new Refusal('planning.noPlan', { id })
  if (status !== wanted) throw new Refusal('planning.wrongStatus', { id, status })
}

export function requireBookable(store: Store, id: number): void {
  requireStatus(store, id, 'open')
  const stale = staleness(store, id)
  if (stale) throw new Refusal(stale.code, stale.values)
}

export function discardPlan(store: Store, id: number): void {
  store.write(() => {
    requireStatus(store, id, 'open')
    store.run('DELETE FROM plans WHERE id = ?', id)
  })
}

/** The open plans of the `replacing` orders give way. Returns the new plan's id. */
export function savePlan(
  store: Store,
  orders: PlannedOrder[],
  sections: SolvedJob[],
  replacing = orders.map(({ id }) => id),
): number {
  return store.write(() => {
    for (const id of openPlansOf(store, replacing)) discardPlan(store, id)
    const planId = store.run("INSERT INTO plans (status, created_on) VALUES ('open', ?)", store.today())
    for (const { id, revision, early } of orders) {
      if (!store.value('SELECT 1 FROM orders WHERE id = ? AND NOT closed', id))
        throw new Refusal('inventory.noOrder', { id })
      store.run(
        'INSERT INTO plan_orders (plan_id, order_id, revision, early) VALUES (?, ?, ?, ?)',
        planId,
        id,
        revision,
        Number(early),
      )
    }
    sections.forEach((section, position) => insertSection(store, planId, position, section))
    reserve(store, planId)
    return planId
  })
}

/** Takes one of the section's own solutions, by index, or one found for its job by another method. */
export function chooseSolution(store: Store, planId: number, materialId: number, choice: number | Solution): void {
  store.write(() => {
    requireBookable(store, planId)
    const section = readSection(store, planId, materialId)
    const chosen = typeof choice === 'number' ? choice : section.solutions.push(choice) - 1
    if (!section.solutions[chosen]) throw new Refusal('field.invalid', { field: 'alternative' })
    if (chosen === section.chosen) return
    updateSection(store, planId, { ...section, chosen, done: [] })
    reserve(store, planId)
    const code = overdrawnItem(store, planId, Number.MAX_SAFE_INTEGER)
    if (code !== undefined) throw new Refusal('planning.alternativeTaken', { code })
  })
}

export function tickPattern(store: Store, { planId, materialId, pattern, done }: Checked<'plans.tick'>): void {
  store.write(() => {
    const section = readSection(store, planId, materialId)
    if (!section.solutions[section.chosen].patterns[pattern]) throw new Refusal('field.invalid', { field: 'pattern' })
    const others = section.done.filter((index) => index !== pattern)
    updateSection(store, planId, { ...section, done: done ? [...others, pattern] : others })
  })
}
