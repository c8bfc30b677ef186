// Finds the tables in a sheet. One ends where another header begins, or a caption such as `Summary`.
import { Refusal } from '../../../../shared/errors.ts'
import { MAX_TABLES, type TableRole } from '../../../../shared/list-fields.ts'
import { headingsIn, namesLength } from '../columns/headings.ts'
import { filled, type Row } from '../table.ts'
import { isMeasure } from '../values.ts'
import { captionOf, roleNamedBy } from './captions.ts'
import { findHeader, type Header, headerIndex, isUnitsRow, isWordy, statesFacts } from './header.ts'

export interface FoundTable extends Header {
  /** What its caption says that it is. */
  captioned?: TableRole
}

/** Where a table's own rows begin: at its header, or at a caption under which the header above still holds. */
interface Start {
  at: number
  headed: boolean
}

const followsGap = (rows: Row[], at: number): boolean => at === 0 || rows[at].number > rows[at - 1].number + 1
const isTitle = (row: Row): boolean => captionOf(row) !== undefined || statesFacts(row)

/** Words that stand over the numbers of the rows below, and are known headings or stand apart from the rows above. */
function isHeader(rows: Row[], at: number): boolean {
  const row = rows[at]
  if (filled(row).length < 2 || !isWordy(row) || statesFacts(row) || isUnitsRow(row)) return false
  const next = rows[at + 1 + Number(isUnitsRow(rows[at + 1]))]
  const numbers = next?.cells.flatMap((cell, column) => (isMeasure(cell) ? column : [])) ?? []
  if (numbers.filter((column) => row.cells[column]).length <= numbers.length / 2) return false
  const known = headingsIn(row.cells).filter(({ meaning }) => meaning).length
  return known > filled(row).length / 2 || followsGap(rows, at) || isTitle(rows[at - 1])
}

function findStarts(rows: Row[]): Start[] {
  const first = headerIndex(rows)
  const starts: Start[] = []
  let aside = false
  for (let at = 0; at < rows.length; at++) {
    const caption = at > first && rows[at + 1] && !isWordy(rows[at + 1]) ? captionOf(rows[at]) : undefined
    const role = caption === undefined ? undefined : roleNamedBy(caption)
    const apart = role === 'stock' || role === 'other'
    // Two columns above the list are labels and their values.
    const heads = at === first || (isHeader(rows, at) && (at > first ? at > first + 1 : filled(rows[at]).length > 2))
    if (heads) starts.push({ at, headed: true })
    else if (caption !== undefined && first >= 0 && (apart || aside)) starts.push({ at, headed: false })
    else continue
    aside = heads
      ? rows.slice(Math.max(0, at - 1), at).some((row) => roleNamedBy(captionOf(row) ?? '') === 'stock')
      : apart
  }
  return starts
}

/** The titles above a header go with it, but a note right under the table before stays there. */
function firstTitle(rows: Row[], { at, headed }: Start, floor: number): number {
  let first = at
  const above = rows[at - 1]
  if (
    headed &&
    at > floor &&
    isWordy(above) &&
    !followsGap(rows, at) &&
    (followsGap(rows, at - 1) || above.cells[0] === '')
  )
    first--
  while (headed && first > floor && isTitle(rows[first - 1])) first--
  const afterGap = rows.slice(first, at + 1).findIndex((_, index) => followsGap(rows, first + index))
  return afterGap > 0 && !rows.slice(first, first + afterGap).some(statesFacts) ? first + afterGap : first
}

/** Two lists beside each other, with an empty column between them. Each keeps its place in the sheet. */
function sideBySide(table: Header): Header[] {
  const { headings, body, titles, row } = table
  const isSized = (from: number, to?: number): boolean =>
    headings.slice(from, to).some(({ meaning, loose }) => meaning === 'length' && !loose)
  const gap = headings.findIndex(
    ({ text }, column) => !text && isSized(0, column) && isSized(column) && body.every(({ cells }) => !cells[column]),
  )
  if (gap < 0) return [table]
  return [true, false].map((left) => {
    const owns = (column: number): boolean => column < gap === left
    const own = (rows: Row[]): Row[] =>
      rows
        .map((each) => ({ ...each, cells: each.cells.map((cell, column) => (owns(column) ? cell : '')) }))
        .filter((each) => filled(each).length > 0)
    const ownHeadings = headings.map((heading, column) => (owns(column) ? heading : { text: '', rank: 0 }))
    return {
      titles: own(titles),
      row: own([row!])[0],
      headings: ownHeadings,
      namesSize: ownHeadings.some(namesLength),
      body: own(body),
    }
  })
}

export function findTables(rows: Row[]): FoundTable[] {
  const starts = findStarts(rows)
  const tops = starts.map((start, index) => firstTitle(rows, start, index > 0 ? starts[index - 1].at + 1 : 0))
  const tables: Header[] = []
  // Rows of numbers before the first header are a list without one, unless they stand above the header of their own.
  const lead = rows.slice(0, tops[0])
  const isHeadless = starts.length === 0 || (headerIndex(rows) < 0 && lead.length > 0)
  if (isHeadless) tables.push(findHeader(lead, -1))
  for (const [index, { at, headed }] of starts.entries()) {
    const top = index === 0 && !isHeadless ? 0 : tops[index]
    const own = rows.slice(top, tops[index + 1])
    const above = tables.findLast(({ namesSize }) => namesSize) ?? tables.at(-1)!
    tables.push(
      ...(headed ? sideBySide(findHeader(own, at - top)) : [{ ...above, titles: [own[0]], body: own.slice(1) }]),
    )
    if (tables.length > MAX_TABLES) throw new Refusal('import.tooManyTables', { limit: MAX_TABLES })
  }
  const roleAbove = ({ titles }: Header): TableRole | undefined =>
    titles
      .slice(-3)
      .map((row) => roleNamedBy(captionOf(row) ?? ''))
      .findLast(Boolean)
  return tables.filter(({ body }) => body.length > 0).map((table) => ({ ...table, captioned: roleAbove(table) }))
}
