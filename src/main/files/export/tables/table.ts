// A sheet of a spreadsheet, before it is written as CSV or XLSX.
import type { Material } from '../../../../shared/api/materials.ts'
import type { Format } from '../../../../shared/format.ts'
import { fromTicks } from '../../../../shared/lengths.ts'
import type { MessageKey } from '../../../../shared/messages/translate.ts'

export type Cell = string | number | null

export interface Heading {
  title: string
  /** `money` is in whole currency units, `share` a fraction, and `day` is YYYY-MM-DD. */
  type: 'text' | 'number' | 'money' | 'share' | 'day'
}

export interface Table {
  name: string
  headings: Heading[]
  rows: Cell[][]
}

export interface Column<Row> extends Heading {
  cell: (row: Row) => Cell
  /** Left out where it has nothing to say. */
  optional?: boolean
}

type Getter<Row, Value> = (row: Row) => Value | null | undefined
type Measures = { length: number; width?: number | null }

/** Enough to bring any length back to its tick, in inches too. */
export const DECIMALS = 10

/** Makes the columns of a table, with titles in the user's language and lengths in the user's unit. */
export class Columns<Row> {
  private readonly format: Format

  constructor(format: Format) {
    this.format = format
  }

  text(title: MessageKey, get: Getter<Row, string>): Column<Row> {
    return { title: this.format.t(title), type: 'text', cell: (row) => get(row) || null }
  }

  day(title: MessageKey, get: Getter<Row, string>): Column<Row> {
    return { ...this.text(title, get), type: 'day' }
  }

  yesOrNo(title: MessageKey, get: Getter<Row, boolean>): Column<Row> {
    const { t } = this.format
    return this.text(title, (row) => {
      const value = get(row)
      return typeof value === 'boolean' ? t(value ? 'export.yes' : 'export.no') : null
    })
  }

  number(title: MessageKey, get: Getter<Row, number>, convert = (value: number) => value): Column<Row> {
    const cell = (row: Row): Cell => {
      const value = get(row)
      return typeof value === 'number' ? Number(convert(value).toFixed(DECIMALS)) : null
    }
    return { title: this.format.t(title), type: 'number', cell }
  }

  money(title: MessageKey, cents: Getter<Row, number>): Column<Row> {
    return { ...this.number(title, cents, (value) => Math.round(value) / 100), type: 'money' }
  }

  share(title: MessageKey, fraction: Getter<Row, number>): Column<Row> {
    return { ...this.number(title, fraction), title: `${this.format.t(title)} (%)`, type: 'share' }
  }

  length(title: MessageKey, ticks: Getter<Row, number>): Column<Row> {
    const { plainUnit: unit, t } = this.format
    return { ...this.number(title, ticks, (value) => fromTicks(value, unit)), title: `${t(title)} (${unit})` }
  }

  /** In metres or feet. */
  longLength(title: MessageKey, ticks: Getter<Row, number>): Column<Row> {
    const { format } = this
    const column = this.number(title, ticks, (value) => format.inBulkUnits(value, 'bars'))
    return { ...column, title: `${column.title} (${format.bulkUnit('bars')})` }
  }

  size(
    get: Getter<Row, Measures>,
    [length, width]: [MessageKey, MessageKey] = ['common.length', 'common.width'],
  ): Column<Row>[] {
    return [this.length(length, (row) => get(row)?.length), this.length(width, (row) => get(row)?.width || null)]
  }

  ifUsed(...columns: Column<Row>[]): Column<Row>[] {
    return columns.map((column) => ({ ...column, optional: true }))
  }

  material(get: (row: Row) => Material): Column<Row>[] {
    return [
      this.text('common.material', (row) => get(row).name),
      this.length('common.thickness', (row) => get(row).thickness),
    ]
  }
}

export function tableOf<Row>(
  format: Format,
  name: MessageKey,
  rows: Row[],
  declare: (column: Columns<Row>) => (Column<Row> | Column<Row>[])[],
): Table {
  const columns = declare(new Columns(format))
    .flat()
    .filter(({ optional, cell }) => !optional || rows.some((row) => cell(row) !== null))
  return { name: format.t(name), headings: columns, rows: rows.map((row) => columns.map(({ cell }) => cell(row))) }
}
