// The passes of the blade that free a bar's parts and offcuts, from its start to its end.
import { type BarJob, type Ends, type Stock, trimsOf } from '../../shared/cutting/job.ts'
import type { Cut, Rect } from '../../shared/cutting/pattern.ts'
import { gapBetween, kerfAt, runAt, SQUARE } from './mitres.ts'

/** A part or an offcut, from tip to tip. */
export interface Piece extends Rect {
  ends?: Ends
}

export function between(from: number, to: number): Rect {
  return { x: from, y: 0, length: to - from, width: 0 }
}

/**
 * Neighbours whose ends match share a cut. Any other start takes a cut of its own, which needs no fence. What follows
 * the last piece falls away whole, far trim and all. A mitred blade is given where it crosses the middle of the profile.
 */
export function cutsOf(job: BarJob, bar: Stock, pieces: Piece[]): Cut[] {
  const [startTrim, endTrim] = trimsOf(bar)
  const trimmedEnd = bar.length - endTrim
  const cuts: Cut[] = []
  // Where the uncut bar begins, and at what angle.
  let [tip, face] = [0, 0]

  function cut(angle: number, fence: number, blade: Rect, stage: number): Cut {
    const pass: Cut = { direction: 'cross', piece: between(tip, bar.length), fence, blade, stage }
    if (angle !== 0) pass.angle = angle
    cuts.push(pass)
    return pass
  }

  for (const { x, length, ends: [start, end] = SQUARE } of pieces) {
    if (x !== tip || start !== face) {
      const middle = x + Math.round(runAt(job, start) / 2)
      const isTrim = x === startTrim && cuts.length === 0 && start === 0
      const dusted = cuts.length > 0 ? cuts.at(-1)!.blade.x + cuts.at(-1)!.blade.length : isTrim ? 0 : startTrim
      const from = Math.min(middle, Math.max(dusted, middle - Math.round(kerfAt(job, start))))
      cut(start, Math.max(0, x - Math.round(kerfAt(job, start)) - tip), between(from, middle), isTrim ? 0 : 1).squares =
        true
      tip = x
    }
    if (x + length === bar.length && end === 0) break
    const middle = x + length - Math.round(runAt(job, end) / 2)
    const isTrim = middle === trimmedEnd && end === 0
    const to = Math.min(isTrim ? bar.length : trimmedEnd, middle + Math.round(kerfAt(job, end)))
    cut(end, length, between(middle, to), isTrim ? 0 : 1)
    tip = x + length + gapBetween(job, end, end)
    face = end
  }
  return cuts
}
