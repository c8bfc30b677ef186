// Derives all that is shown or printed of a plan from its stored jobs and solutions.
import type { PlanSummary, PlanView, Section } from '../../shared/api/plans.ts'
import type { Item } from '../../shared/api/stock.ts'
import type { Plan } from '../../shared/cutting/plan.ts'
import { Refusal } from '../../shared/errors.ts'
import { verifiedPlan } from '../../solver/plan.ts'
import { partsMade } from '../../solver/quality/measures.ts'
import { getItem } from '../inventory/items.ts'
import type { Store } from '../inventory/store.ts'
import { shortfall, staleness } from './reservations.ts'
import { readSections, stockTaken, type StoredSection } from './sections.ts'

export function summaryOf(plan: Plan): PlanSummary {
  const summary: PlanSummary & Partial<Plan> = { ...plan }
  delete summary.patterns
  return summary
}

function bandingOf({ job, parts }: StoredSection, plan: Plan): Section['banding'] {
  const lengths = new Map<string, number>()
  partsMade(job, plan.patterns).forEach((made, part) => {
    const { edges, finished } = parts[part]
    edges.forEach((name, edge) => {
      if (name !== null && made > 0)
        lengths.set(name, (lengths.get(name) ?? 0) + made * (edge < 2 ? finished.length : finished.width!))
    })
  })
  return [...lengths].map(([name, length]) => ({ name, length }))
}

export function viewSection(
  store: Store,
  section: StoredSection,
  toBuy: (item: Item, needed: number) => number,
): Section {
  const { material, job, parts, priced, chosen, offcutCodes, done } = section
  const plans = section.solutions.map((solution) => verifiedPlan(job, solution))
  const plan = plans[chosen]
  const pick = [...stockTaken(plan.patterns)].map(([stock, quantity]) => {
    const item = getItem(store, section.itemIds[stock])
    const price = priced ? job.stock[stock].cost : item.offcut ? 0 : item.price
    return { stock, code: item.code, location: item.location, quantity, toBuy: toBuy(item, quantity), price }
  })
  return {
    material,
    job,
    parts,
    priced,
    plan,
    alternatives: plans.map(summaryOf),
    chosen,
    pick,
    offcutCodes,
    banding: bandingOf(section, plan),
    done,
  }
}

export function viewPlan(store: Store, id: number): PlanView {
  return store.read(() => {
    const plan = store.get<Pick<PlanView, 'status' | 'createdOn'>>(
      'SELECT status, created_on AS createdOn FROM plans WHERE id = ?',
      id,
    )
    if (!plan) throw new Refusal('planning.noPlan', { id })
    const open = plan.status === 'open'
    const orders = store.all<PlanView['orders'][number]>(
      'SELECT id, name, due, early FROM plan_orders JOIN orders ON id = order_id WHERE plan_id = ? ORDER BY early, id',
      id,
    )
    const bought = (item: Item): number =>
      store.value(
        `SELECT total(pieces) FROM entries CROSS JOIN movements ON entry_id = entries.id
         WHERE plan_id = ? AND action = 'booking' AND +item_id = ? AND kind = 'receipt'`,
        id,
        item.id,
      )!
    return {
      id,
      ...plan,
      orders: orders.map((order) => ({ ...order, early: Boolean(order.early) })),
      stale: open ? staleness(store, id) : null,
      sections: readSections(store, id).map((section) =>
        viewSection(store, section, open ? (item) => shortfall(store, id, item.id) : bought),
      ),
    }
  })
}
