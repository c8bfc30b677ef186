import { sum } from '../../shared/collections.ts'
import { extentOf, type Job, materialIn, trimmedSize } from '../../shared/cutting/job.ts'
import type { Pattern, PlacedPart, Rect } from '../../shared/cutting/pattern.ts'
import type { LaidOutPattern, Totals } from '../../shared/cutting/plan.ts'
import { rulesOf } from '../kinds.ts'
import { handlingOf } from '../saw.ts'
import { classifyRest } from './grades.ts'

function extentOfRects(job: Job, rects: Rect[]): number {
  return sum(rects, (rect) => (job.kind === 'bars' ? rect.length : rect.length * rect.width))
}

function materialInParts(job: Job, parts: PlacedPart[]): number {
  return sum(parts, ({ part }) => materialIn(job, job.parts[part]))
}

export function layOutPattern(job: Job, pattern: Pattern): LaidOutPattern {
  const layout = rulesOf(job.kind).layOut(job, pattern)
  const stock = job.stock[pattern.stock]
  return {
    ...layout,
    stock: pattern.stock,
    count: pattern.count,
    waste: Math.max(0, extentOf(stock) - materialInParts(job, layout.parts) - extentOfRects(job, layout.offcuts)),
    rest: classifyRest(job, stock, extentOfRects(job, layout.scraps), layout.offcuts.length > 0),
    cycles: Math.ceil(pattern.count / job.stack),
  }
}

/** How many of each of the job's parts the patterns yield. */
export function partsMade(job: Job, patterns: LaidOutPattern[]): number[] {
  const made = job.parts.map(() => 0)
  for (const { parts, count } of patterns) for (const { part } of parts) made[part] += count
  return made
}

export function totalsOf(job: Job, patterns: LaidOutPattern[]): Totals {
  type PerPiece = (pattern: LaidOutPattern) => number
  const total = (perPiece: PerPiece, among = patterns): number =>
    sum(among, (pattern) => pattern.count * perPiece(pattern))
  const material: PerPiece = ({ stock }) => extentOf(job.stock[stock])
  const trimmed: PerPiece = (pattern) => material(pattern) - extentOf(trimmedSize(job.stock[pattern.stock]))
  const wasteShare = (among: LaidOutPattern[]): number =>
    total(({ waste }) => waste, among) / (total(material, among) || 1)
  const { standard = [], rack = [] } = Object.groupBy(patterns, ({ stock }) =>
    job.stock[stock].offcut ? 'rack' : 'standard',
  )

  const rackBefore = sum(job.stock, (stock) => (stock.offcut ? (stock.quantity ?? 0) : 0))
  const offcutsUsed = total(() => 1, rack)
  const offcutsMade = total(({ offcuts }) => offcuts.length)
  const made = partsMade(job, patterns)
  const handlings = patterns.map(({ cuts, cycles }) => ({ cycles, ...handlingOf(cuts) }))
  return {
    pieces: total(() => 1),
    cost: total(({ stock }) => job.stock[stock].cost),
    spent: total(({ stock }) => job.stock[stock].cost, standard),
    patterns: patterns.length,
    cycles: sum(patterns, ({ cycles }) => cycles),
    parts: total(({ parts }) => parts.length),
    extraParts: sum(made.keys(), (part) => Math.max(0, made[part] - job.parts[part].quantity)),
    material: total(material),
    inParts: total(({ parts }) => materialInParts(job, parts)),
    inOffcuts: total(({ offcuts }) => extentOfRects(job, offcuts)),
    waste: total(({ waste }) => waste),
    kerfWaste: total((pattern) => Math.max(0, pattern.waste - trimmed(pattern) - extentOfRects(job, pattern.scraps))),
    trimWaste: total(trimmed),
    standardWaste: wasteShare(standard),
    offcutWaste: wasteShare(rack),
    rackBefore,
    offcutsUsed,
    offcutsMade,
    rackRatio: rackBefore < 2 ? null : (rackBefore - offcutsUsed + offcutsMade) / rackBefore,
    cuts: sum(patterns, ({ cuts, cycles }) => cycles * cuts.length),
    fenceChanges: sum(handlings, ({ cycles, fenceChanges }) => cycles * fenceChanges),
    turns: sum(handlings, ({ cycles, turns }) => cycles * turns),
    cutLength: sum(
      patterns,
      ({ cuts, cycles }) =>
        cycles * sum(cuts, ({ direction, piece }) => (direction === 'rip' ? piece.length : piece.width)),
    ),
  }
}
