// A table as understood, before any workshop is asked about its materials:
// header -> columns -> entries -> units and decimal mark -> rows, each step with the doubts that it leaves.
import type { Choices, Doubt, ListRow, PartRow, RowProblem, StockRow } from '../../../shared/api/imports.ts'
import { Refusal } from '../../../shared/errors.ts'
import type { Unit } from '../../../shared/lengths.ts'
import { LIMITS } from '../../../shared/limits.ts'
import type { ListKind } from '../../../shared/list-fields.ts'
import { BadCell, CellReader, type Notation } from './cell-reader.ts'
import { type Columns, mapColumns } from './columns.ts'
import { findDecimalMark } from './decimal-mark.ts'
import { type Entry, sortRows } from './entries.ts'
import { findHeader, type Header } from './header.ts'
import { byMaterialName } from './names.ts'
import { partRow, stockRow } from './rows.ts'
import { readSource, type Source } from './source.ts'
import { columnLetter, tooManyRows } from './table.ts'
import { findUnits } from './units.ts'

export interface ListFile extends Source {
  list: ListKind
  header: Header
}

export interface Reading extends Notation {
  file: ListFile
  columns: Columns
  /** A stock list as we export it: its numbers have no grouping, and its materials are told apart to the letter. */
  exported: boolean
  /** The sizes are those to saw, with the banding already deducted. */
  rawSizes: boolean
  rows: (PartRow | StockRow)[]
  problems: RowProblem[]
  doubts: Doubt[]
}

export type Objection = Omit<RowProblem, 'row'>

export const NO_WIDTH: Objection = { code: 'import.row.noWidth', faulty: true }

export async function openList(list: ListKind, content: Buffer | string, choices: Choices): Promise<ListFile> {
  const source = await readSource(content, choices)
  const header = findHeader(source.table.rows)
  if (header.body.length === 0) throw new Refusal('import.empty')
  return { ...source, list, header }
}

function readRows(
  list: ListKind,
  entries: Entry[],
  notation: Notation,
  { material = '', thickness, offcut = false }: Choices,
): Pick<Reading, 'rows' | 'problems'> {
  const rows: Reading['rows'] = []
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
export function without(reading: Reading, objections: Map<ListRow, Objection>): Reading {
  const problems = [...reading.problems, ...[...objections].map(([{ row }, objection]) => ({ row, ...objection }))]
  const rows = reading.rows.filter((row) => !objections.has(row))
  return { ...reading, rows, problems: problems.sort((a, b) => a.row - b.row) }
}

/** A row with no width among panels of its material has lost the width; it is not a bar. */
function withoutLostWidths(reading: Reading): Reading {
  const lost = [...byMaterialName(reading.rows).values()].flatMap((rows) => {
    const panels = new Set(rows.filter(({ width, bar }) => width !== null && !bar).map(({ thickness }) => thickness))
    return rows.filter(({ width, bar, thickness }) => width === null && !bar && panels.has(thickness))
  })
  return without(reading, new Map(reading.exported ? [] : lost.map((row) => [row, NO_WIDTH])))
}

/** `usualUnit` holds where neither the file nor the user names one. */
export function readList(file: ListFile, choices: Choices, usualUnit: Unit): Reading {
  const { list, header, table } = file
  const { columns, doubt: columnDoubt } = mapColumns(list, header, choices.columns)
  const { entries, problems: leftOut } = sortRows(header, columns, table.separator)
  if (entries.length > LIMITS.rows) throw tooManyRows()
  const { units, doubts: unitDoubts } = findUnits(header, columns, entries, choices, usualUnit)

  const exported = (['code', 'offcut', 'minimum', 'buyable', 'grain'] as const).every((field) =>
    columns.includes(field),
  )
  const likely = table.separator === ';' ? ',' : '.'
  const stated = choices.decimal ?? (exported && /[;,]/.test(table.separator ?? '') ? likely : undefined)
  const { decimal, doubt: decimalDoubt } = stated ? { decimal: stated } : findDecimalMark(entries, units, likely)

  const labels = Object.fromEntries(
    columns.flatMap((field, column) => (field ? [[field, header.headings[column].text || columnLetter(column)]] : [])),
  )
  const { rows, problems } = readRows(list, entries, { units, decimal, labels }, choices)
  // Doubts about the numbers mean nothing until the columns are right.
  const doubts = [file.doubt, ...(columnDoubt ? [columnDoubt] : [...unitDoubts, decimalDoubt])]
  return withoutLostWidths({
    file,
    columns,
    units,
    decimal,
    labels,
    exported,
    rawSizes: header.headings[columns.indexOf('length')]?.rank < 0,
    rows,
    problems: [...leftOut, ...problems],
    doubts: doubts.filter((doubt) => doubt !== undefined),
  })
}
