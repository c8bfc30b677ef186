import { type Cli, type DatabaseFlag, interruptibly } from '../cli.ts'

export function addServeCommand(cli: Cli): void {
  cli
    .databaseCommand('serve', 'cli.serve')
    .addOption(cli.wholeOption('--port <n>', 'cli.flag.port', 0, 65_535).default(0))
    .action((flags: DatabaseFlag & { port: number }) =>
      cli.withWorkshop(flags, async (workshop) => {
        const { serve } = await import('../../http/server.ts')
        const { url, close } = await serve(workshop, flags.port)
        workshop.pool.warmUp()
        const stopped = Promise.withResolvers<void>()
        await interruptibly(
          () => stopped.resolve(),
          () => {
            cli.terminal.result({ url }, () => [cli.terminal.t('cli.serving'), url])
            return stopped.promise
          },
        )
        await close()
      }),
    )
}
