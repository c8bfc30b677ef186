import { sum } from '../../shared/collections.ts'
import { extentOf, type PanelJob } from '../../shared/cutting/job.ts'
import type { PanelPattern } from '../../shared/cutting/pattern.ts'
import { layOutPanel } from './layout.ts'

/** What the `offcuts` objective minimises: here, the waste. */
export function panelOffcutObjective(job: PanelJob, patterns: PanelPattern[]): number {
  return sum(patterns, (pattern) => {
    const { parts, offcuts } = layOutPanel(job, pattern)
    const kept = sum([...parts, ...offcuts], (rect) => rect.length * (rect.width || 1))
    return pattern.count * (extentOf(job.stock[pattern.stock]) - kept)
  })
}
