// Sorts the rows of a table into entries, whose cells go by their field, and rows that are not entries at all.
import type { RowProblem } from '../../../shared/api/imports.ts'
import { minBy } from '../../../shared/collections.ts'
import type { Field } from '../../../shared/list-fields.ts'
import type { MessageKey } from '../../../shared/messages/translate.ts'
import { fold } from '../../../shared/search-text.ts'
import type { Columns } from './columns.ts'
import type { Header } from './header.ts'
import type { Cell, Row } from './table.ts'
import { answerIn, isMeasure, lengthIn, sizesIn } from './values.ts'

export interface Entry {
  row: number
  /** Empty cells are absent. */
  cells: Partial<Record<Field, Cell>>
}

const TOTAL = /^(grand |sub-? ?)?(tota(l|ls|is|les)|sum|soma|suma)\b/i
const ONLY_TOTAL = new RegExp(`${TOTAL.source}( geral| general| de pe[cç]as| parts| pieces)? ?:?$`, 'i')
const HARDWARE = /^(input )?(hardware|accessory|acess[oó]rios?|accesorios?|ferrage(m|ns)|herrajes?)$/i
/** As a type only: a material may well be named `Veneer`. */
const NOT_CUT = /^(input )?(edge ?band(ing)?|edging|(fita de )?borda|fita|canto|veneer|folheado|labou?r|group)$/i

/** Puts the sizes of `720 x 560` under their own fields. Of three, the smallest is the thickness. */
function spreadSizes(cells: Entry['cells'], widthFirst = false): void {
  const written = cells.length ?? cells.size
  const sizes = written !== undefined && cells.width === undefined ? sizesIn(written) : undefined
  if (sizes?.length === 3) {
    const thinnest = minBy(sizes, (size) => lengthIn(size, 'mm', '.')!)!
    sizes.splice(sizes.lastIndexOf(thinnest), 1)
    cells.thickness ??= thinnest
  }
  if (sizes) [cells.length, cells.width] = widthFirst ? sizes.toReversed() : sizes
  else cells.length = written
}

function entryOf(row: Row, columns: Columns, { headings }: Header): Entry {
  const cells: Entry['cells'] = {}
  columns.forEach((field, column) => {
    const cell = row.cells[column] ?? ''
    if (field && cell !== '' && cell !== '-' && cell !== '–') cells[field] = cell
  })
  spreadSizes(cells, headings[columns.indexOf('size')]?.widthFirst)
  return { row: row.number, cells }
}

function reasonToLeaveOut(row: Row, { cells }: Entry, header: Header): MessageKey | undefined {
  const filled = row.cells.filter((cell) => cell !== '')
  const first = String(filled.find((cell) => /^\p{L}/u.test(String(cell))) ?? '')
  const sized = cells.length !== undefined && isMeasure(cells.length)
  if ((sized ? ONLY_TOTAL : TOTAL).test(first) && (!sized || filled[0] === first)) return 'import.row.total'
  if (HARDWARE.test(String(cells.type ?? cells.material)) || NOT_CUT.test(String(cells.type)))
    return 'import.row.notCut'
  if (cells.enabled !== undefined && answerIn(cells.enabled) === false) return 'import.row.notEnabled'
  if (sized) return undefined
  if (fold(row.cells.join()) === fold(header.row?.cells.join() ?? '')) return 'import.row.header'
  // A note or a subtitle, or a line of a form that has only its number and the zeros of its formulas.
  const unused = Object.values(cells).every((cell) => cell === undefined || answerIn(cell) === false)
  return unused || (filled.length === 1 && !/^[\d.,-]+$/.test(String(filled[0]))) ? 'import.row.note' : undefined
}

/** A separator inside a name or a number pushes the cells after it under the wrong headings. */
function shiftTest({ row: headerRow, body }: Header, separator?: string): (row: Row) => boolean {
  if (!separator) return () => false
  const usual = minBy(
    Map.groupBy(body, ({ cells }) => cells.length),
    ([length, rows]) => length / 1000 - rows.length,
  )![0]
  const expected = headerRow?.cells.length ?? usual
  return ({ cells }) =>
    cells.slice(expected).some((cell) => cell !== '') || (separator === ',' && cells.length > Math.max(expected, usual))
}

export function sortRows(
  header: Header,
  columns: Columns,
  separator?: string,
): { entries: Entry[]; problems: RowProblem[] } {
  const entries: Entry[] = []
  const problems: RowProblem[] = []
  for (const row of header.titles) {
    const { length = '', quantity = '' } = entryOf(row, columns, header).cells
    if (isMeasure(length) && isMeasure(quantity))
      problems.push({ row: row.number, code: 'import.row.aboveHeader', faulty: true })
  }
  const isShifted = shiftTest(header, separator)
  for (const row of header.body) {
    const entry = entryOf(row, columns, header)
    const code = reasonToLeaveOut(row, entry, header)
    if (code) problems.push({ row: row.number, code, faulty: false })
    else if (isShifted(row)) problems.push({ row: row.number, code: 'import.row.shifted', faulty: true })
    else entries.push(entry)
  }
  return { entries, problems }
}
