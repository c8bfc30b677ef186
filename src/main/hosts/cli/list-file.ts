// Reads a list for a command: flags become choices, and doubts and problems become text.
import type { Choices, Doubt, MaterialMatch, RowProblem } from '../../../shared/api/imports.ts'
import { Refusal } from '../../../shared/errors.ts'
import type { Format } from '../../../shared/format.ts'
import { parseLength } from '../../../shared/length-text.ts'
import { MAX_LENGTH } from '../../../shared/lengths.ts'
import { LIMITS } from '../../../shared/limits.ts'
import { ENCODINGS, FILE_UNITS, type ListKind } from '../../../shared/list-fields.ts'
import type { Reading } from '../../files/import/reading.ts'
import { readUserFile } from '../user-files.ts'
import type { Cli } from './cli.ts'

export interface ImportFlags extends Pick<Choices, 'unit' | 'thicknessUnit' | 'encoding' | 'sheet' | 'material'> {
  columns?: string
  decimal?: 'point' | 'comma'
  thickness?: string
  exactThickness?: boolean
  skipBadRows?: boolean
  details?: boolean
}

export type ToldProblem = { row: number; code: string; reason: string }

const SETTLED_BY: Record<Doubt['choice'], string> = {
  encoding: `--encoding ${ENCODINGS.join('|')}`,
  sheet: '--sheet NAME',
  columns: '--columns name,quantity,length,width,-,material',
  unit: `--unit ${FILE_UNITS.join('|')}`,
  thicknessUnit: '--thickness-unit mm|cm|in',
  decimal: '--decimal point|comma',
  material: '--material NAME',
  thickness: '--thickness SIZE',
}

function choicesOf({ columns, decimal, thickness: typed, material, ...flags }: ImportFlags, format: Format): Choices {
  const mark = typed?.includes(',') ? ',' : '.'
  const thickness =
    typed === undefined ? undefined : (parseLength(typed, flags.thicknessUnit ?? format.unit, mark) ?? 0)
  if (thickness === 0 || thickness! > MAX_LENGTH) throw new Refusal('field.invalid', { field: '--thickness' })
  if (material && material.length > LIMITS.nameLength)
    throw new Refusal('field.tooLong', { field: '--material', limit: LIMITS.nameLength })
  const fields = columns?.split(',').map((field) => field.trim().toLowerCase())
  return {
    ...flags,
    thickness,
    material: material?.trim(),
    decimal: decimal && (decimal === 'point' ? '.' : ','),
    columns: fields?.map((field) => (field === '' || field === '-' ? null : field)) as Choices['columns'],
  }
}

/** Names every doubt at once, each with its flag. */
export function refuseDoubts({ terminal }: Cli, doubts: Doubt[]): void {
  const told = doubts
    .slice(0, 5)
    .map((doubt) => terminal.t('import.settle', { doubt: terminal.explain(doubt), flag: SETTLED_BY[doubt.choice] }))
  if (told.length > 0) throw new Refusal('import.doubts', { doubts: told.join(' ') })
}

/** The app's remembered choices are not used: a command gives the same result whatever was imported before. */
export async function readListFile(cli: Cli, list: ListKind, file: string, flags: ImportFlags): Promise<Reading> {
  const { openList, readList } = await import('../../files/import/reading.ts')
  const { format } = cli.terminal
  const choices = choicesOf(flags, format)
  const bytes = readUserFile(file)
  return cli.inFile(file, async () => {
    const reading = readList(await openList(list, bytes, choices), choices, format.unit)
    refuseDoubts(cli, reading.doubts)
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
