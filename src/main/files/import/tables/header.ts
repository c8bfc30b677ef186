// Divides a table into the titles, the header and the body. A header may take two rows, or have a row of units below.
import { range } from '../../../../shared/collections.ts'
import { parseUnit } from '../../../../shared/length-text.ts'
import { fold } from '../../../../shared/search-text.ts'
import {
  countKnownHeadings,
  type Heading,
  headingsIn,
  namesLength,
  readHeading,
  unitInText,
} from '../columns/headings.ts'
import { type Cell, columnCount, filled, isDash, type Row } from '../table.ts'
import { isMeasure } from '../values.ts'

export interface ColumnHeading extends Heading {
  text: string
  /** The format fixes the meaning, whatever the cells hold. */
  stated?: boolean
}

export interface Header {
  titles: Row[]
  /** None in a list without a header. */
  row?: Row
  headings: ColumnHeading[]
  namesSize: boolean
  body: Row[]
}

/** The first header is looked for among this many rows. */
const SEARCHED_ROWS = 100
const OTHER_UNIT =
  /^(\(.*\)|\[.*\]|\p{L}{0,2}\p{Sc}(\/.{1,5})?|[A-Z]{3}|kg|°|deg|m[²³]|pcs?\.?|pieces|p[cç]s?|pe[cç]as|un(d|id)?\.?|st(k|ück)\.?)$/u

export const isWordy = (row: Row | undefined): boolean => row !== undefined && !row.cells.some(isMeasure)
const unbracketed = (cell: Cell): string => String(cell).replace(/^[([](.*)[)\]]$/, '$1')

/** `Material: | Oak`, or the same in one cell. A header may have colons too, but after every word. */
export function statesFacts(row: Row): boolean {
  const cells = filled(row).map(String)
  if (cells[0].endsWith(':')) return cells[1]?.endsWith(':') === false
  // A part may be named `Base: side`, but its numbers have no labels.
  return (
    /^\p{L}[^:]{0,30}: ?\S/u.test(cells[0]) &&
    cells.every((cell, at) => !isMeasure(cell) || cells[at - 1].endsWith(':'))
  )
}

export function isUnitsRow(row: Row | undefined): boolean {
  if (!row || !isWordy(row)) return false
  const cells = filled(row).map(String)
  const isUnit = (text: string): boolean => !!parseUnit(text) || isDash(text) || OTHER_UNIT.test(text)
  const isLength = (text: string): boolean => !!parseUnit(unbracketed(text))
  const isBare = cells.every((text) => isUnit(text)) && cells.some((text) => !/^[A-Z]{3}$|^-$/.test(text))
  return isBare || (cells.some(isLength) && cells.every((text) => isUnit(text) || text.length <= 8))
}

/** -1 if the rows have no header. */
export function headerIndex(rows: Row[]): number {
  const searched = rows.slice(0, SEARCHED_ROWS)
  const known = searched.map((row) => {
    const count = statesFacts(row) ? 0 : countKnownHeadings(row.cells)
    return count > row.cells.filter(isMeasure).length ? count : 0
  })
  const sized = (index: number): boolean => headingsIn(searched[index].cells).some(namesLength)
  const firstData = searched.findIndex((row) => !isWordy(row) && filled(row).length > 1 && !statesFacts(row))
  const above = searched[firstData - 1 - Number(firstData > 1 && isUnitsRow(searched[firstData - 1]))]
  return (
    [
      known.findIndex((count, index) => count > 1 && sized(index)),
      known.findIndex((count) => count > 1 && count === Math.max(...known)),
      known.findIndex((count, index) => count === 1 && sized(index)),
      // Headings in a language that we do not know still stand right above the first numbers.
      above && filled(above).length > 1 && !statesFacts(above) ? searched.indexOf(above) : -1,
    ].find((index) => index >= 0) ?? -1
  )
}

/** The lower heading is the more exact: `Length` under `Size (cm)`. A group's name runs on over the blanks beside it. */
function stack(upper: Row | undefined, lower: Row, columns: number): ColumnHeading[] {
  let group = ''
  return range(columns).map((column) => {
    const [above, below] = [upper?.cells[column], lower.cells[column]].map((cell) => String(cell ?? ''))
    if (above || !below) group = above
    const text = below || above
    const [alone, grouped] = [readHeading(text), readHeading(above === below ? text : `${group} ${below}`)]
    // Nothing marks where a group ends, so a known heading beside it keeps its meaning unless the two make a better one.
    const isVague =
      grouped.meaning === 'size' ||
      grouped.meaning === 'banding' ||
      (grouped.loose && !grouped.meaning?.startsWith('angle'))
    const keepsOwn = !grouped.meaning || (isVague && alone.meaning && !(above && grouped.meaning === 'banding'))
    const heading = keepsOwn ? { ...alone, rank: alone.rank + Number(grouped.meaning === 'banding') } : grouped
    return { ...heading, unit: alone.unit ?? unitInText(group), text }
  })
}

/** Under a header that leaves gaps for it, or names each group once. It may number the edges of a group. */
function isLowerHeader(row: Row | undefined, upper: Row): boolean {
  if (!row || row.cells.join() === upper.cells.join()) return false
  const cells = filled(row)
  const fillsGap = row.cells.some((cell, column) => cell !== '' && !upper.cells[column])
  if (!isWordy(row)) return fillsGap && /^1,2(,3,4|,1,2)?$/.test(cells.join())
  if (isUnitsRow(row) && !(fillsGap && cells.every((cell) => /^(f|in)/i.test(String(cell))))) return false
  return countKnownHeadings(row.cells) > 1 || (fillsGap && cells.length > 1 && !statesFacts(row))
}

/** `at` is the index of the header, where it is known. */
export function findHeader(rows: Row[], at = headerIndex(rows)): Header {
  if (at < 0) {
    const first = Math.max(
      0,
      rows.findIndex((row) => !isWordy(row) && !statesFacts(row)),
    )
    const headings = range(columnCount(rows)).map(() => ({ text: '', rank: 0 }))
    return { titles: rows.slice(0, first), headings, namesSize: false, body: rows.slice(first) }
  }
  const last = at + Number(isLowerHeader(rows[at + 1], rows[at]))
  const above = rows[last - 1]
  const isUpper =
    last > at || (isWordy(above) && !statesFacts(above) && (filled(above).length > 1 || above.cells[0] === ''))
  const headings = stack(isUpper ? above : undefined, rows[last], columnCount(rows.slice(isUpper ? last - 1 : last)))
  const units = isUnitsRow(rows[last + 1]) ? rows[last + 1] : undefined
  for (const [column, heading] of headings.entries()) {
    heading.unit ??= parseUnit(unbracketed(units?.cells[column] ?? ''))
    // `Size (cm)` may stand over several cells.
    const owner = headings.findLast(({ text }, before) => text && before <= column)
    if (owner?.meaning === 'size') heading.unit ??= owner.unit
  }
  return {
    titles: rows.slice(0, at),
    row: rows[last],
    headings,
    namesSize: headings.some(namesLength),
    body: rows.slice(last + (units ? 2 : 1)),
  }
}

/** Equal for tables with the same headings. */
export function layoutOf({ headings }: Header): string {
  return headings
    .map(({ text }) => fold(text))
    .join('\n')
    .trimEnd()
}
