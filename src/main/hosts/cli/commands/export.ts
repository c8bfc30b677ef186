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
import { applyQuoteFlags, type QuoteFlags, quoteOptions, refuseQuoteFlags, reportOn } from './export-quote.ts'

const TABLE_FORMATS = ['xlsx', 'csv'] as const

interface ExportFlags extends DatabaseFlag, QuoteFlags {
  out: string
  format?: string
  unit?: DisplayUnit
  paper?: Paper
  labelFormat?: LabelFormat
  sheetPerPage?: boolean
  from?: string
  to?: string
}

type Written = ExportedFile & { quotes?: ReturnType<typeof reportOn>[] }
type Writer = (writers: typeof files, workshop: Workshop, style: Style) => Promise<Written>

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
    const sheetPerPage = flags.sheetPerPage ?? settings.sheetPerPage
    const style = { ...settings, format, paper, labelFormat, sheetPerPage, oneUnit: flags.unit !== undefined }
    const { bytes, quotes } = await writer(writers, workshop, style)
    writeSafely(file, bytes)
    terminal.result({ file, bytes: bytes.length, quotes: quotes?.map(({ json }) => json) }, () => [
      ...(quotes ?? []).map(({ line }) => line),
      terminal.t('export.cli.written', { file }),
    ])
  })
}

function writeQuote(cli: Cli, id: number, flags: ExportFlags): Promise<void> {
  const { terminal } = cli
  return write(cli, flags, async ({ exportPlan }, workshop, style) => {
    const quotes = await applyQuoteFlags(workshop, id, flags, style.format)
    for (const { order, doubts } of quotes)
      for (const doubt of doubts) terminal.note(`${order}: ${terminal.explain(doubt)}`)
    if (flags.workshop !== undefined) await workshop.call('settings.update', { workshopName: flags.workshop })
    const { workshopName } = workshop.settings()
    if (!workshopName) terminal.note(terminal.t('quote.cli.nameless'))
    const file = await exportPlan(workshop, { id, format: 'quote', orderId: flags.order }, { ...style, workshopName })
    return { ...file, quotes: quotes.map((quote) => reportOn(quote, style.format)) }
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

  const plan = command('export <id>', 'export.cli.plan', cli.program)
    .addOption(formatOption(PLAN_FORMATS))
    .addOption(cli.choiceOption('--paper <paper>', 'export.flag.paper', PAPERS))
    .addOption(labelOption())
    .addOption(cli.option('--sheet-per-page', 'export.flag.sheetPerPage'))
    .addOption(cli.option('--no-sheet-per-page', 'export.flag.noSheetPerPage'))
    .action((id: string, flags: ExportFlags) => {
      const input = { id: wholeNumber('ID', id), format: formatOf(flags, PLAN_FORMATS) }
      if (input.format === 'quote') return writeQuote(cli, input.id, flags)
      refuseQuoteFlags(flags)
      return write(cli, flags, ({ exportPlan }, workshop, style) => exportPlan(workshop, input, style))
    })

  for (const option of quoteOptions(cli)) plan.addOption(option)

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
