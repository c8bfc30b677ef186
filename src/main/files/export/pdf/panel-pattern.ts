// Lays out a sheet's drawing, its cuts and its legend. A plain pattern takes half a page; one with narrow parts is drawn
// larger, and its cuts move below it.
//
//   +------------------+  1    trim
//   |     drawing      |  3-5  560  #1
//   +------------------+
//   legend
import type { Section } from '../../../../shared/api/plans.ts'
import { range } from '../../../../shared/collections.ts'
import type { PanelStock } from '../../../../shared/cutting/job.ts'
import { TICKS } from '../../../../shared/lengths.ts'
import { beside, type Block, GUTTER, type Press, space } from './blocks.ts'
import { decisiveSize } from './captions.ts'
import { cutSequence } from './cut-sequence.ts'
import { briefLegend, legend } from './legend.ts'
import { WIDEST_BAND } from './painter.ts'
import { POINTS_PER_MM } from './pen.ts'
import { FOOT, RULER, sheetDrawing } from './sheet-drawing.ts'

const HALF_PAGE = { share: 0.66, height: 232 }
const LARGEST_HEIGHT = 430
/** A drawing gives up this much of its size to save a page. */
const SQUEEZES = [1, 0.92, 0.84, 0.76]
/** On a page of its own it gives up this much, at most, to have its lists beside it. */
const PAGE_SQUEEZES = range(18).map((step) => 1 - 0.02 * step)
/** A part this narrow still takes a line of text. */
const READABLE = 8.5
/** Small stock is not blown up past 1:12 unless its parts need it. */
const ROOMY_SCALE = POINTS_PER_MM / TICKS.mm / 12

/** In points to the tick. */
function scaleToFit({ job, plan }: Section, pattern: number, width: number, height: number): number {
  const stock = job.stock[plan.patterns[pattern].stock] as PanelStock
  return Math.min((width - RULER) / stock.length, height / stock.width)
}

/** The scales to choose from, largest first. */
function scalesFor(section: Section, pattern: number, pageWidth: number): number[] {
  const sizes = section.plan.patterns[pattern].parts.map(({ part }) => {
    const [{ length, width = 0 }, { edges }] = [section.job.parts[part], section.parts[part]]
    const bandedSides = (length >= width ? edges.slice(0, 2) : edges.slice(2)).filter(Boolean).length
    return Math.min(length, width) * (1 - bandedSides * WIDEST_BAND)
  })
  const needed = READABLE / decisiveSize(sizes)
  const small = scaleToFit(section, pattern, HALF_PAGE.share * pageWidth, HALF_PAGE.height)
  if (needed > small) return [scaleToFit(section, pattern, pageWidth, LARGEST_HEIGHT)]
  const usual = Math.min(small, Math.max(ROOMY_SCALE, 3 * needed))
  return SQUEEZES.map((squeeze) => squeeze * usual).filter((scale) => scale >= needed)
}

const leftOfCuts = (drawing: { width: number }, { width }: Press): number => Math.max(drawing.width, width / 4) + GUTTER

/** The ways to lay the pattern out, roomiest first. */
export function panelPattern(press: Press, section: Section, pattern: number, severalOrders: boolean): Block[][] {
  const sequence = cutSequence(press, section, pattern)
  const parts = legend(press, section, pattern, severalOrders)
  return scalesFor(section, pattern, press.width).map((scale) => {
    const drawing = sheetDrawing(press, section, pattern, scale, 'usual')
    const taken = leftOfCuts(drawing, press)
    const aside = sequence.beside(press.width - taken, Math.max(drawing.height, HALF_PAGE.height) + 2 * RULER)
    return [...(aside ? [beside([drawing, aside], taken)] : [drawing, space(2), ...sequence.below()]), ...parts]
  })
}

/** For a page of its own, with `height` left. Lists too long to leave the drawing most of it go on the next page. */
export function panelPage(
  press: Press,
  section: Section,
  pattern: number,
  severalOrders: boolean,
  height: number,
): Block[] {
  const sequence = cutSequence(press, section, pattern)
  const parts = briefLegend(press, section, pattern, severalOrders)
  const largest = scaleToFit(section, pattern, press.width, height - RULER - FOOT)
  const room = height - parts.height
  for (const squeeze of PAGE_SQUEEZES) {
    const drawing = sheetDrawing(press, section, pattern, squeeze * largest, 'large')
    if (drawing.height > room) continue
    const taken = leftOfCuts(drawing, press)
    const aside = sequence.beside(press.width - taken, room)
    if (aside) return [beside([drawing, aside], taken), parts]
    const below = sequence.below()
    if (below.length === 1 && drawing.height + below[0].height <= room) return [drawing, ...below, parts]
  }
  return [
    sheetDrawing(press, section, pattern, largest, 'large'),
    ...sequence.below(),
    ...legend(press, section, pattern, severalOrders),
  ]
}
