import { minBy, sum } from '../../shared/collections.ts'
import { extentOf, type Job } from '../../shared/cutting/job.ts'
import { type Pattern, partsOf } from '../../shared/cutting/pattern.ts'
import { rulesOf } from '../kinds.ts'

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
  const merged = [...groups.values()].map((equals) => {
    const cost = (pattern: Pattern): number => rulesOf(job.kind).offcutObjective(job, [{ ...pattern, count: 1 }])
    const [first] = equals
    const layout =
      'parts' in first
        ? { ...first, parts: first.parts.toSorted(longestFirst) }
        : equals.length > 1
          ? minBy(equals, cost)!
          : first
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
