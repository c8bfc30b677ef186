// One material's patterns: a title with the key to the drawings, then each pattern under a line that says what to load.
import type { PlanView, Section } from '../../../../shared/api/plans.ts'
import { extentOf, isMitred, type Stock, trimsOf } from '../../../../shared/cutting/job.ts'
import { stackHeights } from '../../../../shared/cutting/plan.ts'
import { describeDefects } from '../../../../shared/defects.ts'
import { defectsOf } from '../../../../shared/drawing.ts'
import type { Format } from '../../../../shared/format.ts'
import type { MessageKey } from '../../../../shared/messages/translate.ts'
import { copiesCut, stockCount } from '../plan-lists.ts'
import { dotted, oneLine } from '../style.ts'
import { barPattern } from './bar-pattern.ts'
import { type Block, FONTS, heightOf, paragraph, type Press, space, stack } from './blocks.ts'
import { drawDirection, drawTurn } from './cut-sequence.ts'
import type { Pages, Passage } from './pages.ts'
import { BAND_WEIGHT, Painter } from './painter.ts'
import { panelPage, panelPattern } from './panel-pattern.ts'
import { INK, lineHeight } from './pen.ts'

/** A pattern up to this tall is kept on one page. It fits the shorter of the papers. */
const TALLEST_UNBROKEN = 700
const TITLE_HEIGHT = 16
const KEY_LINE = 12
const SAMPLE = { width: 12, height: 7 }

function key({ pen, format, width }: Press, { job, banding, plan }: Section): Block {
  type Entry = [MessageKey, (x: number, y: number) => void]
  const painter = new Painter(pen)
  const middle = SAMPLE.height / 2
  const entries: Entry[] = [
    ['common.part', (x, y) => painter.shape({ x, y, ...SAMPLE }, 'part')],
    ['common.offcut', (x, y) => painter.shape({ x, y, ...SAMPLE }, 'offcut')],
    ['common.waste', (x, y) => painter.shape({ x, y, ...SAMPLE }, 'scrap')],
    ['export.key.cut', (x, y) => painter.badge('1', painter.badgeBox('1', [x + 8, y + middle]))],
  ]
  if (plan.patterns.some(({ stock }) => job.stock[stock].defects?.length))
    entries.push(['export.defect', (x, y) => painter.defect({ x, y, ...SAMPLE })])
  if (job.kind === 'panels') {
    for (const direction of ['rip', 'cross'] as const)
      entries.push([`common.direction.${direction}`, (x, y) => drawDirection(pen, direction, x + 5, y)])
    entries.push(['saw.turns', (x, y) => drawTurn(pen, x + 5, y)])
    if (job.matches?.length) entries.push(['export.matchedSet', (x, y) => painter.matchedSet({ x, y, ...SAMPLE })])
  }
  if (banding.length > 0)
    entries.push(['export.banding', (x, y) => pen.line(x, y + middle, x + SAMPLE.width, y + middle, BAND_WEIGHT)])
  let [left, top] = [0, 0]
  const samples = entries.map(([name, drawSample]): Block['draw'] => {
    const wide = SAMPLE.width + 3 + pen.widthOf(format.t(name), FONTS.note)
    if (left + wide > width) [left, top] = [0, top + KEY_LINE]
    const [across, down] = [left, top]
    left += wide + 10
    return (x, y) => {
      drawSample(x + across, y + down + 2)
      pen.text(format.t(name), x + across + SAMPLE.width + 3, y + down + 1, FONTS.note)
    }
  })
  return { height: top + KEY_LINE, draw: (x, y) => samples.forEach((draw) => draw(x, y)) }
}

function sawingNotes({ job, banding }: Section, format: Format): string {
  const { t } = format
  return dotted(
    t('export.sizesIn', { unit: format.unit }),
    t('export.kerf', { kerf: format.length(job.kerf) }),
    banding.length > 0 && t('export.edgeKey'),
    job.kind === 'bars' && isMitred(job) && t('export.mitreKey', { reversible: String(Boolean(job.reversible)) }),
  )
}

function materialTitle(press: Press, section: Section): Block {
  const { pen, format, width } = press
  return stack([
    space(14),
    ...paragraph(press, format.material(section.material), { ...FONTS.heading, size: 13 }),
    { height: 4, draw: (x, y) => pen.line(x, y, x + width, y, 1.2) },
    key(press, section),
    ...paragraph(press, sawingNotes(section, format), FONTS.note),
  ])
}

/** Edges are named as they lie in the drawing. */
function trimText(stock: Stock, format: Format): string {
  const trims = trimsOf(stock).slice(0, stock.width === undefined ? 2 : 4)
  const [left, right, top, bottom] = trims.map((trim) => format.length(trim))
  if (new Set(trims).size === 1) return trims[0] > 0 ? `${format.t('export.trim')} ${left}` : ''
  return trims.length === 2
    ? format.t('export.trimByEnd', { left, right })
    : format.t('export.trimByEdge', { left, right, top, bottom })
}

function patternTitle(press: Press, section: Section, pattern: number, name: string, cut: number): Block {
  const { pen, format, width } = press
  const { t } = format
  const { job, plan, pick, material } = section
  const { stock: index, count, waste, cuts } = plan.patterns[pattern]
  const stock = job.stock[index]
  const load = `${stockCount(section, pattern, format)} ${stock.id} · ${format.size(stock)}`
  const stacks = stackHeights(count - cut, job.stack)
    .map((row) => t('export.stacks', row))
    .join(' + ')
  const defects = describeDefects(defectsOf(section, pattern), format)
  const facts = dotted(
    format.material(material),
    pick.find((row) => row.stock === index)!.location,
    trimText(stock, format),
    t('export.cutCount', { count: cuts.length }),
    t('export.wasteOf', { share: format.percent(waste / extentOf(stock)) }),
    defects && `${t('export.defect')}: ${defects}`,
  )
  const stacking = dotted(
    cut > 0 && (cut < count ? t('export.partlyCut', { cut, left: count - cut }) : t('export.allCut')),
    job.stack > 1 && count - cut > 1 && t('export.stacking', { kind: job.kind, stacks }),
  )
  const band: Block = {
    height: TITLE_HEIGHT + 1,
    draw(x, y) {
      const top = y + (TITLE_HEIGHT - lineHeight(FONTS.subheading)) / 2
      pen.fill({ x, y, width, height: TITLE_HEIGHT }, INK.band)
      const box = { x: x + 4, y: y + 4, width: 8, height: 8 }
      pen.fill(box, INK.paper)
      pen.frame(box)
      if (cut === count || section.done.includes(pattern))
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
  return stack([band, line, ...paragraph({ ...press, width: room }, facts, FONTS.note)])
}

export function patternPassage(
  whole: Press,
  pages: Pages,
  { view, section, pattern }: { view: PlanView; section: Section; pattern: number },
  sheetPerPage: boolean,
): Passage {
  const { job, plan, material } = section
  const format = whole.format.of(material)
  const sideways = sheetPerPage && job.kind === 'panels'
  const press = { ...whole, format, width: sideways ? pages.sidewaysRoom().width : whole.width }
  const severalOrders = view.orders.length > 1
  const name = format.t('export.patternOf', { number: pattern + 1, patterns: plan.patterns.length })
  const title = patternTitle(press, section, pattern, name, copiesCut(view, section, pattern))
  const continued = format.t('export.continued', { title: dotted(format.material(material), name) })
  const marks = {
    carried: stack(paragraph(press, continued, FONTS.subheading)),
    bookmark: pattern === 0 ? oneLine(format.material(material)) : undefined,
  }
  if (sideways) {
    // Such a page goes to the saw alone, so each has the key.
    const around = [title, key(press, section), ...paragraph(press, sawingNotes(section, format), FONTS.note)]
    const body = panelPage(press, section, pattern, severalOrders, pages.sidewaysRoom().height - heightOf(around) - 1)
    return { blocks: [...around, ...body], together: 1, sideways, ...marks }
  }
  const opening = stack([...(pattern === 0 ? [materialTitle(press, section)] : []), space(8), title])
  const bodies =
    job.kind === 'bars'
      ? [barPattern(press, section, pattern, severalOrders)]
      : panelPattern(press, section, pattern, severalOrders)
  const layouts = bodies.map((body) => [opening, ...body])
  const [blocks = layouts[0]] = pages.rooms().flatMap((room) => layouts.filter((layout) => heightOf(layout) <= room))
  return { blocks, together: heightOf(blocks) <= TALLEST_UNBROKEN ? blocks.length : 2, ...marks }
}
