// Derives all that is shown or printed of a plan from its stored jobs and solutions.
import type { PickRow, PlanSummary, PlanView, Section } from '../../../shared/api/plans.ts'
import type { Item } from '../../../shared/api/stock.ts'
import type { Plan } from '../../../shared/cutting/plan.ts'
import { partsMade } from '../../../solver/quality/measures.ts'
import { getItem } from '../../inventory/items.ts'
import type { Store } from '../../inventory/store.ts'
import { chargesOf } from '../booking/charges.ts'
import { type Booked, bookedFor, costsOf } from '../booking/costs.ts'
import { currentSections } from './current-parts.ts'
import { statusOf } from './plans.ts'
import { available } from './reservations.ts'
import { bookedCopies, keptCopies, runsCarriedTo, stockIn, unbookedCopies } from './runs.ts'
import { planOf, readSections, stockTaken, type StoredSection } from './sections.ts'
import { staleness } from './staleness.ts'

export function summaryOf(plan: Plan): PlanSummary {
  const summary: PlanSummary & Partial<Plan> = { ...plan }
  delete summary.patterns
  return summary
}

/** An outdated part is not banded. */
function bandingOf({ job, parts }: StoredSection, plan: Plan): Section['banding'] {
  const lengths = new Map<string, number>()
  partsMade(job, plan.patterns).forEach((made, part) => {
    const { edges, finished, overlengths, outdated } = parts[part]
    if (made === 0 || outdated) return
    edges.forEach((name, edge) => {
      const length = (edge < 2 ? finished.length : finished.width!) + (overlengths?.[edge] ?? 0)
      if (name !== null) lengths.set(name, (lengths.get(name) ?? 0) + made * length)
    })
  })
  return [...lengths].map(([name, length]) => ({ name, length }))
}

/** `toBuy` is by item, and is shared among the rows of each. */
function pickOf(
  store: Store,
  section: StoredSection,
  plan: Plan,
  toBuy: Map<number | null, number>,
  open: boolean,
): PickRow[] {
  const booked = stockIn(section.runs, bookedCopies)
  return [...stockTaken(plan.patterns)].map(([stock, quantity]) => {
    const item = getItem(store, section.itemIds[stock])
    const price = item.offcut ? 0 : section.priced && !open ? section.job.stock[stock].cost : item.price
    const own = Math.min(toBuy.get(item.id) ?? 0, quantity - (open ? (booked.get(stock) ?? 0) : 0))
    toBuy.set(item.id, (toBuy.get(item.id) ?? 0) - own)
    return { stock, code: item.code, location: item.location, quantity, toBuy: own, price }
  })
}

/** `atHand` is how many of an item the plan need not buy. A plan that is not open has none: it is all in `booked`. */
export function viewSection(
  store: Store,
  section: StoredSection,
  booked: Booked[],
  atHand?: (item: Item) => number,
): Section {
  const { material, job, parts, priced, chosen, runs } = section
  const plans = section.solutions.map((solution) => planOf(job, solution))
  const plan = plans[chosen]
  const charges = atHand ? chargesOf(store, section, plan, runs.map(unbookedCopies), atHand) : []
  const toBuy = new Map(
    atHand
      ? charges.map(({ item, missing }) => [item.id, missing])
      : booked.filter(({ kind }) => kind === 'receipt').map(({ itemId, pieces }) => [itemId, pieces]),
  )
  const begun = runs.some((run) => keptCopies(run) > 0)
  return {
    material,
    job: { ...job, history: undefined },
    parts,
    priced,
    plan,
    alternatives: plans.map((other, index) => ({
      ...summaryOf(other),
      available: !begun || runsCarriedTo(section.solutions[index].patterns, runs, keptCopies) !== undefined,
    })),
    chosen,
    pick: pickOf(store, section, plan, toBuy, atHand !== undefined),
    offcutCodes: runs.map(({ codes }) => codes),
    banding: bandingOf(section, plan),
    done: [...runs.keys()].filter((index) => runs[index].cut === runs[index].pattern.count),
    progress: runs.map((run) => ({ cut: run.cut, booked: bookedCopies(run), pinned: run.pinned })),
    costs: costsOf(section, plan, booked, charges),
  }
}

export function viewPlan(store: Store, id: number): PlanView {
  return store.read(() => {
    const status = statusOf(store, id)
    const open = status === 'open'
    const orders = store.all<PlanView['orders'][number]>(
      'SELECT id, name, due, early FROM plan_orders JOIN orders ON id = order_id WHERE plan_id = ? ORDER BY early, id',
      id,
    )
    const atHand = open ? (item: Item) => available(store, id, item.id) : undefined
    return {
      id,
      status,
      createdOn: store.value<string>('SELECT created_on FROM plans WHERE id = ?', id)!,
      orders: orders.map((order) => ({ ...order, early: Boolean(order.early) })),
      stale: open ? staleness(store, id) : null,
      sections: (open ? currentSections : readSections)(store, id).map((section) =>
        viewSection(store, section, bookedFor(store, id, section.material.id, status === 'undone'), atHand),
      ),
    }
  })
}
