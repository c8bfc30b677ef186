// Heis (2007), Tables 27 and 28: waste and number of patterns, class by class.
import { sum } from '../../src/shared/collections.ts'
import type { Totals } from '../../src/shared/cutting/plan.ts'
import { TICKS } from '../../src/shared/lengths.ts'
import { HEIS_CLASSES } from '../generators/heis.ts'
import { drawJobs } from '../generators/job-class.ts'
import { beside, code, table } from '../markdown.ts'
import { HEIS_METHODS, HEIS_PATTERNS, HEIS_WASTE } from '../printed/heis.ts'
import { mean, recordOfAuto, runTrial, type Settings, type Trial } from '../trials.ts'

function classTable(
  classes: Trial[][],
  measure: (totals: Totals) => number,
  printed: number[][],
  decimals: number,
): string {
  const methods = [...HEIS_METHODS, 'auto']
  const ours = classes.map((trials) =>
    methods.map((method) => mean(trials, (trial) => measure(trial[method].plan.totals))),
  )
  const totalOf = (rows: number[][]): number[] => rows[0].map((_, column) => sum(rows, (row) => row[column]))
  const line = (name: string, own: number[], theirs: number[]): string[] => [
    name,
    ...own.map((value, column) => beside(value, theirs[column], decimals)),
  ]
  const rows = HEIS_CLASSES.map(({ name }, index) => line(name, ours[index], printed[index]))
  return table(['Class', ...methods.map(code)], [...rows, line('**Total**', totalOf(ours), totalOf(printed))])
}

export function heisTables(settings: Settings): string {
  const { samples = 3, seconds = 0.3, seed } = settings
  const classes = drawJobs(HEIS_CLASSES, samples, seed).map((jobs) =>
    jobs.map((job) => runTrial(job, HEIS_METHODS, settings, seconds)),
  )
  return [
    `Mean waste of ${samples} jobs of each class. The thesis's Table 27, of 20 jobs each, is in brackets.`,
    classTable(classes, ({ waste }) => waste / TICKS.mm, HEIS_WASTE, 0),
    'Mean number of patterns, with Table 28 in brackets.',
    classTable(classes, ({ patterns }) => patterns, HEIS_PATTERNS, 1),
    recordOfAuto(classes.flat(), seconds),
  ].join('\n\n')
}
