// Makes a plan of one period of a horizon. Orders and stock are read afresh, as earlier periods may have been cut since.
import type { Checked } from '../../../shared/api/index.ts'
import type { Job, Stock } from '../../../shared/cutting/job.ts'
import { type Pattern, partsOf } from '../../../shared/cutting/pattern.ts'
import { Refusal } from '../../../shared/errors.ts'
import { layOutPattern, partsMade, totalsOf } from '../../../solver/quality/measures.ts'
import { mergePatterns } from '../../../solver/search/merge.ts'
import { valueOf } from '../../../solver/value/objective.ts'
import { getOrder, listOrders } from '../../inventory/orders.ts'
import type { Store } from '../../inventory/store.ts'
import { stockAfter } from '../jobs/carry.ts'
import { demandOf } from '../jobs/demand.ts'
import type { MaterialJob } from '../jobs/material-job.ts'
import type { Planner } from '../planner-context.ts'
import { openPlansOf, type PlannedOrder, plannedOrder, savePlan } from '../saved/plans.ts'
import { searchJob } from '../threads/search.ts'
import type { SolvedJob } from '../saved/sections.ts'
import { staleness } from '../saved/staleness.ts'
import { renamed, soundAmong } from './patterns.ts'
import type { Cutting } from './schedule.ts'
import { jobFor } from './timeline.ts'
import { currentJobOf } from './timelines.ts'

export interface Outlook {
  cuttings: Cutting[]
  /** The due period of each order, by its id. */
  dueOf: Map<number, number>
  /** The plans made so far, by period. */
  planIds: Map<number, number>
}

/** For the parts whose stock is not there. */
const SECONDS_TO_REPLAN = 1

/** By task, and forgotten with it. */
const outlooks = new WeakMap<object, Outlook>()

export function keepOutlook(task: object, outlook: Outlook): void {
  outlooks.set(task, outlook)
}

/** An offcut that an earlier period was to leave has no code in the horizon: any of its size stands for it. */
function isSameStock(planned: Stock, now: Stock): boolean {
  if (planned.id !== '') return planned.id === now.id
  return now.offcut && planned.length === now.length && planned.width === now.width
}

/** The period's job and patterns in terms of today's parts and stock. Parts due then that found no stock stay in. */
function periodOf({ timeline, path }: Cutting, period: number, now: MaterialJob): { job: Job; patterns: Pattern[] } {
  const indexes = new Map(now.parts.map(({ lineId }, part) => [lineId, part]))
  const partNow = (part: number): number | undefined => indexes.get(timeline.parts[part].lineId)
  const wanted = now.parts.map(() => 0)
  const want = (part: number, quantity: number): void => {
    const index = partNow(part)
    if (index !== undefined) wanted[index] = Math.min(wanted[index] + quantity, now.job.parts[index].quantity)
  }
  const patterns = path.runs.flatMap((run) => {
    if (run.period !== period) return []
    for (const part of partsOf(run.pattern)) want(part, run.pattern.count)
    const pattern = renamed(run.pattern, partNow)
    const planned = path.stock[run.pattern.stock]
    // Each row that matches is offered the whole count; the job's quantities then trim what is over.
    return now.job.stock.flatMap((stock, index) =>
      pattern && isSameStock(planned, stock) ? { ...pattern, stock: index } : [],
    )
  })
  path.left.forEach((quantity, part) => timeline.due[part] === period && want(part, quantity))
  const job = jobFor(now, wanted)
  return { job, patterns: soundAmong(job, patterns) }
}

async function sectionOf({ pool }: Planner, cutting: Cutting, period: number, now: MaterialJob): Promise<SolvedJob> {
  const { job, patterns: kept } = periodOf(cutting, period, now)
  const keptLayouts = kept.map((pattern) => layOutPattern(job, pattern))
  const made = partsMade(job, keptLayouts)
  const owed = job.parts.map(({ quantity }, part) => quantity - made[part])
  const rest = jobFor({ job }, owed, stockAfter(job, keptLayouts).slice(0, job.stock.length))
  const added = owed.some(Boolean)
    ? (await searchJob(pool, rest, { method: 'auto', seconds: SECONDS_TO_REPLAN })).solutions[0].patterns
    : []
  const patterns = mergePatterns(job, [...kept, ...added])
  const laidOut = patterns.map((pattern) => layOutPattern(job, pattern))
  const { cost, waste } = totalsOf(job, laidOut)
  const { objective, rackGain } =
    job.objective === 'value'
      ? valueOf(job, laidOut)
      : { objective: job.objective === 'material' ? cost : waste, rackGain: undefined }
  return {
    ...now,
    job,
    solutions: [
      { method: 'auto', patterns, strengths: ['recommended'], objective, rackGain, optimal: false, seconds: 0 },
    ],
  }
}

function isStanding(store: Store, planId: number): boolean {
  const status = store.value<string>('SELECT status FROM plans WHERE id = ?', planId)
  return status === 'booked' || (status === 'open' && !staleness(store, planId))
}

/** The first period's plan replaces those of all the horizon's orders; a later one's, those of the orders that it cuts. */
function readPeriod(
  store: Store,
  { cuttings, dueOf, planIds }: Outlook,
  period: number,
): { orders: PlannedOrder[]; replacing: number[]; jobs: MaterialJob[] } {
  const open = new Set(listOrders(store, { show: 'open', text: '' }).map(({ id }) => id))
  const served = new Set(
    cuttings.flatMap(({ timeline: { parts, due }, path }) =>
      [
        ...path.runs.flatMap((run) => (run.period === period ? partsOf(run.pattern) : [])),
        ...path.left.flatMap((quantity, part) => (quantity > 0 && due[part] === period ? part : [])),
      ].map((part) => parts[part].orderId),
    ),
  )
  const orderIds = [...dueOf.keys()].filter((id) => open.has(id))
  const siblings = [...planIds].flatMap(([other, planId]) => (other === period ? [] : planId))
  const replacing = orderIds.filter(
    (id) => (period === 0 || served.has(id)) && !openPlansOf(store, [id]).some((planId) => siblings.includes(planId)),
  )
  const replaced = openPlansOf(store, replacing)
  const orders = orderIds.filter((id) => served.has(id)).map((id) => getOrder(store, id))
  return {
    replacing,
    orders: orders.map(({ id }) => plannedOrder(store, id)),
    jobs: demandOf(store, orders, replaced).map(
      (demand) => currentJobOf(store, demand, orderIds, replaced).materialJob,
    ),
  }
}

/** Once an order's parts are all in plans, that of its due period is its own plan, in whatever order they were made. */
function settleOrders(store: Store, { dueOf, planIds }: Outlook, orders: PlannedOrder[]): void {
  for (const { id } of orders) {
    const planId = planIds.get(dueOf.get(id)!)
    if (planId !== undefined && demandOf(store, [getOrder(store, id)], []).length === 0)
      store.run('UPDATE plan_orders SET early = 0 WHERE plan_id = ? AND order_id = ?', planId, id)
  }
}

/** Returns the plan's id: the same one again, if this period's plan was made before and still holds. */
export async function adoptPeriod(planner: Planner, { taskId, period }: Checked<'horizon.adopt'>): Promise<number> {
  const { store, tasks } = planner
  const outlook = outlooks.get(tasks.get(taskId))
  if (!outlook) throw new Refusal('planning.noTask')
  const earlier = outlook.planIds.get(period)
  if (earlier !== undefined && isStanding(store, earlier)) return earlier

  const { orders, replacing, jobs } = store.read(() => readPeriod(store, outlook, period))
  const sections: SolvedJob[] = []
  /** Orders of which the plan leaves some parts to other periods. */
  const partial = new Set<number>()
  for (const now of jobs) {
    const cutting = outlook.cuttings.find(({ timeline }) => timeline.material.id === now.material.id)
    const section = cutting && (await sectionOf(planner, cutting, period, now))
    now.parts.forEach(({ orderId }, part) => {
      if (section?.job.parts[part].quantity !== now.job.parts[part].quantity) partial.add(orderId)
    })
    if (section && section.job.parts.some(({ quantity }) => quantity > 0)) sections.push(section)
  }
  if (sections.length === 0) throw new Refusal('planning.nothingThisPeriod')
  const marked = orders.map((order) => ({
    ...order,
    early: partial.has(order.id) || outlook.dueOf.get(order.id)! > period,
  }))
  return store.write(() => {
    const planId = savePlan(store, marked, sections, replacing)
    outlook.planIds.set(period, planId)
    settleOrders(store, outlook, orders)
    return planId
  })
}
