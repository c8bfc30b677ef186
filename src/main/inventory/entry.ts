// Writes to the ledger. Stock is valued at moving average cost: a piece leaves at the mean of what is on hand.
import type { JournalRow, MovementKind, Quantities } from '../../shared/api/ledger.ts'
import { Refusal } from '../../shared/errors.ts'
import type { Store } from './store.ts'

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
  private readonly store: Store
  private readonly id: number

  constructor(store: Store, action: JournalRow['action'], reason: string, planId: number | null = null) {
    this.store = store
    this.id = store.run(
      `INSERT INTO entries (day, closing, recorded_at, action, reason, plan_id)
       VALUES (?, (SELECT count(*) FROM closings), ?, ?, ?, ?)`,
      store.today(),
      store.now().toISOString(),
      action,
      reason,
      planId,
    )
  }

  /** Adds pieces to an item, or with a negative number takes them. Returns what moved. */
  move(itemId: number, kind: MovementKind, pieces: number): Quantities {
    const { materialId, code, offcut, pieceAmount, price, onHand, value } = this.store.get<Holding>(
      `SELECT material_id AS materialId, code, offcut, piece_amount AS pieceAmount, price, on_hand AS onHand, value
       FROM items WHERE id = ?`,
      itemId,
    )!
    if (onHand + pieces < 0) throw new Refusal('inventory.notEnough', { code, onHand, wanted: -pieces })
    const moved = {
      pieces,
      amount: pieces * pieceAmount,
      value: pieces >= 0 ? pieces * price : -Math.round((-pieces / onHand) * value),
    }
    this.record({ materialId, itemId, kind, offcut, ...moved })
    return moved
  }

  record(movement: Movement): void {
    this.store.run(
      `INSERT INTO movements (entry_id, material_id, item_id, kind, offcut, pieces, amount, value)
       VALUES (@entryId, @materialId, @itemId, @kind, @offcut, @pieces, @amount, @value)`,
      { ...movement, entryId: this.id },
    )
    if (movement.itemId === null || movement.pieces <= 0) return
    // Stock that comes back, as by an undo, must not hide under a size or material that was removed.
    this.store.run('UPDATE items SET archived = 0 WHERE id = ? AND archived', movement.itemId)
    this.store.run('UPDATE materials SET archived = 0 WHERE id = ? AND archived', movement.materialId)
  }

  /** Counts parts against their order's line, or with a negative number takes them back. */
  cutLine(lineId: string, quantity: number): void {
    this.store.run('INSERT INTO line_cuts (entry_id, line_id, quantity) VALUES (?, ?, ?)', this.id, lineId, quantity)
  }
}
