// After a miscut or a recut, the fronts of a matched set are needed unequally often. A set's parts must share their
// quantity, so such a front becomes two parts: one in as many whole sets as can be cut, and one for the rest.
import type { MatchedSet } from '../../../shared/cutting/job.ts'
import type { Rows } from '../saved/current-parts.ts'
import type { Demand } from './demand.ts'

export function withWholeSets(demand: Demand, rows: Rows): Demand {
  const [parts, infos] = [[...demand.parts], [...demand.infos]]
  const matches: MatchedSet[] = []
  const placeOf = (part: number): number => infos[part].match!.place

  /** `members` are in the order of their places. */
  function tie(members: number[]): void {
    const gap = members.findIndex((part, at) => at > 0 && placeOf(part) !== placeOf(members[at - 1]) + 1)
    if (gap > 0) return [members.slice(0, gap), members.slice(gap)].forEach(tie)
    if (members.length < 2) return
    matches.push({ along: rows.get(infos[members[0]].lineId)!.line.match!.along, parts: members })
    const sets = Math.min(...members.map((part) => parts[part].quantity))
    const beyond = members.flatMap((part) => {
      const { quantity, maxQuantity } = parts[part]
      if (quantity === sets) return []
      parts.push({ ...parts[part], quantity: quantity - sets, maxQuantity: maxQuantity - sets })
      parts[part] = { ...parts[part], quantity: sets, maxQuantity: sets }
      return infos.push(infos[part]) - 1
    })
    tie(beyond)
  }

  const matched = [...demand.infos.keys()].filter((part) => infos[part].match)
  for (const members of Map.groupBy(matched, (part) => infos[part].match!.set).values()) tie(members)
  return { ...demand, parts, infos, matches: matches.length > 0 ? matches : undefined }
}
