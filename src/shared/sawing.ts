// A pattern's cuts as the sawyer is told them, on screen and on paper.
import type { Job } from './cutting/job.ts'
import type { Cut, Layout, Rect } from './cutting/pattern.ts'
import type { Format } from './format.ts'

export interface Step {
  cut: Cut
  /** The cut is on another piece than what the last one left on the saw. */
  takesUp: boolean
  keepsFence: boolean
  /** How the new angle is reached. A profile that may lie on either face can be turned over to its mirror image. */
  newAngle?: 'swings' | 'turnsOver'
  /** What needs no more sawing after this cut: indexes into the layout's parts, and into its offcuts. */
  parts: number[]
  offcuts: number[]
}

const nameOf = ({ x, y, length, width }: Rect): string => `${x} ${y} ${length} ${width}`

function sidesOf({ piece, direction, blade }: Cut): [near: Rect, far: Rect] {
  const [at, size] = direction === 'rip' ? (['y', 'width'] as const) : (['x', 'length'] as const)
  const past = blade[at] + blade[size]
  return [
    { ...piece, [size]: blade[at] - piece[at] },
    { ...piece, [at]: past, [size]: piece[at] + piece[size] - past },
  ]
}

/** For each cut, which of the pieces it frees. */
function freedBy(job: Job, cuts: Cut[], pieces: Rect[]): number[][] {
  if (job.kind === 'panels') {
    const indexOf = new Map(pieces.map((piece, index) => [nameOf(piece), index]))
    return cuts.map((cut) => sidesOf(cut).flatMap((side) => indexOf.get(nameOf(side)) ?? []))
  }
  // A bar is sawn from its start, and its pieces are listed from there. The last cut frees all that is left.
  let next = 0
  return cuts.map(({ blade }, index) => {
    const freed: number[] = []
    const isPast = ({ x, length }: Rect): boolean => index === cuts.length - 1 || x + length / 2 <= blade.x
    while (next < pieces.length && isPast(pieces[next])) freed.push(next++)
    return freed
  })
}

export function stepsOf(job: Job, { cuts, parts, offcuts }: Layout): Step[] {
  const [freedParts, freedOffcuts] = [parts, offcuts].map((pieces) => freedBy(job, cuts, pieces))
  let fence: number | undefined
  return cuts.map((cut, index): Step => {
    const last: Cut | undefined = cuts[index - 1]
    const [angle, lastAngle] = [cut.angle ?? 0, last?.angle ?? 0]
    const turnsOver = job.kind === 'bars' && job.reversible && angle === -lastAngle
    const keepsFence = !cut.squares && cut.fence === fence
    if (!cut.squares) fence = cut.fence
    // After a trim the sawyer still holds the large side, whichever it is.
    const held = last && job.kind === 'panels' ? sidesOf(last).slice(last.stage === 0 ? 0 : 1) : [cut.piece]
    return {
      cut,
      takesUp: !held.some((side) => nameOf(side) === nameOf(cut.piece)),
      keepsFence,
      newAngle: angle === lastAngle ? undefined : turnsOver ? 'turnsOver' : 'swings',
      parts: freedParts[index],
      offcuts: freedOffcuts[index],
    }
  })
}

export function cutName({ kind }: Job, { stage, direction }: Cut, { t }: Format): string {
  if (stage === 0) return t('materials.trim')
  return t(kind === 'bars' ? 'common.movement.cut' : `common.direction.${direction}`)
}
