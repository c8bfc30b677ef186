// A pattern's cuts as the operator makes them: cuts in a row at one fence setting are one step.
import type { Cut, Layout, Rect } from '../../../../shared/cutting/pattern.ts'

export interface Step {
  /** The first of its cuts. */
  cut: Cut
  /** Cuts are numbered from 1, as on the screen. */
  first: number
  last: number
  /** The part that each cut frees, if it needs no more sawing. */
  part?: number
}

const keyOf = ({ x, y, length, width }: Rect): string => `${x} ${y} ${length} ${width}`

function cameOff({ piece, direction, fence }: Cut): Rect {
  return direction === 'rip' ? { ...piece, width: fence } : { ...piece, length: fence }
}

export function stepsOf({ cuts, parts }: Layout): Step[] {
  const partAt = new Map(parts.map((placed) => [keyOf(placed), placed.part]))
  const steps: Step[] = []
  cuts.forEach((cut, index) => {
    const part = partAt.get(keyOf(cameOff(cut)))
    const step = steps.at(-1)
    const same = (['direction', 'fence', 'stage'] as const).every((key) => step?.cut[key] === cut[key])
    if (step && same && step.part === part) step.last = index + 1
    else steps.push({ cut, first: index + 1, last: index + 1, part })
  })
  return steps
}

export function numbersOf({ first, last }: Pick<Step, 'first' | 'last'>): string {
  return first === last ? String(first) : `${first}–${last}`
}
