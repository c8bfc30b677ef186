// What each part takes of a bar at the least, whatever lies beside it. Sizes add up, as bounds and pricing need.
//
// Each end takes half of its own kerf, less its share of the overlap that it can hope for. Two ends that lean alike
// overlap by the shorter run, so either each is credited with half of its run, or the scarcer side with all of it.
import type { BarJob, Part } from '../../../../shared/cutting/job.ts'
import { endsOf, kerfAt, runAt } from '../../mitres.ts'

export interface Sizes {
  of(part: Part): number
  /** What the two outer ends of any row of parts add to their sizes, at the least. */
  overhead: number
  /** No part adds more than this to its size. */
  slack: number
}

/** `evenly` always halves the overlap, so that no size is less than the part's mean length and a kerf. */
export function sizesFor(job: BarJob, parts: Part[], evenly: boolean): Sizes {
  const keyOf = (side: number, angle: number): number => 3 * side + Math.sign(angle)
  const supply = new Map<number, number>()
  for (const part of parts)
    for (const [side, angle] of endsOf(job, part).entries())
      supply.set(keyOf(side, angle), (supply.get(keyOf(side, angle)) ?? 0) + part.quantity)

  function shareOfOverlap(side: number, angle: number): number {
    const [own, partners] = [side, 1 - side].map((either) => supply.get(keyOf(either, angle)) ?? 0)
    if (job.reversible || own === partners || (evenly && partners > 0)) return 0.5
    return own < partners ? 1 : 0
  }
  const takenBy = (part: Part): number[] =>
    endsOf(job, part).map((angle, side) =>
      angle === 0 ? job.kerf / 2 : kerfAt(job, angle) / 2 - shareOfOverlap(side, angle) * runAt(job, angle),
    )

  const most = [-Infinity, -Infinity]
  let [least, widestKerf] = [Infinity, 0]
  for (const part of parts) {
    const taken = takenBy(part)
    for (const side of [0, 1]) most[side] = Math.max(most[side], taken[side], taken[job.reversible ? 1 - side : side])
    least = Math.min(least, ...taken)
    widestKerf = Math.max(widestKerf, ...endsOf(job, part).map((angle) => kerfAt(job, angle)))
  }
  return {
    of: (part) => Math.max(1, Math.floor(takenBy(part).reduce((size, taken) => size + taken, part.length))),
    overhead: Math.floor(job.kerf - most[0] - most[1]),
    slack: Math.ceil(widestKerf - 2 * least) + 2,
  }
}
