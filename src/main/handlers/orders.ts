import type { orderOperations, OrderSummary, PlanState } from '../../shared/api/orders.ts'
import type { Handlers } from '../core.ts'
import { saveLines, spoiltLines } from '../inventory/lines.ts'
import * as orders from '../inventory/orders.ts'
import { addProduct, copyOrder, setParameters } from '../inventory/products.ts'
import type { Store } from '../inventory/store.ts'
import { withdrawPlansOf } from '../planning/saved/plans.ts'
import { recutLine, tickedByLine } from '../planning/booking/recut.ts'
import { staleness } from '../planning/saved/staleness.ts'

function withPlanState<Summary extends OrderSummary>(store: Store, order: Summary): Summary & PlanState {
  return { ...order, stale: order.status === 'planned' ? staleness(store, order.planId!) : null }
}

export const orderHandlers: Handlers<keyof typeof orderOperations> = {
  'orders.list': ({ store }, filter) => orders.listOrders(store, filter).map((order) => withPlanState(store, order)),
  'orders.get': ({ store }, { id }) => ({
    ...withPlanState(store, orders.getOrder(store, id)),
    ticked: Object.fromEntries(tickedByLine(store, id)),
  }),
  'orders.create': (core, fields) =>
    orders.createOrder(core.store, fields, (id) =>
      core.format().t(fields.product ? 'inventory.productName' : 'inventory.orderName', { id }),
    ),
  'orders.update': ({ store }, changes) =>
    store.write(() => {
      if (changes.closed) withdrawPlansOf(store, changes.id)
      orders.updateOrder(store, changes)
    }),
  'orders.remove': ({ store }, { id }) =>
    store.write(() => {
      withdrawPlansOf(store, id)
      orders.removeOrder(store, id)
    }),
  'orders.copy': (core, input) => copyOrder(core.store, input, core.format()),
  'orders.saveLines': ({ store }, input) => saveLines(store, input),
  'orders.recut': ({ store }, { keep, day, ...changes }) =>
    store.write(() => {
      const codes = spoiltLines(store, changes).flatMap(({ id }) => recutLine(store, { lineId: id, keep, day }))
      saveLines(store, changes)
      return codes
    }),
  'orders.addProduct': (core, input) => addProduct(core.store, input, core.format()),
  'products.setParameters': ({ store }, input) => setParameters(store, input),
  'orders.waitingParts': ({ store }) => orders.listWaitingParts(store),
}
