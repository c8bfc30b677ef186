import { Format } from '../../../../shared/format.ts'
import { LIMITS } from '../../../../shared/limits.ts'
import { listMethods } from '../../../../solver/kinds.ts'
import { verifiedPlan } from '../../../../solver/plan.ts'
import type { MessageKey } from '../../../../shared/messages/translate.ts'
import { readJob } from '../../../files/job-file.ts'
import { planToJson } from '../../../files/result-file.ts'
import { INSTALLATION } from '../../../installation.ts'
import { WorkerPool } from '../../../planning/threads/pool.ts'
import { searchJob } from '../../../planning/threads/search.ts'
import { readUserFile } from '../../user-files.ts'
import { type Cli, interruptibly } from '../cli.ts'
import { describePlan } from '../plan-text.ts'
import { columns, EXIT } from '../terminal.ts'

interface SolveFlags {
  method: string
  time: number
  seed: number
  threads?: number
}

const DEFAULT_SECONDS = 10
/** Starting the threads and writing the result come out of `--time`, unless that is so short that the search needs it. */
const OVERHEAD = { seconds: 1, share: 0.1 }

async function solve(cli: Cli, path: string, { method, time, seed, threads }: SolveFlags): Promise<void> {
  const { terminal } = cli
  const bytes = readUserFile(path)
  const file = await cli.inFile(path, () => readJob(bytes))
  const { job, unit } = file
  const pool = new WorkerPool(INSTALLATION.worker, threads)
  const seconds = time - Math.min(OVERHEAD.seconds, OVERHEAD.share * time)
  const stopper = new AbortController()
  let found = 0
  const onProgress = (): void => terminal.progress(terminal.t('cli.searching', { found: ++found }))
  const { solutions, problem } = await interruptibly(
    () => stopper.abort(),
    () => searchJob(pool, job, { method, seconds, seed, signal: stopper.signal, onProgress }),
  )
  terminal.progress('')
  if (problem) terminal.note(terminal.explain(problem))
  const plans = solutions.map((solution) => verifiedPlan(job, solution))
  const format = new Format({ ...terminal.format, unit: unit === 'in' || unit === 'cm' ? unit : 'mm' })
  terminal.result({ plans: plans.map((plan) => planToJson(file, plan, terminal.t)) }, () => [
    ...describePlan(format, job, plans[0], (part) => job.parts[part].id),
    ...(plans.length > 1 ? [terminal.t('cli.alternatives', { count: plans.length - 1 })] : []),
  ])
  if (plans[0].unplaced.length > 0) cli.status = EXIT.incomplete
}

export function addSolveCommands(cli: Cli): void {
  cli
    .command('solve <job>', 'cli.solve')
    .addOption(cli.option('--method <id>', 'cli.flag.method').default('auto'))
    .addOption(cli.timeOption().default(DEFAULT_SECONDS))
    .addOption(cli.seedOption().default(1))
    .addOption(cli.wholeOption('--threads <n>', 'cli.flag.threads', 1, LIMITS.threads))
    .action((path: string, flags: SolveFlags) => solve(cli, path, flags))

  cli.command('methods', 'cli.methods').action(() => {
    const { t } = cli.terminal
    const methods = listMethods()
    cli.terminal.result(methods, () =>
      columns(methods.map(({ id, kind }) => [id, t(`common.kind.${kind}`), t(`method.${id}` as MessageKey)])),
    )
  })
}
