// Divides a table into the titles, the header and the body. A header may take two rows, or have a row of units below.
import { range } from '../../../shared/collections.ts'
import { parseUnit } from '../../../shared/length-text.ts'
import { countKnownHeadings, type Heading, namesLength, readHeading, unitInText } from './headings.ts'
import { type Cell, columnCount, type Row } from './table.ts'
import { isMeasure } from './values.ts'

export interface Header {
  titles: Row[]
  /** None in a list without a header. */
  row?: Row
  headings: (Heading & { text: string })[]
  namesSize: boolean
  body: Row[]
}

/** The header is looked for among this many rows. */
const SEARCHED_ROWS = 100

const filled = ({ cells }: Row): Cell[] => cells.filter((cell) => cell !== '')
const isWordy = (row: Row | undefined): row is Row => row !== undefined && !row.cells.some(isMeasure)
const unbracketed = (cell: Cell): string => String(cell).replace(/^[([](.*)[)\]]$/, '$1')

function isUnitsRow(row: Row | undefined): row is Row {
  if (!isWordy(row)) return false
  const isUnit = (cell: Cell): boolean => /^(\(.*\)|\[.*\])$/.test(String(cell)) || !!parseUnit(String(cell))
  return filled(row).some(isUnit) && filled(row).every((cell) => isUnit(cell) || String(cell).length <= 5)
}

function headerIndex(rows: Row[]): number {
  const searched = rows.slice(0, SEARCHED_ROWS)
  const known = searched.map((row) => {
    const count = countKnownHeadings(row.cells)
    return count > row.cells.filter(isMeasure).length ? count : 0
  })
  const sized = (index: number): boolean => searched[index].cells.map(readHeading).some(namesLength)
  const firstData = searched.findIndex((row) => !isWordy(row) && filled(row).length > 1)
  return (
    [
      known.findIndex((count, index) => count > 1 && sized(index)),
      known.findIndex((count) => count > 1 && count === Math.max(...known)),
      known.findIndex((count, index) => count === 1 && sized(index)),
      // Headings in a language that we do not know still stand right above the first numbers.
      firstData > 0 && filled(searched[firstData - 1]).length > 1 ? firstData - 1 : -1,
    ].find((index) => index >= 0) ?? -1
  )
}

/** The lower heading is the more exact: `Length` under `Size (cm)`. A group's name runs on over the blanks beside it. */
function stack(upper: Row | undefined, lower: Row, columns: number): Header['headings'] {
  let group = ''
  return range(columns).map((column) => {
    const [above, below] = [upper?.cells[column], lower.cells[column]].map((cell) => String(cell ?? ''))
    if (above || !below) group = above
    const text = below || above
    const [alone, grouped] = [readHeading(text), readHeading(`${group} ${below}`)]
    const heading = grouped.meaning && (grouped.meaning !== 'size' || !alone.meaning) ? grouped : alone
    return { ...heading, unit: alone.unit ?? unitInText(group), text }
  })
}

export function findHeader(rows: Row[]): Header {
  const columns = columnCount(rows)
  let last = headerIndex(rows)
  if (last < 0) {
    const first = Math.max(
      0,
      rows.findIndex((row) => !isWordy(row)),
    )
    const headings = range(columns).map(() => ({ text: '', rank: 0 }))
    return { titles: rows.slice(0, first), headings, namesSize: false, body: rows.slice(first) }
  }
  const next = rows[last + 1]
  if (isWordy(next) && countKnownHeadings(next.cells) > 1 && next.cells.join() !== rows[last].cells.join()) last++
  const above = rows[last - 1]
  const upper = isWordy(above) && (filled(above).length > 1 || above.cells[0] === '') ? above : undefined
  const headings = stack(upper, rows[last], columns)
  const units = isUnitsRow(rows[last + 1]) ? rows[last + 1] : undefined
  for (const [column, heading] of headings.entries())
    heading.unit ??= parseUnit(unbracketed(units?.cells[column] ?? ''))
  return {
    titles: rows.slice(0, last),
    row: rows[last],
    headings,
    namesSize: headings.some(namesLength),
    body: rows.slice(last + (units ? 2 : 1)),
  }
}
