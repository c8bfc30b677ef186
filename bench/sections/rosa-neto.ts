// Rosa Neto and Hoto (2015), Tables 3 to 14: how well each method gathers its rests, class by class.
import { sum } from '../../src/shared/collections.ts'
import type { Plan } from '../../src/shared/cutting/plan.ts'
import { TICKS } from '../../src/shared/lengths.ts'
import { drawJobs } from '../generators/job-class.ts'
import { ROSA_NETO_CLASSES } from '../generators/rosa-neto.ts'
import { beside, code, figure, paragraphs, type Report, table } from '../markdown.ts'
import { ROSA_NETO_MEANS, ROSA_NETO_METHODS, type RosaNetoMeasure } from '../printed/rosa-neto.ts'
import { mean, runTrial, type Settings, type Trial } from '../trials.ts'

interface Measure {
  key: RosaNetoMeasure
  title: string
  decimals: number
  of(plan: Plan): number
}

const barsWithLoss = ({ patterns }: Plan): number => sum(patterns, ({ waste, count }) => (waste > 0 ? count : 0))

const MEASURES: Measure[] = [
  { key: 'barsWithLoss', title: 'Bars with a loss', decimals: 1, of: barsWithLoss },
  { key: 'offcuts', title: 'Offcuts made', decimals: 1, of: ({ totals }) => totals.offcutsMade },
  { key: 'bars', title: 'Bars cut', decimals: 1, of: ({ totals }) => totals.pieces },
  { key: 'loss', title: 'Length lost', decimals: 1, of: ({ totals }) => totals.waste / TICKS.mm },
  { key: 'offcutLength', title: 'Length in offcuts', decimals: 0, of: ({ totals }) => totals.inOffcuts / TICKS.mm },
  { key: 'lengthCut', title: 'Length cut', decimals: 0, of: ({ totals }) => totals.material / TICKS.mm },
]

/** Our mean over some classes' trials beside the paper's over the same classes. */
function cell(trials: Trial[], classNames: string[], method: string, { key, decimals, of }: Measure): string {
  const row = ROSA_NETO_METHODS.indexOf(method)
  const printed = mean(classNames, (name) => ROSA_NETO_MEANS[key][name][row])
  const ours = mean(trials, (trial) => of(trial[method].plan))
  return beside(ours, printed, decimals)
}

export function rosaNetoTables(settings: Settings): Report {
  const { samples = 2, seed } = settings
  const names = ROSA_NETO_CLASSES.map(({ name }) => name)
  const classes = drawJobs(ROSA_NETO_CLASSES, samples, seed).map((jobs) =>
    jobs.map((job) => runTrial(job, ROSA_NETO_METHODS, settings)),
  )
  const trials = classes.flat()
  const summary = ROSA_NETO_METHODS.map((method) => [
    code(method),
    ...MEASURES.map((measure) => cell(trials, names, method, measure)),
    figure(mean(trials, (trial) => (trial[method].plan.grade === 'ideal' ? 100 : 0))),
    figure(mean(trials, (trial) => 1000 * trial[method].seconds)),
  ])
  const byClass = MEASURES.map((measure) => {
    const rows = names.map((name, index) => [
      name,
      ...ROSA_NETO_METHODS.map((id) => cell(classes[index], [name], id, measure)),
    ])
    const body = table(['Class', ...ROSA_NETO_METHODS.map(code)], rows)
    return paragraphs(`${measure.title}, class by class.`, body)
  })
  return {
    summary: paragraphs(
      `Means of ${trials.length} jobs, ${samples} of each class. The paper's, of 1,200 jobs, are in brackets.`,
      table(['Method', ...MEASURES.map(({ title }) => title), 'Ideal plans, %', 'ms a job'], summary),
    ),
    details: paragraphs(...byClass),
  }
}
