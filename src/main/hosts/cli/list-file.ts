// Reads a list for a command: flags become choices, and doubts and problems become text.
import type { Choices, Doubt, MaterialMatch, RowProblem } from '../../../shared/api/imports.ts'
import { Refusal } from '../../../shared/errors.ts'
import type { Format } from '../../../shared/format.ts'
import { parseLength } from '../../../shared/length-text.ts'
import { MAX_LENGTH, type Unit } from '../../../shared/lengths.ts'
import { LIMITS } from '../../../shared/limits.ts'
import {
  ANGLE_STYLES,
  ENCODINGS,
  FILE_UNITS,
  LIST_FIELDS,
  type ListKind,
  REPETITIONS,
  TABLE_ROLES,
} from '../../../shared/list-fields.ts'
import type { Reading } from '../../files/import/reading.ts'
import { readUserFile } from '../user-files.ts'
import type { Cli } from './cli.ts'

export interface ImportFlags extends Pick<
  Choices,
  'unit' | 'thicknessUnit' | 'encoding' | 'sheet' | 'material' | 'angles' | 'repetition' | 'withStock'
> {
  tables?: string
  columns?: string
  decimal?: 'point' | 'comma'
  thickness?: string
  depth?: string
  exactThickness?: boolean
  skipBadRows?: boolean
  details?: boolean
  date?: string
}

export type ToldProblem = { row: number; code: string; reason: string }

const SETTLED_BY: Record<Exclude<Doubt['choice'], 'columns' | 'tables'>, string> = {
  encoding: `--encoding ${ENCODINGS.join('|')}`,
  sheet: '--sheet NAME',
  unit: `--unit ${FILE_UNITS.join('|')}`,
  thicknessUnit: '--thickness-unit mm|cm|in',
  decimal: '--decimal point|comma',
  angles: `--angles ${ANGLE_STYLES.join('|')}`,
  repetition: `--repetition ${REPETITIONS.join('|')}`,
  material: '--material NAME',
  thickness: '--thickness SIZE',
}

/** For columns and tables, the flag as it reads this file in the likeliest way. */
function flagFor({ choice, code, values }: Doubt, { columns, tables }: Reading): string {
  if (choice === 'columns') return `--columns ${columns.map((field) => field ?? '-').join(',')}`
  if (choice !== 'tables') return SETTLED_BY[choice]
  const alone = code === 'import.doubt.furtherTable'
  const roles = tables.map(({ role, lastRow }) => (alone && lastRow === values!.lastRow ? 'other' : role))
  return `--tables ${roles.join(',')}`
}

function sizeIn(flag: string, typed: string | undefined, unit: Unit): number | undefined {
  if (typed === undefined) return undefined
  const size = parseLength(typed, unit, typed.includes(',') ? ',' : '.')
  if (!size || size > MAX_LENGTH) throw new Refusal('field.invalid', { field: flag })
  return size
}

/** Names in any letter case, as the list of `known` spells them; null for `-`. */
function namesIn(text: string, known: readonly string[]): (string | null)[] {
  const names = text.split(',').map((name) => name.trim().toLowerCase())
  return names.map((name) =>
    name === '' || name === '-' ? null : (known.find((own) => own.toLowerCase() === name) ?? name),
  )
}

export function choicesOf(
  { tables, columns, decimal, thickness, depth, material, ...flags }: ImportFlags,
  format: Format,
): Choices {
  if (material && material.length > LIMITS.nameLength)
    throw new Refusal('field.tooLong', { field: '--material', limit: LIMITS.nameLength })
  const roles =
    tables === undefined
      ? undefined
      : namesIn(tables, []).map((name) => TABLE_ROLES.find((role) => role === (name ?? 'other')))
  if (roles?.includes(undefined))
    throw new Refusal('field.notOneOf', { field: '--tables', options: TABLE_ROLES.join(', ') })
  return {
    ...flags,
    thickness: sizeIn('--thickness', thickness, flags.thicknessUnit ?? format.plainUnit),
    depth: sizeIn('--depth', depth, format.plainUnit),
    material: material?.trim(),
    decimal: decimal && (decimal === 'point' ? '.' : ','),
    tables: roles as Choices['tables'],
    columns: columns === undefined ? undefined : (namesIn(columns, LIST_FIELDS.parts) as Choices['columns']),
  }
}

/** Names every doubt at once, each with its flag. No full stop follows the last, which is there to be copied. */
export function refuseDoubts({ terminal }: Cli, reading: Reading): void {
  const told = reading.doubts
    .slice(0, 5)
    .map((doubt) => terminal.t('import.settle', { doubt: terminal.explain(doubt), flag: flagFor(doubt, reading) }))
  if (told.length > 0) throw new Refusal('import.doubts', { doubts: told.join('. ') })
}

/** The app's remembered choices are not used: a command gives the same result whatever was imported before. */
export async function readListFile(cli: Cli, list: ListKind, file: string, flags: ImportFlags): Promise<Reading> {
  const { openList, readList } = await import('../../files/import/reading.ts')
  const { format } = cli.terminal
  const choices = choicesOf(flags, format)
  const bytes = readUserFile(file)
  return cli.inFile(file, async () => {
    const reading = readList(await openList(list, bytes, choices), choices, format.plainUnit)
    refuseDoubts(cli, reading)
    if (reading.looksLikeStock) cli.terminal.note(cli.terminal.t('import.stockListHint', { file }))
    if (reading.stock.length > 0 && !choices.withStock)
      cli.terminal.note(cli.terminal.t('import.stockHint', { count: reading.stock.length }))
    return reading
  })
}

export function problemsOf({ terminal }: Cli, problems: RowProblem[]): ToldProblem[] {
  return problems.map((problem) => ({
    row: problem.row,
    code: problem.code.replace('import.row.', ''),
    reason: terminal.explain(problem),
  }))
}

/** The materials that an import created, and those that it took for others. */
export function describeMaterials(format: Format, matches: MaterialMatch[]): string[] {
  const lines = matches.flatMap(({ written, target, rounded }) => {
    const values = { written: format.material(written), material: format.material(target!) }
    if (rounded) return `${format.t('import.rounded', values)} ${format.t('import.roundedHint')}`
    if (target!.id === undefined) return format.t('import.created', values)
    return written.name && written.thickness === target!.thickness ? [] : format.t('import.assumed', values)
  })
  const bars = matches
    .filter(({ sectioned }) => sectioned)
    .map(({ target }) => format.t('import.sectioned', { material: format.material(target!) }))
  return [...new Set([...lines, ...bars])]
}
