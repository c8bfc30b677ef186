import { sum } from '../shared/collections.ts'
import { extentOf, type Job } from '../shared/cutting/job.ts'

/**
 * About how many parts a plan's patterns hold, each pattern counted once: of each row, as many as one piece of stock
 * takes. Laying a plan out, verifying it and writing it take time by this, which no search can cut short.
 */
export function drawnPartsOf({ stock, parts, kerf }: Job): number {
  const withKerf = ({ length, width }: { length: number; width?: number }): number =>
    extentOf({ length: length + kerf, width: width && width + kerf })
  const largest = stock.reduce((most, piece) => Math.max(most, withKerf(piece)), 0)
  return sum(parts, (part) => Math.min(part.maxQuantity, Math.floor(largest / withKerf(part))))
}
