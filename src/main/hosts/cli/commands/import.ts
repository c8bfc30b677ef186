import { basename } from 'node:path'
import type { Command } from 'commander'
import type { ImportResult, ListRow, PartRow } from '../../../../shared/api/imports.ts'
import { Refusal } from '../../../../shared/errors.ts'
import { fromTicks } from '../../../../shared/lengths.ts'
import { ANGLE_STYLES, ENCODINGS, FILE_UNITS, type ListKind, REPETITIONS } from '../../../../shared/list-fields.ts'
import type { Workshop } from '../../../workshop.ts'
import type { Cli, DatabaseFlag } from '../cli.ts'
import {
  choicesOf,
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

const sizesOf = ({ material, thickness, length, width, quantity }: ListRow): object => ({
  material: material || undefined,
  thickness: mm(thickness),
  length: mm(length),
  width: mm(width),
  quantity,
})

function addReadingOptions(cli: Cli, command: Command): Command {
  return command
    .addOption(cli.option('--tables <roles>', 'import.flag.tables'))
    .addOption(cli.option('--columns <fields>', 'import.flag.columns'))
    .addOption(cli.choiceOption('--unit <unit>', 'import.flag.unit', FILE_UNITS))
    .addOption(cli.choiceOption('--thickness-unit <unit>', 'import.flag.thicknessUnit', FILE_UNITS))
    .addOption(cli.choiceOption('--decimal <mark>', 'import.flag.decimal', ['point', 'comma']))
    .addOption(cli.choiceOption('--encoding <name>', 'import.flag.encoding', ENCODINGS))
    .addOption(cli.option('--sheet <name>', 'import.flag.sheet'))
    .addOption(cli.option('--material <name>', 'import.flag.material'))
    .addOption(cli.option('--thickness <size>', 'import.flag.thickness'))
}

function addPartOptions(cli: Cli, command: Command): Command {
  return command
    .addOption(cli.choiceOption('--angles <style>', 'import.flag.angles', ANGLE_STYLES))
    .addOption(cli.choiceOption('--repetition <rule>', 'import.flag.repetition', REPETITIONS))
}

export function addImportOptions(cli: Cli, command: Command): void {
  addPartOptions(cli, addSavingOptions(cli, command))
    .addOption(cli.option('--with-stock', 'import.flag.withStock'))
    .addOption(cli.option('--depth <size>', 'import.flag.depth'))
}

function addSavingOptions(cli: Cli, command: Command): Command {
  return addReadingOptions(cli, command)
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
  const { skipBadRows = false, exactThickness, date: day } = flags
  const choices = choicesOf(flags, format)
  const reading = await readListFile(cli, list, file, flags)
  const result = await cli.inFile(file, () =>
    store.write(() => {
      let proposal = propose(store, reading, choices, format)
      const rounded = proposal.groups.filter(({ match }) => match.rounded)
      if (exactThickness)
        proposal = propose(
          store,
          reading,
          { ...choices, materials: Object.fromEntries(rounded.map(({ match }) => [match.key, 'asWritten'])) },
          format,
        )
      refuseDoubts(cli, proposal)
      for (const [target, depth] of proposal.depths)
        if (!depth) throw new Refusal('import.needsDepth', { material: format.material(target) })
      for (const notice of proposal.notices) terminal.note(`${file}: ${terminal.explain(notice)}`)
      for (const problem of problemsOf(cli, proposal.problems)) terminal.note(`${file}: ${t('import.atRow', problem)}`)
      if (!skipBadRows && proposal.problems.some(({ faulty }) => faulty)) terminal.note(t('import.skipHint'))
      return save(store, proposal, { fileName: basename(file), skipBadRows, day }, format)
    }),
  )
  for (const line of describeMaterials(format, result.materials)) terminal.note(line)
  if (result.received !== undefined) terminal.note(t('import.stockUsed', { pieces: result.received }))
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
  const { noticesOf } = await import('../../../files/import/notices.ts')
  const reading = await readListFile(cli, 'parts', file, flags)
  const rows = reading.rows as PartRow[]
  const problems = problemsOf(cli, reading.problems)
  const { groups } = await cli.inFile(file, () => matchMaterials(reading, [], {}, format))
  const rounded = groups.map(({ match }) => match).filter((match) => match.rounded)
  for (const { written, target } of rounded)
    terminal.note(t('import.rounded', { written: format.material(written), material: format.material(target!) }))
  const parts = rows.map((part) => {
    const { name, extra, rotate, edges, ends, unitName, match } = part
    const details = {
      extra,
      rotate,
      edges,
      ends: ends ?? undefined,
      unitName: unitName || undefined,
      match: match ?? undefined,
    }
    return { name: name || undefined, ...sizesOf(part), ...(flags.details && details) }
  })
  const notices = noticesOf(reading).map((notice) => ({
    code: notice.code.replace('import.notice.', ''),
    text: terminal.explain(notice),
  }))
  const rest = {
    client: reading.client,
    stock: reading.stock.length > 0 ? reading.stock.map(sizesOf) : undefined,
    notices: notices.length > 0 ? notices : undefined,
  }
  const head = [t('import.rowNumber'), t('common.name'), t('common.material'), t('common.size'), t('common.quantity')]
  terminal.result({ parts, problems, ...rest }, () => [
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
    ...notices.map(({ text }) => text),
  ])
  if (problems.length > 0) cli.status = EXIT.incomplete
}

export function addImportCommands(cli: Cli, stock: Command): void {
  const { terminal } = cli
  addPartOptions(cli, addReadingOptions(cli, cli.command('read <file>', 'import.command.read')))
    .addOption(cli.option('--details', 'import.flag.details'))
    .action((file: string, flags: ImportFlags) => read(cli, file, flags))

  const command = cli.databaseCommand('import <file>', 'import.command.stock', stock)
  addSavingOptions(cli, command).addOption(cli.dateOption())
  command.action((file: string, flags: DatabaseFlag & ImportFlags) =>
    cli.withWorkshop(flags, async (workshop) => {
      const { rowCount, pieces, problems } = await importList(cli, workshop, 'stock', file, flags)
      terminal.result({ rows: rowCount, pieces, problems }, () => [terminal.t('import.received', { rowCount, pieces })])
      if (problems.length > 0) cli.status = EXIT.incomplete
    }),
  )
}
