import type { BarJob } from '../../shared/cutting/job.ts'
import { type BarPattern, type Layout, type Rect, sortRest } from '../../shared/cutting/pattern.ts'
import { saw, trimEdges } from '../saw.ts'

/** Lays the parts end to end from the trimmed start; the rest is an offcut if it is long enough. */
export function layOutBar(job: BarJob, pattern: BarPattern): Layout {
  const { length, trim } = job.stock[pattern.stock]
  const { usable, cuts } = trimEdges({ x: 0, y: 0, length, width: 0 }, ['cross'], trim, job.kerf)
  const layout: Layout = { parts: [], offcuts: [], scraps: [], cuts }
  let rest: Rect | undefined = usable
  for (const part of pattern.parts) {
    if (!rest) throw new Error('the parts of a pattern overrun its bar')
    const { near, cut, far } = saw(rest, 'cross', job.parts[part].length, job.kerf, 1)
    layout.parts.push({ ...near, part, rotated: false })
    if (cut) cuts.push(cut)
    rest = far
  }
  if (rest) sortRest(layout, pattern, rest, rest.length >= (job.minOffcut ?? Infinity))
  return layout
}
