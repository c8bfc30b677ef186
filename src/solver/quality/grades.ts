// The two plain classifications shown beside the fuzzy index.
import { sum } from '../../shared/collections.ts'
import { extentOf, type Job, type Stock } from '../../shared/cutting/job.ts'
import type { LaidOutPattern } from '../../shared/cutting/plan.ts'
import { DEFAULT_SMALL_LOSS, type Grade, type RestClass } from '../../shared/cutting/rating.ts'

/** `scrap` is the length or area of the rests that are thrown away. */
export function classifyRest(job: Job, stock: Stock, scrap: number, leavesOffcut: boolean): RestClass {
  if (leavesOffcut) return 'offcut'
  if (scrap === 0) return 'none'
  return scrap <= extentOf(stock) * (job.smallLoss ?? DEFAULT_SMALL_LOSS)[stock.offcut ? 'offcut' : 'standard']
    ? 'smallLoss'
    : 'middlingLoss'
}

export function countRests(patterns: LaidOutPattern[]): Record<RestClass, number> {
  const rests = { none: 0, smallLoss: 0, middlingLoss: 0, offcut: 0 }
  for (const { rest, count } of patterns) rests[rest] += count
  return rests
}

/** Rosa Neto and Hoto: ideal if at most one piece leaves a loss and at most one an offcut; undesirable if neither holds. */
export function gradeOf(patterns: LaidOutPattern[]): Grade {
  const scattered = (['scraps', 'offcuts'] as const).filter(
    (rests) => sum(patterns, (pattern) => (pattern[rests].length > 0 ? pattern.count : 0)) > 1,
  )
  return (['ideal', 'acceptable', 'undesirable'] as const)[scattered.length]
}
