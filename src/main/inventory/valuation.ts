// A reversal takes back an entry's own value. If pieces have left since, they took a share of that value with them,
// and the rest can be left worth less than nothing. This finds what they should be worth.
import { isFarPrice } from '../../shared/prices.ts'
import { getItem } from './items.ts'
import type { Store } from './store.ts'

interface Step {
  entryId: number
  reversedBy: number | null
  pieces: number
  value: number
}

/** The mean cost of a piece, had the entries that were cancelled never been made. Undefined if no other gave it one. */
function meanWithoutCancelled(steps: Step[]): number | undefined {
  // A reversal of a reversal puts the first entry's movements back in force.
  const cancelling = new Set<number>()
  const booked = { pieces: 0, value: 0 }
  let held = 0
  let mean: number | undefined
  for (const { entryId, reversedBy, pieces, value } of steps) {
    booked.pieces += pieces
    booked.value += value
    if (cancelling.has(entryId)) continue
    if (reversedBy !== null) {
      cancelling.add(reversedBy)
      continue
    }
    const before = Math.max(0, held)
    if (pieces > 0) mean = ((mean ?? 0) * before + value) / (before + pieces)
    else if (pieces === 0 && value !== 0 && booked.pieces > 0) mean = booked.value / booked.pieces
    held += pieces
  }
  return mean
}

/** What to add to an item's value after a reversal: nothing, unless that value is impossible or far from true. */
export function valueAmiss(store: Store, itemId: number): number {
  const { onHand, value, price } = getItem(store, itemId)
  if (onHand === 0) return -value || 0
  const steps = store.all<Step>(
    `SELECT movements.entry_id AS entryId, reversed_by AS reversedBy, pieces, value
     FROM movements LEFT JOIN reversals USING (entry_id)
     WHERE item_id = ? ORDER BY movements.id`,
    itemId,
  )
  const fair = Math.max(0, Math.round(onHand * (meanWithoutCancelled(steps) ?? price)))
  return value < 0 || isFarPrice(value, fair) || isFarPrice(fair, value) ? fair - value : 0
}
