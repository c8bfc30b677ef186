import type { orderOperations } from '../../shared/api/orders.ts'
import type { Handlers } from '../core.ts'
import { saveLines } from '../inventory/lines.ts'
import * as orders from '../inventory/orders.ts'
import { addProduct, copyOrder, setParameters } from '../inventory/products.ts'

export const orderHandlers: Handlers<keyof typeof orderOperations> = {
  'orders.list': ({ store }, filter) => orders.listOrders(store, filter),
  'orders.get': ({ store }, { id }) => orders.getOrder(store, id),
  'orders.create': (core, fields) =>
    orders.createOrder(core.store, fields, (id) =>
      core.format().t(fields.product ? 'inventory.productName' : 'inventory.orderName', { id }),
    ),
  'orders.update': ({ store }, changes) => orders.updateOrder(store, changes),
  'orders.remove': ({ store }, { id }) => orders.removeOrder(store, id),
  'orders.copy': (core, input) => copyOrder(core.store, input, core.format()),
  'orders.saveLines': ({ store }, input) => saveLines(store, input),
  'orders.addProduct': (core, input) => addProduct(core.store, input, core.format()),
  'products.setParameters': ({ store }, input) => setParameters(store, input),
  'orders.waitingParts': ({ store }) => orders.listWaitingParts(store),
}
