// A sheet to scale, with its sizes above it and to its left.
import type { Section } from '../../../../shared/api/plans.ts'
import { range } from '../../../../shared/collections.ts'
import type { PanelStock } from '../../../../shared/cutting/job.ts'
import type { Rect } from '../../../../shared/cutting/pattern.ts'
import { defectsOf, matchedSetsOf, shapesOf } from '../../../../shared/drawing.ts'
import { middleOf } from '../drawings/scene.ts'
import { joinedSteps, numberedSteps } from '../sawing-order.ts'
import { type Block, FONTS, type Press } from './blocks.ts'
import { captionWaste, writeCaptions } from './captions.ts'
import { numberCuts } from './cut-numbers.ts'
import { Painter } from './painter.ts'
import { type Box, INK } from './pen.ts'
import type { Point } from './places.ts'

/** Room for the sizes. */
export const RULER = 15
/** Below the sheet, for the numbers of cuts along its edge. */
export const FOOT = 5
/** Where along a cut its number may stand, as shares of the cut's length: at its ends, if it can. */
const BADGE_PLACES = [0, 1, 0.25, 0.75, ...range(16).map((index) => (index + 0.5) / 16), 0.5]
const BADGE_INSET = 9

function drawRulers({ pen, format }: Press, sheet: Box, stock: PanelStock, grain: boolean): void {
  const { x, y, width, height } = sheet
  pen.text(format.length(stock.length), x + width / 2, y - RULER + 1, FONTS.strong, 'centre')
  pen.turned(x, y + height / 2, () =>
    pen.text(format.length(stock.width), x, y + height / 2 - RULER, FONTS.strong, 'centre'),
  )
  if (!grain) return
  // On a narrow sheet the sign moves to the right of the size.
  const left = Math.max(x + width - 50, x + width / 2 + 24)
  pen.text(format.t('export.grain'), left, y - RULER + 1, FONTS.note)
  pen.arrow(left + 22, y - RULER + 6, 28)
}

function drawSheet(
  { pen, format }: Press,
  painter: Painter,
  section: Section,
  pattern: number,
  sheet: Box,
  scale: number,
): void {
  const point = (x: number, y: number): Point => [sheet.x + x * scale, sheet.y + y * scale]
  const boxOf = ({ x, y, length, width }: Rect): Box => ({
    x: sheet.x + x * scale,
    y: sheet.y + y * scale,
    width: length * scale,
    height: width * scale,
  })
  const drawn = shapesOf(section, pattern, format).map((shape) => ({ shape, box: boxOf(shape) }))
  pen.fill(sheet, INK.waste)
  for (const { shape, box } of drawn) {
    painter.shape(box, shape.role)
    for (const band of shape.bands) {
      const [[x1, y1], [x2, y2]] = [point(band.x1, band.y1), point(band.x2, band.y2)]
      painter.band({ x1, y1, x2, y2 }, box)
    }
  }
  for (const set of matchedSetsOf(section, pattern)) painter.matchedSet(boxOf(set))
  for (const defect of defectsOf(section, pattern)) painter.defect(boxOf(defect))
  pen.frame(sheet, 0.9)
  writeCaptions(painter, drawn, { section, format, scale, bounds: sheet })

  const { cuts } = section.plan.patterns[pattern]
  function pointsOn(number: number): Point[] {
    const { blade, direction, stage } = cuts[number - 1]
    const { x1, y1, x2, y2 } = middleOf(blade, direction)
    const inset = Math.min(0.5, BADGE_INSET / ((x2 - x1 + y2 - y1) * scale))
    // A trim's number keeps away from the corners, where two trims meet.
    return BADGE_PLACES.slice(stage === 0 ? 2 : 0)
      .map((share) => inset + share * (1 - 2 * inset))
      .map((share) => point(x1 + share * (x2 - x1), y1 + share * (y2 - y1)))
  }
  const bounds = { x: sheet.x - 4, y: sheet.y - 4, width: sheet.width + 12, height: sheet.height + 4 + FOOT }
  numberCuts(painter, joinedSteps(numberedSteps(section, pattern)), { pointsOn, scale, bounds })
  captionWaste(painter, drawn)
}

/** `scale` is in points to the tick. */
export function sheetDrawing(
  press: Press,
  section: Section,
  pattern: number,
  scale: number,
  text: 'usual' | 'large',
): Block & { width: number } {
  const stock = section.job.stock[section.plan.patterns[pattern].stock] as PanelStock
  const size = { width: stock.length * scale, height: stock.width * scale }
  return {
    width: RULER + size.width,
    height: RULER + size.height + FOOT,
    draw(x, y) {
      const sheet = { x: x + RULER, y: y + RULER, ...size }
      drawRulers(press, sheet, stock, section.material.grain)
      drawSheet(press, new Painter(press.pen, text), section, pattern, sheet, scale)
    },
  }
}
