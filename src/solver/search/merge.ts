import { sum } from '../../shared/collections.ts'
import { extentOf, isMitred, type Job } from '../../shared/cutting/job.ts'
import { type Pattern, partsOf } from '../../shared/cutting/pattern.ts'
import { rulesOf } from '../kinds.ts'
import { valueObjective } from '../value/objective.ts'

/** Of patterns that yield the same parts: the one with the best rests, then with the fewest cuts. */
function bestLayout(job: Job, equals: Pattern[]): Pattern {
  const rules = rulesOf(job.kind)
  const scored = equals.map((pattern) => {
    const one = { ...pattern, count: 1 }
    const layout = { ...one, ...rules.layOut(job, one) }
    const cost = job.objective === 'value' ? valueObjective(job, [layout]) : rules.offcutObjective(job, [one])
    return { pattern, cost, cuts: layout.cuts.length }
  })
  return scored.sort((a, b) => a.cost - b.cost || a.cuts - b.cuts)[0].pattern
}

/**
 * One pattern for each set of parts cut from the same stock, in the order of work:
 * the rack first, then the longest runs, and the fullest pieces before those that leave a rest.
 */
export function mergePatterns(job: Job, patterns: Pattern[]): Pattern[] {
  const longestFirst = (a: number, b: number): number => job.parts[b].length - job.parts[a].length || a - b
  const groups = Map.groupBy(
    patterns.filter(({ count }) => count !== 0),
    (pattern) => `${pattern.stock}|${partsOf(pattern).toSorted(longestFirst)}`,
  )
  const mitred = isMitred(job)
  const merged = [...groups.values()].map((equals) => {
    const first = equals.length > 1 ? bestLayout(job, equals) : equals[0]
    const inAnyOrder = 'parts' in first && !first.ends && !first.stretches && !job.stock[first.stock].defects && !mitred
    const layout = inAnyOrder ? { ...first, parts: first.parts.toSorted(longestFirst) } : first
    const stock = job.stock[first.stock]
    return {
      pattern: { ...layout, count: sum(equals, ({ count }) => count) },
      fromRack: Number(stock.offcut),
      fill: sum(partsOf(first), (part) => extentOf(job.parts[part])) / extentOf(stock),
    }
  })
  merged.sort((a, b) => b.fromRack - a.fromRack || b.pattern.count - a.pattern.count || b.fill - a.fill)
  return merged.map(({ pattern }) => pattern)
}
