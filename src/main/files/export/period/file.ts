// A period's statement, on paper or as a spreadsheet.
import { fromAmount } from '../../../../shared/amounts.ts'
import type { Checked } from '../../../../shared/api/index.ts'
import type { Period, Statement } from '../../../../shared/api/ledger.ts'
import type { Material } from '../../../../shared/api/materials.ts'
import type { FileData } from '../../../../shared/api/operation.ts'
import type { Format } from '../../../../shared/format.ts'
import { STATEMENT_COLUMNS, STATEMENT_MEASURES } from '../../../../shared/statement-columns.ts'
import type { Core } from '../../../core.ts'
import { getMaterial } from '../../../inventory/materials.ts'
import { readPeriods } from '../../../inventory/periods.ts'
import { statementsOf } from '../../../inventory/statement.ts'
import { type Table, tableOf } from '../tables/table.ts'

export interface PeriodReport {
  period: Period
  statements: (Statement & { material: Material })[]
}

/** A row for each material and measure. */
function periodTable({ period, statements }: PeriodReport, format: Format): Table {
  const rows = STATEMENT_MEASURES.flatMap((measure) =>
    statements.map((statement) => {
      const { kind } = statement.material
      const local = format.of(statement.material)
      const { unit, convert } = {
        pieces: { unit: '', convert: (pieces: number) => pieces },
        amount: {
          unit: local.bulkUnit(kind),
          convert: (amount: number) => local.inBulkUnits(fromAmount(amount, kind), kind),
        },
        value: { unit: format.currency, convert: (cents: number) => cents / 100 },
      }[measure]
      return { statement, measure, unit, convert }
    }),
  )
  return tableOf(format, 'periods.statement', rows, (column) => [
    column.day('ledger.from', () => period.from),
    column.day('ledger.to', () => period.to),
    column.material(({ statement }) => statement.material),
    column.text('periods.measure', ({ measure }) => format.t(`ledger.measure.${measure}`)),
    column.text('export.unit', ({ unit }) => unit),
    STATEMENT_COLUMNS.map(({ title, of }) =>
      column.number(title, ({ statement, measure, convert }) => convert(of(statement)[measure])),
    ),
  ])
}

export async function exportPeriod(core: Core, { number, format: as }: Checked<'periods.export'>): Promise<FileData> {
  const { store } = core
  const format = core.format()
  const report = store.read(() => ({
    statements: statementsOf(store, number).map((row) => ({ ...row, material: getMaterial(store, row.materialId) })),
    period: readPeriods(store).list[number],
  }))
  const bytes = await {
    pdf: async () => (await import('./pdf.ts')).writePeriod(report, { ...core.settings(), format }),
    csv: async () => (await import('../tables/csv.ts')).writeCsv(periodTable(report, format), format),
    xlsx: async () => (await import('../tables/xlsx.ts')).writeXlsx([periodTable(report, format)], format),
  }[as]()
  return { name: `${format.t('periods.file', { day: report.period.from })}.${as}`, base64: bytes.toString('base64') }
}
