import { PAPER_SIZES } from '../../../../shared/media.ts'
import { showQuantity, STATEMENT_COLUMNS, STATEMENT_MEASURES, totalOf } from '../../../../shared/statement-columns.ts'
import { FONTS, paragraph, type Press, space } from '../pdf/blocks.ts'
import { grid, type GridColumn, titled } from '../pdf/grid.ts'
import { MARGIN, Pages, type Passage } from '../pdf/pages.ts'
import { Pen, POINTS_PER_MM } from '../pdf/pen.ts'
import { dotted, type Style } from '../style.ts'
import type { PeriodReport } from './file.ts'

/** Null stands for the total. */
type Row = PeriodReport['statements'][number] | null

function table(press: Press, { statements }: PeriodReport, measure: (typeof STATEMENT_MEASURES)[number]): Passage[] {
  const { format } = press
  const figures = STATEMENT_COLUMNS.map((column): GridColumn<Row> => ({
    title: column.title,
    kind: 'figure',
    bold: column.balance,
    cell(row) {
      const quantity = totalOf(row ? [row] : statements, column, measure)
      return quantity || column.balance ? showQuantity(quantity, measure, format, row?.material) : '–'
    },
  }))
  const rows: Row[] = measure !== 'amount' && statements.length > 1 ? [...statements, null] : statements
  const nameOf = (row: Row): string => (row ? format.material(row.material) : format.t('common.total'))
  const columns: GridColumn<Row>[] = [{ title: 'common.material', kind: 'text', cell: nameOf }, ...figures]
  return titled(press, `ledger.measure.${measure}`, grid(press, rows, columns))
}

/** On paper turned sideways, which its ten columns of figures need. */
export function writePeriod(report: PeriodReport, style: Style): Promise<Buffer> {
  const { format, workshopName } = style
  const { t } = format
  const { from, to } = report.period
  const upright = PAPER_SIZES[style.paper]
  const paper = { width: upright.height, height: upright.width }
  const title = t('periods.statement')
  const days = `${format.day(from)} – ${to ? format.day(to) : t('periods.now')}`
  const pen = new Pen(title, paper, style)
  const press = { pen, format, width: paper.width * POINTS_PER_MM - 2 * MARGIN.side }
  const pages = new Pages(press, paper.height)
  const head = [
    ...paragraph(press, title, FONTS.title),
    ...paragraph(press, dotted(days, workshopName), FONTS.subheading),
  ]
  pages.add({ blocks: head, together: head.length })
  for (const passage of STATEMENT_MEASURES.toReversed().flatMap((measure) => table(press, report, measure)))
    pages.add(passage)
  const note = t(report.statements.length > 0 ? 'periods.note' : 'periods.empty')
  pages.add({ blocks: [space(8), ...paragraph(press, note, FONTS.note)], together: 2 })
  pages.sign(dotted(title, days))
  return pen.finish()
}
