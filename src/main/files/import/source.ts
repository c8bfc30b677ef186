// Tells the format from the content, since the name of a file often lies, and finds the tables in it.
import type { Choices, Doubt } from '../../../shared/api/imports.ts'
import { Refusal } from '../../../shared/errors.ts'
import type { Encoding, ListKind } from '../../../shared/list-fields.ts'
import { fold } from '../../../shared/search-text.ts'
import { readDelimited } from './formats/delimited.ts'
import { decodeText } from './formats/encoding.ts'
import { roleNamedBy } from './tables/captions.ts'
import { findTables, type FoundTable } from './tables/split.ts'

export interface Source {
  tables: FoundTable[]
  /** Of a text file. */
  separator?: string
  sheets: string[]
  sheet?: string
  encoding?: Encoding
  /** `uncut` counts the items that are neither parts nor hold any; `repeats` is set where one that does is repeated. */
  promob?: { client?: string; uncut: number; repeats: boolean }
  doubt?: Doubt
}

const SIGNATURES = { zip: '504b0304', oldExcel: 'd0cf11e0', pdf: '25504446' }

export const isWorkbook = (bytes: Buffer): boolean => bytes.toString('hex', 0, 4) === SIGNATURES.zip

async function readWorkbook(list: ListKind, bytes: Buffer, chosen?: string): Promise<Source> {
  // The zip and XML libraries are loaded only where they are needed.
  const { openWorkbook } = await import('./formats/workbook.ts')
  const { sheets, read } = await openWorkbook(bytes)
  if (chosen !== undefined) {
    const sheet = sheets.find((name) => fold(name) === fold(chosen)) ?? sheets[Number(chosen) - 1]
    if (sheet === undefined) throw new Refusal('import.noSheet', { sheet: chosen, sheets: sheets.join(', ') })
    return { tables: findTables((await read(sheet)).rows), sheets, sheet }
  }
  let candidates: { sheet: string; tables: FoundTable[] }[] = []
  for (const sheet of sheets) candidates.push({ sheet, tables: findTables((await read(sheet)).rows) })
  const narrow = (test: (candidate: (typeof candidates)[0]) => boolean): void =>
    void (candidates = candidates.some(test) ? candidates.filter(test) : candidates)
  narrow(({ tables }) => tables.length > 0)
  narrow(({ tables }) => tables.some(({ namesSize }) => namesSize))
  narrow(({ sheet }) => (roleNamedBy(sheet) ?? list) === list)
  const values = { sheets: candidates.map(({ sheet }) => sheet).join(', ') }
  const doubt: Doubt = { choice: 'sheet', code: 'import.doubt.sheet', values }
  return { ...(candidates[0] ?? { tables: [] }), sheets, doubt: candidates.length > 1 ? doubt : undefined }
}

function readText(text: string): Source {
  const { rows, separator } = readDelimited(text)
  return { tables: findTables(rows), separator, sheets: [] }
}

/** From the bytes of a file, or from pasted text. */
export async function readSource(list: ListKind, content: Buffer | string, choices: Choices): Promise<Source> {
  if (typeof content === 'string') return readText(content)
  if (isWorkbook(content)) return readWorkbook(list, content, choices.sheet)
  const signature = content.toString('hex', 0, 4)
  if (signature === SIGNATURES.oldExcel) throw new Refusal('import.oldWorkbook')
  if (signature === SIGNATURES.pdf) throw new Refusal('import.unknownFormat')
  const { text, encoding, doubt } = decodeText(content, choices.encoding)
  if (/^\s*(\{\s*"|\[\s*\{)/.test(text.slice(0, 200))) throw new Refusal('import.unknownFormat')
  if (!/^\s*<([?!][a-z-]+|[a-z:]+[\s>])/i.test(text.slice(0, 200))) return { ...readText(text), encoding, doubt }
  const { readPromob } = await import('./formats/promob.ts')
  const listing = readPromob(text.trimStart(), choices)
  return { ...listing, sheets: [], encoding, doubt: doubt ?? listing.doubt }
}
