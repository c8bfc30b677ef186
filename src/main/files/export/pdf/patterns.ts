// One material's patterns: a title with the key to the drawings, then each pattern under a line that says what to load.
import type { Section } from '../../../../shared/api/plans.ts'
import { extentOf } from '../../../../shared/cutting/job.ts'
import { stackHeights } from '../../../../shared/cutting/plan.ts'
import type { MessageKey } from '../../../../shared/messages/translate.ts'
import { stockCount } from '../plan-lists.ts'
import { dotted, oneLine } from '../style.ts'
import { barPattern } from './bar-pattern.ts'
import { type Block, FONTS, heightOf, paragraph, type Press, space, stack } from './blocks.ts'
import { drawDirection } from './cut-sequence.ts'
import type { Passage } from './pages.ts'
import { BAND_WEIGHT, Painter } from './painter.ts'
import { panelPattern } from './panel-pattern.ts'
import { INK, lineHeight } from './pen.ts'

/** A pattern up to this tall is kept on one page. It fits the shorter of the papers. */
const TALLEST_UNBROKEN = 700
const TITLE_HEIGHT = 16
const SAMPLE = { width: 12, height: 7 }

function key({ pen, format }: Press, { job, banding }: Section): Block {
  type Entry = [MessageKey, (x: number, y: number) => void]
  const painter = new Painter(pen)
  const middle = SAMPLE.height / 2
  const entries: Entry[] = [
    ['common.part', (x, y) => painter.shape({ x, y, ...SAMPLE }, 'part')],
    ['common.offcut', (x, y) => painter.shape({ x, y, ...SAMPLE }, 'offcut')],
    ['common.waste', (x, y) => painter.shape({ x, y, ...SAMPLE }, 'scrap')],
    ['export.key.cut', (x, y) => painter.badge('1', [[x + 8, y + middle]])],
  ]
  if (job.kind === 'panels')
    for (const direction of ['rip', 'cross'] as const)
      entries.push([`common.direction.${direction}`, (x, y) => drawDirection(pen, direction, x + 5, y)])
  if (banding.length > 0)
    entries.push(['export.banding', (x, y) => pen.line(x, y + middle, x + SAMPLE.width, y + middle, BAND_WEIGHT)])
  return {
    height: 12,
    draw(x, y) {
      for (const [name, drawSample] of entries) {
        drawSample(x, y + 2)
        pen.text(format.t(name), x + SAMPLE.width + 3, y + 1, FONTS.note)
        x += SAMPLE.width + pen.widthOf(format.t(name), FONTS.note) + 13
      }
    },
  }
}

function materialTitle(press: Press, section: Section): Block {
  const { pen, format, width } = press
  const { material, job, banding } = section
  const sawing = format.t('export.sawing', { kerf: format.length(job.kerf), trim: format.length(material.trim) })
  return stack([
    space(14),
    ...paragraph(press, format.material(material), { ...FONTS.heading, size: 13 }),
    { height: 4, draw: (x, y) => pen.line(x, y, x + width, y, 1.2) },
    key(press, section),
    ...paragraph(press, dotted(sawing, banding.length > 0 && format.t('export.edgeKey')), FONTS.note),
  ])
}

function patternTitle(press: Press, section: Section, pattern: number, name: string): Block {
  const { pen, format, width } = press
  const { t } = format
  const { job, plan, pick, material } = section
  const { stock: index, count, waste, cuts } = plan.patterns[pattern]
  const stock = job.stock[index]
  const load = `${stockCount(section, pattern, format)} ${stock.id} · ${format.size(stock)}`
  const stacks = stackHeights(count, job.stack)
    .map((row) => t('export.stacks', row))
    .join(' + ')
  const facts = dotted(
    format.material(material),
    pick.find((row) => row.stock === index)!.location,
    t('export.cutCount', { count: cuts.length }),
    t('export.wasteOf', { share: format.percent(waste / extentOf(stock)) }),
  )
  const stacking = job.stack > 1 && count > 1 ? t('export.stacking', { kind: job.kind, stacks }) : ''
  const band: Block = {
    height: TITLE_HEIGHT + 1,
    draw(x, y) {
      const top = y + (TITLE_HEIGHT - lineHeight(FONTS.subheading)) / 2
      pen.fill({ x, y, width, height: TITLE_HEIGHT }, INK.band)
      const box = { x: x + 4, y: y + 4, width: 8, height: 8 }
      pen.fill(box, INK.paper)
      pen.frame(box)
      if (section.done.includes(pattern))
        pen.doc
          .path(`M${x + 5.5} ${y + 8} l2 2.2 l3.5 -5`)
          .lineWidth(1.2)
          .stroke()
      pen.text(name, x + 17, top, FONTS.subheading)
      pen.text(pen.clipped(load, 0.7 * width, FONTS.subheading), x + width - 4, top, FONTS.subheading, 'right')
    },
  }
  const room = width - pen.widthOf(stacking, FONTS.strong) - 12
  const line: Block = {
    height: 0,
    draw: (x, y) => pen.text(stacking, x + width - 4, y, FONTS.strong, 'right'),
  }
  return stack([space(8), band, line, ...paragraph({ ...press, width: room }, facts, FONTS.note)])
}

/** `rooms` are the heights that would save paper, best first. */
export function patternPassage(
  press: Press,
  section: Section,
  pattern: number,
  { severalOrders, rooms }: { severalOrders: boolean; rooms: number[] },
): Passage {
  const { format } = press
  const { job, plan, material } = section
  const name = format.t('export.patternOf', { number: pattern + 1, patterns: plan.patterns.length })
  const title = patternTitle(press, section, pattern, name)
  const opening = pattern === 0 ? stack([materialTitle(press, section), title]) : title
  const bodies =
    job.kind === 'bars'
      ? [barPattern(press, section, pattern, severalOrders)]
      : panelPattern(press, section, pattern, severalOrders)
  const layouts = bodies.map((body) => [opening, ...body])
  const [blocks = layouts[0]] = rooms.flatMap((room) => layouts.filter((layout) => heightOf(layout) <= room))
  const continued = format.t('export.continued', { title: dotted(format.material(material), name) })
  return {
    blocks,
    together: heightOf(blocks) <= TALLEST_UNBROKEN ? blocks.length : 2,
    carried: stack(paragraph(press, continued, FONTS.subheading)),
    bookmark: pattern === 0 ? oneLine(format.material(material)) : undefined,
  }
}
