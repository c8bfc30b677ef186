// What was really cut of a material, plan by plan.
import type { Job } from '../../../shared/cutting/job.ts'
import type { Plan } from '../../../shared/cutting/plan.ts'
import type { Store } from '../../inventory/store.ts'
import { askingFor } from '../jobs/cutting-rules.ts'
import { orderHistory } from '../jobs/order-history.ts'
import { bookedCopies, onlyCopies, partsIn } from './runs.ts'
import { chosenPlan, readSection, withOnlyRuns } from './sections.ts'

/** The latest plans with some of the material booked, oldest first, each with the day of its first booking. */
export function pastCuttings(store: Store, materialId: number, limit: number): { planId: number; day: string }[] {
  const sql = `SELECT sections.plan_id AS planId, day FROM sections JOIN entries ON entries.id = entry_id
               WHERE material_id = ? ORDER BY entry_id DESC LIMIT ?`
  return store.all<{ planId: number; day: string }>(sql, materialId, limit).reverse()
}

/** The booked copies alone: what a plan left out comes again in the plan that did cut it. The history is the earlier orders. */
export function cuttingOf(store: Store, planId: number, materialId: number): { job: Job; plan: Plan; priced: boolean } {
  const section = readSection(store, planId, materialId)
  const runs = onlyCopies(section.runs, bookedCopies)
  const orderIds = [...new Set(section.parts.map(({ orderId }) => orderId))]
  const history = orderHistory(store, materialId, orderIds, Math.max(...orderIds))
  const job = { ...askingFor(section.job, partsIn(runs, bookedCopies)), history }
  return { job, plan: chosenPlan(withOnlyRuns({ ...section, job }, runs)), priced: section.priced }
}
