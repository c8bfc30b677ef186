import { readFileSync } from 'node:fs'
import { parseArgs } from 'node:util'
import { translator } from '../../../shared/messages/translate.ts'
import { verifiedPlan } from '../../../solver/plan.ts'
import { parseJob } from '../../files/job-file.ts'
import { planToJson } from '../../files/result-file.ts'
import { INSTALLATION } from '../../installation.ts'
import { WorkerPool } from '../../planning/pool.ts'
import { searchJob } from '../../planning/search.ts'

export async function runCli(args: string[]): Promise<number> {
  const text = { type: 'string' } as const
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: { json: { type: 'boolean' }, time: text, method: text, seed: text, threads: text },
  })
  const file = parseJob(JSON.parse(readFileSync(positionals[1], 'utf8')))
  const pool = new WorkerPool(INSTALLATION.worker, values.threads ? Number(values.threads) : undefined)
  const { solutions, problem } = await searchJob(pool, file.job, {
    method: values.method ?? 'auto',
    seconds: Number(values.time ?? 5),
    seed: Number(values.seed ?? 1),
  })
  if (problem) throw new Error(JSON.stringify(problem))
  console.log(
    JSON.stringify({
      plans: solutions.map((solution) => planToJson(file, verifiedPlan(file.job, solution), translator('en'))),
    }),
  )
  return 0
}
