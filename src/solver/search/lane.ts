import type { Highs } from 'highs'
import type { Job } from '../../shared/cutting/job.ts'
import type { Pattern } from '../../shared/cutting/pattern.ts'
import { Refusal } from '../../shared/errors.ts'
import { featuresOf } from '../features.ts'
import { findMethod } from '../kinds.ts'
import { type Glut, glutOf } from '../value/glut.ts'
import { spendsLeast } from '../value/worth.ts'
import { verifyPlan } from '../verify.ts'
import type { Budget } from './budget.ts'
import { type Finding, Front } from './front.ts'
import { measureOffer, objectiveUnitOf } from './measure.ts'
import type { Search } from './method.ts'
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

/** A search whose plan makes a glut of offcuts gives way to a second one after this share of the time. */
const BEFORE_A_GLUT = 0.5

/** Runs a method to its end. What it offers is verified and measured here, and sent on if it is news. */
export function runLane({ job, method, seed, lane, lanes }: LaneTask, link: LaneLink): void {
  const { run, honours = [] } = findMethod(job.kind, method)
  const feature = featuresOf(job).find((asked) => !honours.includes(asked))
  if (feature) throw new Refusal('solver.cannotHonour', { feature })
  const reduction = reduceJob(job)
  const { reduced, factor } = reduction
  const objectiveUnit = objectiveUnitOf(job, factor)
  const front = new Front(job)
  const mindsGluts = method === 'auto' && job.objective === 'value' && !spendsLeast(job)
  /** In the plan that the search itself thinks best. */
  let glut: Glut | undefined
  let bestHope = Infinity

  function report(finding: Finding): void {
    if (front.learn(finding)) link.send(finding)
  }

  function offer(offered: Pattern[]): void {
    const { candidate, merged, laidOut, hope } = measureOffer(job, reduction, offered, link.budget.elapsed())
    if (mindsGluts && candidate.missing === 0 && hope < bestHope)
      [bestHope, glut] = [hope, glutOf(reduced, merged, laidOut, factor)]
    if (!front.admit(candidate)) return
    verifyPlan(job, laidOut)
    link.send({ candidate })
  }

  function news(): { plans: Pattern[][]; bound: number } {
    const plans: Pattern[][] = []
    for (const finding of link.receive())
      if (front.learn(finding) && 'candidate' in finding)
        plans.push(withGapsScaled(finding.candidate.patterns, (gap) => gap / factor))
    return { plans, bound: front.bound / objectiveUnit }
  }

  const hasParts = ({ parts }: Job): boolean => parts.some(({ quantity }) => quantity > 0)
  if (!hasParts(reduced)) {
    offer([])
    if (job.objective === 'material') report({ bound: 0 })
    return
  }
  const { highs, budget } = link
  const search: Search<Pattern> = {
    highs,
    lane,
    lanes,
    random: new Random(seed * 1009 + lane),
    budget: mindsGluts ? budget.until(() => glut !== undefined && budget.progress() > BEFORE_A_GLUT) : budget,
    offer,
    bound: (value) => report({ bound: value * objectiveUnit }),
    spendingBound: (price) => report({ spendingBound: price }),
    news,
    finish: () => !glut && link.finish(),
  }
  run(reduced, search)
  if (!glut || !hasParts(glut.rest) || budget.spent()) return
  // Its bounds and the other lanes' plans are for another job than this one.
  const { kept, rest } = glut
  const ignore = (): void => {}
  run(rest, {
    ...search,
    budget,
    offer: (patterns) => offer([...kept, ...patterns]),
    bound: ignore,
    spendingBound: ignore,
    news: () => ({ plans: [], bound: -Infinity }),
    finish: ignore,
  })
}
