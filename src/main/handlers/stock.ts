import type { stockOperations } from '../../shared/api/stock.ts'
import type { Handlers } from '../core.ts'
import { cancelExpected, expectReceipt } from '../inventory/expected.ts'
import { listItems, removeItem } from '../inventory/items.ts'
import { storyOf } from '../inventory/journal.ts'
import { editItem, markDefects, resize } from '../inventory/pieces.ts'
import { listScrapped, scrapAll } from '../inventory/scrapped.ts'
import { addStock, adjust, receive, scrap } from '../inventory/stock.ts'
import { purchaseList } from '../planning/purchases.ts'
import { unlikelyItems } from '../planning/unlikely-offcuts.ts'

export const stockHandlers: Handlers<keyof typeof stockOperations> = {
  'stock.list': ({ store }, filter) => listItems(store, filter),
  'stock.add': ({ store }, input) => addStock(store, input),
  'stock.update': ({ store }, changes) => editItem(store, changes),
  'stock.resize': ({ store }, input) => resize(store, input),
  'stock.markDefects': ({ store }, input) => markDefects(store, input),
  'stock.remove': ({ store }, { id }) => removeItem(store, id),
  'stock.receive': ({ store }, input) => receive(store, input),
  'stock.scrap': ({ store }, input) => scrap(store, input),
  'stock.scrapAll': ({ store }, input) => scrapAll(store, input),
  'stock.scrapped': ({ store }) => listScrapped(store),
  'stock.unlikely': ({ store }) => store.read(() => unlikelyItems(store)),
  'stock.correct': ({ store }, { reason, day, ...found }) =>
    adjust(store, 'correction', { counts: [found], reason, day }),
  'stock.count': ({ store }, input) => adjust(store, 'count', input),
  'stock.story': ({ store }, { code }) => storyOf(store, code),
  'purchases.list': purchaseList,
  'purchases.expect': ({ store }, input) => expectReceipt(store, input),
  'purchases.cancel': ({ store }, { id }) => cancelExpected(store, id),
}
