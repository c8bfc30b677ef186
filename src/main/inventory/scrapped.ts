// Scrapping offcuts by the lot, and getting one back.
import type { Checked } from '../../shared/api/index.ts'
import type { ScrappedOffcut } from '../../shared/api/stock.ts'
import { getItem } from './items.ts'
import { scrap } from './stock.ts'
import type { Store } from './store.ts'

const LATEST = 500

/** An entry for each item, so that each can be restored alone. */
export function scrapAll(store: Store, { ids, reason, day }: Checked<'stock.scrapAll'>): void {
  store.write(() => {
    for (const id of new Set(ids)) {
      const { onHand, reserved } = getItem(store, id)
      if (onHand > reserved) scrap(store, { id, quantity: onHand - reserved, reason, day })
    }
  })
}

/** The latest scrappings of offcuts that still stand, newest first. Reversing one restores its offcut. */
export function listScrapped(store: Store): ScrappedOffcut[] {
  const rows = store.all<Omit<ScrappedOffcut, 'item'> & { itemId: number }>(
    `SELECT entries.id AS entryId, day, reason, item_id AS itemId, -pieces AS pieces, -value AS value
     FROM entries INDEXED BY scrap_entries CROSS JOIN movements ON entry_id = entries.id
     WHERE action = 'scrap' AND offcut AND entries.id NOT IN (SELECT entry_id FROM reversals)
     ORDER BY entries.id DESC LIMIT ${LATEST}`,
  )
  return rows.map(({ itemId, ...row }) => ({ ...row, item: getItem(store, itemId) }))
}
