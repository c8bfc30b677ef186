// What cutting some of a section's copies does to the books. Booking writes these figures and a plan's cost shows them,
// so the two agree to the cent. A piece's value is shared out by length or area; the waste takes what rounding leaves.
import type { Item } from '../../../shared/api/stock.ts'
import { sum } from '../../../shared/collections.ts'
import { extentOf, materialIn, type Size } from '../../../shared/cutting/job.ts'
import type { Plan } from '../../../shared/cutting/plan.ts'
import { getItem, sizeOf } from '../../inventory/items.ts'
import type { Store } from '../../inventory/store.ts'
import { oldPieceSize } from '../saved/current-parts.ts'
import { offcutSize } from '../saved/offcut-codes.ts'
import type { StoredSection } from '../saved/sections.ts'

/** A pattern's offcut, or the pieces of an outdated part. */
export interface Racked {
  from: { pattern: number; offcut: number } | { part: number }
  size: Size
  pieces: number
  /** Of one piece. */
  price: number
}

/** For one item. */
export interface Charge {
  item: Item
  pieces: number
  /** Of those pieces, the ones to be received first. */
  missing: number
  /** Their book value. */
  value: number
  racked: Racked[]
  /** The parts that count for their orders. */
  parts: { pieces: number; extent: number; value: number }
}

export const valueOfRacked = (racked: Racked[]): number => sum(racked, ({ pieces, price }) => pieces * price)

/** `copies` has one number for each pattern. `atHand` is how many of an item need not be bought. */
export function chargesOf(
  store: Store,
  { job, parts: infos, itemIds }: StoredSection,
  plan: Plan,
  copies: number[],
  atHand: (item: Item) => number,
): Charge[] {
  const cut = [...plan.patterns.entries()].filter(([index]) => copies[index] > 0)
  return [...Map.groupBy(cut, ([, { stock }]) => itemIds[stock])].map(([itemId, patterns]) => {
    const item = getItem(store, itemId)
    const pieces = sum(patterns, ([index]) => copies[index])
    const missing = Math.max(0, pieces - atHand(item))
    const value = Math.round((pieces / (item.onHand + missing)) * (item.value + missing * item.price))
    // A piece may have been measured again since it was cut; its offcuts must never be worth more than it was.
    const extent = Math.max(extentOf(sizeOf(item)), ...patterns.map(([, { stock }]) => extentOf(job.stock[stock])))
    const rate = value / pieces / extent
    const racked: Racked[] = []
    const parts = { pieces: 0, extent: 0 }
    for (const [pattern, layout] of patterns) {
      const rack = (from: Racked['from'], size: Size): void =>
        void racked.push({ from, size, pieces: copies[pattern], price: Math.floor(rate * extentOf(size)) })
      layout.offcuts.forEach((rect, offcut) => rack({ pattern, offcut }, offcutSize(job, rect)))
      for (const { part } of layout.parts) {
        const { outdated } = infos[part]
        if (!outdated) {
          parts.pieces += copies[pattern]
          parts.extent += copies[pattern] * materialIn(job, job.parts[part])
        } else if (outdated.keep && oldPieceSize(job, job.parts[part]).length > 0)
          rack({ part }, oldPieceSize(job, job.parts[part]))
      }
    }
    const inParts = Math.min(value - valueOfRacked(racked), Math.round(rate * parts.extent))
    return { item, pieces, missing, value, racked, parts: { ...parts, value: inParts } }
  })
}
