// Reads the ledger movement by movement.
import type { JournalFilter, JournalRow } from '../../shared/api/ledger.ts'
import type { ItemStory } from '../../shared/api/stock.ts'
import { Refusal } from '../../shared/errors.ts'
import { fold } from '../../shared/search-text.ts'
import { findItem } from './items.ts'
import type { Store } from './store.ts'

const PAGE = 200

// A leading + keeps SQLite off the period index, which would make it sort all of a material's movements for one page.
const CONDITIONS: Record<keyof JournalFilter | 'before', string> = {
  before: 'movements.id < @before',
  materialId: '+movements.material_id = @materialId',
  itemId: 'item_id = @itemId',
  kind: 'kind = @kind',
  from: '+movements.day >= @from',
  to: '+movements.day <= @to',
  text: `movements.id IN (
    SELECT id FROM movements WHERE item_id IN (SELECT id FROM items WHERE code = @text)
    UNION ALL
    SELECT id FROM movements WHERE entry_id IN (
      SELECT id FROM entries WHERE reason != '' AND instr(fold(reason), @text)
      UNION ALL
      SELECT id FROM entries WHERE plan_id IN (
        SELECT plan_id FROM plan_orders WHERE order_id IN (SELECT id FROM orders WHERE instr(fold(name), @text)))))`,
}

/** Newest first. `text` is an item's code, or part of a reason or of an order's name. A limit of -1 gives all. */
export function readJournal(store: Store, filter: JournalFilter & { before?: number }, limit: number): JournalRow[] {
  const conditions = Object.entries(CONDITIONS).filter(([key]) => filter[key as keyof typeof filter])
  const rows = store.all<JournalRow>(
    `SELECT movements.id, movements.day, kind, action, reason, movements.material_id AS materialId, code, length, width,
       movements.offcut, pieces, amount, movements.value, plan_id AS planId,
       (SELECT group_concat(name, ', ') FROM plan_orders JOIN orders ON orders.id = order_id
        WHERE plan_orders.plan_id = entries.plan_id) AS orders
     FROM movements CROSS JOIN entries ON entries.id = entry_id LEFT JOIN items ON items.id = item_id
     WHERE ${conditions.map(([, sql]) => sql).join(' AND ') || 'TRUE'}
     ORDER BY movements.id DESC LIMIT @limit`,
    { ...filter, text: fold(filter.text ?? ''), limit },
  )
  return rows.map((row) => ({ ...row, offcut: Boolean(row.offcut) }))
}

export function journalPage(
  store: Store,
  filter: JournalFilter & { before?: number },
): { rows: JournalRow[]; more: boolean } {
  const rows = readJournal(store, filter, PAGE + 1)
  return { rows: rows.slice(0, PAGE), more: rows.length > PAGE }
}

/** Where an item came from and where it went, even if none of it is left. */
export function storyOf(store: Store, code: string): ItemStory {
  const item = findItem(store, code)
  if (!item) throw new Refusal('inventory.noItem', { code })
  return {
    item,
    parent:
      store.get('SELECT id, code FROM items WHERE id = (SELECT parent_id FROM items WHERE id = ?)', item.id) ?? null,
    children: item.offcut ? store.all('SELECT id, code FROM items WHERE parent_id = ?', item.id) : [],
    reservedBy: store
      .all<{ id: number }>('SELECT plan_id AS id FROM reservations WHERE item_id = ? AND reserved > 0', item.id)
      .map(({ id }) => id),
    movements: readJournal(store, { itemId: item.id }, PAGE),
  }
}
