// CSV as a spreadsheet in the user's language expects it: `;` and a decimal comma, or `,` and a point.
import Papa from 'papaparse'
import type { Format } from '../../../../shared/format.ts'
import { isAmbiguousNumber } from '../../../../shared/length-text.ts'
import { type Cell, DECIMALS, type Heading, type Table } from './table.ts'

const BYTE_ORDER_MARK = '\ufeff'

/** An apostrophe that could pass for a guard is guarded too, so that the import can always take one off. */
const LOOKS_LIKE_A_FORMULA = /^(?:'?[=+\-@\t\r\n]|'')/

function numberText(value: number, type: Heading['type'], format: Format): string {
  if (type === 'money') return value.toFixed(2).replace('.', format.decimalMark)
  if (type === 'number' && Number.isInteger(value)) return String(value)
  const text = type === 'share' ? format.plain(100 * value, 2) : format.plain(value, DECIMALS)
  // Nobody takes 23.6250 for twenty-three thousand.
  return isAmbiguousNumber(text) ? `${text}0` : text
}

export function writeCsv({ headings, rows }: Table, format: Format): Buffer {
  const textOf = (cell: Cell, column: number): string => {
    if (typeof cell === 'number') return numberText(cell, headings[column].type, format)
    return (cell ?? '').replace(LOOKS_LIKE_A_FORMULA, "'$&")
  }
  const text = Papa.unparse([headings.map(({ title }) => title), ...rows.map((row) => row.map(textOf))], {
    delimiter: format.decimalMark === ',' ? ';' : ',',
    // Some spreadsheets split at every usual separator, which would start a new cell in the middle of a name.
    quotes: (cell: string, column) => headings[column].type === 'text' && /[,;\t]/.test(cell),
  })
  return Buffer.from(`${BYTE_ORDER_MARK}${text}\r\n`)
}
