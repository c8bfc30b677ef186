// Cherri, Alem and Silva (2011), Tables 2 and 4: waste, the rack, and the fuzzy rating of the means.
import { PAPER_LIMITS } from '../../src/shared/cutting/fuzzy-limits.ts'
import type { Totals } from '../../src/shared/cutting/plan.ts'
import { rate } from '../../src/solver/quality/fuzzy.ts'
import { CHERRI_CLASSES } from '../generators/cherri.ts'
import { drawJobs } from '../generators/job-class.ts'
import { beside, code, figure, table } from '../markdown.ts'
import { mean, runTrial, type Settings } from '../trials.ts'

/** Standard waste and offcut waste in per cent, rack ratio, and index. The paper's text says its RAG is version 2. */
const PRINTED: Record<string, number[]> = {
  cola: [1.83, 5.56, 0.254, 0.8],
  ffd: [0.88, 3.28, 0.6447, 0.437],
  'ffd-a': [0.02, 0.9, 0.954, 0.388],
  'rag-2': [0.21, 9.77, 0.911, 0.6],
  'rag-a-2': [0.05, 0.7, 0.9508, 0.385],
}

export function cherriTables(settings: Settings): string {
  const { samples = 5, seed } = settings
  const methods = Object.keys(PRINTED)
  const trials = drawJobs(CHERRI_CLASSES, samples, seed)
    .flat()
    .map((job) => runTrial(job, methods, settings))
  const rows = methods.map((method) => {
    const meanOf = (measure: (totals: Totals) => number): number =>
      mean(trials, (trial) => measure(trial[method].plan.totals))
    const means = {
      standardWaste: meanOf(({ standardWaste }) => standardWaste),
      offcutWaste: meanOf(({ offcutWaste }) => offcutWaste),
      rackRatio: meanOf(({ rackRatio }) => rackRatio!),
    }
    const rating = rate({ ...means, rackBefore: 100, rackAfter: 100 * means.rackRatio, unplacedShare: 0 }, PAPER_LIMITS)
    const ours = [100 * means.standardWaste, 100 * means.offcutWaste, means.rackRatio, rating.index]
    return [
      code(method),
      ...ours.map((value, column) => beside(value, PRINTED[method][column], [3, 2, 3, 3][column])),
      rating.class,
      figure(mean(trials, (trial) => 1000 * trial[method].seconds)),
    ]
  })
  return [
    `Means of ${trials.length} jobs, ${samples} of each class. The paper's figures, of 900 jobs, are in brackets.`,
    table(['Method', 'Standard waste, %', 'Offcut waste, %', 'Rack ratio', 'Fuzzy index', 'Class', 'ms a job'], rows),
  ].join('\n\n')
}
