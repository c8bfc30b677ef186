// Checks a plan against its job from positions and sizes alone. The checks share no code with the searches or
// the layouts, so that a fault in those cannot vouch for itself.
import type { Job } from '../shared/cutting/job.ts'
import type { Layout } from '../shared/cutting/pattern.ts'
import { verifyBar } from './bars/verify.ts'
import { ensure } from './invalid-plan.ts'
import { verifyPanel } from './panels/verify.ts'

/** Throws an `InvalidPlan` that names the first fault. */
export function verifyPlan(job: Job, patterns: (Layout & { stock: number; count: number })[]): void {
  const taken = job.stock.map(() => 0)
  const made = job.parts.map(() => 0)
  for (const pattern of patterns) {
    ensure(pattern.stock in job.stock, 'a pattern is cut from unknown stock')
    ensure(Number.isInteger(pattern.count) && pattern.count > 0, 'a count is not a positive whole number')
    ensure(pattern.parts.length > 0, 'a pattern has no parts')
    taken[pattern.stock] += pattern.count
    for (const { part } of pattern.parts) {
      ensure(part in job.parts, 'a pattern holds an unknown part')
      made[part] += pattern.count
    }
    if (job.kind === 'bars') verifyBar(job, job.stock[pattern.stock], pattern)
    else verifyPanel(job, job.stock[pattern.stock], pattern)
  }
  job.stock.forEach(({ id, quantity }, stock) => {
    ensure(taken[stock] <= (quantity ?? Infinity), `more of stock ${id} is cut than there is`)
  })
  job.parts.forEach(({ id, maxQuantity }, part) => ensure(made[part] <= maxQuantity, `too many of part ${id} are cut`))
}
