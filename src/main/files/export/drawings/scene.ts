// All of a plan's patterns at full size, one below the other, as shapes that SVG and DXF both have.
// Coordinates are ticks from the top left corner, y downwards.
import type { PlanView, Section } from '../../../../shared/api/plans.ts'
import { isMitred, runOfEnd } from '../../../../shared/cutting/job.ts'
import type { Cut, Rect } from '../../../../shared/cutting/pattern.ts'
import {
  captionBoxOf,
  cornersOf,
  defectsOf,
  fitCaption,
  type Segment,
  type Shape,
  shapesOf,
} from '../../../../shared/drawing.ts'
import type { Format } from '../../../../shared/format.ts'
import { fromTicks } from '../../../../shared/lengths.ts'
import { commonFormat, stockCount } from '../plan-lists.ts'
import { dotted, oneLine } from '../style.ts'

export interface Text {
  text: string
  /** On the baseline. */
  x: number
  y: number
  size: number
  centred: boolean
  /** Reads upwards. */
  turned: boolean
}

export interface Figure {
  sheet: Rect
  /** A mitred part has its corners too. */
  parts: (Rect & { corners?: [number, number][] })[]
  offcuts: Rect[]
  defects: Rect[]
  /** Along the middle of the blade, in sawing order. */
  cuts: Segment[]
  banding: Segment[]
  texts: Text[]
}

export interface Scene {
  title: string
  unit: Format['plainUnit']
  width: number
  height: number
  /** The size of titles, which margins and line widths follow. */
  em: number
  figures: Figure[]
}

/** In ems of the text. The reader chooses the font, so a letter's width is a generous guess. */
const [LINE_HEIGHT, LETTER_WIDTH, BASELINE] = [1.25, 0.62, 0.35]
const EMS_IN_LONGEST_STOCK = 70
const BAR_WIDTH_IN_EMS = 2.5
export const BAND_WIDTH_IN_EMS = 0.12
const SHRINK = 0.8

/** A number for a file: exact to the tick, and short. */
export function inUnit(ticks: number, { unit }: Scene): number {
  return Number(fromTicks(ticks, unit).toFixed(7))
}

/** These drawings can be zoomed, so the text shrinks before the name gives way to the mark, and until it fits. */
function captionOf({ x, y, length, width }: Rect, captions: string[][], em: number): Text[] {
  const box = { across: length, down: width }
  for (let size = em * SHRINK; ; size *= SHRINK) {
    const allowed = size > em / 5 ? captions.slice(0, 2) : captions
    const fit = fitCaption(allowed, box, size * LINE_HEIGHT, (text) => text.length * size * LETTER_WIDTH)
    if (!fit) continue
    return fit.lines.map((line, index) => {
      const offset = ((index - (fit.lines.length - 1) / 2) * LINE_HEIGHT + BASELINE) * size
      const [right, down] = fit.turned ? [offset, 0] : [0, offset]
      const at = { x: x + length / 2 + right, y: y + width / 2 + down }
      return { text: oneLine(line), ...at, size, centred: true, turned: fit.turned }
    })
  }
}

export function middleOf({ x, y, length, width }: Rect, direction: Cut['direction']): Segment {
  return direction === 'rip'
    ? { x1: x, y1: y + width / 2, x2: x + length, y2: y + width / 2 }
    : { x1: x + length / 2, y1: y, x2: x + length / 2, y2: y + width }
}

/** Clear of the banding and the slants, unless those leave next to nothing. */
function roomFor(shape: Shape, em: number): Rect {
  const { x, y, length, width } = shape
  const room = captionBoxOf(shape, { x, y, width: length, height: width }, BAND_WIDTH_IN_EMS * em)
  return room.width > length / 4 && room.height > width / 4
    ? { x: room.x, y: room.y, length: room.width, width: room.height }
    : shape
}

function figureOf(section: Section, pattern: number, top: number, em: number, locale: Format): Figure {
  const { job, plan, material } = section
  const format = locale.of(material)
  // At its true depth a mitre has its true angle.
  const barWidth = job.kind === 'bars' && isMitred(job) ? job.depth! : BAR_WIDTH_IN_EMS * em
  const stock = job.stock[plan.patterns[pattern].stock]
  const sheet = { x: em, y: top + 2 * em, length: stock.length, width: stock.width ?? barWidth }
  const placed = <Placed extends Rect>(rect: Placed): Placed => ({
    ...rect,
    x: sheet.x + rect.x,
    y: sheet.y + rect.y,
    width: job.kind === 'bars' ? sheet.width : rect.width,
  })
  const moved = ({ x1, y1, x2, y2 }: Segment): Segment => ({
    x1: sheet.x + x1,
    y1: sheet.y + y1,
    x2: sheet.x + x2,
    y2: sheet.y + y2,
  })
  const shapes = shapesOf(section, pattern, format)
    .filter(({ role }) => role !== 'scrap')
    .map((shape) => ({ ...placed(shape), bands: shape.bands.map(moved) }))
  const cutLine = ({ blade, direction, angle = 0 }: Cut): Segment => {
    const [line, lean] = [middleOf(placed(blade), direction), runOfEnd(barWidth, angle) / 2]
    return { ...line, x1: line.x1 + lean, x2: line.x2 - lean }
  }
  const title = dotted(
    format.material(material),
    format.t('export.patternNumber', { number: pattern + 1 }),
    `${stockCount(section, pattern, format)} ${stock.id}`,
    format.sizeWithUnit(stock),
    material.grain && `${format.t('export.grain')} ${format.t('export.alongLength')}`,
  )
  return {
    sheet,
    parts: shapes
      .filter(({ role }) => role === 'part')
      .map((shape) => ({
        ...shape,
        corners: shape.runs && cornersOf(shape, { ...shape, width: shape.length, height: shape.width }),
      })),
    defects: defectsOf(section, pattern).map(placed),
    offcuts: shapes.filter(({ role }) => role === 'offcut'),
    cuts: plan.patterns[pattern].cuts.map(cutLine),
    banding: shapes.flatMap(({ bands }) => bands),
    texts: [
      { text: oneLine(title), x: em, y: top + 1.4 * em, size: em, centred: false, turned: false },
      ...shapes.flatMap((shape) => captionOf(roomFor(shape, em), shape.captions, em)),
    ],
  }
}

export function sceneOf(view: PlanView, format: Format): Scene {
  const { id, sections } = view
  const lengths = sections.flatMap(({ job, pick }) => pick.map(({ stock }) => job.stock[stock].length))
  const em = Math.ceil(lengths.reduce((a, b) => Math.max(a, b)) / EMS_IN_LONGEST_STOCK)
  const scene: Scene = {
    title: format.t('export.title', { id }),
    unit: commonFormat(view, format).plainUnit,
    width: 0,
    height: 0,
    em,
    figures: [],
  }
  for (const section of sections) {
    for (const pattern of section.plan.patterns.keys()) {
      const figure = figureOf(section, pattern, scene.height, em, format)
      const {
        sheet,
        texts: [title],
      } = figure
      scene.figures.push(figure)
      scene.width = Math.max(scene.width, 2 * em + Math.max(sheet.length, title.text.length * LETTER_WIDTH * em))
      scene.height = sheet.y + sheet.width + em
    }
  }
  return scene
}
