// Gives every cut its number on the drawing: on the cut where there is room, and otherwise nearby, with a leader.
// Equal cuts that lie too close for a number each share one, such as 9–40.
import { range } from '../../../../shared/collections.ts'
import { type NumberedStep, numbersOf } from '../sawing-order.ts'
import { BADGE_HEIGHT, type Painter } from './painter.ts'
import type { Box } from './pen.ts'
import { type Point, Places } from './places.ts'

/** Up to this many close cuts still get a number each. */
const SHORT_RUN = 4

/**
 * `pointsOn` gives the points of a cut, by its number, where that may stand, best first, and last where a
 * leader may end; none if it is not in view.
 */
export function numberCuts(
  painter: Painter,
  steps: NumberedStep[],
  { pointsOn, scale, bounds }: { pointsOn: (cut: number) => Point[]; scale: number; bounds: Box },
): void {
  const placed: [string, Box][] = []
  const homeless: [string, Point][] = []

  /** All of them or none. */
  function place(numbers: [text: string, cut: number][]): boolean {
    const own = new Places()
    const boxes: Box[] = []
    for (const [text, cut] of numbers) {
      const box = pointsOn(cut)
        .map((point) => painter.badgeBox(text, point))
        .find((at) => painter.places.isFree(at) && own.isFree(at))
      if (!box) return false
      own.take(box)
      boxes.push(box)
    }
    boxes.forEach((box, index) => {
      painter.places.take(box)
      placed.push([numbers[index][0], box])
    })
    return true
  }

  const placeOne = (text: string, cuts: number[]): void => {
    if (cuts.some((cut) => place([[text, cut]]))) return
    homeless.push([text, pointsOn(cuts[0]).at(-1)!])
  }

  // The shortest cuts have the fewest places to choose from.
  const lengthOf = ({ cut: { blade, direction } }: NumberedStep): number =>
    direction === 'rip' ? blade.length : blade.width
  for (const {
    first,
    last,
    cut: { fence },
  } of steps.toSorted((a, b) => lengthOf(a) - lengthOf(b))) {
    const cuts = range(last - first + 1)
      .map((index) => first + index)
      .filter((cut) => pointsOn(cut).length > 0)
    const each = cuts.map((cut): [string, number] => [String(cut), cut])
    if (cuts.length <= SHORT_RUN) for (const cut of cuts) placeOne(String(cut), [cut])
    else if (fence * scale < BADGE_HEIGHT || !place(each))
      placeOne(numbersOf({ first: cuts[0], last: cuts.at(-1)! }), cuts)
  }
  for (const [text, point] of homeless) painter.ledBadge(text, point, bounds)
  // Last, so that no leader strikes one out.
  for (const [text, box] of placed) painter.badge(text, box)
}
