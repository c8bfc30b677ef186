import { sum } from '../shared/collections.ts'
import { DEFAULT_FUZZY_LIMITS } from '../shared/cutting/fuzzy-limits.ts'
import {
  extentOf,
  fitsIn,
  type Job,
  type PanelPart,
  type Part,
  type Stock,
  trimmedSize,
} from '../shared/cutting/job.ts'
import {
  newStockOf,
  rackAfterOf,
  type LaidOutPattern,
  type Plan,
  type Solution,
  type Unplaced,
} from '../shared/cutting/plan.ts'
import { rate } from './quality/fuzzy.ts'
import { countRests, gradeOf } from './quality/grades.ts'
import { layOutPattern, partsMade, totalsOf } from './quality/measures.ts'
import { verifyPlan } from './verify.ts'

export function holdsPart(stock: Stock, part: Part | PanelPart): boolean {
  return fitsIn(part, trimmedSize(stock), 'rotate' in part && part.rotate)
}

function whyUnplaced(job: Job, part: Part): Unplaced['reason'] {
  if (job.stock.length === 0 || job.stock.some((stock) => holdsPart(stock, part))) return 'outOfStock'
  if (job.stock.some((stock) => holdsPart({ ...stock, trim: 0 }, part))) return 'trim'
  return job.stock.some((stock) => fitsIn(part, trimmedSize(stock), job.kind === 'panels')) ? 'grain' : 'tooLarge'
}

function unplacedOf(job: Job, patterns: LaidOutPattern[]): Unplaced[] {
  return partsMade(job, patterns).flatMap((made, part) => {
    const quantity = job.parts[part].quantity - made
    return quantity > 0 ? [{ part, quantity, reason: whyUnplaced(job, job.parts[part]) }] : []
  })
}

/** Nothing is shown or booked unverified. */
export function verifiedPlan(job: Job, solution: Solution): Plan {
  const patterns = solution.patterns.map((pattern) => layOutPattern(job, pattern))
  verifyPlan(job, patterns)
  return planOfLayouts(job, solution, patterns)
}

/** For layouts that have each been verified, some of them under other rules than the job's. */
export function planOfLayouts(job: Job, solution: Solution, patterns: LaidOutPattern[]): Plan {
  const totals = totalsOf(job, patterns)
  const unplaced = unplacedOf(job, patterns)
  const amountOf = (part: Part, quantity: number): number => quantity * extentOf(part)
  const measures = {
    standardWaste: newStockOf(totals) > 0 ? totals.standardWaste : null,
    offcutWaste: totals.offcutsUsed > 0 ? totals.offcutWaste : null,
    rackBefore: totals.rackBefore,
    rackAfter: rackAfterOf(totals),
    unplacedShare:
      sum(unplaced, ({ part, quantity }) => amountOf(job.parts[part], quantity)) /
      (sum(job.parts, (part) => amountOf(part, part.quantity)) || 1),
  }
  return {
    ...solution,
    patterns,
    unplaced,
    totals,
    rating: rate(measures, job.fuzzyLimits ?? DEFAULT_FUZZY_LIMITS[job.kind]),
    grade: gradeOf(patterns),
    rests: countRests(patterns),
  }
}
