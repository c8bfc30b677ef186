import type { Rect } from './cutting/job.ts'
import type { Format } from './format.ts'

/** Whether a defect has a size and lies on the piece. A bar's has no width. */
export function liesWithin({ x, y, length, width }: Rect, piece: { length: number; width: number | null }): boolean {
  const across = piece.width === null || (width > 0 && y + width <= piece.width)
  return across && length > 0 && x + length <= piece.length
}

/** As in "150 × 100 mm at (0; 0)". */
export function describeDefects(defects: Rect[], format: Format): string {
  const describe = ({ x, y, length, width }: Rect): string =>
    format.t('stock.defectAt', {
      size: format.sizeWithUnit({ length, width }),
      place: width ? `(${format.length(x)}; ${format.length(y)})` : format.length(x),
    })
  return defects.map(describe).join(' + ')
}
