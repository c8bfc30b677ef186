// The jobs that the usual search is given: of blanks, and for what a draft leaves to do.
import { minBy } from '../../../../shared/collections.ts'
import { extentOf, fitsIn, type PanelJob, type PanelStock, trimmedSize } from '../../../../shared/cutting/job.ts'
import { opposite } from '../../../saw.ts'
import type { Draft, Mender } from './mend.ts'
import { tooLongOn } from './rules.ts'

/** What the draft leaves of the job of blanks, on stock that `shrink` may make smaller. */
function restOf(
  mender: Mender,
  { wanted, supplies, extras }: Draft,
  shrink: (stock: PanelStock, row: number) => PanelStock,
): PanelJob {
  const { blankJob, blanks } = mender
  const { longestCut = Infinity } = blankJob.saw ?? {}
  const stock = blankJob.stock.map((sheet, row) => {
    const left = Math.min(sheet.length, sheet.width) > longestCut ? 0 : supplies[row]
    return shrink({ ...sheet, quantity: left === Infinity ? undefined : left }, row)
  })
  const sizes = stock.filter(({ quantity }) => quantity !== 0).map(trimmedSize)
  const parts = blanks.map((blank, index) => {
    const quantity = wanted[index]
    if (!sizes.some((size) => fitsIn(blank, size, blank.rotate))) return { ...blank, quantity: 0, maxQuantity: 0 }
    return { ...blank, quantity, maxQuantity: quantity + extras[index] }
  })
  const barred = new Set(stock.flatMap((sheet) => (sheet.quantity !== 0 && tooLongOn(blankJob, sheet)) || []))
  const firstCut = blankJob.firstCut ?? (barred.size === 1 ? opposite([...barred][0]) : undefined)
  return { ...blankJob, stock, parts, firstCut }
}

/** Blind to the defects, and to the saw but for the way of its first cut. */
export function openJob(mender: Mender, draft: Draft): PanelJob {
  return restOf(mender, draft, (stock) => stock)
}

/**
 * Each damaged piece is trimmed to its largest sound rectangle. On a saw too short for the sheet there are two
 * stages, so that no strip is longer than a part. Under a limit on stages, the last is left for parting the sets.
 */
export function narrowJob(mender: Mender, draft: Draft): PanelJob {
  const { rules, blanks } = mender
  const job = restOf(mender, draft, (stock, row) => {
    if (!stock.defects?.length) return stock
    const sound = minBy(rules.soundRectsOf(row), (rect) => -extentOf(rect))
    if (!sound) return { ...stock, quantity: 0 }
    const { x, y, length, width } = sound
    return { ...stock, defects: [], trim: [x, stock.length - x - length, y, stock.width - y - width] }
  })
  const { stages } = job
  if (job.stock.some((stock) => stock.quantity !== 0 && tooLongOn(job, stock)))
    return { ...job, stages: 2, exact: job.exact && stages === 2 }
  const partsSets = blanks.some(({ partedBy }, blank) => partedBy && draft.wanted[blank] > 0)
  return stages && stages > 2 && partsSets ? { ...job, stages: stages - 1, exact: false } : job
}
