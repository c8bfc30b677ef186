// A file as understood, before any workshop is asked about its materials. A reading is plain data, and holds none of
// the file's cells, so it crosses threads cheaply.
import type {
  Choices,
  Doubt,
  ImportPreview,
  PartRow,
  RowProblem,
  StockRow,
  TableSummary,
} from '../../../shared/api/imports.ts'
import { Refusal } from '../../../shared/errors.ts'
import type { Unit } from '../../../shared/lengths.ts'
import { LIMITS } from '../../../shared/limits.ts'
import type { ListKind } from '../../../shared/list-fields.ts'
import { type ListRows, readRows, without } from './list-rows.ts'
import { alignSets } from './matched-sets.ts'
import { readSource, type Source } from './source.ts'
import { type Row, tooManyRows } from './table.ts'
import { factsAmong } from './tables/captions.ts'
import { type Header, layoutOf } from './tables/header.ts'
import { type CastTable, castTables, summaryOf } from './tables/roles.ts'
import { isMeasure } from './values.ts'

export interface ListFile extends Source {
  list: ListKind
  tables: CastTable[]
  /** The tables that hold the list, joined where they share a header. The user's choice of columns is for the first. */
  lists: Header[]
  tablesDoubt?: Doubt
}

export interface Reading extends ListRows {
  file: Pick<ListFile, 'list' | 'sheets' | 'sheet' | 'encoding' | 'promob'>
  tables: TableSummary[]
  headings: Omit<ImportPreview['columns'][0], 'field'>[]
  /** What a parts list gives as the stock to cut them from. */
  stock: StockRow[]
  looksLikeStock: boolean
}

const SAMPLE_LENGTH = 60

/** A table of one row and no sizes above the list is a form, whose fields hold for the list. */
function asFacts({ role, row, body, namesSize }: CastTable): Row[] {
  if (role !== 'other' || !row || namesSize || body.length > 1) return []
  const pairs = row.cells.map((label, column) => [`${label}:`, body[0].cells[column] ?? ''])
  return pairs
    .filter((cells) => Object.keys(factsAmong(cells)).length > 0)
    .map((cells) => ({ number: row.number, cells }))
}

function joinAlike(all: CastTable[], role: ListKind): Header[] {
  const own = all.filter((table) => table.role === role)
  // What stands above the first table of the sheet is about all of them.
  const before = all.slice(0, all.indexOf(own[0])).flatMap((table) => [...table.titles, ...asFacts(table)])
  return [...Map.groupBy(own, layoutOf).values()].map(([first, ...more]) => ({
    ...first,
    titles: [...before, ...first.titles],
    body: [
      first.body,
      ...more.flatMap(({ titles, row, body }) => [
        titles,
        row && row.number > (titles.at(-1)?.number ?? 0) ? [row] : [],
        body,
      ]),
    ].flat(),
  }))
}

export async function openList(list: ListKind, content: Buffer | string, choices: Choices): Promise<ListFile> {
  const source = await readSource(list, content, choices)
  if (source.tables.length === 0) throw new Refusal('import.empty')
  if (source.promob && list === 'stock') throw new Refusal('import.promobNotStock')
  const { tables, doubt } = castTables(list, source.tables, choices.tables)
  return { ...source, list, tables, lists: joinAlike(tables, list), tablesDoubt: doubt }
}

const shapeOf = ({ cells }: Row): string =>
  cells
    .map((cell) => (cell === '' ? ' ' : isMeasure(cell) ? 'n' : 't'))
    .join('')
    .trimEnd()

/** Rows that look like those of the list, and unlike the rest of the summary or the notes that they stand in. */
function strayRows({ tables, lists }: ListFile): RowProblem[] {
  const shapes = new Set(
    lists[0].body
      .slice(0, 100)
      .map(shapeOf)
      .filter((shape) => /n.*n/.test(shape)),
  )
  return tables
    .filter(({ role, body }) => role === 'other' && !shapes.has(shapeOf(body[0])))
    .flatMap(({ body }) =>
      body.filter(
        (row) => shapes.has(shapeOf(row)) && !row.cells.some((cell) => /^(sub|grand )?tota/i.test(String(cell))),
      ),
    )
    .map(({ number }) => ({ row: number, code: 'import.row.stray', faulty: true }))
}

/** The columns of a further table cannot be chosen, so a doubt about them is settled by reading that table alone. */
function asFurther(read: ListRows, { body }: Header): ListRows {
  const values = { firstRow: body[0].number, lastRow: body.at(-1)!.number }
  const own: Doubt = { choice: 'tables', code: 'import.doubt.furtherTable', values }
  return { ...read, doubts: read.doubts.map((doubt) => (doubt.choice === 'columns' ? own : doubt)) }
}

/** Sizes listed without a count are what the shop buys, not what it has. */
function readStock(file: ListFile, choices: Choices, unit: Unit): ListRows[] {
  return joinAlike(file.tables, 'stock').map((header) => {
    const read = asFurther(readRows('stock', header, choices, unit, file.separator), header)
    if (!read.columns.includes('quantity'))
      for (const row of read.rows as StockRow[]) if (!row.offcut) Object.assign(row, { quantity: 0, buyable: true })
    return read
  })
}

/** `usualUnit` holds where neither the file nor the user names one. */
export function readList(file: ListFile, choices: Choices, usualUnit: Unit): Reading {
  const { list, lists, separator, sheets, sheet, encoding, promob } = file
  const main = readRows(list, lists[0], choices, usualUnit, separator)
  const forOthers = { ...choices, columns: undefined }
  const further = lists
    .slice(1)
    .map((header) => asFurther(readRows(list, header, forOthers, main.units.length, separator), header))
  const stock = list === 'parts' ? readStock(file, { ...forOthers, offcut: false }, main.units.length) : []
  const rows = [main, ...further].flatMap((read) => read.rows).sort((a, b) => a.row - b.row)
  if (rows.length > LIMITS.rows) throw tooManyRows()
  const used = [main, ...further, ...(choices.withStock ? stock : [])]
  const doubts = [file.doubt, ...(file.tablesDoubt ? [file.tablesDoubt] : used.flatMap((read) => read.doubts))].filter(
    (doubt) => doubt !== undefined,
  )
  const reading: Reading = {
    ...main,
    file: { list, sheets, sheet, encoding, promob },
    tables: promob ? [] : file.tables.map(summaryOf),
    headings: lists[0].headings.map(({ text }, column) => {
      const sample = lists[0].body.find(({ cells }) => (cells[column] ?? '') !== '')?.cells[column] ?? ''
      return { heading: text.slice(0, SAMPLE_LENGTH), sample: String(sample).slice(0, SAMPLE_LENGTH) }
    }),
    rows,
    stock: stock.flatMap((read) => read.rows as StockRow[]),
    looksLikeStock: list === 'parts' && file.tables.every((table) => table.role === 'other' || table.looksLikeStock),
    client: (promob?.client ?? main.client)?.slice(0, LIMITS.nameLength) || undefined,
    problems: [...used.flatMap((read) => read.problems), ...(choices.tables ? [] : strayRows(file))],
    unusedRows: used.flatMap((read) => read.unusedRows),
    doubts: doubts.filter(({ choice }, at) => doubts.findIndex((other) => other.choice === choice) === at),
  }
  return without(reading, list === 'parts' ? alignSets(rows as PartRow[]) : new Map())
}
