// The part of a job that decides how a pattern lies on its piece, and whether it may be cut so.
import type { Job, MatchedSet } from '../../../shared/cutting/job.ts'
import { type Pattern, partsOf } from '../../../shared/cutting/pattern.ts'

const RULES = ['kerf', 'minOffcut', 'stack', 'stages', 'exact', 'firstCut', 'saw', 'depth', 'reversible'] as const

export type CuttingRules = { [Rule in (typeof RULES)[number]]?: unknown } & { matches?: MatchedSet[] }

export function matchesOf(job: Job): MatchedSet[] {
  return (job.kind === 'panels' && job.matches) || []
}

/** Those that a material and its saw set. */
export function settingsIn(job: CuttingRules): CuttingRules {
  return Object.fromEntries(RULES.map((rule) => [rule, job[rule]]))
}

/** With the matched sets that lie on the pattern. */
export function rulesOn(job: Job, pattern: Pattern): CuttingRules {
  const parts = new Set(partsOf(pattern))
  return { ...settingsIn(job), matches: matchesOf(job).filter((set) => set.parts.some((part) => parts.has(part))) }
}

export function underRules(job: Job, rules: CuttingRules): Job {
  return { ...job, ...settingsIn(rules), matches: rules.matches } as Job
}

/** The job with other quantities of its parts. Of a matched set, neighbours that are needed as often stay side by side. */
export function withQuantities(
  job: Job,
  quantitiesOf: (part: number) => { quantity: number; maxQuantity: number },
): Job {
  const parts = job.parts.map((part, index) => ({ ...part, ...quantitiesOf(index) }))
  const matches = matchesOf(job).flatMap(({ along, parts: members }) => {
    const neighbours: number[][] = []
    members.forEach((member, place) => {
      if (place > 0 && parts[members[place - 1]].quantity === parts[member].quantity) neighbours.at(-1)!.push(member)
      else neighbours.push([member])
    })
    return neighbours
      .filter((set) => set.length > 1 && parts[set[0]].quantity > 0)
      .map((set) => ({ along, parts: set }))
  })
  return { ...job, parts, matches: matches.length > 0 ? matches : undefined } as Job
}

/** The job that asks for just these parts, by index. */
export function askingFor(job: Job, made: Map<number, number>): Job {
  return withQuantities(job, (part) => ({ quantity: made.get(part) ?? 0, maxQuantity: made.get(part) ?? 0 }))
}
