// `auto` on single generated jobs.
import { sum } from '../../src/shared/collections.ts'
import type { Plan, Totals } from '../../src/shared/cutting/plan.ts'
import { TICKS } from '../../src/shared/lengths.ts'
import { CHERRI_CLASSES } from '../generators/cherri.ts'
import { HEIS_CLASSES } from '../generators/heis.ts'
import { drawJobs } from '../generators/job-class.ts'
import { KITCHENS, LARGE_JOBS } from '../generators/one-offs.ts'
import { ROSA_NETO_CLASSES } from '../generators/rosa-neto.ts'
import { code, figure, paragraphs, type Report, table } from '../markdown.ts'
import { mean, recordOfAuto, runAuto, runTrial, type Settings } from '../trials.ts'

const wasteOf = (plans: Plan[]): string =>
  figure((100 * sum(plans, ({ totals }) => totals.waste)) / sum(plans, ({ totals }) => totals.material), 1)

/** The pieces that the parts would take if no material at all were lost. The job has one size of stock. */
export function areaBoundOf({ totals }: Plan): number {
  return Math.ceil((totals.pieces * totals.inParts) / totals.material - 1e-9)
}

export function kitchenTables(settings: Settings): Report {
  const { samples = 4, seconds = 3, seed } = settings
  const classes = drawJobs(KITCHENS, samples, seed).map((jobs) =>
    jobs.map((job) => runAuto(job, settings, seconds).plan),
  )
  const header = [`With ${seconds} s a job`, 'Parts', 'Sheets', 'Area bound', 'Waste, %', 'Cuts']
  const row = (title: string, plans: Plan[]): string[] => {
    const total = (key: 'parts' | 'pieces' | 'cuts'): string => figure(sum(plans, ({ totals }) => totals[key]))
    return [title, total('parts'), total('pieces'), figure(sum(plans, areaBoundOf)), wasteOf(plans), total('cuts')]
  }
  return {
    summary: table(header, [row(`${classes.flat().length} kitchens`, classes.flat())]),
    details: table(
      header,
      classes.map((plans, index) => row(KITCHENS[index].name, plans)),
    ),
  }
}

/** Against the two published methods that waste least on these jobs. */
export function mixedBarTable(settings: Settings): string {
  const { samples = 3, seconds = 1, seed } = settings
  const rivals = ['rag-1', 'rag-2']
  const trials = drawJobs(HEIS_CLASSES, samples, seed)
    .flat()
    .map((job) => runTrial(job, rivals, settings, seconds))
  const rows = [...rivals, 'auto'].map((method) => [
    code(method),
    figure(
      mean(trials, (trial) => trial[method].plan.totals.waste / TICKS.mm),
      1,
    ),
    figure(
      mean(trials, (trial) => trial[method].plan.totals.patterns),
      1,
    ),
    figure(trials.filter((trial) => trial[method].plan.optimal).length),
  ])
  return paragraphs(
    table([`${trials.length} jobs`, 'Mean waste', 'Mean patterns', 'Proved best'], rows),
    recordOfAuto(trials, seconds),
  )
}

/** Under the `offcuts` objective, which no published method pursues as such: the figures stand alone. */
export function rackTable(settings: Settings): string {
  const { samples = 3, seconds = 1, seed } = settings
  const kinds = { "Cherri's, with a rack": CHERRI_CLASSES, "Rosa Neto's, without": ROSA_NETO_CLASSES }
  const rows = Object.entries(kinds).map(([title, classes]) => {
    const plans = drawJobs(classes, samples, seed)
      .flat()
      .map((job) => runAuto(job, settings, seconds).plan)
    const meanOf = (measure: (totals: Totals) => number, decimals: number): string =>
      figure(
        mean(plans, ({ totals }) => measure(totals)),
        decimals,
      )
    const ofRack = (text: string): string => (plans[0].totals.rackBefore > 0 ? text : '')
    return [
      title,
      figure(plans.length),
      meanOf(({ standardWaste }) => 100 * standardWaste, 3),
      ofRack(meanOf(({ offcutWaste }) => 100 * offcutWaste, 2)),
      ofRack(meanOf(({ rackRatio }) => rackRatio ?? 0, 2)),
      meanOf(({ offcutsMade }) => offcutsMade, 1),
    ]
  })
  return table(
    [`Means, with ${seconds} s a job`, 'Jobs', 'Standard waste, %', 'Offcut waste, %', 'Rack ratio', 'Offcuts made'],
    rows,
  )
}

export function largeJobTable(settings: Settings): string {
  const { samples = 1, seconds = 10, seed } = settings
  const rows = drawJobs(LARGE_JOBS, samples, seed).flatMap((jobs, index) =>
    jobs.map((job) => {
      const { plan, seconds: taken } = runAuto(job, settings, seconds)
      return [
        LARGE_JOBS[index].name,
        figure(plan.totals.parts),
        figure(plan.totals.pieces),
        wasteOf([plan]),
        figure(taken, 1),
      ]
    }),
  )
  return table([`With ${seconds} s a job`, 'Parts', 'Pieces cut', 'Waste, %', 'Seconds taken'], rows)
}
