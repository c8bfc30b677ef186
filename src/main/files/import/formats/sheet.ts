// The cells of one sheet of a workbook.
import { MAX_COLUMNS } from '../../../../shared/list-fields.ts'
import { addRow, type Cell, cleanText, type Row, type Table, tooManyColumns } from '../table.ts'
import type { XmlArchive, XmlVisitor } from './xml-archive.ts'

export interface SheetContext {
  strings: string[]
  /** By style number. */
  dateStyles: boolean[]
}

interface StoredCell {
  column: number
  type: string
  style: number
  formula: boolean
}

/** The day that a spreadsheet counts dates from, and a day in milliseconds. */
const [DAY_ZERO, DAY] = [Date.UTC(1899, 11, 30), 86_400_000]

/** Gathers the runs of a text or a value, without the phonetic guides. */
export function textCollector(): Required<XmlVisitor> & { take(): string } {
  let [gathered, inText, inGuide] = ['', false, false]
  return {
    open(tag) {
      inGuide ||= tag === 'rPh'
      inText = !inGuide && (tag === 't' || tag === 'v')
    },
    text: (text) => void (gathered += inText ? text : ''),
    close(tag) {
      inGuide &&= tag !== 'rPh'
      inText = false
    },
    take() {
      const text = gathered.replace(/_x([\dA-F]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)))
      gathered = ''
      return cleanText(text)
    },
  }
}

/** `B7` is row 7, column 1. */
function locate(address: string): { row: number; column: number } {
  let [column, at] = [0, 0]
  while (address[at] >= 'A') column = column * 26 + address.charCodeAt(at++) - 64
  return { row: Number(address.slice(at)), column: column - 1 }
}

function valueOf({ type, style, formula }: StoredCell, text: string, context: SheetContext): Cell {
  if (text === '') return formula && type !== 'str' ? '#N/A' : ''
  if (type === 's') return context.strings[Number(text)] ?? '#REF!'
  if (type === 'b') return String(text === '1')
  if (type !== 'n' || !Number.isFinite(Number(text))) return text
  // A size such as 1/2 that the spreadsheet turned into a date must not pass for its count of days.
  if (context.dateStyles[style]) return new Date(DAY_ZERO + Number(text) * DAY).toJSON()?.slice(0, 10) ?? '#NUM!'
  // A spreadsheet shows 15 digits; the rest is the noise of binary fractions.
  return Number(text.length > 15 ? Number(text).toPrecision(15) : text)
}

/** A cell merged down over several rows speaks for each of them. */
function fillMerged(rows: Row[], ranges: string[]): void {
  const indexOf = new Map(rows.map(({ number }, index) => [number, index]))
  for (const range of ranges) {
    const [first, last = first] = range.split(':').map(locate)
    const top = indexOf.get(first.row) ?? rows.length
    const value = rows[top]?.cells[first.column] ?? ''
    for (let index = top + 1; value !== '' && rows[index]?.number <= last.row; index++) {
      if (rows[index].cells[first.column]) break
      put(rows[index].cells, first.column, value)
    }
  }
}

function put(cells: Cell[], column: number, value: Cell): void {
  if (column >= MAX_COLUMNS) throw tooManyColumns()
  while (cells.length < column) cells.push('')
  cells[column] = value
}

export async function readSheet(archive: XmlArchive, path: string, context: SheetContext): Promise<Table> {
  const rows: Row[] = []
  const merged: string[] = []
  const collector = textCollector()
  let row: Row = { number: 0, cells: [] }
  let cell: StoredCell = { column: -1, type: 'n', style: 0, formula: false }
  await archive.visit(path, {
    text: collector.text,
    open(tag, attribute) {
      collector.open(tag, attribute)
      if (tag === 'row') [row, cell.column] = [{ number: Number(attribute('r') ?? row.number + 1), cells: [] }, -1]
      else if (tag === 'f') cell.formula = true
      else if (tag === 'mergeCell') merged.push(attribute('ref')!)
      else if (tag === 'c') {
        const address = attribute('r')
        const column = address ? locate(address).column : cell.column + 1
        cell = { column, type: attribute('t') ?? 'n', style: Number(attribute('s') ?? 0), formula: false }
      }
    },
    close(tag) {
      collector.close(tag)
      if (tag === 'row') addRow(rows, row.number, row.cells)
      const value = tag === 'c' ? valueOf(cell, collector.take(), context) : ''
      if (value !== '') put(row.cells, cell.column, value)
    },
  })
  fillMerged(rows, merged)
  return { rows }
}
