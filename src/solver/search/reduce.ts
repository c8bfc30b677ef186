import { greatestCommonDivisor } from '../../shared/collections.ts'
import { isMitred, type Job, type Size, type Stock, trimsOf } from '../../shared/cutting/job.ts'
import type { CutTree, Pattern } from '../../shared/cutting/pattern.ts'
import { holdsPart } from '../plan.ts'

/** Beside new stock on hand, a piece to buy counts as this many times its price: what is paid for goes first. */
const PURCHASE_WEIGHT = 3

export interface Reduction {
  reduced: Job
  factor: number
}

function commonFactor(job: Job): number {
  // A mitre's run along the bar is no whole number of anything.
  if (isMitred(job)) return 1
  const defects = job.stock.flatMap(({ defects = [] }) => defects)
  const lengths = [
    job.kerf,
    (job.kind === 'panels' && job.saw?.narrowestStrip) || 0,
    ...[...job.stock, ...job.parts, ...defects].flatMap(({ length, width }) => [length, width ?? 0]),
    ...defects.flatMap(({ x, y }) => [x, y]),
    ...job.stock.flatMap(trimsOf),
  ]
  return lengths.reduce(greatestCommonDivisor) || 1
}

/**
 * The job as methods get it: lengths divided by their common factor, and no demand for a part that fits no stock.
 * Patterns name parts and stock by index, so they hold for both jobs once their gaps are scaled.
 */
export function reduceJob(job: Job): Reduction {
  const factor = commonFactor(job)
  // Only limits and past orders are ever rounded: rests are whole multiples, so the same ones reach the smallest offcut.
  const shrink = (length: number): number => Math.ceil(length / factor)
  const shrinkSize = <S extends Size>(size: S, by = shrink): S => ({
    ...size,
    length: by(size.length),
    ...(size.width !== undefined && { width: by(size.width) }),
  })
  const onHand = job.stock.filter(({ quantity }) => quantity !== 0)
  const purchaseWeight = onHand.some(({ offcut, toBuy }) => !offcut && !toBuy) ? PURCHASE_WEIGHT : 1
  const shrinkStock = (stock: Stock): Stock => ({
    ...shrinkSize(stock),
    cost: stock.cost * (stock.toBuy ? purchaseWeight : 1),
    trim: typeof stock.trim === 'number' ? shrink(stock.trim) : stock.trim.map(shrink),
    defects: stock.defects?.map((defect) => ({ ...shrinkSize(defect), x: shrink(defect.x), y: shrink(defect.y) })),
  })
  const saw = job.kind === 'panels' ? job.saw : undefined
  const reduced = {
    ...job,
    kerf: shrink(job.kerf),
    minOffcut: typeof job.minOffcut === 'number' ? shrink(job.minOffcut) : job.minOffcut && shrinkSize(job.minOffcut),
    history: job.history?.map((order) => order.map((part) => shrinkSize(part, (length) => length / factor))),
    ...(saw && {
      saw: {
        ...saw,
        longestCut: saw.longestCut && Math.floor(saw.longestCut / factor),
        narrowestStrip: saw.narrowestStrip && shrink(saw.narrowestStrip),
      },
    }),
    stock: job.stock.map(shrinkStock),
    parts: job.parts.map((part) => ({
      ...shrinkSize(part),
      ...(!onHand.some((stock) => holdsPart(stock, part)) && { quantity: 0, maxQuantity: 0 }),
    })),
  }
  return { reduced: reduced as Job, factor }
}

/** The patterns with their gaps, the only lengths that they hold, passed through `scale`. */
export function withGapsScaled(patterns: Pattern[], scale: (gap: number) => number): Pattern[] {
  const scaled = (tree: CutTree): CutTree =>
    'part' in tree
      ? tree
      : { ...tree, pieces: tree.pieces.map(scaled), ...(tree.gaps && { gaps: tree.gaps.map(scale) }) }
  const hasGaps = (tree: CutTree): boolean => !('part' in tree) && (Boolean(tree.gaps) || tree.pieces.some(hasGaps))
  return patterns.map((pattern) =>
    'tree' in pattern && hasGaps(pattern.tree) ? { ...pattern, tree: scaled(pattern.tree) } : pattern,
  )
}
