// Sets pieces aside, with as little of their trim given up as will do, for the parts that fit no trimmed piece.
import { type Part, type Stock, type Trim, trimsOf } from '../../../shared/cutting/job.ts'
import { holdsPart } from '../../../solver/plan.ts'
import { matchesOf, withQuantities } from './cutting-rules.ts'
import { materialJobOf } from './material-job.ts'
import { firstPlan, type Supply } from './material-search.ts'
import type { WorkerPool } from '../threads/pool.ts'
import { stockTaken } from '../saved/sections.ts'

/** The sheet's long edges stay trimmed if only its length is short, and the other way round. */
function lesserTrimOf(row: Stock, parts: Part[]): Trim {
  const [start, end, near, far] = trimsOf(row)
  const held = parts.filter((part) => holdsPart({ ...row, trim: 0 }, part))
  const partial =
    row.width === undefined
      ? []
      : [
          [0, 0, near, far],
          [start, end, 0, 0],
        ]
  return partial.find((trim) => held.every((part) => holdsPart({ ...row, trim }, part))) ?? 0
}

/** No more are set aside than those parts need, so the others are cut from trimmed pieces or from what these leave. */
export async function withUntrimmedPieces(pool: WorkerPool, supply: Supply): Promise<Supply> {
  const { demand, items, mayBuy } = supply
  const { job } = materialJobOf(demand, items, mayBuy)
  const needWhole = job.parts.filter(
    (part) =>
      !job.stock.some((row) => holdsPart(row, part)) && job.stock.some((row) => holdsPart({ ...row, trim: 0 }, part)),
  )
  if (needWhole.length === 0) return supply
  const alone = withQuantities(job, (part) => {
    const quantity = needWhole.includes(job.parts[part]) ? job.parts[part].quantity : 0
    return { quantity, maxQuantity: quantity }
  })
  const untrimmed = items.map((item, index) => ({ ...item, lesserTrim: lesserTrimOf(job.stock[index], needWhole) }))
  const { solved } = await firstPlan(pool, {
    ...supply,
    demand: { ...demand, parts: alone.parts, matches: matchesOf(alone) },
    items: untrimmed,
  })
  const taken = stockTaken(solved.solutions[0].patterns)
  return {
    ...supply,
    items: [
      ...items.map((item, index) => ({ ...item, free: Math.max(0, item.free - (taken.get(index) ?? 0)) })),
      ...[...taken].map(([index, pieces]) => ({ ...untrimmed[index], free: Math.min(pieces, items[index].free) })),
    ],
  }
}
