// From the model's items back to the orders' parts.
import { range, sum } from '../../../../shared/collections.ts'
import { extentOf } from '../../../../shared/cutting/job.ts'
import { partsOf } from '../../../../shared/cutting/pattern.ts'
import { renamed } from '../patterns.ts'
import type { Run } from '../timeline.ts'
import type { Batch, Lot } from './lot.ts'

interface Claim {
  part: number
  quantity: number
}

/** By period, then by item. Each part takes the latest items that are in time, which holds the fewest. */
function claimsOf({ timeline: { job, due }, itemOf }: Lot, batches: Batch[]): Claim[][][] {
  const periods = range(Math.max(...due) + 1)
  const free = periods.map(() => itemOf.map(() => 0))
  const claims = periods.map(() => itemOf.map((): Claim[] => []))
  for (const { cutting, period, count } of batches)
    cutting.parts.forEach((item, entry) => (free[period][item] += count * cutting.counts[entry]))
  for (const part of range(due.length).sort((a, b) => due[a] - due[b])) {
    const item = itemOf[part]
    for (let period = due[part], left = job.parts[part].quantity; period >= 0 && left > 0; period--) {
      const quantity = Math.min(left, free[period][item])
      if (quantity > 0) claims[period][item].push({ part, quantity })
      free[period][item] -= quantity
      left -= quantity
    }
  }
  return claims
}

/** Items that no part claims are left out of the emptiest pieces, so that they gather in few rests. */
export function runsOf(lot: Lot, batches: Batch[]): Run[] {
  const claims = claimsOf(lot, batches)
  const { parts, stock } = lot.job
  const fillOf = ({ cutting }: Batch): number =>
    sum(partsOf(cutting.pattern), (item) => extentOf(parts[item])) / extentOf(stock[cutting.stock])
  const runs: Run[] = []
  for (const { cutting, period, count } of batches.toSorted((a, b) => a.period - b.period || fillOf(b) - fillOf(a))) {
    const waiting = claims[period]
    for (let left = count; left > 0;) {
      // As many pieces in a row as go to the same parts.
      const alike = cutting.parts.map((item, entry) => (waiting[item][0]?.quantity ?? Infinity) / cutting.counts[entry])
      const times = Math.max(1, Math.floor(Math.min(left, ...alike)))
      const pattern = renamed({ ...cutting.pattern, count: times }, (item) => {
        const [claim] = waiting[item]
        if (claim && (claim.quantity -= times) === 0) waiting[item].shift()
        return claim?.part
      })
      if (pattern) runs.push({ pattern, period })
      left -= times
    }
  }
  return runs
}
