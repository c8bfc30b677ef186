// One list of what to buy, for all open orders and the minimum levels.
import pMap from 'p-map'
import type { Order } from '../../shared/api/orders.ts'
import type { PurchaseList } from '../../shared/api/stock.ts'
import { sum } from '../../shared/collections.ts'
import { Refusal } from '../../shared/errors.ts'
import { listExpected } from '../inventory/expected.ts'
import { isSize, listItems } from '../inventory/items.ts'
import { getOrder, listOrders } from '../inventory/orders.ts'
import type { Store } from '../inventory/store.ts'
import { type Demand, demandOf } from './jobs/demand.ts'
import { freeStock, type MaterialJob, materialJobOf } from './jobs/material-job.ts'
import type { Planner } from './planner-context.ts'
import type { WorkerPool } from './threads/pool.ts'
import { searchJob } from './threads/search.ts'

/** Whether `demandOf` takes the lines of this order. */
function isPlannable(store: Store, order: Order): boolean {
  try {
    return Boolean(demandOf(store, [order], []))
  } catch (error) {
    if (error instanceof Refusal) return false
    throw error
  }
}

/** An order that is still being typed counts with the lines that are complete. */
function plannableDemand(store: Store, orders: Order[]): Demand[] {
  const complete = orders.map((order) =>
    isPlannable(store, order)
      ? order
      : { ...order, lines: order.lines.filter((line) => isPlannable(store, { ...order, lines: [line] })) },
  )
  if (isPlannable(store, { ...orders[0], lines: complete.flatMap(({ lines }) => lines) }))
    return demandOf(store, complete, [])
  // Together they are more than one search takes.
  return complete.flatMap((order) => demandOf(store, [order], []))
}

/** The screen asks again at every change, which seldom touches a material's job. By the job as JSON. */
const lastEstimates = new WeakMap<Store, Map<string, number[]>>()

/** The pieces of each row of stock that a first plan cuts. */
async function piecesCut(pool: WorkerPool, { job }: MaterialJob): Promise<number[]> {
  const { solutions } = await searchJob(pool, job, { method: 'auto', seconds: 0, threads: 1 })
  const pieces = job.stock.map(() => 0)
  for (const { stock, count } of solutions[0].patterns) pieces[stock] += count
  return pieces
}

/** Pieces by item id. */
async function estimate(
  { store, pool }: Pick<Planner, 'store' | 'pool'>,
  jobs: MaterialJob[],
): Promise<Map<number, number>> {
  const known = lastEstimates.get(store)
  const found = new Map<string, number[]>()
  const pieces = new Map<number, number>()
  const add = async (materialJob: MaterialJob): Promise<void> => {
    const key = JSON.stringify(materialJob.job)
    const cut = known?.get(key) ?? (await piecesCut(pool, materialJob))
    found.set(key, cut)
    materialJob.itemIds.forEach((id, row) => pieces.set(id, (pieces.get(id) ?? 0) + cut[row]))
  }
  await pMap(jobs, add, { concurrency: pool.size })
  lastEstimates.set(store, found)
  return pieces
}

export async function purchaseList(planner: Pick<Planner, 'store' | 'pool'>): Promise<PurchaseList> {
  const { store } = planner
  const { sizes, expected, unplanned, jobs } = store.read(() => {
    const open = listOrders(store, { show: 'open', text: '' }).filter(
      ({ status, parts }) => status === 'open' && parts > 0,
    )
    const demands =
      open.length === 0
        ? []
        : plannableDemand(
            store,
            open.map(({ id }) => getOrder(store, id)),
          )
    return {
      sizes: listItems(store, { offcut: false })
        .filter(isSize)
        .map((item) => ({
          item,
          planned: store.value('SELECT total(needed) FROM reservations WHERE item_id = ?', item.id)!,
        })),
      expected: listExpected(store),
      unplanned: open,
      jobs: demands.map((demand) => materialJobOf(demand, freeStock(store, demand.material.id, []), true)),
    }
  })
  const estimates = await estimate(
    planner,
    jobs.filter(({ job }) => job.stock.length > 0),
  )
  const rows = sizes.map(({ item, planned }) => {
    const estimated = estimates.get(item.id) ?? 0
    const coming = sum(expected, ({ itemId, quantity }) => (itemId === item.id ? quantity : 0))
    const toBuy = item.buyable ? Math.max(0, planned + estimated + item.minimum - item.onHand - coming) : 0
    return { item, planned, estimated, expected: coming, toBuy }
  })
  return { rows, expected, unplannedOrders: unplanned.map(({ id, name }) => ({ id, name })) }
}
