// What leaves the saw at each cut, and the cuts that can share a line on paper.
import type { Section } from '../../../shared/api/plans.ts'
import type { Rect } from '../../../shared/cutting/pattern.ts'
import { type Step, stepsOf } from '../../../shared/sawing.ts'

/** A part, by its index in the job, or an offcut, by its index in the pattern. */
export type Piece = Rect & ({ part: number; offcut?: undefined } | { part?: undefined; offcut: number })

export interface NumberedStep extends Step {
  /** Cuts are numbered from 1, as on the screen. */
  first: number
  last: number
  /** What each of its cuts frees, the near side first. */
  freed: Piece[]
}

function piecesOf({ plan }: Section, pattern: number): { parts: Piece[]; offcuts: Piece[] } {
  const { parts, offcuts } = plan.patterns[pattern]
  return { parts, offcuts: offcuts.map((rect, offcut) => ({ ...rect, offcut })) }
}

/** One for each cut. */
export function numberedSteps(section: Section, pattern: number): NumberedStep[] {
  const { parts, offcuts } = piecesOf(section, pattern)
  return stepsOf(section.job, section.plan.patterns[pattern]).map((step, index) => {
    const freed = [...step.parts.map((at) => parts[at]), ...step.offcuts.map((at) => offcuts[at])]
    return { ...step, first: index + 1, last: index + 1, freed: freed.sort((a, b) => a.x - b.x || a.y - b.y) }
  })
}

/** All of a pattern's parts and offcuts, in the order that they leave the saw. One that needs no cut comes last. */
export function inSawingOrder(section: Section, pattern: number): Piece[] {
  const { parts, offcuts } = piecesOf(section, pattern)
  const freed = numberedSteps(section, pattern).flatMap((step) => step.freed)
  const [seenParts, seenOffcuts] = [new Set(freed), new Set(freed.map(({ offcut }) => offcut))]
  return [
    ...freed,
    ...parts.filter((part) => !seenParts.has(part)),
    ...offcuts.filter(({ offcut }) => !seenOffcuts.has(offcut)),
  ]
}

/** Joins the cuts in a row that need nothing set, taken up or turned between them, and that free the same part. */
export function joinedSteps(steps: NumberedStep[]): NumberedStep[] {
  const keyOf = ({ cut, freed }: NumberedStep): string =>
    [cut.direction, cut.stage, cut.squares, ...freed.map(({ part, offcut }) => part ?? `offcut ${offcut}`)].join()
  const joined: NumberedStep[] = []
  for (const step of steps) {
    const before = joined.at(-1)
    const goesOn = step.keepsFence && !step.takesUp && !step.cut.turned && !step.newAngle
    if (before && goesOn && keyOf(before) === keyOf(step)) before.last = step.last
    else joined.push({ ...step })
  }
  return joined
}

export function numbersOf({ first, last }: Pick<NumberedStep, 'first' | 'last'>): string {
  return first === last ? String(first) : `${first}–${last}`
}

/** Such as `#3, R12-1`. */
export function marksOf({ parts, offcutCodes }: Section, pattern: number, pieces: Piece[]): string {
  return pieces
    .map((piece) => (piece.part === undefined ? offcutCodes[pattern][piece.offcut] : `#${parts[piece.part].mark}`))
    .join(', ')
}
