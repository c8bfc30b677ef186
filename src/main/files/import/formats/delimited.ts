// CSV and TSV. The separator is the one that brings out the most known headings, or else the most regular rows.
import Papa from 'papaparse'
import { minBy } from '../../../../shared/collections.ts'
import { Refusal } from '../../../../shared/errors.ts'
import { countKnownHeadings } from '../columns/headings.ts'
import { addRow, cleanText, type Row, type Table, tooManyRows } from '../table.ts'

/** The comma comes last because it is also a decimal mark. */
const SEPARATORS = ['\t', ';', '|', ',']
const SAMPLE_LINES = 100
/** A spreadsheet saves no more lines than this, blank ones included. */
const MAX_LINES = 2 ** 20 + 1
const LONGEST_LINE = 100_000

function parse(text: string, delimiter: string): Papa.ParseResult<string[]> {
  return Papa.parse<string[]>(text, { delimiter, newline: '\n' })
}

function split(text: string, separator: string): string[][] {
  const spaceBeforeQuote = new RegExp(`(^|[${separator}]) +(?="(?!"[^${separator}\\n]))`, 'gm')
  const tidy = text.replace(spaceBeforeQuote, '$1')
  const { data, errors } = parse(tidy, separator)
  if (errors.length === 0) return data
  // A stray quote would swallow the rows after it, so each line then stands alone.
  return tidy.split('\n').map((line) => {
    const alone = line.includes('"') ? parse(line, separator) : undefined
    return alone?.errors.length === 0 ? alone.data[0] : line.split(separator)
  })
}

function findSeparator(text: string): string {
  const lines = text
    .trimStart()
    .slice(0, 1 << 16)
    .split('\n')
  const sample = lines.filter((line) => line.trim()).slice(0, SAMPLE_LINES)
  return minBy(SEPARATORS, (separator) => {
    const rows = split(sample.join('\n'), separator)
    const headings = Math.max(0, ...rows.map((cells) => countKnownHeadings(cells.map(cleanText))))
    const byLength = Map.groupBy(rows, ({ length }) => length)
    const regular = Math.max(0, ...[...byLength].map(([length, alike]) => (length > 1 ? alike.length : 0)))
    const divided = rows.filter(({ length }) => length > 1).length
    // A lone column of `720,5` has a heading and is not divided by its decimal commas.
    const lone = headings === 1 && rows[0].length === 1 && separator === ',' && rows.every(({ length }) => length < 3)
    return -(headings > 1 ? headings * 1000 : 0) - (lone ? 0 : regular + divided)
  })!
}

/** Writers put an apostrophe before text that a spreadsheet would take for a formula. */
const unguarded = (text: string): string => (text[0] === "'" ? text.replace(/^'(?=[=+\-@\t\r\n'])/, '') : text)

function checkLines(text: string): void {
  for (let [line, start] = [1, 0]; start < text.length; line++) {
    const end = text.indexOf('\n', start) + 1 || text.length
    if (line > MAX_LINES) throw tooManyRows()
    if (end - start > LONGEST_LINE) throw new Refusal('import.lineTooLong', { row: line, limit: LONGEST_LINE })
    start = end
  }
}

export function readDelimited(whole: string): Table {
  const unixText = whole.replace(/\r\n?/g, '\n')
  checkLines(unixText)
  const declared = /^"?sep=([\t;|,])"?[\t;|, ]*$/im.exec(unixText.slice(0, 300).split('\n')[0])
  const text = declared ? unixText.slice(declared[0].length) : unixText
  const separator = declared?.[1] ?? findSeparator(text)
  const rows: Row[] = []
  for (const [index, cells] of split(text, separator).entries())
    addRow(
      rows,
      index + 1,
      cells.map((cell) => cleanText(unguarded(cell))),
    )
  return { rows, separator }
}
