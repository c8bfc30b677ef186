// Tells the format from the content, since the name of a file often lies, and finds the table that holds the list.
import type { Choices, Doubt } from '../../../shared/api/imports.ts'
import { Refusal } from '../../../shared/errors.ts'
import type { Encoding } from '../../../shared/list-fields.ts'
import { fold } from '../../../shared/search-text.ts'
import { readDelimited } from './formats/delimited.ts'
import { decodeText } from './formats/encoding.ts'
import { findHeader } from './header.ts'
import type { Table } from './table.ts'

export interface Source {
  table: Table
  sheets: string[]
  sheet?: string
  encoding?: Encoding
  doubt?: Doubt
}

const SIGNATURES = { zip: '504b0304', oldExcel: 'd0cf11e0', pdf: '25504446' }

async function readWorkbook(bytes: Buffer, chosen?: string): Promise<Source> {
  // The zip and XML libraries are loaded only for a workbook.
  const { openWorkbook } = await import('./formats/workbook.ts')
  const { sheets, read } = await openWorkbook(bytes)
  if (chosen !== undefined) {
    const sheet = sheets.find((name) => fold(name) === fold(chosen)) ?? sheets[Number(chosen) - 1]
    if (sheet === undefined) throw new Refusal('import.noSheet', { sheet: chosen, sheets: sheets.join(', ') })
    return { table: await read(sheet), sheets, sheet }
  }
  const filled: { sheet: string; table: Table }[] = []
  for (const sheet of sheets) filled.push({ sheet, table: await read(sheet) })
  const lists = filled.filter(({ table: { rows } }) => rows.length > 0 && findHeader(rows).body.length > 0)
  const headed = lists.filter(({ table }) => findHeader(table.rows).namesSize)
  const candidates = headed.length > 0 ? headed : lists
  const values = { sheets: candidates.map(({ sheet }) => sheet).join(', ') }
  const doubt: Doubt = { choice: 'sheet', code: 'import.doubt.sheet', values }
  return { ...(candidates[0] ?? { table: { rows: [] } }), sheets, doubt: candidates.length > 1 ? doubt : undefined }
}

/** From the bytes of a file, or from pasted text. */
export async function readSource(content: Buffer | string, { sheet, encoding }: Choices): Promise<Source> {
  if (typeof content === 'string') return { table: readDelimited(content), sheets: [] }
  const signature = content.toString('hex', 0, 4)
  if (signature === SIGNATURES.zip) return readWorkbook(content, sheet)
  if (signature === SIGNATURES.oldExcel) throw new Refusal('import.oldWorkbook')
  if (signature === SIGNATURES.pdf) throw new Refusal('import.unknownFormat')
  const { text, ...decoding } = decodeText(content, encoding)
  if (/^\s*(<[?!a-z]+[\s>]|\{\s*"|\[\s*\{)/i.test(text.slice(0, 200))) throw new Refusal('import.unknownFormat')
  return { table: readDelimited(text), sheets: [], ...decoding }
}
