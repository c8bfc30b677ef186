// Names every part of a drawing. One that is too small for its own caption shares one with the equal parts next to it,
// and failing that gets a tag; the legend has the rest.
//
//   +--------+-+-+-+-+-+-+-+      +---+
//   | #1 Top | | 7 × #2  | |.-----|#3 |
//   +--------+-+-+-+-+-+-+-+      +---+
import type { Section } from '../../../../shared/api/plans.ts'
import { captionBoxOf, type Shape } from '../../../../shared/drawing.ts'
import type { Format } from '../../../../shared/format.ts'
import { bandRoomIn, type Painter } from './painter.ts'
import { type Box, INK } from './pen.ts'
import { around, middleOf } from './places.ts'

export interface Drawn {
  shape: Shape
  box: Box
}

interface Group extends Drawn {
  count: number
}

const SAME = 0.01
/** More than a few would hide the drawing. */
const MOST_TAGS = 4

/** Of a pattern's sizes, the least that its drawing must have room to write in. The few below it get tags. */
export function decisiveSize(sizes: number[]): number {
  return sizes.toSorted((a, b) => a - b)[Math.min(MOST_TAGS, sizes.length - 1)]
}

/** Joins each group to the one before if they are of one part and together make a rectangle. `gap` is the kerf. */
function joined(groups: Group[], gap: number): Group[] {
  const result: Group[] = []
  const near = (a: number, b: number): boolean => Math.abs(a - b) < SAME
  for (const group of groups) {
    const [last, next] = [result.at(-1), group.box]
    const before = last && last.shape.role === 'part' && last.shape.part === group.shape.part ? last.box : undefined
    const inRow =
      before &&
      near(before.y, next.y) &&
      near(before.height, next.height) &&
      near(before.x + before.width + gap, next.x)
    const inColumn =
      before && near(before.x, next.x) && near(before.width, next.width) && near(before.y + before.height + gap, next.y)
    if (last && before && (inRow || inColumn)) {
      last.box = { ...before, width: next.x + next.width - before.x, height: next.y + next.height - before.y }
      last.count += group.count
    } else result.push({ ...group })
  }
  return result.length < groups.length ? joined(result, gap) : result
}

/** Once all else is written, as the size of waste matters least. */
export function captionWaste(painter: Painter, drawn: Drawn[]): void {
  for (const { shape, box } of drawn) if (shape.role === 'scrap') painter.caption(box, shape.captions, INK.waste)
}

export function writeCaptions(
  painter: Painter,
  drawn: Drawn[],
  { section, format, scale, bounds }: { section: Section; format: Format; scale: number; bounds: Box },
): void {
  const tooSmall = drawn.filter(({ shape, box }) => {
    if (shape.role === 'scrap') return false
    // On paper a mark without its # would pass for a size.
    const captions = shape.role === 'part' ? shape.captions.slice(0, -1) : shape.captions
    return !painter.caption(captionBoxOf(shape, box, bandRoomIn(box)), captions)
  })
  const groups = joined(
    tooSmall.map((one) => ({ ...one, count: 1 })),
    section.job.kerf * scale,
  )
  const nameOf = ({ shape, count }: Group): string => {
    const name = shape.part === undefined ? shape.captions.at(-1)![0] : `#${section.parts[shape.part].mark}`
    return count > 1 ? `${count} × ${name}` : name
  }
  const unnamed = groups.filter((group) => {
    if (group.count === 1) return true
    const [name, size] = [nameOf(group), format.size(section.job.parts[group.shape.part!])]
    // Inside the outer bands, whichever edges they are on.
    const inset = group.shape.bands.length > 0 ? bandRoomIn(group.box) : 0
    return !painter.caption(around(middleOf(group.box), group.box.width - 2 * inset, group.box.height - 2 * inset), [
      [name, size],
      [`${name} · ${size}`],
      [name],
    ])
  })
  for (const ofOnePart of Map.groupBy(unnamed, ({ shape }) => shape.part ?? shape).values()) {
    const largest = ofOnePart.sort((a, b) => b.count - a.count).slice(0, MOST_TAGS)
    for (const group of largest) painter.tag(group.box, nameOf(group), bounds)
  }
}
