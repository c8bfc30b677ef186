// A sheet to scale, its cuts and its legend. A plain pattern takes half a page; one with narrow parts is drawn larger,
// and its cuts move below it.
//
//   +------------------+  1    Trim    6
//   |     drawing      |  5-7  Rip   560
//   +------------------+
//   legend
import type { Section } from '../../../../shared/api/plans.ts'
import type { PanelStock } from '../../../../shared/cutting/job.ts'
import type { Layout, Rect } from '../../../../shared/cutting/pattern.ts'
import { partLabel, shapesOf } from '../../../../shared/drawing.ts'
import { TICKS } from '../../../../shared/lengths.ts'
import { middleOf } from '../drawings/scene.ts'
import { bandingText, finishedSize, followsGrain, offcutsOf } from '../plan-lists.ts'
import { beside, type Block, FONTS, GUTTER, type Press, space, stack } from './blocks.ts'
import { decisiveSize, writeCaptions } from './captions.ts'
import { cutSequence } from './cut-sequence.ts'
import { type Grid, grid } from './grid.ts'
import { Painter } from './painter.ts'
import { type Box, INK, POINTS_PER_MM } from './pen.ts'
import { type Step, stepsOf } from './steps.ts'

/** Room for the sizes, above the sheet and to its left. */
const RULER = 15
const HALF_PAGE = { share: 0.66, height: 232 }
const LARGEST_HEIGHT = 430
/** A drawing gives up this much of its size to save a page. */
const SQUEEZES = [1, 0.92, 0.84, 0.76]
/** A part this narrow still takes a line of text. */
const READABLE = 8.5
/** Small stock is not blown up past 1:12 unless its parts need it. */
const ROOMY_SCALE = POINTS_PER_MM / TICKS.mm / 12
/** Where along a cut its number may stand, as shares of the cut's length. */
const BADGE_PLACES = [0, 1, 0.25, 0.75, 0.5, 0.12, 0.88]
const BADGE_INSET = 9
const MOST_BADGES = 90

/** The scales to choose from, in points to the tick, largest first. */
function scalesFor(stock: PanelStock, { parts }: Layout, pageWidth: number): number[] {
  const fit = (width: number, height: number): number => Math.min((width - RULER) / stock.length, height / stock.width)
  const needed = READABLE / decisiveSize(parts.map(({ length, width }) => Math.min(length, width)))
  const small = fit(HALF_PAGE.share * pageWidth, HALF_PAGE.height)
  if (needed > small) return [fit(pageWidth, LARGEST_HEIGHT)]
  const usual = Math.min(small, Math.max(ROOMY_SCALE, 3 * needed))
  return SQUEEZES.map((squeeze) => squeeze * usual).filter((scale) => scale >= needed)
}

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

/** All of them; on a crowded sheet only the first of each step, early stages first. */
function numberedCuts(layout: Layout): Pick<Step, 'cut' | 'first'>[] {
  if (layout.cuts.length <= MOST_BADGES) return layout.cuts.map((cut, index) => ({ cut, first: index + 1 }))
  return stepsOf(layout)
    .sort((a, b) => a.cut.stage - b.cut.stage)
    .slice(0, MOST_BADGES)
}

function drawSheet(press: Press, section: Section, pattern: number, sheet: Box, scale: number): void {
  const { pen, format } = press
  const painter = new Painter(pen)
  const boxOf = ({ x, y, length, width }: Rect): Box => ({
    x: sheet.x + x * scale,
    y: sheet.y + y * scale,
    width: length * scale,
    height: width * scale,
  })
  const point = (x: number, y: number): [number, number] => [sheet.x + x * scale, sheet.y + y * scale]
  const drawn = shapesOf(section, pattern, format).map((shape) => ({ shape, box: boxOf(shape) }))
  pen.fill(sheet, INK.waste)
  for (const { shape, box } of drawn) {
    painter.shape(box, shape.role)
    for (const band of shape.bands) {
      const [[x1, y1], [x2, y2]] = [point(band.x1, band.y1), point(band.x2, band.y2)]
      painter.band({ x1, y1, x2, y2 }, box)
    }
  }
  pen.frame(sheet, 0.9)
  writeCaptions(painter, drawn, { section, format, scale, bounds: sheet })

  numberedCuts(section.plan.patterns[pattern]).forEach(({ cut: { blade, direction, stage }, first }) => {
    const { x1, y1, x2, y2 } = middleOf(blade, direction)
    const inset = Math.min(0.5, BADGE_INSET / ((x2 - x1 + y2 - y1) * scale))
    // A trim's number keeps away from the corners, where two trims meet.
    const places = stage === 0 ? BADGE_PLACES.slice(2) : BADGE_PLACES
    const shares = places.map((share) => inset + share * (1 - 2 * inset))
    painter.badge(
      String(first),
      shares.map((share) => point(x1 + share * (x2 - x1), y1 + share * (y2 - y1))),
    )
  })
}

function legend(press: Press, section: Section, pattern: number, severalOrders: boolean): Grid {
  const { format } = press
  const { t } = format
  const { parts, count } = section.plan.patterns[pattern]
  const rows: { name: string; size: string; each: number; part?: number }[] = [
    ...[...Map.groupBy(parts, ({ part }) => part)]
      .sort(([a], [b]) => a - b)
      .map(([part, { length: each }]) => ({
        name: partLabel(section.parts[part]),
        size: format.size(section.job.parts[part]),
        each,
        part,
      })),
    ...offcutsOf(section, pattern).map(({ code, size }) => ({
      name: `${t('common.offcut')} ${code}`,
      size: format.size(size),
      each: 1,
    })),
  ]
  const ofPart =
    (cell: (part: number) => string | false | undefined) =>
    ({ part }: { part?: number }) =>
      part !== undefined && cell(part)
  const finished = (part: number): string | undefined => {
    const size = finishedSize(section, part)
    return size && format.size(size)
  }
  return grid(press, rows, [
    { title: 'common.part', kind: 'text', cell: ({ name }) => name },
    { title: 'common.order', kind: 'text', cell: ofPart((part) => severalOrders && section.parts[part].order) },
    { title: 'export.cutSize', kind: 'key', bold: true, cell: ({ size }) => size },
    { title: 'export.finishedSize', kind: 'key', cell: ofPart(finished) },
    { title: 'export.grain', kind: 'key', cell: ofPart((part) => followsGrain(section, part) && t('export.yes')) },
    { title: 'export.banding', kind: 'text', cell: ofPart((part) => bandingText(section.parts[part], format)) },
    { title: 'export.each', kind: 'figure', cell: ({ each }) => count > 1 && format.number(each) },
    { title: 'export.quantity', kind: 'figure', bold: true, cell: ({ each }) => format.number(each * count) },
  ])
}

/** The ways to lay the pattern out, roomiest first. */
export function panelPattern(press: Press, section: Section, pattern: number, severalOrders: boolean): Block[][] {
  const layout = section.plan.patterns[pattern]
  const stock = section.job.stock[layout.stock] as PanelStock
  const sequence = cutSequence(press, section, layout)
  const { head, rows } = legend(press, section, pattern, severalOrders)
  return scalesFor(stock, layout, press.width).map((scale) => {
    const size = { width: stock.length * scale, height: stock.width * scale }
    const drawing: Block = {
      height: RULER + size.height + 4,
      draw(x, y) {
        const sheet = { x: x + RULER, y: y + RULER, ...size }
        drawRulers(press, sheet, stock, section.material.grain)
        drawSheet(press, section, pattern, sheet, scale)
      },
    }
    const taken = Math.max(RULER + size.width, press.width / 4) + GUTTER
    const aside = sequence.beside(press.width - taken, Math.max(drawing.height, HALF_PAGE.height) + 2 * RULER)
    return [
      ...(aside ? [beside([drawing, aside], taken)] : [drawing, space(2), ...sequence.below()]),
      stack([space(4), head, rows[0]]),
      ...rows.slice(1),
    ]
  })
}
