import type { Job } from '../../shared/cutting/job.ts'
import { RECENT_ORDERS, worthOf } from './worth.ts'

/** With fewer orders to go by, no offcut is written off. */
const ORDERS_TO_JUDGE_BY = 5

/** The rows of the rack that no part of the job's `history` fits, or that as many orders again would not use up. */
export function unlikelyOffcuts(job: Job): number[] {
  if ((job.history?.length ?? 0) < ORDERS_TO_JUDGE_BY) return []
  const worth = worthOf(job)
  return [...job.stock.keys()].filter((row) => job.stock[row].offcut && worth.waitOf(job.stock[row]) > RECENT_ORDERS)
}
