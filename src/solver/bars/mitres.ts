// How the ends of neighbouring parts meet. Lengths run from tip to tip, so parts that nest overlap:
//
//    ______________  ____________
//    \            / /            \        a gap of kerf / cos(45) - depth x tan(45)
//     \__________/ /______________\
import { type BarJob, type Ends, type Part, runOfEnd } from '../../shared/cutting/job.ts'

export const SQUARE: Ends = [0, 0]

type Profile = Pick<BarJob, 'kerf' | 'depth'>

/** In ticks: what the error of a tangent may add to a whole number. */
const ROUNDING = 1e-3

/** A part's own ends. Without a depth nothing is mitred. */
export function endsOf({ depth }: BarJob, { ends }: Part): Ends {
  return (depth && ends) || SQUARE
}

/** Every way that a part may lie, the one it was given first. */
export function waysToLie(job: BarJob, part: Part): Ends[] {
  const [start, end] = endsOf(job, part)
  const ways: Ends[] = [
    [start, end],
    [0 - start, 0 - end],
    [end, start],
    [0 - end, 0 - start],
  ]
  return job.reversible ? [...new Map(ways.map((way) => [String(way), way])).values()] : ways.slice(0, 1)
}

/** What the blade takes along the bar. */
export function kerfAt({ kerf }: Profile, angle: number): number {
  return angle === 0 ? kerf : kerf / Math.cos((angle * Math.PI) / 180)
}

export function runAt({ depth = 0 }: Profile, angle: number): number {
  return angle === 0 ? 0 : Math.abs(runOfEnd(depth, angle))
}

/** From the last tip of a piece that ends at `leaving` to the first tip of one that starts at `entering`. */
export function gapBetween(profile: Profile, leaving: number, entering: number): number {
  if (leaving === 0 && entering === 0) return profile.kerf
  const flatter = Math.min(Math.abs(leaving), Math.abs(entering))
  const steeper = Math.max(Math.abs(leaving), Math.abs(entering))
  const overlap = leaving * entering > 0 ? runAt(profile, flatter) : 0
  return Math.ceil(kerfAt(profile, steeper) - overlap - ROUNDING) + 0
}
