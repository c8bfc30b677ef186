// `auto` on public instances, beside the best results known.
import { sum } from '../../src/shared/collections.ts'
import type { Kind } from '../../src/shared/cutting/job.ts'
import type { Plan } from '../../src/shared/cutting/plan.ts'
import { beside, figure, paragraphs, type Report, table } from '../markdown.ts'
import { type PublicSet, readPublicSets } from '../public-sets.ts'
import { runAuto, type Settings } from '../trials.ts'
import { areaBoundOf } from './one-offs.ts'

type Result = PublicSet['instances'][number] & { plan: Plan }

function rowOf(title: string, results: Result[]): string[] {
  const total = (key: 'pieces' | 'patterns'): string =>
    beside(
      sum(results, ({ plan }) => plan.totals[key]),
      results.every(({ known }) => known?.[key]) ? sum(results, ({ known }) => known![key]!) : undefined,
    )
  const count = (holds: (result: Result) => boolean): string => figure(results.filter(holds).length)
  return [
    title,
    figure(results.length),
    total('pieces'),
    figure(sum(results, ({ plan }) => areaBoundOf(plan))),
    results.every(({ known }) => known) ? count(({ plan, known }) => plan.totals.pieces <= known!.pieces) : '',
    count(({ plan }) => plan.optimal),
    total('patterns'),
  ]
}

export function publicTables(kind: Kind, settings: Settings): Report {
  const { seconds = 2.5, samples = Infinity } = settings
  const sets = readPublicSets(settings.sets!).flatMap(({ name, instances }) => {
    const taken = instances.filter(({ job }) => job.kind === kind).slice(0, samples)
    const results = taken.map((instance) => ({ ...instance, plan: runAuto(instance.job, settings, seconds).plan }))
    return results.length > 0 ? { name, results } : []
  })
  if (sets.length === 0) throw new Error(`No folder in ${settings.sets} holds instances of ${kind}.`)
  const header = [
    'Set',
    'Jobs',
    kind === 'bars' ? 'Bars' : 'Sheets',
    'Bound by size',
    'At the best known',
    'Proved best',
    'Patterns',
  ]
  return {
    summary: paragraphs(
      `With ${seconds} s a job. The best known are in brackets.`,
      table(
        header,
        sets.map(({ name, results }) => rowOf(name, results)),
      ),
    ),
    details: table(
      header,
      sets.flatMap(({ results }) => results.map((result) => rowOf(result.name, [result]))),
    ),
  }
}
