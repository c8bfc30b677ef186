// What every format is read into: the rows that hold something, under the numbers a spreadsheet shows for them.
import { Refusal } from '../../../shared/errors.ts'
import { LIMITS } from '../../../shared/limits.ts'
import { MAX_COLUMNS } from '../../../shared/list-fields.ts'

/** A number only where a workbook stores one, which leaves no doubt about the decimal mark. */
export type Cell = string | number

export interface Row {
  number: number
  cells: Cell[]
  /** For each cell that is merged into one on its left, the column of that one. */
  mergedInto?: Record<number, number>
}

export interface Table {
  rows: Row[]
  /** Of a text file. */
  separator?: string
}

/** Room for titles, headings and totals beside the most rows that a list may have. */
const SPARE_ROWS = 1000
/** Only a note is longer. A name or a number that is cut here is still too long, and is refused. */
const LONGEST_CELL = 1000

export const tooManyRows = (): Refusal => new Refusal('import.tooManyRows', { limit: LIMITS.rows })
export const tooManyColumns = (): Refusal => new Refusal('import.tooManyColumns', { limit: MAX_COLUMNS })

export const filled = ({ cells }: Row): Cell[] => cells.filter((cell) => cell !== '')

/** People write a dash for nothing. */
export const isDash = (cell?: Cell): boolean => cell === '-' || cell === '–' || cell === '—'

export function cleanText(whole: string): string {
  const text = whole.length > LONGEST_CELL ? whole.trim().slice(0, LONGEST_CELL) : whole
  if (/^([!-~]+( [!-~]+)*)?$/.test(text)) return text
  return text
    .normalize('NFC')
    .replace(/[\u200B\uFEFF]/g, '')
    .replace(/[\p{Cc}\s]+/gu, ' ')
    .trim()
}

/** Blank rows and ruled lines are passed over. */
export function addRow(rows: Row[], number: number, cells: Cell[]): void {
  if (cells.every((cell) => typeof cell === 'string' && /^([-–—=_:]*|```\w*)$/.test(cell))) return
  if (cells.findLastIndex((cell) => cell !== '') >= MAX_COLUMNS) throw tooManyColumns()
  if (rows.push({ number, cells: cells.slice(0, MAX_COLUMNS) }) > LIMITS.rows + SPARE_ROWS) throw tooManyRows()
}

export function columnCount(rows: Row[]): number {
  return rows.reduce((most, { cells }) => Math.max(most, cells.findLastIndex((cell) => cell !== '') + 1), 0)
}

/** As a spreadsheet names it: A for the first, AA for the 27th. */
export function columnLetter(column: number): string {
  return (column >= 26 ? columnLetter(Math.floor(column / 26) - 1) : '') + String.fromCharCode(65 + (column % 26))
}
