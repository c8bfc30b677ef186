// The opening of the workshop's PDF: whose plan it is, its totals, and what it leaves out.
import type { PlanView, Section } from '../../../../shared/api/plans.ts'
import { sum } from '../../../../shared/collections.ts'
import type { Totals } from '../../../../shared/cutting/plan.ts'
import { partLabel } from '../../../../shared/drawing.ts'
import type { Format } from '../../../../shared/format.ts'
import type { MessageKey } from '../../../../shared/messages/translate.ts'
import { verdictOf } from '../../../../shared/verdict.ts'
import { across, bandingTotals, mixesUnits, sizeWriter } from '../plan-lists.ts'
import { dotted } from '../style.ts'
import { beside, type Block, FONTS, paragraph, type Press, space } from './blocks.ts'
import { grid, type GridColumn, titled } from './grid.ts'
import type { Passage } from './pages.ts'
import { INK } from './pen.ts'

type Total = Exclude<keyof Totals, 'rackRatio'>

const TILE = { height: 38, gap: 5, padding: 7, figure: { size: 14, bold: true } }

const totalOf = (sections: Section[], key: Total): number => sum(sections, ({ plan }) => plan.totals[key])

/** Empty if no material is priced, since a cost of nothing would mislead. */
function moneyOf(sections: Section[], key: 'cash' | 'job', format: Format): string {
  const priced = sections.filter((section) => section.priced)
  return priced.length > 0 ? format.money(sum(priced, ({ costs }) => costs[key])) : ''
}

const cashTitle = ({ status }: PlanView): MessageKey => (status === 'open' ? 'plan.cash' : 'plan.cashSpent')

export function unitNote(view: PlanView, format: Format): string {
  return mixesUnits(view, format) ? '' : format.t('export.sizesIn', { unit: format.unit })
}

function masthead({ pen, format, width }: Press, view: PlanView, workshopName: string): Block {
  const { t } = format
  const state = dotted(format.day(view.createdOn), t(`export.status.${view.status}`), unitNote(view, format))
  return {
    height: 36,
    draw(x, y) {
      pen.text(t('export.title', { id: view.id }), x, y, FONTS.title)
      pen.text(pen.clipped(workshopName, width / 2, FONTS.subheading), x + width, y, FONTS.subheading, 'right')
      pen.text(state, x + width, y + 14, FONTS.body, 'right')
      pen.line(x, y + 29, x + width, y + 29, 1.5)
    },
  }
}

function ordersText({ orders }: PlanView, format: Format): string {
  const { t } = format
  const names = orders.map(({ name, due, early }) => {
    const remarks = dotted(due && t('export.due', { day: format.day(due) }), early && t('export.early'))
    return remarks ? `${name} (${remarks})` : name
  })
  return t('export.orders', { count: orders.length, names: names.join('; ') })
}

function tiles({ pen, format, width }: Press, view: PlanView): Block {
  const { sections } = view
  const standard = (kind: string): number => {
    const ofKind = sections.filter(({ job }) => job.kind === kind)
    return totalOf(ofKind, 'pieces') - totalOf(ofKind, 'offcutsUsed')
  }
  const count = (value: number): string => (value > 0 ? format.number(value) : '')
  const figures: [MessageKey, string][] = [
    ['export.parts', format.number(totalOf(sections, 'parts'))],
    ['export.notPlaced', count(sum(sections, ({ plan }) => sum(plan.unplaced, ({ quantity }) => quantity)))],
    ['export.sheets', count(standard('panels'))],
    ['common.kind.bars', count(standard('bars'))],
    ['export.offcutsUsed', format.number(totalOf(sections, 'offcutsUsed'))],
    ['export.offcutsMade', format.number(totalOf(sections, 'offcutsMade'))],
    [cashTitle(view), moneyOf(sections, 'cash', format)],
    ['plan.jobCost', moneyOf(sections, 'job', format)],
  ]
  const shown = figures.filter(([, figure]) => figure)
  const step = (width + TILE.gap) / shown.length
  const room = step - TILE.gap - 2 * TILE.padding
  const tile = ([title, figure]: [MessageKey, string]): Block => ({
    height: TILE.height,
    draw(x, y) {
      const font = pen.shrunk(figure, room, TILE.figure)
      pen.doc.roundedRect(x, y, step - TILE.gap, TILE.height, 3).fill(INK.band)
      pen.text(format.t(title), x + TILE.padding, y + 4, pen.shrunk(format.t(title), room, FONTS.note))
      pen.text(figure, x + TILE.padding, y + 29 - font.size, font)
    },
  })
  return beside(shown.map(tile), step)
}

function workTable(press: Press, view: PlanView, sections: Section[]): Passage[] {
  const { format } = press
  const { t } = format
  // A row sums the sections in it: one for a material, all for the total.
  const rows = [...sections.map((section) => [section]), ...(sections.length > 1 ? [sections] : [])]
  const figure = (title: MessageKey, key: Total): GridColumn<Section[]> => ({
    title,
    kind: 'figure',
    cell: (row) => format.number(totalOf(row, key)),
  })
  const cutLength = (row: Section[]): number => totalOf(row, 'cutLength')
  const table = grid(press, rows, [
    {
      title: 'common.material',
      kind: 'text',
      cell: (row) => (row.length > 1 ? t('common.total') : format.material(row[0].material)),
    },
    figure('export.pieces', 'pieces'),
    figure('export.parts', 'parts'),
    figure('export.patterns', 'patterns'),
    figure('export.cycles', 'cycles'),
    figure('export.cuts', 'cuts'),
    {
      title: 'export.cutLength',
      kind: 'figure',
      cell: (row) => cutLength(row) > 0 && format.extent(cutLength(row), 'bars'),
    },
    { title: cashTitle(view), kind: 'figure', cell: (row) => moneyOf(row, 'cash', format) },
    { title: 'plan.jobCost', kind: 'figure', cell: (row) => moneyOf(row, 'job', format) },
  ])
  const anyPriced = sections.some(({ priced }) => priced)
  const extra = totalOf(sections, 'extraParts')
  return titled(press, 'export.heading.summary', table, [
    anyPriced && t('export.costNote'),
    anyPriced && sections.some(({ priced }) => !priced) && t('export.unpriced'),
    extra > 0 && t('export.extraParts', { count: extra }),
  ])
}

function yieldTable(press: Press, sections: Section[]): Passage[] {
  const { format } = press
  const share = (title: MessageKey, key: Total): GridColumn<Section> => ({
    title,
    kind: 'figure',
    bold: key === 'waste',
    cell: ({ plan: { totals } }) => format.percent(totals[key] / totals.material),
  })
  const table = grid(press, sections, [
    { title: 'common.material', kind: 'text', cell: ({ material }) => format.material(material) },
    {
      title: 'export.materialCut',
      kind: 'figure',
      cell: ({ plan, job, material }) => format.of(material).extent(plan.totals.material, job.kind),
    },
    share('export.inParts', 'inParts'),
    share('export.inOffcuts', 'inOffcuts'),
    share('common.waste', 'waste'),
    share('export.kerfShare', 'kerfWaste'),
    share('export.trim', 'trimWaste'),
  ])
  const verdicts = sections.flatMap(({ material, plan }) => {
    const { headline, reason } = verdictOf(plan, format)
    return paragraph(
      press,
      `${sections.length > 1 ? `${format.material(material)}: ` : ''}${headline} ${reason}`,
      FONTS.body,
    )
  })
  return [
    ...titled(press, 'export.heading.yield', table, [format.t('export.yieldNote')]),
    { blocks: [space(3), ...verdicts], together: 2 },
  ]
}

function unplacedTable(press: Press, view: PlanView): Passage[] {
  const { format } = press
  const sizeOf = sizeWriter(view, format)
  const table = grid(
    press,
    across(view, ({ plan }) => plan.unplaced),
    [
      { title: 'export.quantity', kind: 'key', bold: true, cell: ({ quantity }) => `${format.number(quantity)} ×` },
      {
        title: 'common.part',
        kind: 'text',
        cell: ({ section, part }) => dotted(partLabel(section.parts[part]), section.parts[part].unitName),
      },
      { title: 'common.size', kind: 'key', cell: ({ section, part }) => sizeOf(section, section.job.parts[part]) },
      { title: 'common.material', kind: 'text', cell: ({ section }) => format.material(section.material) },
      { title: 'common.reason', kind: 'text', cell: ({ reason }) => format.t(`solver.unplaced.${reason}`) },
    ],
  )
  return titled(press, 'export.heading.unplaced', table)
}

function bandingLine(view: PlanView, format: Format): string {
  const lengths = bandingTotals(view).map(({ name, length }) => `${name} (${format.extent(length, 'bars')})`)
  return lengths.length > 0 ? `${format.t('export.banding')}: ${lengths.join('; ')}` : ''
}

export function summary(press: Press, view: PlanView, workshopName: string): Passage[] {
  const { t } = press.format
  const cutting = view.sections.filter(({ plan }) => plan.patterns.length > 0)
  const warning = view.stale && t('export.stale', { cause: t(view.stale.code, view.stale.values) })
  const banding = bandingLine(view, press.format)
  const blocks = [
    masthead(press, view, workshopName),
    ...paragraph(press, ordersText(view, press.format), { size: 10 }),
    ...(warning ? paragraph(press, warning, FONTS.subheading) : []),
    space(7),
    tiles(press, view),
    ...(banding ? [space(6), ...paragraph(press, banding, FONTS.body)] : []),
  ]
  return [
    { blocks, together: 1 },
    ...unplacedTable(press, view),
    ...workTable(press, view, cutting),
    ...yieldTable(press, cutting),
  ]
}
