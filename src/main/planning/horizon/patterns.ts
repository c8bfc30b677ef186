// Changes to patterns that a search has made. None is trusted: `soundLayout` has the last word.
import type { Job } from '../../../shared/cutting/job.ts'
import { type CutTree, type Pattern, partsOf } from '../../../shared/cutting/pattern.ts'
import type { LaidOutPattern } from '../../../shared/cutting/plan.ts'
import { tally } from '../../../solver/lp/master.ts'
import { layOutPattern } from '../../../solver/quality/measures.ts'
import { verifyPlan } from '../../../solver/verify.ts'

/** Asked once for each piece, in sawing order. Undefined leaves the piece out. */
type Renaming = (part: number) => number | undefined

function renamedTree(tree: CutTree, rename: Renaming): CutTree | undefined {
  if ('part' in tree) {
    const part = rename(tree.part)
    return part === undefined ? undefined : { ...tree, part }
  }
  const pieces = tree.pieces.map((piece) => renamedTree(piece, rename))
  if (!pieces.some(Boolean)) return undefined
  const gaps = tree.gaps?.filter((_, index) => pieces[index])
  return { ...tree, pieces: pieces.filter((piece) => piece !== undefined), ...(gaps && { gaps }) }
}

/** Undefined if no piece is left. */
export function renamed(pattern: Pattern, rename: Renaming): Pattern | undefined {
  if ('tree' in pattern) {
    const tree = renamedTree(pattern.tree, rename)
    return tree && { ...pattern, tree }
  }
  const parts = pattern.parts.map(rename)
  const kept = <T>(list: (T | undefined)[]): T[] => list.filter((_, index) => parts[index] !== undefined) as T[]
  if (kept(parts).length === 0) return undefined
  return {
    ...pattern,
    parts: kept(parts),
    ...(pattern.ends && { ends: kept(pattern.ends) }),
    ...(pattern.stretches && { stretches: kept(pattern.stretches) }),
  }
}

/** Undefined if the pattern overruns its stock or breaks a rule of the job: a mitre, a defect, a match, the saw's reach. */
export function soundLayout(job: Job, pattern: Pattern): LaidOutPattern | undefined {
  try {
    const layout = layOutPattern(job, pattern)
    verifyPlan(job, [layout])
    return layout
  } catch {
    return undefined
  }
}

/** As many of the patterns as are sound and as the job's stock and parts allow, taken in order. */
export function soundAmong(job: Job, patterns: Pattern[]): Pattern[] {
  const supply = job.stock.map(({ quantity }) => quantity ?? Infinity)
  const room = job.parts.map(({ maxQuantity }) => maxQuantity)
  return patterns.flatMap((pattern) => {
    const { parts, counts } = tally(partsOf(pattern))
    const fitting = parts.map((part, entry) => Math.floor(room[part] / counts[entry]))
    const count = Math.min(pattern.count, supply[pattern.stock], ...fitting)
    if (count < 1 || !soundLayout(job, { ...pattern, count })) return []
    supply[pattern.stock] -= count
    parts.forEach((part, entry) => (room[part] -= count * counts[entry]))
    return { ...pattern, count }
  })
}
