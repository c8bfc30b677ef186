import { existsSync, statSync } from 'node:fs'
import { extname } from 'node:path'
import type { Command, Option } from 'commander'
import { PLAN_FORMATS } from '../../../../shared/api/exports.ts'
import { day } from '../../../../shared/api/operation.ts'
import { Refusal } from '../../../../shared/errors.ts'
import { DISPLAY_UNITS, type DisplayUnit, Format } from '../../../../shared/format.ts'
import { LABEL_FORMATS, type LabelFormat, type Paper, PAPERS } from '../../../../shared/media.ts'
import type { MessageKey } from '../../../../shared/messages/translate.ts'
import type * as files from '../../../files/export/files.ts'
import type { ExportedFile, Style } from '../../../files/export/style.ts'
import type { Workshop } from '../../../workshop.ts'
import { writeSafely } from '../../../files/safe-write.ts'
import { type Cli, type DatabaseFlag, wholeNumber } from '../cli.ts'

const TABLE_FORMATS = ['xlsx', 'csv'] as const

interface ExportFlags extends DatabaseFlag {
  out: string
  format?: string
  unit?: DisplayUnit
  paper?: Paper
  labelFormat?: LabelFormat
  from?: string
  to?: string
}

type Writer = (writers: typeof files, workshop: Workshop, style: Style) => Promise<ExportedFile>

function formatOf<Choice extends string>({ format, out }: ExportFlags, choices: readonly Choice[]): Choice {
  const chosen = choices.find((choice) => choice === (format ?? extname(out).slice(1).toLowerCase()))
  if (!chosen) throw new Refusal('field.notOneOf', { field: '--format', options: choices.join(', ') })
  return chosen
}

/** By identity, so that a link or another spelling of the path is seen through. */
function isDatabase({ out, db }: ExportFlags): boolean {
  const identity = (file: string): string | false => {
    if (!existsSync(file)) return false
    const { dev, ino } = statSync(file, { bigint: true })
    return `${dev} ${ino}`
  }
  const target = identity(out)
  return target !== false && ['', '-wal', '-shm'].some((ending) => identity(db + ending) === target)
}

function write(cli: Cli, flags: ExportFlags, writer: Writer): Promise<void> {
  const { terminal } = cli
  return cli.withWorkshop(flags, async (workshop) => {
    if (isDatabase(flags)) throw new Refusal('export.overDatabase', { file: flags.out })
    const settings = workshop.settings()
    const { unit = settings.unit, paper = settings.paper, labelFormat = settings.labelFormat, out: file } = flags
    const format = new Format({ ...settings, language: terminal.format.language, unit })
    const writers = await import('../../../files/export/files.ts')
    const { bytes } = await writer(writers, workshop, { ...settings, format, paper, labelFormat })
    writeSafely(file, bytes)
    terminal.result({ file, bytes: bytes.length }, () => [terminal.t('export.cli.written', { file })])
  })
}

function dayOption(cli: Cli, name: 'from' | 'to'): Option {
  return cli.option(`--${name} <day>`, `export.flag.${name}`).argParser((text) => {
    if (!day.safeParse(text).success) throw new Refusal('export.notADay', { field: `--${name}` })
    return text
  })
}

export function addExportCommands(cli: Cli, stock: Command, ledger: Command): void {
  const command = (usage: string, about: MessageKey, parent: Command): Command =>
    cli
      .databaseCommand(usage, about, parent)
      .addOption(cli.option('--out <file>', 'export.flag.out').makeOptionMandatory())
      .addOption(cli.choiceOption('--unit <unit>', 'export.flag.unit', DISPLAY_UNITS))
  const formatOption = (choices: readonly string[]): Option =>
    cli.choiceOption('--format <format>', 'export.flag.format', choices)
  const labelOption = (): Option => cli.choiceOption('--label-format <id>', 'export.flag.labelFormat', LABEL_FORMATS)
  const tableCommand = (about: MessageKey, parent: Command): Command =>
    command('export', about, parent).addOption(formatOption(TABLE_FORMATS))

  command('export <id>', 'export.cli.plan', cli.program)
    .addOption(formatOption(PLAN_FORMATS))
    .addOption(cli.choiceOption('--paper <paper>', 'export.flag.paper', PAPERS))
    .addOption(labelOption())
    .action((id: string, flags: ExportFlags) => {
      const input = { id: wholeNumber('ID', id), format: formatOf(flags, PLAN_FORMATS) }
      return write(cli, flags, ({ exportPlan }, workshop, style) => exportPlan(workshop, input, style))
    })

  tableCommand('export.cli.stock', stock).action((flags: ExportFlags) => {
    const format = formatOf(flags, TABLE_FORMATS)
    return write(cli, flags, ({ exportStock }, workshop, style) => exportStock(workshop, { format }, style))
  })

  command('labels <codes...>', 'export.cli.offcutLabels', stock)
    .addOption(labelOption())
    .action((codes: string[], flags: ExportFlags) =>
      write(cli, flags, async ({ exportOffcutLabels }, workshop, style) => {
        const stories = await Promise.all(codes.map((code) => workshop.call('stock.story', { code })))
        return exportOffcutLabels(workshop, { itemIds: stories.map(({ item }) => item.id) }, style)
      }),
    )

  tableCommand('export.cli.ledger', ledger)
    .addOption(dayOption(cli, 'from'))
    .addOption(dayOption(cli, 'to'))
    .action((flags: ExportFlags) => {
      const input = { format: formatOf(flags, TABLE_FORMATS), filter: { from: flags.from, to: flags.to } }
      return write(cli, flags, ({ exportLedger }, workshop, style) => exportLedger(workshop, input, style))
    })

  tableCommand('export.cli.purchases', cli.command('purchases', 'export.cli.purchasesGroup')).action(
    (flags: ExportFlags) => {
      const format = formatOf(flags, TABLE_FORMATS)
      return write(cli, flags, ({ exportPurchases }, workshop, style) => exportPurchases(workshop, { format }, style))
    },
  )
}
