// Reverses what was booked for a plan: all of it, or one entry.
import { sum } from '../../../shared/collections.ts'
import { Refusal } from '../../../shared/errors.ts'
import { Entry } from '../../inventory/entry.ts'
import { getItem } from '../../inventory/items.ts'
import type { Store } from '../../inventory/store.ts'
import { asksFor, ordersOfPlan, rowsOf } from '../saved/current-parts.ts'
import { closePlan, setStatus, statusOf } from '../saved/plans.ts'
import { bookedCopies, partsIn } from '../saved/runs.ts'
import { readSections, writeSection } from '../saved/sections.ts'

/** Of `entries`: it was made for a plan, and has not been reversed. */
export const STANDING = `action IN ('booking', 'miscut', 'recut') AND entries.id NOT IN (SELECT entry_id FROM reversals)`
const AMONG = 'IN (SELECT value FROM json_each(@entries))'

function standingEntries(store: Store, planId: number): number[] {
  return store
    .all<{ id: number }>(`SELECT id FROM entries WHERE plan_id = ? AND ${STANDING}`, planId)
    .map(({ id }) => id)
}

function requireOffcutsInRack(store: Store, id: number, entryIds: number[]): void {
  const entries = JSON.stringify(entryIds)
  const made = store.all<{ itemId: number; pieces: number }>(
    `SELECT item_id AS itemId, sum(pieces) AS pieces FROM movements WHERE entry_id ${AMONG} AND offcut AND item_id GROUP BY item_id`,
    { entries },
  )
  for (const { itemId, pieces } of made) {
    const { code, onHand } = getItem(store, itemId)
    if (onHand >= pieces) continue
    const later = store.get<{ planId: number; entry: number }>(
      `SELECT plan_id AS planId, entries.id AS entry FROM movements JOIN entries ON entries.id = entry_id
       WHERE item_id = @itemId AND kind = 'cut' AND ${STANDING} AND entries.id NOT ${AMONG} ORDER BY entry_id DESC`,
      { itemId, entries },
    )
    if (!later) throw new Refusal('planning.offcutGone', { id, code })
    if (later.planId === id) throw new Refusal('planning.reverseLaterFirst', { entry: later.entry })
    throw new Refusal('planning.offcutUsedLater', { id, code, later: later.planId })
  }
}

/** The parts that the entry counted must not have been taken back since, and those that it took back must still suit their rows. */
function requirePartsAsLeft(store: Store, planId: number, entryId: number): void {
  const cuts = store.all<{ entry: number; lineId: string; quantity: number }>(
    `SELECT id AS entry, line_id AS lineId, quantity FROM entries JOIN line_cuts ON entry_id = id
     WHERE plan_id = ? AND ${STANDING} ORDER BY id`,
    planId,
  )
  const rows = rowsOf(ordersOfPlan(store, planId))
  const suited = new Set(
    readSections(store, planId).flatMap((section) =>
      [...partsIn(section.runs, bookedCopies).keys()]
        .filter((part) => asksFor(rows.get(section.parts[part].lineId)?.line, section, part))
        .map((part) => section.parts[part].lineId),
    ),
  )
  for (const [lineId, ofLine] of Map.groupBy(cuts, (cut) => cut.lineId)) {
    const own = sum(ofLine, ({ entry, quantity }) => (entry === entryId ? quantity : 0))
    if (own < 0 && !suited.has(lineId)) throw new Refusal('planning.rowChangedSince', { entry: entryId })
    const later = ofLine.findLast(({ entry, quantity }) => entry > entryId && quantity < 0)
    if (own > 0 && later) throw new Refusal('planning.reverseLaterFirst', { entry: later.entry })
  }
}

/** The copies that these entries booked are open again, unless the plan is to end or one of its orders is closed. */
function unbook(store: Store, planId: number, entryIds: number[], reopen: boolean): void {
  for (const section of readSections(store, planId)) {
    for (const run of section.runs) run.bookings = run.bookings.filter(({ entryId }) => !entryIds.includes(entryId))
    writeSection(store, planId, section)
  }
  const closed = store.value(
    'SELECT 1 FROM plan_orders JOIN orders ON id = order_id WHERE plan_id = ? AND closed',
    planId,
  )
  if (reopen && !closed) setStatus(store, planId, 'open')
  else closePlan(store, planId)
}

/** Appends the opposite of all that was booked for the plan: its purchases, miscuts and recuts too. */
export function undoPlan(
  store: Store,
  id: number,
  { reopen = false, day }: { reopen?: boolean; day?: string } = {},
): void {
  store.write(() => {
    const status = statusOf(store, id)
    const entryIds = standingEntries(store, id)
    if (entryIds.length === 0) throw new Refusal('planning.wrongStatus', { id, status })
    requireOffcutsInRack(store, id, entryIds)
    new Entry(store, 'undo', '', id, day).reverse(entryIds)
    unbook(store, id, entryIds, reopen || status === 'open')
  })
}

/**
 * Reverses one booking, miscut or recut, and returns the new entry's id. A booking's patterns are open again, but a
 * plan that was booked at once, with nothing ticked, is undone.
 */
export function reversePlanEntry(store: Store, entryId: number, day?: string, reason = ''): number {
  return store.write(() => {
    const sql = 'SELECT plan_id AS planId, action FROM entries WHERE id = ?'
    const { planId, action } = store.get<{ planId: number; action: string }>(sql, entryId)!
    const by = store.value('SELECT reversed_by FROM reversals WHERE entry_id = ?', entryId)
    if (by) throw new Refusal('ledger.alreadyReversed', { id: entryId, by })
    const standing = standingEntries(store, planId)
    if (!standing.includes(entryId)) throw new Refusal('planning.cannotRedo', { entry: entryId, id: planId })
    requirePartsAsLeft(store, planId, entryId)
    requireOffcutsInRack(store, planId, [entryId])
    const entry = new Entry(store, 'reversal', reason, planId, day)
    entry.reverse([entryId])
    if (action === 'booking') {
      const ticked = readSections(store, planId).some(({ runs }) => runs.some(({ cut }) => cut > 0))
      unbook(store, planId, [entryId], ticked || standing.length > 1 || statusOf(store, planId) === 'open')
    }
    return entry.id
  })
}
