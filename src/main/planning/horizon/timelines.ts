// Reads the open orders, the stock and the expected receipts into the horizon's model.
import type { Horizon } from '../../../shared/api/horizon.ts'
import { range, sum } from '../../../shared/collections.ts'
import { extentOf } from '../../../shared/cutting/job.ts'
import { calendarPeriod } from '../../inventory/calendar.ts'
import { listExpected } from '../../inventory/expected.ts'
import { getOrder, listOrders } from '../../inventory/orders.ts'
import { readSettings } from '../../inventory/settings.ts'
import type { Store } from '../../inventory/store.ts'
import { demandOf } from '../demand.ts'
import { materialJobOf, freeStock } from '../material-job.ts'
import { openPlansOf, type PlannedOrder, plannedOrder } from '../plans.ts'
import type { Timeline } from './model.ts'

export interface HorizonInput {
  periods: Horizon['periods']
  /** `early` marks those due after the first period. */
  orders: PlannedOrder[]
  timelines: Timeline[]
}

/** An order that is overdue or has no date is due now. Periods closed by hand have no dates ahead, so weeks stand in. */
export function readHorizon(store: Store, count: number): HorizonInput {
  const { period: span, holdingRate } = readSettings(store)
  const periods = range(count).map((offset) =>
    calendarPeriod(span === 'month' ? 'month' : 'week', store.today(), offset),
  )
  const periodOf = (day: string | null): number => periods.findIndex(({ to }) => (day ?? '') <= to)
  const orders = listOrders(store, { show: 'open', text: '' })
    .filter(({ due }) => periodOf(due) >= 0)
    .map(({ id }) => getOrder(store, id))
  const dueOf = new Map(orders.map(({ id, due }) => [id, periodOf(due)]))
  const replaced = openPlansOf(store, [...dueOf.keys()])
  const expected = listExpected(store)

  const timelines = demandOf(store, orders, replaced).map((demand) => {
    const items = freeStock(store, demand.material.id, replaced)
    const materialJob = materialJobOf(demand, items, true)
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
      due: materialJob.parts.map(({ orderId }) => dueOf.get(orderId)!),
      rate: rates.length > 0 ? Math.min(...rates) : 0,
    }
  })
  return { periods, timelines, orders: [...dueOf].map(([id, due]) => plannedOrder(store, id, due > 0)) }
}
