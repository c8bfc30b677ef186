import type { Job } from '../../shared/cutting/job.ts'
import { worthOf } from './worth.ts'

/** With fewer orders to go by, no offcut is written off. */
export const ORDERS_TO_JUDGE_BY = 5

/** The rows of the rack that cost more to keep than the job's `history` suggests they will save. */
export function unlikelyOffcuts(job: Job): number[] {
  if ((job.history?.length ?? 0) < ORDERS_TO_JUDGE_BY) return []
  const worth = worthOf(job)
  return [...job.stock.keys()].filter((row) => job.stock[row].offcut && worth.ofStock(job.stock[row]) <= 0)
}
