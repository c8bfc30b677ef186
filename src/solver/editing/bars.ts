// On a bar the parts close up, so the free room is the end of each sound stretch.
import type { BarJob, Ends } from '../../shared/cutting/job.ts'
import type { BarPattern, PlacedPart } from '../../shared/cutting/pattern.ts'
import { layOutBar, tryLayOutBar } from '../bars/layout.ts'
import { SQUARE, waysToLie } from '../bars/mitres.ts'
import { stretchesOf } from '../bars/stretches.ts'
import { canBeSawn, type Fit, type PatternEditor } from './editor.ts'

interface Piece {
  part: number
  ends: Ends
  stretch: number
}

function piecesOf(job: BarJob, stock: number, placed: PlacedPart[]): Piece[] {
  const stretches = stretchesOf(job.stock[stock])
  return placed.map(({ part, x, ends = SQUARE }) => ({ part, ends, stretch: stretches.findIndex(({ to }) => x < to) }))
}

function patternOf(job: BarJob, stock: number, pieces: Piece[]): BarPattern {
  return {
    stock,
    count: 1,
    parts: pieces.map(({ part }) => part),
    ...(pieces.some(({ ends }) => ends.some(Boolean)) && { ends: pieces.map(({ ends }) => ends) }),
    ...(job.stock[stock].defects && { stretches: pieces.map(({ stretch }) => stretch) }),
  }
}

export const barEditor: PatternEditor<BarJob, BarPattern> = {
  takeOff(job, pattern, piece) {
    const { parts } = layOutBar(job, pattern)
    const { part, ends = SQUARE, x, length } = parts[piece]
    const others = piecesOf(job, pattern.stock, parts.toSpliced(piece, 1))
    const left = others.length > 0 ? patternOf(job, pattern.stock, others) : undefined
    if (left && !canBeSawn(job, left)) return undefined
    const way = waysToLie(job, job.parts[part]).findIndex((other) => `${other}` === `${ends}`)
    return { part, way, rect: { x, y: 0, length, width: 0 }, left }
  },

  fits(job, stock, pattern, part, vacated) {
    const placed = pattern ? layOutBar(job, pattern).parts : []
    const pieces = piecesOf(job, stock, placed)
    return stretchesOf(job.stock[stock]).flatMap(({ from, to }, stretch) => {
      const last = pieces.findLastIndex((piece) => piece.stretch <= stretch) + 1
      const isHome = vacated !== undefined && vacated.x >= from && vacated.x < to
      // The part that followed it has moved up to about where it began.
      const home = isHome ? placed.filter(({ x, length }) => x + length / 2 < vacated.x).length : last
      return [...new Set([Math.min(home, last), last])].flatMap((index) =>
        waysToLie(job, job.parts[part]).flatMap((ends, way): Fit<BarPattern>[] => {
          const fuller = patternOf(job, stock, pieces.toSpliced(index, 0, { part, ends, stretch }))
          const landed = tryLayOutBar(job, fuller)?.parts[index]
          if (!landed || !canBeSawn(job, fuller)) return []
          const rect = { x: landed.x, y: 0, length: landed.length, width: 0 }
          return [{ way, rect, room: index === last ? { ...rect, length: to - rect.x } : rect, pattern: fuller }]
        }),
      )
    })
  },

  closedUp: (pattern) => pattern,
}
