// Writes to the ledger. Stock is valued at moving average cost: a piece leaves at the mean of what is on hand.
import { isDeepStrictEqual } from 'node:util'
import type { Action, MovementKind, Quantities } from '../../shared/api/ledger.ts'
import { Refusal } from '../../shared/errors.ts'
import { reopenExpected, settleExpected } from './expected.ts'
import { type ItemFacts, getItem, rewriteItem } from './items.ts'
import { checkDay } from './periods.ts'
import type { Store } from './store.ts'
import { valueAmiss } from './valuation.ts'

export interface Movement extends Quantities {
  materialId: number
  itemId: number | null
  kind: MovementKind
  offcut: number
}

interface Holding {
  materialId: number
  code: string
  offcut: number
  pieceAmount: number
  price: number
  onHand: number
  value: number
}

/** One action of the user, to be made inside a transaction. */
export class Entry {
  readonly id: number
  readonly day: string
  /** The expected receipt that this entry's receipts settle before any other. */
  expectedId?: number
  private readonly store: Store

  /** Without a `day`, it is dated today. */
  constructor(store: Store, action: Action, reason: string, planId: number | null = null, day?: string) {
    if (day !== undefined) checkDay(store, day)
    this.store = store
    this.day = day ?? store.today()
    this.id = store.run(
      `INSERT INTO entries (day, closing, recorded_at, action, reason, plan_id)
       VALUES (?, (SELECT count(*) FROM closings), ?, ?, ?, ?)`,
      this.day,
      store.now().toISOString(),
      action,
      reason,
      planId,
    )
  }

  /** Adds pieces to an item, at its price unless their `value` is given, or with a negative number takes them. */
  move(itemId: number, kind: MovementKind, pieces: number, value?: number): Quantities {
    const { materialId, offcut, pieceAmount, price, onHand, value: held } = this.holding(itemId)
    const moved = {
      pieces,
      amount: pieces * pieceAmount,
      value: value ?? (pieces >= 0 ? pieces * price : -Math.round((-pieces / onHand) * held)),
    }
    this.record({ materialId, itemId, kind, offcut, ...moved })
    return moved
  }

  /** Corrects what an item's pieces measure or are worth, and not how many they are. */
  restate(itemId: number, { amount = 0, value = 0 }): void {
    const { materialId, offcut } = this.holding(itemId)
    this.record({ materialId, itemId, kind: 'correction', offcut, pieces: 0, amount, value })
  }

  /** A receipt also settles what was on order. */
  record(movement: Movement): void {
    const { store } = this
    const { itemId, pieces } = movement
    if (itemId !== null && pieces < 0) {
      const { code, onHand } = this.holding(itemId)
      if (onHand + pieces < 0) throw new Refusal('inventory.notEnough', { code, onHand, wanted: -pieces })
    }
    store.run(
      `INSERT INTO movements (entry_id, material_id, item_id, kind, offcut, pieces, amount, value)
       VALUES (@entryId, @materialId, @itemId, @kind, @offcut, @pieces, @amount, @value)`,
      { ...movement, entryId: this.id },
    )
    if (itemId === null) return
    // A damaged piece is not a size to keep listed once it is gone.
    store.run("UPDATE items SET archived = 1 WHERE id = ? AND on_hand = 0 AND defects != '[]'", itemId)
    if (pieces <= 0) return
    // Stock that comes back, as by an undo, must not hide under a size or material that was removed.
    store.run('UPDATE items SET archived = 0 WHERE id = ? AND archived', itemId)
    store.run('UPDATE materials SET archived = 0 WHERE id = ? AND archived', movement.materialId)
    if (movement.kind === 'receipt') settleExpected(store, this.id, itemId, pieces, this.expectedId)
  }

  /** Changes an item's price, size or defects in a way that a reversal takes back. */
  change(itemId: number, later: ItemFacts): void {
    const earlier = this.factsOf(itemId, later)
    if (isDeepStrictEqual(earlier, later)) return
    rewriteItem(this.store, itemId, later)
    this.store.run(
      'INSERT INTO item_changes (entry_id, item_id, earlier, later) VALUES (?, ?, ?, ?)',
      this.id,
      itemId,
      JSON.stringify(earlier),
      JSON.stringify(later),
    )
  }

  /** Counts parts against their order's line, or with a negative number takes them back. */
  cutLine(lineId: string, quantity: number): void {
    this.store.run('INSERT INTO line_cuts (entry_id, line_id, quantity) VALUES (?, ?, ?)', this.id, lineId, quantity)
  }

  /** Appends the opposite of all that these entries did, at their own values, and marks them as reversed. */
  reverse(entryIds: number[]): void {
    const touched = new Set<number>()
    // Last first, so that no balance dips below zero on the way.
    for (const id of entryIds.toSorted((a, b) => b - a)) {
      const by = this.store.value('SELECT reversed_by FROM reversals WHERE entry_id = ?', id)
      if (by) throw new Refusal('ledger.alreadyReversed', { id, by })
      this.store.run('INSERT INTO reversals (entry_id, reversed_by) VALUES (?, ?)', id, this.id)
      for (const itemId of this.reverseMovements(id)) touched.add(itemId)
      this.reverseChanges(id)
      reopenExpected(this.store, id)
    }
    const cuts = this.store.all<{ lineId: string; quantity: number }>(
      `SELECT line_id AS lineId, sum(quantity) AS quantity FROM line_cuts
       WHERE entry_id IN (SELECT value FROM json_each(?)) GROUP BY line_id`,
      JSON.stringify(entryIds),
    )
    for (const { lineId, quantity } of cuts) this.cutLine(lineId, -quantity)
    for (const itemId of touched) this.squareUp(itemId)
  }

  /** Returns the items moved. */
  private reverseMovements(entryId: number): number[] {
    const movements = this.store.all<Movement>(
      `SELECT material_id AS materialId, item_id AS itemId, kind, offcut, pieces, amount, value
       FROM movements WHERE entry_id = ? ORDER BY id DESC`,
      entryId,
    )
    for (const { pieces, amount, value, ...place } of movements)
      this.record({ ...place, pieces: -pieces, amount: -amount, value: -value })
    return movements.flatMap(({ itemId }) => itemId ?? [])
  }

  /** What has been changed again since stays as it is. */
  private reverseChanges(entryId: number): void {
    const changes = this.store.all<{ itemId: number; earlier: string; later: string }>(
      'SELECT item_id AS itemId, earlier, later FROM item_changes WHERE entry_id = ? ORDER BY rowid DESC',
      entryId,
    )
    for (const { itemId, earlier, later } of changes) {
      const made: ItemFacts = JSON.parse(later)
      if (isDeepStrictEqual(this.factsOf(itemId, made), made)) this.change(itemId, JSON.parse(earlier))
    }
  }

  /** An entry's own figures may no longer suit its item: the size was corrected, or pieces left at a mean that it had skewed. */
  private squareUp(itemId: number): void {
    const { onHand, pieceAmount } = this.holding(itemId)
    const booked = this.store.value('SELECT total(amount) FROM movements WHERE item_id = ?', itemId)!
    const amiss = { amount: onHand * pieceAmount - booked, value: valueAmiss(this.store, itemId) }
    if (amiss.amount !== 0 || amiss.value !== 0) this.restate(itemId, amiss)
  }

  private factsOf(itemId: number, like: ItemFacts): ItemFacts {
    const item = getItem(this.store, itemId)
    return Object.fromEntries(Object.keys(like).map((key) => [key, item[key as keyof ItemFacts]]))
  }

  private holding(itemId: number): Holding {
    return this.store.get<Holding>(
      `SELECT material_id AS materialId, code, offcut, piece_amount AS pieceAmount, price, on_hand AS onHand, value
       FROM items WHERE id = ?`,
      itemId,
    )!
  }
}
