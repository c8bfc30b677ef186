// The client's quote. It is given prices only: no cost or margin is ever put on the page.
import { addDays } from 'date-fns/addDays'
import { parseISO } from 'date-fns/parseISO'
import type { Quote, QuotedPart } from '../../../../shared/api/quotes.ts'
import { PAPER_SIZES } from '../../../../shared/media.ts'
import { costingOf } from '../../../../shared/quote.ts'
import { dayOf } from '../../../inventory/calendar.ts'
import { dotted, type Style } from '../style.ts'
import { type Block, FONTS, heading, paragraph, type Press, space } from './blocks.ts'
import { type Grid, grid, titled } from './grid.ts'
import { MARGIN, Pages, type Passage } from './pages.ts'
import { INK, Pen, POINTS_PER_MM } from './pen.ts'

const TEXT = { size: 10 }
const TOTAL = { height: 30, font: { size: 15, bold: true } }

function letterhead(press: Press, quote: Quote, today: string, { workshopName, workshopContact }: Style): Block[] {
  const { pen, format, width } = press
  const { t } = format
  const { orderId, order, client, terms } = quote
  const lastDay = dayOf(addDays(parseISO(today), terms.validDays))
  const line = (text: string, font = TEXT): Block[] => (text ? paragraph(press, text, font) : [])
  return [
    ...line(workshopName, FONTS.title),
    ...line(workshopContact, FONTS.body),
    ...(workshopName || workshopContact
      ? [space(4), { height: 12, draw: (x, y) => pen.line(x, y, x + width, y, 1.5) } as Block]
      : []),
    ...line(t('quote.number', { id: orderId }), TOTAL.font),
    ...line(dotted(format.day(today), terms.validDays > 0 && t('quote.validUntil', { day: format.day(lastDay) }))),
    space(8),
    ...line(client && `${t('order.client')}: ${client}`, FONTS.subheading),
    ...line(`${t('common.order')}: ${order}`),
  ]
}

function total({ pen, format, width }: Press, price: number): Block {
  return {
    height: TOTAL.height,
    draw(x, y) {
      pen.fill({ x, y, width, height: TOTAL.height }, INK.band)
      pen.text(format.t('common.total'), x + 8, y + 5, TOTAL.font)
      pen.text(format.money(price), x + width - 8, y + 5, TOTAL.font, 'right')
    },
  }
}

function partsGrid(press: Press, parts: QuotedPart[]): Grid {
  const { format } = press
  return grid(press, parts, [
    { title: 'export.unitName', kind: 'text', cell: ({ unitName }) => unitName },
    { title: 'common.part', kind: 'text', cell: ({ name }) => name },
    { title: 'common.material', kind: 'text', cell: ({ material }) => format.material(material) },
    { title: 'common.size', kind: 'key', cell: ({ size, material }) => format.of(material).sizeWithUnit(size) },
    { title: 'export.quantity', kind: 'figure', cell: ({ quantity }) => format.number(quantity) },
  ])
}

function passagesOf(press: Press, quote: Quote, today: string, style: Style): Passage[] {
  const { format } = press
  const { terms } = quote
  const { lines, price } = costingOf(quote, terms, format)
  const included = grid(press, lines, [
    { title: 'quote.item', kind: 'text', cell: ({ name }) => name },
    { title: 'export.quantity', kind: 'figure', cell: ({ amount }) => amount },
    {
      title: 'common.price',
      kind: 'figure',
      cell: (line) => terms.itemised && line.price > 0 && format.money(line.price),
    },
  ])
  const conditions = terms.conditions
    .trim()
    .split('\n')
    .flatMap((text) => paragraph(press, text, TEXT))
  return [
    { blocks: letterhead(press, quote, today, style), together: 1 },
    ...titled(press, 'quote.included', included),
    { blocks: [space(6), total(press, price)], together: 2 },
    ...(terms.conditions.trim()
      ? [{ blocks: [heading(press, format.t('quote.conditions')), ...conditions], together: 2 }]
      : []),
    ...titled(press, 'quote.leftOut', partsGrid(press, quote.unplaced)),
    ...titled(press, 'export.parts', partsGrid(press, quote.parts)),
  ]
}

/** Each quote has pages of its own, numbered from 1, as they may go to different clients. */
export function writeQuotes(quotes: Quote[], today: string, style: Style): Promise<Buffer> {
  const { format } = style
  const paper = PAPER_SIZES[style.paper]
  const pen = new Pen(format.t('quote.title'), paper, style)
  const press = { pen, format, width: paper.width * POINTS_PER_MM - 2 * MARGIN.side }
  for (const quote of quotes) {
    const pages = new Pages(press, paper.height)
    for (const passage of passagesOf(press, quote, today, style)) pages.add(passage)
    pages.sign(dotted(style.workshopName, format.t('quote.number', { id: quote.orderId })))
    pen.doc.flushPages()
  }
  return pen.finish()
}
