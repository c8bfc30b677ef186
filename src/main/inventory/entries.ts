// The ledger entry by entry: listing, and reversing those that belong to no plan.
import type { Checked } from '../../shared/api/index.ts'
import type { EntryDetails, EntrySummary } from '../../shared/api/ledger.ts'
import { Refusal } from '../../shared/errors.ts'
import { Entry } from './entry.ts'
import { readJournal, REVERSAL_COLUMNS } from './journal.ts'
import type { Store } from './store.ts'

const MOVEMENTS_SHOWN = 200

const SELECT = `
  SELECT id, day, action, reason, plan_id AS planId, ${REVERSAL_COLUMNS},
    (SELECT total(value) FROM movements WHERE entry_id = entries.id AND item_id IS NOT NULL) AS value
  FROM entries`

/** In the order in which they were made. */
export function listEntries(store: Store): EntrySummary[] {
  return store.all(`${SELECT} ORDER BY id`)
}

export function getEntry(store: Store, id: number): EntrySummary {
  const entry = store.get<EntrySummary>(`${SELECT} WHERE id = ?`, id)
  if (!entry) throw new Refusal('ledger.noEntry', { id })
  return entry
}

/** The items that an entry added pieces to. */
const GAINS = `
  SELECT item_id, code, on_hand AS onHand, sum(pieces) AS pieces FROM movements JOIN items ON items.id = item_id
  WHERE entry_id = ? GROUP BY item_id HAVING sum(pieces) > 0`

export function entryDetails(store: Store, id: number): EntryDetails {
  const movements = readJournal(store, { entryId: id }, MOVEMENTS_SHOWN + 1)
  const short = store.all<{ id: number }>(
    `SELECT DISTINCT plan_id AS id FROM (${GAINS}) AS gains JOIN reservations USING (item_id)
     WHERE reserved > 0 AND onHand - pieces < (SELECT total(reserved) FROM reservations WHERE item_id = gains.item_id)`,
    id,
  )
  return {
    ...getEntry(store, id),
    movements: movements.slice(0, MOVEMENTS_SHOWN).reverse(),
    more: movements.length > MOVEMENTS_SHOWN,
    reservedBy: short.map((plan) => plan.id),
  }
}

/** Returns the new entry's id. */
export function reverseStockEntry(store: Store, { id, reason, day }: Checked<'ledger.reverse'>): number {
  return store.write(() => {
    const gone = store.get<{ code: string; onHand: number; pieces: number }>(
      `SELECT code, onHand, pieces FROM (${GAINS}) WHERE onHand < pieces`,
      id,
    )
    if (gone) throw new Refusal('ledger.piecesGone', { id, ...gone })
    const entry = new Entry(store, 'reversal', reason, null, day)
    entry.reverse([id])
    return entry.id
  })
}
