// From a division to the passes of the blade on the real piece, rough edges and all.
import type { Cut, Rect } from '../../../shared/cutting/pattern.ts'
import { band, saw, sizeAcross, startAcross } from '../../saw.ts'
import { across, type Axis, DIRECTION_OF, type Outline } from './boxes.ts'
import { type Division, reaching } from './division.ts'

/** A cut and the pieces that it leaves. A later pass on one of those has that very object as its piece. */
export interface Pass {
  cut: Cut
  near: Rect
  far?: Rect
}

/** Cuts so that the far piece starts at `line`. The blade may run off the near edge. */
export function passAt(piece: Rect, axis: Axis, line: number, kerf: number): Pass {
  const direction = DIRECTION_OF[axis]
  const past = line - startAcross(piece, direction)
  if (past >= kerf) return saw(piece, direction, past - kerf, kerf, 1) as Pass
  return {
    cut: { direction, piece, fence: 0, blade: band(piece, direction, 0, past), stage: 1 },
    near: band(piece, direction, 0, 0),
    far: band(piece, direction, past, sizeAcross(piece, direction)),
  }
}

/** `trimmed` is the sheet less its trims: a cut along its outline is a trim, unless it takes a strip to size. */
export function passesOf(division: Division, whole: Rect, trimmed: Outline, kerf: number): Pass[] {
  const passes: Pass[] = []
  const startOf = (piece: Rect, axis: Axis): number => startAcross(piece, DIRECTION_OF[axis])
  const endOf = (piece: Rect, axis: Axis): number => startOf(piece, axis) + sizeAcross(piece, DIRECTION_OF[axis]) + kerf

  function cut(piece: Rect, axis: Axis, line: number, marks?: Partial<Cut>): Pass {
    const pass = passAt(piece, axis, line, kerf)
    Object.assign(pass.cut, marks)
    passes.push(pass)
    return pass
  }

  function shaveNear(piece: Rect, axis: Axis, line: number): Rect {
    if (startOf(piece, axis) >= line) return piece
    return cut(piece, axis, line, line === trimmed.from[axis] ? { stage: 0, squares: true } : {}).far!
  }

  function shaveFar(piece: Rect, axis: Axis, line: number, isTrim: boolean): Rect {
    return endOf(piece, axis) <= line ? piece : cut(piece, axis, line, isTrim ? { stage: 0 } : {}).near
  }

  function free(group: Division, given: Rect, cameBy: Axis): void {
    const { from, to, pieces } = group
    const axis = pieces.length > 0 ? group.axis : across(cameBy)
    const other = across(axis)
    let piece: Rect | undefined = shaveNear(given, other, from[other])
    // A far side that one piece alone reaches is left to that piece, which saves turning the whole group for it.
    if (piece !== given || reaching(pieces, group, 'to', other) !== 1)
      piece = shaveFar(piece, other, to[other], to[other] === trimmed.to[other] && pieces.length > 0)
    if (pieces.length === 0) return void shaveFar(shaveNear(piece, axis, from[axis]), axis, to[axis], false)
    for (const next of pieces) {
      // Pieces that overrun the sheet are for the verifier to refuse.
      if (!piece) return
      const squared = shaveNear(piece, axis, next.from[axis])
      const pass: Omit<Pass, 'cut'> =
        endOf(squared, axis) > next.to[axis] ? cut(squared, axis, next.to[axis]) : { near: squared }
      free(next, pass.near, axis)
      piece = pass.far
    }
  }

  free(division, whole, across(division.axis))
  return passes
}
