// Draws the shapes of a pattern in black and white: parts plain, offcuts hatched, waste grey, banding as a heavy line.
// It remembers where it has written, so that no text covers another.
import { fitCaption, type Segment, type Shape } from '../../../../shared/drawing.ts'
import { type Box, type Font, INK, lineHeight, type Pen } from './pen.ts'

const CAPTION_SIZES = [8, 6.5]
const SMALLEST_CAPTION = 5.5
const TAG: Font = { size: 6, bold: true }
const BADGE: Font = { size: 5.5, bold: true, ink: INK.paper }
const BADGE_HEIGHT = 8.6
const HATCH_STEP = 5
export const BAND_WEIGHT = 1.8

/** Where a tag may stand, from the middle of its part, nearest first. */
const TAG_STEPS = [0, 9, -9, 18, -18, 27, -27, 36, -36, 45, -45, 54, -54]
const TAG_OFFSETS = TAG_STEPS.flatMap((down) => TAG_STEPS.map((across) => [across, down]))
  .filter(([across, down]) => Math.abs(across) > 9 || down !== 0)
  .sort((a, b) => Math.hypot(...a) - Math.hypot(...b))

const around = (x: number, y: number, width: number, height: number): Box => ({
  x: x - width / 2,
  y: y - height / 2,
  width,
  height,
})
const middleOf = ({ x, y, width, height }: Box): [number, number] => [x + width / 2, y + height / 2]
const overlap = (a: Box, b: Box): boolean =>
  a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height
const inside = (a: Box, b: Box): boolean =>
  a.x >= b.x && a.y >= b.y && a.x + a.width <= b.x + b.width && a.y + a.height <= b.y + b.height

export class Painter {
  private readonly pen: Pen
  private readonly written: Box[] = []

  constructor(pen: Pen) {
    this.pen = pen
  }

  private isFree(box: Box): boolean {
    return !this.written.some((other) => overlap(box, other))
  }

  shape(box: Box, role: Shape['role']): void {
    const { pen } = this
    const { x, y, width, height } = box
    pen.fill(box, role === 'scrap' ? INK.waste : INK.paper)
    if (role === 'offcut')
      pen.within(box, () => {
        for (let at = x - height; at < x + width; at += HATCH_STEP)
          pen.doc.moveTo(at, y + height).lineTo(at + height, y)
        pen.doc.lineWidth(0.25).stroke(INK.soft)
      })
    pen.frame(box, role === 'scrap' ? 0.25 : 0.5)
  }

  /** Set in from the edge, so that it is plain which of two neighbours has it. */
  band({ x1, y1, x2, y2 }: Segment, part: Box): void {
    const inset = Math.min(1.3 * BAND_WEIGHT, part.width / 4, part.height / 4)
    const x = (at: number): number => Math.min(Math.max(at, part.x + inset), part.x + part.width - inset)
    const y = (at: number): number => Math.min(Math.max(at, part.y + inset), part.y + part.height - inset)
    this.pen.line(x(x1), y(y1), x(x2), y(y2), Math.min(BAND_WEIGHT, inset / 1.3))
  }

  /** Writes the fullest caption that fits, smaller before shorter. False if none does. */
  caption(box: Box, captions: string[][], backing = INK.paper): boolean {
    const { pen } = this
    const tries = [
      ...captions.flatMap((lines) => CAPTION_SIZES.map((size) => ({ lines, font: { size } }))),
      { lines: captions.at(-1)!, font: { size: SMALLEST_CAPTION } },
    ]
    for (const { lines, font } of tries) {
      const widthOf = (text: string): number => pen.widthOf(text, font)
      const fit = fitCaption([lines], { across: box.width, down: box.height }, lineHeight(font), widthOf)
      if (!fit) continue
      const [x, y] = middleOf(box)
      const [wide, high] = [Math.max(...lines.map(widthOf)) + 1, lines.length * lineHeight(font)]
      const area = fit.turned ? around(x, y, high - 1.5, wide) : around(x, y, wide, high - 1.5)
      const write = (): void =>
        lines.forEach((line, index) => pen.text(line, x, y - high / 2 + index * lineHeight(font), font, 'centre'))
      pen.fill(area, backing)
      if (fit.turned) pen.turned(x, y, write)
      else write()
      this.written.push(area)
      return true
    }
    return false
  }

  /** Names a shape that is too small to write in from nearby, with a leader to a dot on it. */
  tag(target: Box, text: string, bounds: Box): void {
    const { pen } = this
    const [x, y] = middleOf(target)
    const width = pen.widthOf(text, TAG) + 3
    const box = TAG_OFFSETS.map(([across, down]) => around(x + across, y + down, width, lineHeight(TAG))).find(
      (place) => inside(place, bounds) && !overlap(place, target) && this.isFree(place),
    )
    if (!box) return
    pen.line(x, y, ...middleOf(box), 0.4)
    pen.doc.circle(x, y, 0.9).fill(INK.black)
    pen.fill(box, INK.paper)
    pen.frame(box, 0.4)
    pen.text(text, box.x + 1.5, box.y, TAG)
    this.written.push(box, around(x, y, 3, 3))
  }

  /** A cut's number, at the first of the points where it covers nothing; if there is none, it is left out. */
  badge(text: string, points: [number, number][]): void {
    const { pen } = this
    const width = Math.max(BADGE_HEIGHT, pen.widthOf(text, BADGE) + 4)
    const box = points.map(([x, y]) => around(x, y, width, BADGE_HEIGHT)).find((place) => this.isFree(place))
    if (!box) return
    pen.doc.roundedRect(box.x, box.y, width, BADGE_HEIGHT, BADGE_HEIGHT / 2)
    pen.doc.lineWidth(0.5).fillAndStroke(INK.black, INK.paper)
    pen.text(text, box.x + width / 2, box.y + (BADGE_HEIGHT - lineHeight(BADGE)) / 2, BADGE, 'centre')
    this.written.push(box)
  }
}
