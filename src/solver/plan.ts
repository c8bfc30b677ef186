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
import { longestStretchOf } from './bars/stretches.ts'
import { whyRestricted } from './panels/auto/restrictions/reasons.ts'
import { rate } from './quality/fuzzy.ts'
import { countRests, gradeOf } from './quality/grades.ts'
import { layOutPattern, partsMade, totalsOf } from './quality/measures.ts'
import { verifyPlan } from './verify.ts'

function fitsTrimmed(stock: Stock, part: Part | PanelPart): boolean {
  return fitsIn(part, trimmedSize(stock), 'rotate' in part && part.rotate)
}

/** A sheet's defects are left to its search. */
export function holdsPart(stock: Stock, part: Part | PanelPart): boolean {
  return stock.defects && stock.width === undefined ? part.length <= longestStretchOf(stock) : fitsTrimmed(stock, part)
}

function whyUnplaced(job: Job, index: number): Unplaced['reason'] {
  const part = job.parts[index]
  const someStock = (holds: (stock: Stock) => boolean): boolean => job.stock.some(holds)
  if (job.stock.length === 0) return 'outOfStock'
  if (someStock((stock) => holdsPart(stock, part)))
    return (job.kind === 'panels' && whyRestricted(job, index)) || 'outOfStock'
  if (someStock((stock) => fitsTrimmed(stock, part))) return 'defects'
  if (someStock((stock) => holdsPart({ ...stock, trim: 0 }, part))) return 'trim'
  return someStock((stock) => fitsIn(part, trimmedSize(stock), job.kind === 'panels')) ? 'grain' : 'tooLarge'
}

function unplacedOf(job: Job, patterns: LaidOutPattern[]): Unplaced[] {
  return partsMade(job, patterns).flatMap((made, part) => {
    const quantity = job.parts[part].quantity - made
    return quantity > 0 ? [{ part, quantity, reason: whyUnplaced(job, part) }] : []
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
