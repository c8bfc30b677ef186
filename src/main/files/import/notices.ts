// What the user should know about a reading, and need not answer. With the problems, these account for every row.
import type { Problem } from '../../../shared/errors.ts'
import type { Reading } from './reading.ts'

const ROWS_NAMED = 10

export function rowNumbers(rows: number[]): string {
  return rows.slice(0, ROWS_NAMED).join(', ') + (rows.length > ROWS_NAMED ? ', …' : '')
}

export function noticesOf({ file: { list, promob }, tables, unusedRows, rows, guessedMaterial }: Reading): Problem[] {
  const passedOver = tables.filter(({ role }) => role === 'other' || (role === 'parts' && list === 'stock'))
  const notices: Problem[] = passedOver.map((table) => ({ code: 'import.notice.table', values: { ...table } }))
  if (unusedRows.length > 0)
    notices.push({ code: 'import.notice.unused', values: { count: unusedRows.length, rows: rowNumbers(unusedRows) } })
  if (guessedMaterial) notices.push({ code: 'import.notice.material', values: { column: guessedMaterial } })
  if (promob?.uncut) notices.push({ code: 'import.notice.uncut', values: { count: promob.uncut } })
  if (promob && rows.some((row) => 'edges' in row && row.edges.some(Boolean)))
    notices.push({ code: 'import.notice.promobEdges' })
  return notices
}
