// Heis (2007), Tables 27 and 28: waste and number of patterns, and what a slip in his pseudocode does to the waste.
import { parseJob } from '../../src/main/files/job-file.ts'
import { sum } from '../../src/shared/collections.ts'
import type { BarJob } from '../../src/shared/cutting/job.ts'
import type { Totals } from '../../src/shared/cutting/plan.ts'
import { TICKS } from '../../src/shared/lengths.ts'
import { Bars } from '../../src/solver/bars/published/bars.ts'
import {
  firstFitPatterns,
  fullestPatterns,
  type PatternMaker,
  repetition,
} from '../../src/solver/bars/published/repetition.ts'
import { OpenOrder } from '../../src/solver/lp/rounding-order.ts'
import { Budget } from '../../src/solver/search/budget.ts'
import { HEIS_CLASSES } from '../generators/heis.ts'
import { drawJobs } from '../generators/job-class.ts'
import { beside, code, figure, paragraphs, type Report, table } from '../markdown.ts'
import { HEIS_METHODS, HEIS_PATTERNS, HEIS_WASTE } from '../printed/heis.ts'
import { mean, runTrial, type Settings } from '../trials.ts'

const MEASURES = [
  { title: 'Waste', printed: HEIS_WASTE, decimals: 0, of: ({ waste }: Totals) => waste / TICKS.mm },
  { title: 'Patterns', printed: HEIS_PATTERNS, decimals: 1, of: ({ patterns }: Totals) => patterns },
]

const SLIPPED: Record<string, PatternMaker> = { ffd: firstFitPatterns, greedy: fullestPatterns }

/** Step 2 of 2.4.1.2.1 prints the waste as the length less the rest, which is the length filled, and step 3 takes the least. */
export function wasteWithSlip(jobFile: object, method: string): number {
  const bars = new Bars(parseJob(jobFile).job as BarJob)
  const order = new OpenOrder(bars.job)
  const leastFilled = repetition(SLIPPED[method], (_, column) => bars.capacities[column.stock] - bars.freeOf(column))
  leastFilled(bars, order, Budget.ofSteps(Infinity))
  return sum(order.runs, ({ column, count }) => count * bars.freeOf(column)) / TICKS.mm
}

export function heisTables(settings: Settings): Report {
  const { samples = 20, seed } = settings
  const jobs = drawJobs(HEIS_CLASSES, samples, seed)
  const classes = jobs.map((drawn) => drawn.map((job) => runTrial(job, HEIS_METHODS, settings)))
  const cell = ({ printed, decimals, of }: (typeof MEASURES)[0], method: string, among: number[]): string =>
    beside(
      sum(among, (index) => mean(classes[index], (trial) => of(trial[method].plan.totals))),
      sum(among, (index) => printed[index][HEIS_METHODS.indexOf(method)]),
      decimals,
    )
  const totals = HEIS_METHODS.map((method) => [
    code(method),
    ...MEASURES.map((measure) => cell(measure, method, [...classes.keys()])),
    method in SLIPPED ? figure(sum(jobs, (drawn) => mean(drawn, (job) => wasteWithSlip(job, method)))) : '',
  ])
  const byClass = MEASURES.flatMap((measure) => [
    `${measure.title}, class by class.`,
    table(
      ['Class', ...HEIS_METHODS.map(code)],
      HEIS_CLASSES.map(({ name }, index) => [name, ...HEIS_METHODS.map((method) => cell(measure, method, [index]))]),
    ),
  ])
  return {
    summary: paragraphs(
      `The means of 18 classes added up, from ${samples} jobs of each. The thesis's, from 20, are in brackets.`,
      table(['Method', ...MEASURES.map(({ title }) => title), 'Waste with the slip'], totals),
    ),
    details: paragraphs(...byClass),
  }
}
