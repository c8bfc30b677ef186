// Draws the shapes of a pattern in black and white: parts plain, offcuts hatched, waste grey, defects dark and crossed,
// banding as a heavy line.
import { fitCaption, type Segment, type Shape } from '../../../../shared/drawing.ts'
import { type Box, type Font, INK, lineHeight, type Pen } from './pen.ts'
import { around, middleOf, Places, type Point } from './places.ts'

const CAPTION_SIZES = { usual: [8, 6.5], large: [10, 8, 6.5] }
const SMALLEST_CAPTION = 5.5
const TAG: Font = { size: 6, bold: true }
const BADGE: Font = { size: 5.5, bold: true, ink: INK.paper }
export const BADGE_HEIGHT = 8.6
/** Two neighbours and the kerf between them must still look far lighter than a band. */
const OUTLINE = 0.25
const HATCH_STEP = 5
export const BAND_WEIGHT = 1.8
/** From an edge to the middle of its band, in the band's weights. */
const BAND_INSET = 1.3
/** A number or a tag could hide most of a band that is shorter. */
const SHORT_BAND = 20
/** A smaller defect is drawn at this size, so that it can be seen. */
const SMALLEST_DEFECT = 3

/** The most that a band and its inset take of a narrow part. */
export const WIDEST_BAND = 0.2

/** How far a part's banding reaches in from its edge. */
export function bandRoomIn({ width, height }: Box): number {
  return Math.min((BAND_INSET + 0.5) * BAND_WEIGHT, WIDEST_BAND * Math.min(width, height))
}

export class Painter {
  readonly places = new Places()
  private readonly pen: Pen
  private readonly captionSizes: number[]

  constructor(pen: Pen, size: keyof typeof CAPTION_SIZES = 'usual') {
    this.pen = pen
    this.captionSizes = CAPTION_SIZES[size]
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
    pen.frame(box, OUTLINE)
  }

  mitredPart(corners: Point[]): void {
    this.pen.doc
      .polygon(...corners)
      .lineWidth(2 * OUTLINE)
      .fillAndStroke(INK.paper, INK.black)
  }

  defect(spot: Box): void {
    const { pen } = this
    const box = around(middleOf(spot), Math.max(spot.width, SMALLEST_DEFECT), Math.max(spot.height, SMALLEST_DEFECT))
    const { x, y, width, height } = box
    pen.fill(box, INK.soft)
    pen.line(x, y, x + width, y + height, 0.7, INK.paper)
    pen.line(x, y + height, x + width, y, 0.7, INK.paper)
    pen.frame(box)
    this.places.take(box)
  }

  /** Dashed, so that it does not pass for banding. */
  matchedSet({ x, y, width, height }: Box): void {
    this.pen.doc.save().rect(x, y, width, height).lineWidth(1.3).dash(3.5, { space: 2.5 }).stroke(INK.black).restore()
  }

  /** Set in from the edge, so that it is plain which of two neighbours has it. */
  band({ x1, y1, x2, y2 }: Segment, part: Box): void {
    const weight = bandRoomIn(part) / (BAND_INSET + 0.5)
    const inset = BAND_INSET * weight
    const x = (at: number): number => Math.min(Math.max(at, part.x + inset), part.x + part.width - inset)
    const y = (at: number): number => Math.min(Math.max(at, part.y + inset), part.y + part.height - inset)
    this.pen.line(x(x1), y(y1), x(x2), y(y2), weight)
    if (x2 - x1 + y2 - y1 < SHORT_BAND && weight > BAND_WEIGHT / 2)
      this.places.take({ x: x(x1), y: y(y1), width: x(x2) - x(x1), height: y(y2) - y(y1) })
  }

  /** Writes the fullest caption that fits, smaller before shorter. False if none does. */
  caption(box: Box, captions: string[][], backing = INK.paper): boolean {
    const { pen } = this
    if (Math.min(box.width, box.height) < SMALLEST_CAPTION) return false
    const tries = [
      ...captions.flatMap((lines) => this.captionSizes.map((size) => ({ lines, font: { size } }))),
      { lines: captions.at(-1)!, font: { size: SMALLEST_CAPTION } },
    ]
    for (const { lines, font } of tries) {
      const widthOf = (text: string): number => pen.widthOf(text, font)
      const fit = fitCaption([lines], { across: box.width, down: box.height }, lineHeight(font), widthOf)
      if (!fit) continue
      const [x, y] = middleOf(box)
      const [wide, high] = [Math.max(...lines.map(widthOf)) + 1, lines.length * lineHeight(font)]
      const area = fit.turned ? around([x, y], high - 1.5, wide) : around([x, y], wide, high - 1.5)
      if (!this.places.isFree(area)) continue
      const write = (): void =>
        lines.forEach((line, index) => pen.text(line, x, y - high / 2 + index * lineHeight(font), font, 'centre'))
      pen.fill(area, backing)
      if (fit.turned) pen.turned(x, y, write)
      else write()
      this.places.take(area)
      return true
    }
    return false
  }

  /** Finds a place for a note near its target, and draws a leader from there to a dot on it. */
  private lead(target: Box, width: number, height: number, bounds: Box): Box | undefined {
    const box = this.places.near(target, width, height, bounds)
    if (!box) return undefined
    const dot = middleOf(target)
    this.pen.line(...dot, ...middleOf(box), 0.4)
    this.pen.doc.circle(...dot, 0.9).fill(INK.black)
    this.places.take(around(dot, 3, 3))
    return box
  }

  /** Names a shape that is too small to write in from nearby. */
  tag(target: Box, text: string, bounds: Box): void {
    const { pen } = this
    const box = this.lead(target, pen.widthOf(text, TAG) + 3, lineHeight(TAG), bounds)
    if (!box) return
    pen.fill(box, INK.paper)
    pen.frame(box, 0.4)
    pen.text(text, box.x + 1.5, box.y, TAG)
    this.places.take(box)
  }

  badgeBox(text: string, at: Point): Box {
    return around(at, Math.max(BADGE_HEIGHT, this.pen.widthOf(text, BADGE) + 4), BADGE_HEIGHT)
  }

  /** A cut's number. */
  badge(text: string, box: Box): void {
    const { pen } = this
    pen.doc.roundedRect(box.x, box.y, box.width, BADGE_HEIGHT, BADGE_HEIGHT / 2)
    pen.doc.lineWidth(0.5).fillAndStroke(INK.black, INK.paper)
    pen.text(text, box.x + box.width / 2, box.y + (BADGE_HEIGHT - lineHeight(BADGE)) / 2, BADGE, 'centre')
    this.places.take(box)
  }

  /** The number of a cut that has no room for it, with a leader to a point on the cut. */
  ledBadge(text: string, at: Point, bounds: Box): void {
    const box = this.lead(around(at, 3, 3), this.badgeBox(text, at).width, BADGE_HEIGHT, bounds)
    if (box) this.badge(text, box)
  }
}
