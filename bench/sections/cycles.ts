// Sheets against saw cycles: the plans that `auto` offers beside those of AFM-P (Martins, Rangel and Yanasse).
import { sum } from '../../src/shared/collections.ts'
import type { Plan } from '../../src/shared/cutting/plan.ts'
import { FACTORY_LOTS } from '../generators/factory-lots.ts'
import { drawJobs } from '../generators/job-class.ts'
import { code, figure, paragraphs, type Report, table } from '../markdown.ts'
import { runTrial, type Settings } from '../trials.ts'

export interface Point {
  pieces: number
  cycles: number
}

/** The points that no other beats, fewest sheets first. */
export function frontOf(points: Point[]): Point[] {
  const sorted = points.toSorted((a, b) => a.pieces - b.pieces || a.cycles - b.cycles)
  return sorted.filter((point, index) => sorted.slice(0, index).every(({ cycles }) => cycles > point.cycles))
}

const VERDICTS = ['dominates', 'equal', 'neither', 'dominated'] as const

/** How one front stands to another. */
export function compareFronts(ours: Point[], theirs: Point[]): (typeof VERDICTS)[number] {
  const covers = (front: Point[], other: Point[]): boolean =>
    other.every((point) => front.some(({ pieces, cycles }) => pieces <= point.pieces && cycles <= point.cycles))
  if (covers(ours, theirs)) return covers(theirs, ours) ? 'equal' : 'dominates'
  return covers(theirs, ours) ? 'dominated' : 'neither'
}

export function cycleTables(settings: Settings): Report {
  const { samples = 3, seconds = 3, seed } = settings
  const frontOfPlans = (plans: Plan[]): Point[] => frontOf(plans.map(({ totals }) => totals))
  const lots = drawJobs(FACTORY_LOTS, samples, seed).flatMap((jobs, index) =>
    jobs.map((job, sample) => {
      const trial = runTrial(job, ['afm-p'], settings, seconds)
      const fronts = [trial['afm-p'], trial.auto].map(({ plans }) => frontOfPlans(plans))
      return { name: `${FACTORY_LOTS[index].name} ${sample + 1}`, fronts, verdict: compareFronts(fronts[1], fronts[0]) }
    }),
  )
  const written = (front: Point[]): string => front.map(({ pieces, cycles }) => `${pieces}/${cycles}`).join(', ')
  const totals = ['afm-p', 'auto'].map((method, index) => {
    const total = (measure: (front: Point[]) => number): string =>
      figure(sum(lots, ({ fronts }) => measure(fronts[index])))
    const ends = [(front: Point[]) => front[0], (front: Point[]) => front.at(-1)!]
    return [
      code(method),
      ...ends.map((end) => `${total((front) => end(front).pieces)} in ${total((front) => end(front).cycles)}`),
    ]
  })
  const counts = VERDICTS.map((word) => `${word} ${lots.filter(({ verdict }) => verdict === word).length}`)
  return {
    summary: paragraphs(
      table(
        [`${lots.length} lots: sheets in cycles`, 'Plans with the fewest sheets', 'Plans with the fewest cycles'],
        totals,
      ),
      `With ${seconds} s a lot, the plans of \`auto\` against those of \`afm-p\`: ${counts.join(', ')}.`,
    ),
    details: table(
      ['Lot, as sheets/cycles', code('afm-p'), code('auto'), "`auto`'s front"],
      lots.map(({ name, fronts, verdict }) => [name, ...fronts.map(written), verdict]),
    ),
  }
}
