// From the patterns that a method offers to a candidate for the front.
import { sum } from '../../shared/collections.ts'
import { extentOf, type Job } from '../../shared/cutting/job.ts'
import type { Pattern } from '../../shared/cutting/pattern.ts'
import type { LaidOutPattern } from '../../shared/cutting/plan.ts'
import { rulesOf } from '../kinds.ts'
import { layOutPattern, partsMade, totalsOf } from '../quality/measures.ts'
import { valueOf } from '../value/objective.ts'
import type { Candidate } from './front.ts'
import { mergePatterns } from './merge.ts'
import { type Reduction, withGapsScaled } from './reduce.ts'

interface Measured {
  candidate: Candidate
  /** The candidate's patterns as they are for the reduced job. */
  merged: Pattern[]
  laidOut: LaidOutPattern[]
  /** The objective as a search reckons it, with each offcut valued as if it were the only one. */
  hope: number
}

/** The job's objective over the reduced job's. Money needs no scaling. */
export function objectiveUnitOf(job: Job, factor: number): number {
  return job.objective === 'offcuts' ? factor ** (job.kind === 'bars' ? 1 : 2) : 1
}

export function measureOffer(job: Job, { reduced, factor }: Reduction, offered: Pattern[], seconds: number): Measured {
  const merged = mergePatterns(reduced, offered)
  const patterns = withGapsScaled(merged, (gap) => gap * factor)
  const laidOut = patterns.map((pattern) => layOutPattern(job, pattern))
  const made = partsMade(job, laidOut)
  const priceOf = (some: Pattern[]): number => sum(some, ({ stock, count }) => count * reduced.stock[stock].cost)
  const value = job.objective === 'value' ? valueOf(reduced, laidOut, factor) : undefined
  const objective =
    job.objective === 'offcuts'
      ? objectiveUnitOf(job, factor) * rulesOf(job.kind).offcutObjective(reduced, merged)
      : (value?.objective ?? priceOf(patterns))
  const candidate = {
    patterns,
    totals: totalsOf(job, laidOut),
    missing: sum(reduced.parts.entries(), ([index, part]) => Math.max(0, part.quantity - made[index]) * extentOf(part)),
    objective,
    rackGain: value?.rackGain,
    spending: priceOf(patterns.filter(({ stock }) => !job.stock[stock].offcut)),
    seconds,
  }
  return { candidate, merged, laidOut, hope: objective - (value?.lostToGlut ?? 0) }
}
