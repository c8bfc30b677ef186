import type { Job, Stock } from '../../../shared/cutting/job.ts'
import type { LaidOutPattern } from '../../../shared/cutting/plan.ts'
import { stockTaken } from '../saved/sections.ts'

/** The job's stock once the patterns are cut: each at its old index, then the new offcuts in the patterns' order. */
export function stockAfter(job: Job, patterns: LaidOutPattern[]): Stock[] {
  const taken = stockTaken(patterns)
  const left = job.stock.map((stock, index) => ({
    ...stock,
    quantity: stock.quantity && stock.quantity - (taken.get(index) ?? 0),
  }))
  const made = patterns.flatMap(({ offcuts, count }) =>
    offcuts.map(({ length, width }) => ({
      id: '',
      length,
      ...(job.kind === 'panels' && { width }),
      quantity: count,
      trim: 0,
      cost: 0,
      offcut: true,
    })),
  )
  return [...left, ...made]
}

/** The offcuts on hand once the patterns are cut. */
export function rackAfter(job: Job, patterns: LaidOutPattern[]): Stock[] {
  return stockAfter(job, patterns).filter(({ offcut, quantity }) => offcut && quantity)
}
