// Reads the ledger movement by movement.
import type { JournalFilter, JournalRow } from '../../shared/api/ledger.ts'
import type { ItemStory } from '../../shared/api/stock.ts'
import { Refusal } from '../../shared/errors.ts'
import { fold } from '../../shared/search-text.ts'
import { findItem, isSize } from './items.ts'
import type { Store } from './store.ts'

const PAGE = 200

/** Of the row of `entries` at hand. */
export const REVERSAL_COLUMNS = `
  (SELECT reversed_by FROM reversals WHERE reversals.entry_id = entries.id) AS reversedBy,
  (SELECT min(reversals.entry_id) FROM reversals WHERE reversed_by = entries.id) AS reverses`

/** What an item's `fact` was once the entry was made: a later one may have corrected it. */
const asItWas = (fact: string): string => `coalesce((
  SELECT earlier ->> '${fact}' FROM item_changes AS later_change
  WHERE later_change.item_id = items.id AND later_change.entry_id > entries.id 
    AND earlier ->> 'price' IS NULL AND earlier ->> '${fact}' IS NOT NULL
  ORDER BY later_change.entry_id LIMIT 1), items.${fact})`

type Filter = JournalFilter & { before?: number; entryId?: number }

const CONDITIONS: Record<keyof Filter, string> = {
  entryId: 'entry_id = @entryId',
  before: 'movements.id < @before',
  materialId: 'movements.material_id = @materialId',
  itemId: 'item_id = @itemId',
  kind: 'kind = @kind',
  from: '+day >= @from',
  to: '+day <= @to',
  // Folding calls out to JavaScript, so each reason and name is folded once.
  text: `(reason IN (
      WITH reasons AS MATERIALIZED (SELECT DISTINCT reason FROM entries)
      SELECT reason FROM reasons WHERE instr(fold(reason), @text))
    OR +plan_id IN (
      SELECT plan_id FROM plan_orders WHERE order_id IN (SELECT id FROM orders WHERE instr(fold(name), @text))))`,
}

// Either table is walked from its newest row, so that a page ends the search. (A + keeps SQLite off another index.)
const BY_MOVEMENT = { tables: 'movements CROSS JOIN entries', order: 'movements.id DESC' }
const BY_ENTRY = { tables: 'entries CROSS JOIN movements', order: 'entries.id DESC, movements.id DESC' }

/** Newest first. `text` is an item's code, or else part of a reason or of an order's name. A limit of -1 gives all. */
export function readJournal(store: Store, given: Filter, limit: number): JournalRow[] {
  const item = given.text ? findItem(store, given.text) : undefined
  const filter = item ? { ...given, text: '', itemId: item.id } : { ...given, text: fold(given.text ?? '') }
  const conditions = Object.entries(CONDITIONS).filter(([key]) => filter[key as keyof typeof filter])
  const { tables, order } = !filter.itemId && (filter.text || filter.from || filter.to) ? BY_ENTRY : BY_MOVEMENT
  const rows = store.all<JournalRow>(
    `SELECT movements.id, day, kind, action, reason, movements.material_id AS materialId, code,
       ${asItWas('length')} AS length, ${asItWas('width')} AS width, ${asItWas('defects')} != '[]' AS damaged,
       entries.id AS entryId, ${REVERSAL_COLUMNS},
       movements.offcut, pieces, amount, movements.value, plan_id AS planId,
       (SELECT group_concat(name, ', ') FROM plan_orders JOIN orders ON orders.id = order_id
        WHERE plan_orders.plan_id = entries.plan_id) AS orders
     FROM ${tables} ON entries.id = entry_id LEFT JOIN items ON items.id = item_id
     WHERE ${conditions.map(([, sql]) => sql).join(' AND ') || 'TRUE'}
     ORDER BY ${order} LIMIT @limit`,
    { ...filter, limit },
  )
  return rows.map((row) => ({ ...row, offcut: Boolean(row.offcut), damaged: Boolean(row.damaged) }))
}

export function journalPage(store: Store, filter: Filter): { rows: JournalRow[]; more: boolean } {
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
    children: !isSize(item) ? store.all('SELECT id, code FROM items WHERE parent_id = ?', item.id) : [],
    reservedBy: store
      .all<{ id: number }>('SELECT plan_id AS id FROM reservations WHERE item_id = ? AND reserved > 0', item.id)
      .map(({ id }) => id),
    movements: readJournal(store, { itemId: item.id }, PAGE),
  }
}
