import type { Highs } from 'highs'
import { sum } from '../../shared/collections.ts'
import { extentOf, type Job } from '../../shared/cutting/job.ts'
import type { Pattern } from '../../shared/cutting/pattern.ts'
import type { LaidOutPattern } from '../../shared/cutting/plan.ts'
import { Refusal } from '../../shared/errors.ts'
import { featuresOf } from '../features.ts'
import { findMethod, rulesOf } from '../kinds.ts'
import { layOutPattern, partsMade, totalsOf } from '../quality/measures.ts'
import { rackGainOf, valueObjective } from '../value/objective.ts'
import { verifyPlan } from '../verify.ts'
import type { Budget } from './budget.ts'
import { type Candidate, type Finding, Front } from './front.ts'
import { mergePatterns } from './merge.ts'
import { Random } from './random.ts'
import { reduceJob, withGapsScaled } from './reduce.ts'

export interface LaneTask {
  job: Job
  method: string
  seed: number
  lane: number
  lanes: number
}

/** How a lane reaches the rest of its search. */
export interface LaneLink {
  highs: Highs
  budget: Budget
  send(finding: Finding): void
  /** What other lanes found since the last call. */
  receive(): Finding[]
  finish(): void
}

/** Runs a method to its end. What it offers is verified and measured here, and sent on if it is news. */
export function runLane({ job, method, seed, lane, lanes }: LaneTask, link: LaneLink): void {
  const { reduced, factor } = reduceJob(job)
  const objectiveUnit = job.objective === 'offcuts' ? factor ** (job.kind === 'bars' ? 1 : 2) : 1
  const front = new Front(job)

  function priceOf(patterns: Pattern[]): number {
    return sum(patterns, ({ stock, count }) => count * reduced.stock[stock].cost)
  }

  function scoreOf(patterns: Pattern[], laidOut: LaidOutPattern[]): Pick<Candidate, 'objective' | 'rackGain'> {
    if (job.objective === 'material') return { objective: priceOf(patterns) }
    if (job.objective === 'offcuts')
      return { objective: objectiveUnit * rulesOf(job.kind).offcutObjective(reduced, patterns) }
    return { objective: valueObjective(reduced, laidOut, factor), rackGain: rackGainOf(reduced, laidOut, factor) }
  }

  function offer(offered: Pattern[]): void {
    const merged = mergePatterns(reduced, offered)
    const patterns = withGapsScaled(merged, (gap) => gap * factor)
    const laidOut = patterns.map((pattern) => layOutPattern(job, pattern))
    const totals = totalsOf(job, laidOut)
    const made = partsMade(job, laidOut)
    const candidate = {
      patterns,
      totals,
      missing: sum(
        made.keys(),
        (part) => Math.max(0, reduced.parts[part].quantity - made[part]) * extentOf(reduced.parts[part]),
      ),
      ...scoreOf(merged, laidOut),
      spending: priceOf(patterns.filter(({ stock }) => !job.stock[stock].offcut)),
      seconds: link.budget.elapsed(),
    }
    if (!front.admit(candidate)) return
    verifyPlan(job, laidOut)
    link.send({ candidate })
  }

  function report(finding: Finding): void {
    if (front.learn(finding)) link.send(finding)
  }

  function news(): { plans: Pattern[][]; bound: number } {
    const plans: Pattern[][] = []
    for (const finding of link.receive())
      if (front.learn(finding) && 'candidate' in finding)
        plans.push(withGapsScaled(finding.candidate.patterns, (gap) => gap / factor))
    return { plans, bound: front.bound / objectiveUnit }
  }

  const { run, honours = [] } = findMethod(job.kind, method)
  const feature = featuresOf(job).find((asked) => !honours.includes(asked))
  if (feature) throw new Refusal('solver.cannotHonour', { feature })
  const bound = (value: number): void => report({ bound: value * objectiveUnit })
  const spendingBound = (price: number): void => report({ spendingBound: price })
  if (reduced.parts.every(({ quantity }) => quantity === 0)) {
    offer([])
    if (job.objective === 'material') bound(0)
    return
  }
  const { highs, budget, finish } = link
  run(reduced, {
    highs,
    budget,
    finish,
    lane,
    lanes,
    random: new Random(seed * 1009 + lane),
    offer,
    bound,
    spendingBound,
    news,
  })
}
