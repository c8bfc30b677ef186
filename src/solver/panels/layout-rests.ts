// What can be kept of a rest: no offcut holds a defect, or asks the saw for a cut that it cannot make.
import { minBy } from '../../shared/collections.ts'
import { type Direction, extentOf, fitsIn, type PanelJob } from '../../shared/cutting/job.ts'
import { type Layout, overlaps, type PanelPattern, type Rect, sortRest } from '../../shared/cutting/pattern.ts'
import { band, saw, sizeAcross, startAcross } from '../saw.ts'

const DIRECTIONS: Direction[] = ['rip', 'cross']

function contains(outer: Rect, inner: Rect): boolean {
  return DIRECTIONS.every((direction) => {
    const margin = startAcross(inner, direction) - startAcross(outer, direction)
    return margin >= 0 && margin + sizeAcross(inner, direction) <= sizeAcross(outer, direction)
  })
}

/** What lies before and after `inner` in `outer`, less a margin on each side of it. */
function beside(outer: Rect, inner: Rect, direction: Direction, margin: number): Rect[] {
  const from = startAcross(inner, direction) - startAcross(outer, direction)
  return [
    band(outer, direction, 0, from - margin),
    band(outer, direction, from + sizeAcross(inner, direction) + margin, sizeAcross(outer, direction)),
  ].filter((side) => sizeAcross(side, direction) > 0)
}

/** Every rectangle within `rect` that is clear of the defects and cannot grow. They overlap one another. */
export function soundRects(rect: Rect, defects: Rect[] = []): Rect[] {
  let sound = [rect]
  for (const defect of defects) {
    const next = sound.flatMap((area) =>
      overlaps(area, defect) ? DIRECTIONS.flatMap((direction) => beside(area, defect, direction, 0)) : [area],
    )
    sound = next.filter((area, index) =>
      next.every((other, otherIndex) => !contains(other, area) || (contains(area, other) && index <= otherIndex)),
    )
  }
  return sound
}

/** Lists a rest of the pattern as offcuts and scraps. */
export function divideRest(job: PanelJob, pattern: PanelPattern, layout: Omit<Layout, 'cuts'>, rest: Rect): void {
  const { minOffcut, kerf, saw: { longestCut = Infinity, narrowestStrip = 0 } = {} } = job
  const stock = job.stock[pattern.stock]
  const isHoldable = ({ length, width }: Rect): boolean => Math.min(length, width) >= narrowestStrip
  const isKept = (rect: Rect): boolean => minOffcut !== undefined && fitsIn(minOffcut, rect, true) && isHoldable(rect)
  const divide = (rects: (Rect | undefined)[]): void =>
    rects.forEach((rect) => rect && divideRest(job, pattern, layout, rect))

  if (!isHoldable(rest)) return void layout.scraps.push(rest)
  if (stock.defects?.some((defect) => overlaps(rest, defect))) {
    const kept = minBy(soundRects(rest, stock.defects).filter(isKept), (rect) => -extentOf(rect))
    if (!kept) return void layout.scraps.push(rest)
    const strip = { ...kept, y: rest.y, width: rest.width }
    return divide([kept, ...beside(strip, kept, 'rip', kerf), ...beside(rest, strip, 'cross', kerf)])
  }
  if (Math.max(rest.length, rest.width) > longestCut && isKept(rest)) {
    const [direction, side] = rest.length > longestCut ? (['cross', 'width'] as const) : (['rip', 'length'] as const)
    // Only a rest that lies between two untrimmed edges needs no cut along its long side.
    if (rest[side] < stock[side]) {
      const { near, far } = saw(rest, direction, longestCut, kerf, 0)
      return divide([near, far])
    }
  }
  sortRest(layout, pattern, rest, isKept(rest))
}
