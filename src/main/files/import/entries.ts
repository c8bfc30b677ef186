// Sorts the rows of a table into entries, whose cells go by their field, and rows that are not entries at all.
import type { RowProblem } from '../../../shared/api/imports.ts'
import { minBy } from '../../../shared/collections.ts'
import type { Field } from '../../../shared/list-fields.ts'
import type { MessageKey } from '../../../shared/messages/translate.ts'
import { fold } from '../../../shared/search-text.ts'
import { answerIn, namesMaterial } from './cell-words.ts'
import { readHeading } from './columns/headings.ts'
import type { Columns } from './columns/mapping.ts'
import { type Cell, filled, isDash, type Row } from './table.ts'
import { captionOf, type Facts, factsIn } from './tables/captions.ts'
import { type Header, isUnitsRow, isWordy, statesFacts } from './tables/header.ts'
import { countIn, isMeasure, lengthIn, sizesIn } from './values.ts'

export interface Entry {
  row: number
  /** Empty cells are absent. */
  cells: Partial<Record<Field, Cell>>
}

interface SortedRows {
  entries: Entry[]
  problems: RowProblem[]
  unusedRows: number[]
  client?: string
}

const TOTAL = /^(grand |sub-? ?)?(tota(l|ls|is|les|le|li|ux)|sum|soma|suma|summe|gesamt(summe)?)\b/i
/** A part may be named `Total rail`. */
const ONLY_TOTAL = new RegExp(
  `${TOTAL.source}( de| of)?( (geral|general|pe[cç]as|parts|pieces|qty|quantity|lengths?|comprimento|[aá]rea|linear|met(er|re|ro)s))*( ?\\(.*\\))? ?:?$`,
  'i',
)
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

export function entryOf(row: Row, columns: Columns, { headings }: Header): Entry {
  const cells: Entry['cells'] = {}
  // A title merged over the whole row is in no column.
  const mergedInto = row.mergedInto && filled(row).length > 2 ? row.mergedInto : undefined
  columns.forEach((field, column) => {
    const cell = row.cells[mergedInto?.[column] ?? column] ?? ''
    if (field && cell !== '' && !isDash(cell)) cells[field] = cell
  })
  spreadSizes(cells, headings[columns.indexOf('size')]?.widthFirst)
  if (cells.inches !== undefined) cells.length ??= 0
  return { row: row.number, cells }
}

const isNothing = (cell?: Cell): boolean =>
  cell === undefined || (countIn(cell, '.') ?? lengthIn(cell, 'mm', '.')) === 0
const isSized = ({ length, inches }: Entry['cells']): boolean =>
  [length, inches].some((cell) => !isNothing(cell) && isMeasure(cell!))

/** A line of a form that has only its number, the zeros of its formulas and what every line is filled with. */
function isUnused(row: Row, { cells }: Entry): boolean {
  const { name = '', length, width, inches, quantity } = cells
  if (![length, width, inches].every(isNothing)) return false
  const unnamed = !/\p{L}{2}/u.test(String(name)) && !isWordy(row)
  const zeroed =
    length !== undefined || filled(row).every((cell) => isMeasure(cell) || isDash(cell) || answerIn(cell) === false)
  const sizesZero = length !== undefined && width !== undefined
  return unnamed && zeroed && (isNothing(quantity) || sizesZero)
}

function reasonToLeaveOut(row: Row, { cells }: Entry, header: Header): MessageKey | undefined {
  const all = filled(row)
  const first = String(all.find((cell) => /^\p{L}/u.test(String(cell))) ?? '')
  const sized = isSized(cells)
  if ((sized ? ONLY_TOTAL : TOTAL).test(first) && (!sized || all[0] === first)) return 'import.row.total'
  if (HARDWARE.test(String(cells.type ?? cells.material)) || NOT_CUT.test(String(cells.type)))
    return 'import.row.notCut'
  if (cells.enabled !== undefined && answerIn(cells.enabled) === false) return 'import.row.notEnabled'
  if (sized) return undefined
  if (cells.quantity !== undefined && isNothing(cells.quantity) && isNothing(cells.length))
    return 'import.row.noQuantity'
  if (fold(all.join()) === fold(header.row ? filled(header.row).join() : '') || isUnitsRow(row))
    return 'import.row.header'
  const blank = Object.values(cells).every((cell) => cell === undefined || answerIn(cell) === false)
  const labelled = statesFacts(row) && (all.length <= 2 || isWordy(row) || String(all[0]).endsWith(':'))
  return blank || labelled || (all.length === 1 && !/^[\d.,-]+$/.test(String(all[0]))) ? 'import.row.note' : undefined
}

/** The rows under the list and apart from it that are words, or a label and its figure: `Kerf | 3`. */
function footnotes(body: Row[]): Set<Row> {
  const usual = filled(body[body.length > 2 ? 1 : 0]).length
  const isLabelled = (row: Row): boolean =>
    filled(row).length === 2 && !isMeasure(filled(row)[0]) && (usual > 2 || statesFacts(row))
  const tail = body.findLastIndex((row) => !isWordy(row) && !isLabelled(row) && !statesFacts(row)) + 1
  const first = body.findIndex(
    (row, at) =>
      at >= Math.max(tail, 1) && (row.number > body[at - 1].number + 1 || statesFacts(row) || captionOf(row)),
  )
  return new Set(first < 0 ? [] : body.slice(first))
}

/** Where every group of rows stands under the name of a board or a wood, those are their materials. */
function materialCaptions({ titles, body }: Header, columns: Columns): Set<Row> {
  const heads = [...titles.slice(-1), ...body.filter((_, at) => at + 1 < body.length)].filter((row) =>
    namesMaterial(captionOf(row) ?? ''),
  )
  return new Set(heads.length > 1 && !columns.includes('material') ? heads : [])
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

function aboveHeader(header: Header, columns: Columns): RowProblem[] {
  return header.titles.flatMap((row) => {
    const { length = '', quantity = '' } = entryOf(row, columns, header).cells
    const isPart = isMeasure(length) && isMeasure(quantity) && !statesFacts(row)
    return isPart ? { row: row.number, code: 'import.row.aboveHeader' as const, faulty: true } : []
  })
}

export function sortRows(header: Header, columns: Columns, separator?: string): SortedRows {
  const sorted: SortedRows = { entries: [], problems: aboveHeader(header, columns), unusedRows: [] }
  const [isShifted, notes, captions] = [
    shiftTest(header, separator),
    footnotes(header.body),
    materialCaptions(header, columns),
  ]
  const facts: Facts = {}
  /** What a row above says holds for the rows below that do not say it themselves. */
  const learn = (row: Row, stated: boolean): boolean => {
    const said = captions.has(row) ? { material: captionOf(row) } : stated ? factsIn(row) : {}
    Object.assign(facts, said)
    return Object.keys(said).length > 0
  }
  const underCaption = (row: Row): void => {
    const caption = captionOf(row)
    if (caption) facts.offcut = readHeading(caption).meaning === 'offcut' ? 'yes' : undefined
  }
  for (const row of header.titles) underCaption(row)
  for (const row of header.titles) learn(row, true)
  for (const row of header.body) {
    const entry = entryOf(row, columns, header)
    const reason = reasonToLeaveOut(row, entry, header)
    if (reason) underCaption(row)
    const code = notes.has(row) ? (reason ?? 'import.row.note') : reason
    if (isUnused(row, entry) && code !== 'import.row.total') sorted.unusedRows.push(row.number)
    else if (code === 'import.row.note' && !notes.has(row) && learn(row, statesFacts(row))) continue
    else if (code) sorted.problems.push({ row: row.number, code, faulty: false })
    else if (isShifted(row)) sorted.problems.push({ row: row.number, code: 'import.row.shifted', faulty: true })
    else sorted.entries.push({ row: row.number, cells: { ...facts, ...entry.cells } })
  }
  return { ...sorted, client: facts.client?.toString() }
}
