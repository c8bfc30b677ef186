import { type Stock, trimsOf } from '../../shared/cutting/job.ts'

/** Sound material, measured from the bar's untrimmed start. */
export interface Stretch {
  from: number
  to: number
}

/** What the trims and the defects leave of a bar, in order. `BarPattern.stretches` are indexes into these. */
export function stretchesOf(bar: Pick<Stock, 'length' | 'trim' | 'defects'>): Stretch[] {
  const [start, end] = trimsOf(bar)
  const last = bar.length - end
  const stretches: Stretch[] = []
  let from = start
  for (const defect of bar.defects?.toSorted((a, b) => a.x - b.x) ?? []) {
    if (Math.min(defect.x, last) > from) stretches.push({ from, to: Math.min(defect.x, last) })
    from = Math.max(from, defect.x + defect.length)
  }
  return last > from ? [...stretches, { from, to: last }] : stretches
}

/** The longest part that a bar holds. */
export function longestStretchOf(bar: Pick<Stock, 'length' | 'trim' | 'defects'>): number {
  return stretchesOf(bar).reduce((longest, { from, to }) => Math.max(longest, to - from), 0)
}
