import type { PanelJob } from '../../../../shared/cutting/job.ts'
import { blanksOf } from './blanks.ts'
import { Rules } from './rules.ts'

/** Why a part that is small enough for some stock can be cut from none. Undefined if it can. */
export function whyRestricted(job: PanelJob, part: number): 'matched' | 'defects' | 'saw' | undefined {
  const set = job.matches?.find(({ parts }) => parts.includes(part))
  const members = set?.parts ?? [part]
  const own: PanelJob = {
    ...job,
    parts: members.map((member) => ({ ...job.parts[member], quantity: 1, maxQuantity: 1 })),
    matches: set && [{ along: set.along, parts: [...members.keys()] }],
    stock: job.stock.map((stock) => ({ ...stock, quantity: stock.quantity === 0 ? undefined : stock.quantity })),
  }
  const fits = (under: PanelJob): boolean => {
    const rules = new Rules(under)
    return blanksOf(under, (blank) => rules.fitsSomeStock(blank))[0].quantity > 0
  }
  if (fits(own)) return undefined
  if (fits({ ...own, saw: undefined })) return 'saw'
  if (fits({ ...own, saw: undefined, stock: own.stock.map((stock) => ({ ...stock, defects: [] })) })) return 'defects'
  return set && 'matched'
}
