import writeExcelFile, { type Cell as SheetCell } from 'write-excel-file/node'
import type { Format } from '../../../../shared/format.ts'
import type { Cell, Heading, Table } from './table.ts'

/** In characters. */
const COLUMN_WIDTH = { least: 8, most: 48, padding: 3 }

/** A spreadsheet shows these with the marks of its own language. */
const NUMBER_FORMATS: Partial<Record<Heading['type'], string>> = { money: '#,##0.00', share: '0.00%' }

function sheetCell(cell: Cell, { type }: Heading, format: Format): SheetCell {
  if (cell === null) return null
  if (type === 'day')
    return { value: new Date(`${cell}T00:00Z`), format: format.language === 'en' ? 'yyyy-mm-dd' : 'dd/mm/yyyy' }
  // The writer looks texts up in a plain object, where `constructor` is always found. It strips the NUL afterwards.
  if (typeof cell === 'string' && cell in Object.prototype) return `${cell}\0`
  // The text format keeps `=1+1` from turning into a formula when someone edits the cell.
  if (typeof cell === 'string') return /^[=+\-@]/.test(cell) ? { value: cell, type: String, format: '@' } : cell
  return NUMBER_FORMATS[type] ? { value: cell, format: NUMBER_FORMATS[type] } : cell
}

function widthOf({ headings, rows }: Table, column: number): number {
  const least = Math.max(COLUMN_WIDTH.least, headings[column].title.length)
  const widest = rows.reduce((most, row) => Math.max(most, String(row[column] ?? '').length), least)
  return Math.min(COLUMN_WIDTH.most, widest + COLUMN_WIDTH.padding)
}

export function writeXlsx(tables: Table[], format: Format): Promise<Buffer> {
  const sheets = tables.map((table) => ({
    sheet: table.name,
    stickyRowsCount: 1,
    columns: table.headings.map((_, column) => ({ width: widthOf(table, column) })),
    data: [
      table.headings.map(({ title, type }): SheetCell => {
        return {
          value: title,
          fontWeight: 'bold',
          backgroundColor: '#e8e8e8',
          align: type === 'text' ? 'left' : 'right',
        }
      }),
      ...table.rows.map((row) => row.map((cell, column) => sheetCell(cell, table.headings[column], format))),
    ],
  }))
  return writeExcelFile(sheets).toBuffer()
}
