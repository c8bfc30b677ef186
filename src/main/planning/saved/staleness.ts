// An open plan is stale when what it has yet to cut is no longer what its orders, materials and stock call for.
// That is judged from content: a new name, or a change that is taken back, leaves the plan as good as it was.
import type { Line, Order } from '../../../shared/api/orders.ts'
import type { PartInfo } from '../../../shared/api/plans.ts'
import { type PanelPart, trimsOf } from '../../../shared/cutting/job.ts'
import { type Problem, Refusal } from '../../../shared/errors.ts'
import { trimOf } from '../../../shared/material-defaults.ts'
import { getItem, sizeOf } from '../../inventory/items.ts'
import { sawOf } from '../../inventory/saws.ts'
import type { Store } from '../../inventory/store.ts'
import { asksFor, currentSections, ordersOfPlan, type Rows, rowsOf, sameEnds, sameSize } from './current-parts.ts'
import { matchesOf, settingsIn } from '../jobs/cutting-rules.ts'
import { type Demand, demandOf } from '../jobs/demand.ts'
import { isUntrimmed } from '../jobs/material-job.ts'
import { rulesFor } from '../jobs/material-rules.ts'
import { overdrawnItem } from './reservations.ts'
import { bookedCopies, fingerprintOf, partsIn, type Run, stockIn, unbookedCopies, uncutCopies } from './runs.ts'
import type { StoredSection } from './sections.ts'

/** What is wanted of each line. */
export type Wanted = Map<string, { part: Demand['parts'][number]; info: PartInfo }>

export function wantedOf(demands: Demand[]): Wanted {
  return new Map(
    demands.flatMap(({ parts, infos }) => infos.map((info, index) => [info.lineId, { part: parts[index], info }])),
  )
}

/** Whether a front lies in another set, place or direction than its row asks. A set that is no longer asked for does no harm. */
function isMatchedOtherwise({ job, parts }: StoredSection, part: number, rows: Rows, { match }: PartInfo): boolean {
  if (!match) return false
  const asked = (member: number): Line['match'] | undefined => rows.get(parts[member].lineId)?.line.match
  const { set, along } = asked(part)!
  const tied = matchesOf(job).find((other) => other.parts.includes(part))
  if (tied && (tied.along !== along || tied.parts.some((member) => asked(member)?.set !== set))) return true
  return parts[part].match?.place !== match.place || parts[part].match.of !== match.of
}

/** The first of these parts that would not be planned as it is. */
export function changedPart(
  section: StoredSection,
  parts: Iterable<number>,
  rows: Rows,
  wanted: Wanted,
): number | undefined {
  return [...parts].find((index) => {
    const [planned, { lineId }] = [section.job.parts[index] as PanelPart, section.parts[index]]
    if (!asksFor(rows.get(lineId)?.line, section, index)) return true
    const now = wanted.get(lineId)
    if (!now) return false
    const part = now.part as PanelPart
    if (!sameSize(part, planned) || !sameEnds(part.ends, planned.ends)) return true
    return (planned.rotate && !part.rotate) || isMatchedOtherwise(section, index, rows, now.info)
  })
}

/** Why the uncut copies of these runs no longer suit the stock's sizes or the material's settings. */
export function changedSetup(
  store: Store,
  { material, job, itemIds }: StoredSection,
  runs: Run[],
): Problem | undefined {
  const settingsChanged: Problem = { code: 'planning.stale.material', values: { material: material.name } }
  const settings = fingerprintOf(settingsIn(rulesFor(material, sawOf(store, material))))
  for (const stock of stockIn(runs, uncutCopies).keys()) {
    const [row, item] = [job.stock[stock], getItem(store, itemIds[stock])]
    const removed = store.value('SELECT archived FROM items WHERE id = ?', item.id)
    if (removed || !sameSize(row, sizeOf(item)) || fingerprintOf(row.defects ?? []) !== fingerprintOf(item.defects))
      return { code: 'planning.stale.stock', values: { code: item.code } }
    const trims = [row, { trim: trimOf(material, item.offcut) }].map((of) =>
      String(trimsOf(of).slice(0, row.width ? 4 : 2)),
    )
    if (!isUntrimmed(row) && trims[0] !== trims[1]) return settingsChanged
  }
  const differs = (run: Run): boolean => fingerprintOf(settingsIn(run.pattern.rules ?? job)) !== settings
  return runs.some((run) => uncutCopies(run) > 0 && differs(run)) ? settingsChanged : undefined
}

/** The order of a line that needs more or fewer parts than the plan was made for. */
function orderWithOtherQuantities(
  sections: StoredSection[],
  rows: Rows,
  wanted: Wanted,
  early: Set<number>,
): Order | undefined {
  const planned = new Map<string, { left: number; unbooked: number; uncut: boolean }>()
  for (const section of sections) {
    const [booked, unbooked, uncut] = [bookedCopies, unbookedCopies, uncutCopies].map((of) => partsIn(section.runs, of))
    section.parts.forEach(({ lineId, outdated }, part) => {
      if (outdated || !asksFor(rows.get(lineId)?.line, section, part)) return
      const total = planned.get(lineId) ?? { left: 0, unbooked: 0, uncut: false }
      total.left += section.job.parts[part].quantity - (booked.get(part) ?? 0)
      total.unbooked += unbooked.get(part) ?? 0
      total.uncut ||= uncut.has(part)
      planned.set(lineId, total)
    })
  }
  return [...rows.values()].find(({ order, line }) => {
    const { left = 0, unbooked = 0, uncut = false } = planned.get(line.id) ?? {}
    if (uncut && unbooked > line.quantity + line.extra - line.cut) return true
    return !early.has(order.id) && Math.max(0, left) !== (wanted.get(line.id)?.part.quantity ?? 0)
  })?.order
}

const orderChanged = (order: unknown): Problem => ({ code: 'planning.stale.order', values: { order: String(order) } })

/** Lays nothing out, so a list of orders can ask it of each. */
export function staleness(store: Store, planId: number): Problem | null {
  const code = overdrawnItem(store, planId, planId)
  if (code !== undefined) return { code: 'planning.stale.stock', values: { code } }
  const orders = ordersOfPlan(store, planId)
  const rows = rowsOf(orders)
  const sections = currentSections(store, planId, rows)
  let wanted: Wanted
  try {
    wanted = wantedOf(demandOf(store, orders, [planId]))
  } catch (error) {
    if (error instanceof Refusal) return orderChanged(error.problem.values?.order ?? orders[0].name)
    throw error
  }
  for (const section of sections) {
    const problem = changedSetup(store, section, section.runs)
    if (problem) return problem
    const part = changedPart(section, partsIn(section.runs, uncutCopies).keys(), rows, wanted)
    if (part === undefined) continue
    const { orderId, order } = section.parts[part]
    const sql = `SELECT orders.revision = plan_orders.revision FROM plan_orders JOIN orders ON id = order_id
                 WHERE plan_id = ? AND id = ?`
    // The order is untouched, so grain, oversize or the saw's step has changed the part.
    return store.value(sql, planId, orderId)
      ? { code: 'planning.stale.material', values: { material: section.material.name } }
      : orderChanged(order)
  }
  const early = new Set(orders.filter((order) => order.early).map(({ id }) => id))
  const order = orderWithOtherQuantities(sections, rows, wanted, early)
  return order ? orderChanged(order.name) : null
}
