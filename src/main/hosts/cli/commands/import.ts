import { basename } from 'node:path'
import type { Command } from 'commander'
import type { ImportResult, PartRow } from '../../../../shared/api/imports.ts'
import { fromTicks } from '../../../../shared/lengths.ts'
import { ENCODINGS, FILE_UNITS, type ListKind } from '../../../../shared/list-fields.ts'
import type { Workshop } from '../../../workshop.ts'
import type { Cli, DatabaseFlag } from '../cli.ts'
import {
  describeMaterials,
  type ImportFlags,
  problemsOf,
  readListFile,
  refuseDoubts,
  type ToldProblem,
} from '../list-file.ts'
import { columns, EXIT } from '../terminal.ts'

export type { ImportFlags }

const mm = (ticks: number | null): number | undefined => (ticks === null ? undefined : fromTicks(ticks, 'mm'))

function addReadingOptions(cli: Cli, command: Command): Command {
  return command
    .addOption(cli.option('--columns <fields>', 'import.flag.columns'))
    .addOption(cli.choiceOption('--unit <unit>', 'import.flag.unit', FILE_UNITS))
    .addOption(cli.choiceOption('--thickness-unit <unit>', 'import.flag.thicknessUnit', FILE_UNITS))
    .addOption(cli.choiceOption('--decimal <mark>', 'import.flag.decimal', ['point', 'comma']))
    .addOption(cli.choiceOption('--encoding <name>', 'import.flag.encoding', ENCODINGS))
    .addOption(cli.option('--sheet <name>', 'import.flag.sheet'))
    .addOption(cli.option('--material <name>', 'import.flag.material'))
    .addOption(cli.option('--thickness <size>', 'import.flag.thickness'))
}

export function addImportOptions(cli: Cli, command: Command): void {
  addReadingOptions(cli, command)
    .addOption(cli.option('--exact-thickness', 'import.flag.exactThickness'))
    .addOption(cli.option('--skip-bad-rows', 'import.flag.skipBadRows'))
}

async function importList(
  cli: Cli,
  { store }: Workshop,
  list: ListKind,
  file: string,
  flags: ImportFlags,
): Promise<Omit<ImportResult, 'problems'> & { problems: ToldProblem[] }> {
  const { terminal } = cli
  const { format, t } = terminal
  const { propose } = await import('../../../files/import/proposal.ts')
  const { save } = await import('../../../files/import/save.ts')
  const { skipBadRows = false, exactThickness } = flags
  const reading = await readListFile(cli, list, file, flags)
  const result = await cli.inFile(file, () =>
    store.write(() => {
      let proposal = propose(store, reading, {}, format)
      const rounded = proposal.groups.filter(({ match }) => match.rounded)
      if (exactThickness)
        proposal = propose(
          store,
          reading,
          Object.fromEntries(rounded.map(({ match }) => [match.key, 'asWritten'])),
          format,
        )
      refuseDoubts(cli, proposal.doubts)
      for (const problem of problemsOf(cli, proposal.problems)) terminal.note(`${file}: ${t('import.atRow', problem)}`)
      if (!skipBadRows && proposal.problems.some(({ faulty }) => faulty)) terminal.note(t('import.skipHint'))
      return save(store, proposal, { fileName: basename(file), skipBadRows }, format)
    }),
  )
  for (const line of describeMaterials(format, result.materials)) terminal.note(line)
  return { ...result, problems: problemsOf(cli, result.problems) }
}

export async function importOrder(
  cli: Cli,
  workshop: Workshop,
  file: string,
  flags: ImportFlags,
): Promise<{ orderId: number; problems: ToldProblem[] }> {
  const { orderId, problems } = await importList(cli, workshop, 'parts', file, flags)
  return { orderId: orderId!, problems }
}

async function read(cli: Cli, file: string, flags: ImportFlags): Promise<void> {
  const { terminal } = cli
  const { t, format } = terminal
  const { matchMaterials } = await import('../../../files/import/matching.ts')
  const reading = await readListFile(cli, 'parts', file, flags)
  const rows = reading.rows as PartRow[]
  const problems = problemsOf(cli, reading.problems)
  const { groups } = await cli.inFile(file, () => matchMaterials(reading, [], {}, format))
  const rounded = groups.map(({ match }) => match).filter((match) => match.rounded)
  for (const { written, target } of rounded)
    terminal.note(t('import.rounded', { written: format.material(written), material: format.material(target!) }))
  const parts = rows.map(({ name, material, thickness, length, width, quantity, extra, rotate, edges }) => ({
    name: name || undefined,
    material: material || undefined,
    thickness: mm(thickness),
    length: mm(length),
    width: mm(width),
    quantity,
    ...(flags.details && { extra, rotate, edges }),
  }))
  const head = [t('import.rowNumber'), t('common.name'), t('common.material'), t('common.size'), t('common.quantity')]
  terminal.result({ parts, problems }, () => [
    ...columns([
      head,
      ...rows.map((part) => [
        String(part.row),
        part.name,
        format.material({ name: part.material, thickness: part.thickness }),
        format.sizeWithUnit(part),
        String(part.quantity),
      ]),
    ]),
    ...problems.map((problem) => t('import.atRow', problem)),
  ])
  if (problems.length > 0) cli.status = EXIT.incomplete
}

export function addImportCommands(cli: Cli, stock: Command): void {
  const { terminal } = cli
  addReadingOptions(cli, cli.command('read <file>', 'import.command.read'))
    .addOption(cli.option('--details', 'import.flag.details'))
    .action((file: string, flags: ImportFlags) => read(cli, file, flags))

  const command = cli.databaseCommand('import <file>', 'import.command.stock', stock)
  addImportOptions(cli, command)
  command.action((file: string, flags: DatabaseFlag & ImportFlags) =>
    cli.withWorkshop(flags, async (workshop) => {
      const { rowCount, pieces, problems } = await importList(cli, workshop, 'stock', file, flags)
      terminal.result({ rows: rowCount, pieces, problems }, () => [terminal.t('import.received', { rowCount, pieces })])
      if (problems.length > 0) cli.status = EXIT.incomplete
    }),
  )
}
