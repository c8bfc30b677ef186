import type { Highs } from 'highs'
import { sum } from '../../shared/collections.ts'
import { extentOf, type Job } from '../../shared/cutting/job.ts'
import type { Pattern } from '../../shared/cutting/pattern.ts'
import { findMethod, rulesOf } from '../kinds.ts'
import { layOutPattern, partsMade, totalsOf } from '../quality/measures.ts'
import { verifyPlan } from '../verify.ts'
import type { Budget } from './budget.ts'
import { type Candidate, Front } from './front.ts'
import { mergePatterns } from './merge.ts'
import { Random } from './random.ts'
import { reduceJob } from './reduce.ts'

export type Finding = { candidate: Candidate } | { bound: number }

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
  const objectiveUnit = job.objective === 'material' ? 1 : factor ** (job.kind === 'bars' ? 1 : 2)
  const front = new Front(job)

  function offer(offered: Pattern[]): void {
    const patterns = mergePatterns(reduced, offered)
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
      objective:
        job.objective === 'material'
          ? totals.cost
          : objectiveUnit * rulesOf(job.kind).offcutObjective(reduced, patterns),
      seconds: link.budget.elapsed(),
    }
    if (!front.admit(candidate)) return
    verifyPlan(job, laidOut)
    link.send({ candidate })
  }

  function bound(value: number): void {
    if (value * objectiveUnit <= front.bound) return
    front.raiseBound(value * objectiveUnit)
    link.send({ bound: front.bound })
  }

  function news(): { plans: Pattern[][]; bound: number } {
    const plans: Pattern[][] = []
    for (const finding of link.receive()) {
      if ('bound' in finding) front.raiseBound(finding.bound)
      else if (front.admit(finding.candidate)) plans.push(finding.candidate.patterns)
    }
    return { plans, bound: front.bound / objectiveUnit }
  }

  const { run } = findMethod(job.kind, method)
  if (reduced.parts.every(({ quantity }) => quantity === 0)) {
    offer([])
    if (job.objective === 'material') bound(0)
    return
  }
  const { highs, budget, finish } = link
  run(reduced, { highs, budget, finish, lane, lanes, random: new Random(seed * 1009 + lane), offer, bound, news })
}
