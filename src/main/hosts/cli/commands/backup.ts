import { statSync } from 'node:fs'
import { join } from 'node:path'
import { Refusal } from '../../../../shared/errors.ts'
import { readUserFile } from '../../user-files.ts'
import type { Cli, DatabaseFlag } from '../cli.ts'

async function restore(cli: Cli, name: string, flags: DatabaseFlag): Promise<void> {
  const { terminal } = cli
  const [{ openInMemory }, { isRescuable, rescue, restoreAnew }] = await Promise.all([
    import('../../../inventory/open.ts'),
    import('../../../inventory/restore.ts'),
  ])
  const now = (): Date => new Date()
  const source = openInMemory(now, { name, bytes: readUserFile(name, Infinity) })
  try {
    // With no workshop to keep, a restore that fails must not leave an empty one.
    if (!statSync(flags.db, { throwIfNoEntry: false })?.size) restoreAnew(flags.db, source)
    else await cli.withWorkshop(flags, (workshop) => workshop.replaceWith(source), { restoring: true })
    terminal.result({ restored: name }, () => [terminal.t('cli.restored', { name })])
  } catch (error) {
    if (!(error instanceof Refusal && isRescuable(error.problem))) throw error
    const damaged = rescue(flags.db, source)
    terminal.result({ restored: name, damaged }, () => [terminal.t('cli.rescued', { name, damaged })])
  }
}

export function addBackupCommands(cli: Cli): void {
  cli.databaseCommand('backup', 'cli.backup').action((flags: DatabaseFlag) =>
    cli.withWorkshop(flags, async (workshop) => {
      const { name } = await workshop.call('backups.create', {})
      const file = join((await workshop.call('backups.list', {})).folder, name)
      cli.terminal.result({ file }, () => [file])
    }),
  )
  cli
    .databaseCommand('restore <backup>', 'cli.restore')
    .action((name: string, flags: DatabaseFlag) => restore(cli, name, flags))
}
