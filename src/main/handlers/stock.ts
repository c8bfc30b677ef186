import type { stockOperations } from '../../shared/api/stock.ts'
import type { Handlers } from '../core.ts'
import { cancelExpected, expectReceipt } from '../inventory/expected.ts'
import { listItems, removeItem, updateItem } from '../inventory/items.ts'
import { storyOf } from '../inventory/journal.ts'
import { addStock, adjust, receive, scrap } from '../inventory/stock.ts'
import { purchaseList } from '../planning/purchases.ts'

export const stockHandlers: Handlers<keyof typeof stockOperations> = {
  'stock.list': ({ store }, filter) => listItems(store, filter),
  'stock.add': ({ store }, input) => addStock(store, input),
  'stock.update': ({ store }, changes) => updateItem(store, changes),
  'stock.remove': ({ store }, { id }) => removeItem(store, id),
  'stock.receive': ({ store }, input) => receive(store, input),
  'stock.scrap': ({ store }, input) => scrap(store, input),
  'stock.correct': ({ store }, { reason, day, ...found }) =>
    adjust(store, 'correction', { counts: [found], reason, day }),
  'stock.count': ({ store }, input) => adjust(store, 'count', input),
  'stock.story': ({ store }, { code }) => storyOf(store, code),
  'purchases.list': ({ store }) => purchaseList(store),
  'purchases.expect': ({ store }, input) => expectReceipt(store, input),
  'purchases.cancel': ({ store }, { id }) => cancelExpected(store, id),
}
