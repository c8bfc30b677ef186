import { sum } from '../../shared/collections.ts'
import { extentOf, type BarJob } from '../../shared/cutting/job.ts'
import type { BarPattern } from '../../shared/cutting/pattern.ts'
import { layOutBar } from './layout.ts'

/** What the `offcuts` objective minimises: here, the waste. */
export function barOffcutObjective(job: BarJob, patterns: BarPattern[]): number {
  return sum(patterns, (pattern) => {
    const { parts, offcuts } = layOutBar(job, pattern)
    const kept = sum([...parts, ...offcuts], (rect) => rect.length * (rect.width || 1))
    return pattern.count * (extentOf(job.stock[pattern.stock]) - kept)
  })
}
