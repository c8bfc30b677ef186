// Reads the rows of the tables that share a header:
// columns -> entries -> units, decimal mark and angles -> rows, each step with the doubts that it leaves.
import type { Choices, Doubt, ListRow, PartRow, RowProblem, StockRow } from '../../../shared/api/imports.ts'
import type { Unit } from '../../../shared/lengths.ts'
import { LIMITS } from '../../../shared/limits.ts'
import type { ListKind } from '../../../shared/list-fields.ts'
import { findAngleStyle } from './angles.ts'
import { BadCell, CellReader, type Notation } from './cell-reader.ts'
import { mapColumns, type Mapping } from './columns/mapping.ts'
import { findDecimalMark } from './decimal-mark.ts'
import { type Entry, sortRows } from './entries.ts'
import { byMaterialName } from './names.ts'
import { partRow, stockRow } from './rows.ts'
import { columnLetter, tooManyRows } from './table.ts'
import type { Header } from './tables/header.ts'
import { findUnits } from './units.ts'

export interface Rows {
  rows: (PartRow | StockRow)[]
  problems: RowProblem[]
}

export interface ListRows extends Rows, Notation, Omit<Mapping, 'doubt'> {
  /** A stock list as we export it: its numbers have no grouping, and its materials are told apart to the letter. */
  exported: boolean
  /** The sizes are those to saw, with the banding already deducted. */
  rawSizes: boolean
  /** The lines of a form that nobody filled in. */
  unusedRows: number[]
  client?: string
  doubts: Doubt[]
}

export type Objection = Omit<RowProblem, 'row'>

export const NO_WIDTH: Objection = { code: 'import.row.noWidth', faulty: true }

function readEntries(
  list: ListKind,
  entries: Entry[],
  notation: Notation,
  { material = '', thickness, offcut = false }: Choices,
): Rows {
  const rows: Rows['rows'] = []
  const problems: RowProblem[] = []
  for (const entry of entries) {
    try {
      const cells = new CellReader(entry, notation)
      const row = list === 'parts' ? partRow(cells) : stockRow(cells, offcut)
      row.material ||= material
      row.thickness ??= thickness ?? null
      // A standard size may be listed with none on hand, to be bought.
      if (row.quantity > 0 || ('offcut' in row && !row.offcut)) rows.push(row)
      else problems.push({ row: entry.row, code: 'import.row.noQuantity', faulty: false })
    } catch (error) {
      if (!(error instanceof BadCell)) throw error
      problems.push({ row: entry.row, ...error.problem, faulty: true })
    }
  }
  return { rows, problems }
}

/** Moves rows from those that are read to the problems. */
export function without<Read extends Rows>(read: Read, objections: Map<ListRow, Objection>): Read {
  const problems = [...read.problems, ...[...objections].map(([{ row }, objection]) => ({ row, ...objection }))]
  const rows = read.rows.filter((row) => !objections.has(row))
  return { ...read, rows, problems: problems.sort((a, b) => a.row - b.row) }
}

/** A row with no width among panels of its material has lost the width; it is not a bar. */
function withoutLostWidths(read: ListRows): ListRows {
  const lost = [...byMaterialName(read.rows).values()].flatMap((rows) => {
    const panels = new Set(rows.filter(({ width, bar }) => width !== null && !bar).map(({ thickness }) => thickness))
    return rows.filter(({ width, bar, thickness }) => width === null && !bar && panels.has(thickness))
  })
  return without(read, new Map(read.exported ? [] : lost.map((row) => [row, NO_WIDTH])))
}

/** `usualUnit` holds where neither the file nor the user names one. */
export function readRows(
  list: ListKind,
  header: Header,
  choices: Choices,
  usualUnit: Unit,
  separator?: string,
): ListRows {
  const { columns, doubt: columnDoubt, guessedMaterial } = mapColumns(list, header, choices.columns)
  const { entries, problems: leftOut, unusedRows, client } = sortRows(header, columns, separator)
  if (entries.length > LIMITS.rows) throw tooManyRows()
  const { units, assumed, doubts: unitDoubts } = findUnits(header, columns, entries, choices, usualUnit)

  const exported = (['code', 'offcut', 'minimum', 'buyable', 'grain'] as const).every((field) =>
    columns.includes(field),
  )
  const likely = separator === ';' ? ',' : '.'
  const stated = choices.decimal ?? (exported && /[;,]/.test(separator ?? '') ? likely : undefined)
  const { decimal, doubt: decimalDoubt } = stated ? { decimal: stated } : findDecimalMark(entries, units, likely)
  const { style: angles, doubt: angleDoubt } = choices.angles ? { style: choices.angles } : findAngleStyle(entries)

  const labels = Object.fromEntries(
    columns.flatMap((field, column) => (field ? [[field, header.headings[column].text || columnLetter(column)]] : [])),
  )
  const notation = { units, unitAssumed: assumed, decimal, angles, labels }
  const { rows, problems } = readEntries(list, entries, notation, choices)
  // Doubts about the numbers mean nothing until the columns are right.
  const doubts = columnDoubt ? [columnDoubt] : [...unitDoubts, decimalDoubt, angleDoubt]
  return withoutLostWidths({
    ...notation,
    columns,
    exported,
    rawSizes: header.headings[columns.indexOf('length')]?.rank < 0,
    rows,
    problems: [...leftOut, ...problems],
    unusedRows,
    guessedMaterial,
    client,
    doubts: doubts.filter((doubt) => doubt !== undefined),
  })
}
