import { type BarJob, type Stock, trimsOf } from '../../shared/cutting/job.ts'
import type { Layout } from '../../shared/cutting/pattern.ts'
import { ensure } from '../invalid-plan.ts'

export function verifyBar(job: BarJob, bar: Stock, { parts, offcuts }: Layout): void {
  for (const placed of parts) ensure(placed.length === job.parts[placed.part].length, 'a part has the wrong length')
  for (const offcut of offcuts)
    ensure(offcut.chosen || offcut.length >= (job.minOffcut ?? Infinity), 'an offcut is too short to keep')
  const [start, end] = trimsOf(bar)
  let free = start
  for (const piece of [...parts, ...offcuts].sort((a, b) => a.x - b.x)) {
    ensure(piece.x >= free, 'a piece lies in the trim, on its neighbour or in the path of the blade')
    ensure(piece.x + piece.length <= bar.length - end, 'a piece runs past the trimmed end')
    free = piece.x + piece.length + job.kerf
  }
}
