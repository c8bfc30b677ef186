// Reads the open orders, the stock and the expected receipts into the horizon's model.
import type { Horizon } from '../../../shared/api/horizon.ts'
import { range, sum } from '../../../shared/collections.ts'
import { extentOf } from '../../../shared/cutting/job.ts'
import { trimOf } from '../../../shared/material-defaults.ts'
import { calendarPeriod } from '../../inventory/calendar.ts'
import { listExpected } from '../../inventory/expected.ts'
import { getOrder, listOrders } from '../../inventory/orders.ts'
import { readSettings } from '../../inventory/settings.ts'
import type { Store } from '../../inventory/store.ts'
import { type Demand, demandOf } from '../jobs/demand.ts'
import { type FreeItem, freeStock, type MaterialJob, materialJobOf, surroundingsOf } from '../jobs/material-job.ts'
import { openPlansOf } from '../saved/plans.ts'
import type { Timeline } from './timeline.ts'

export interface MaterialTimeline extends Timeline, MaterialJob {
  /** For each part, its order's due date. */
  dueDays: (string | null)[]
}

export interface HorizonInput {
  span: Horizon['span']
  periods: Horizon['periods']
  /** The due period of each order, by its id. */
  dueOf: Map<number, number>
  timelines: MaterialTimeline[]
}

/** With the sizes that can be bought unlimited. The horizon's own orders are no part of its history. */
export function currentJobOf(
  store: Store,
  demand: Demand,
  orderIds: number[],
  replaced: number[],
): { items: FreeItem[]; materialJob: MaterialJob } {
  const items = freeStock(store, demand.material.id, replaced)
  return { items, materialJob: materialJobOf(demand, items, true, surroundingsOf(store, demand.material, orderIds)) }
}

/** An order that is overdue or has no date is due now. Periods closed by hand have no dates ahead, so weeks stand in. */
export function readHorizon(store: Store, count: number): HorizonInput {
  const { period, holdingRate } = readSettings(store)
  const span = period === 'month' ? 'month' : 'week'
  const periods = range(count).map((offset) => calendarPeriod(span, store.today(), offset))
  const periodOf = (day: string | null): number => periods.findIndex(({ to }) => (day ?? '') <= to)
  const orders = listOrders(store, { show: 'open', text: '' })
    .filter(({ due }) => periodOf(due) >= 0)
    .map(({ id }) => getOrder(store, id))
  const dueOf = new Map(orders.map(({ id, due }) => [id, periodOf(due)]))
  const dayOf = new Map(orders.map(({ id, due }) => [id, due]))
  const replaced = openPlansOf(store, [...dueOf.keys()])
  const expected = listExpected(store)

  const timelines = demandOf(store, orders, replaced).map((demand) => {
    const { items, materialJob } = currentJobOf(store, demand, [...dueOf.keys()], replaced)
    const arrivals = items.map(({ id, free }) =>
      periods.map((_, period) =>
        // What is expected cannot be booked before it is received, so it counts from the next period at the soonest.
        period === 0
          ? free
          : sum(expected, ({ itemId, due, quantity }) =>
              itemId === id && periodOf(due) >= 0 && Math.max(1, periodOf(due)) === period ? quantity : 0,
            ),
      ),
    )
    const rates = materialJob.job.stock.filter(({ offcut }) => !offcut).map((stock) => stock.cost / extentOf(stock))
    return {
      ...materialJob,
      arrivals,
      holdingRate,
      offcutTrim: trimOf(demand.material, true),
      dueDays: materialJob.parts.map(({ orderId }) => dayOf.get(orderId)!),
      due: materialJob.parts.map(({ orderId }) => dueOf.get(orderId)!),
      rate: rates.length > 0 ? Math.min(...rates) : 0,
    }
  })
  return { span, periods, timelines, dueOf }
}
