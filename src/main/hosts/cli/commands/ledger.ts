import type { Command } from 'commander'
import type { EntrySummary } from '../../../../shared/api/ledger.ts'
import { type Cli, type DatabaseFlag, type DateFlag, wholeNumber } from '../cli.ts'
import { columns, type Terminal } from '../terminal.ts'

function asJson({ value, planId, reverses, reversedBy, ...entry }: EntrySummary): object {
  return {
    ...entry,
    value: value / 100,
    plan: planId ?? undefined,
    reverses: reverses ?? undefined,
    reversedBy: reversedBy ?? undefined,
  }
}

function asLines(entries: EntrySummary[], { t, format }: Terminal): string[] {
  if (entries.length === 0) return [t('ledger.empty')]
  const head = [t('ledger.entry'), t('common.date'), t('ledger.movement'), t('common.value'), t('common.reason')]
  const rows = entries.map(({ id, day, action, value, reason, planId, reverses, reversedBy }) => {
    const notes = [
      planId && t('common.plan', { id: planId }),
      reason,
      reverses && t('ledger.reverses', { id: reverses }),
      reversedBy && t('ledger.reversedBy', { id: reversedBy }),
    ]
    return [String(id), day, t(`ledger.action.${action}`), format.money(value), notes.filter(Boolean).join(' · ')]
  })
  return columns([head, ...rows])
}

export function addLedgerCommands(cli: Cli, ledger: Command): void {
  const { terminal } = cli
  cli.databaseCommand('list', 'cli.ledgerList', ledger).action((flags: DatabaseFlag) =>
    cli.withWorkshop(flags, async (workshop) => {
      const entries = await workshop.call('ledger.entries', {})
      terminal.result(entries.map(asJson), () => asLines(entries, terminal))
    }),
  )
  cli
    .databaseCommand('reverse <entry>', 'cli.ledgerReverse', ledger)
    .addOption(cli.dateOption())
    .addOption(cli.option('--reason <text>', 'cli.flag.reason'))
    .action((text: string, flags: DatabaseFlag & DateFlag & { reason?: string }) => {
      const id = wholeNumber('entry', text)
      return cli.withWorkshop(flags, async (workshop) => {
        const reversal = await workshop.call('ledger.reverse', { id, day: flags.date, reason: flags.reason })
        terminal.result(asJson(reversal), () => [terminal.t('ledger.reversed', { id, by: reversal.id })])
      })
    })
}
