// The cells of one sheet of a workbook.
import { Refusal } from '../../../../shared/errors.ts'
import { MAX_COLUMNS } from '../../../../shared/list-fields.ts'
import { addRow, type Cell, cleanText, filled, type Row, type Table, tooManyColumns } from '../table.ts'
import type { XmlArchive } from './xml-archive.ts'
import type { XmlVisitor } from './xml.ts'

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

/**
 * A merged range has the value of its top-left cell, whatever lies hidden under it. That value speaks for each row of
 * the range, but a row that shows nothing of its own is only the lower half of the one above.
 */
function applyMerges(rows: Row[], ranges: string[]): Row[] {
  const spans = ranges.map((range) => range.split(':').map(locate)).map(([first, last = first]) => ({ first, last }))
  const repeats: [Cell[], number, Cell][] = []
  let covered = 0
  for (const { first, last } of spans) {
    let [index, end] = [0, rows.length]
    while (index < end) {
      const middle = (index + end) >> 1
      if (rows[middle].number < first.row) index = middle + 1
      else end = middle
    }
    const value = rows[index]?.number === first.row ? (rows[index].cells[first.column] ?? '') : ''
    const lastColumn = Math.min(last.column, MAX_COLUMNS - 1)
    for (; rows[index]?.number <= last.row; index++) {
      const row = rows[index]
      // Only ranges that overlap can cover more cells than there are.
      if ((covered += Math.max(1, lastColumn - first.column + 1)) > rows.length * MAX_COLUMNS)
        throw new Refusal('import.damaged')
      row.cells.fill('', first.column + Number(row.number === first.row), lastColumn + 1)
      if (value === '') continue
      for (let column = first.column + 1; column <= lastColumn; column++) (row.mergedInto ??= {})[column] = first.column
      if (row.number > first.row) repeats.push([row.cells, first.column, value])
    }
  }
  const shown = rows.filter((row) => filled(row).length > 0)
  for (const [cells, column, value] of repeats) put(cells, column, value)
  return shown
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
  return { rows: applyMerges(rows, merged) }
}
