// The matched sets of the order on screen.
import type { Line } from '../../shared/api/orders.ts'
import type { Sizing } from '../../shared/cut-size.ts'
import type { Format } from '../../shared/format.ts'
import { type Along, matchedSets, matchFault } from '../../shared/matched-sets.ts'

export interface MatchedFront {
  match: Line['match']
  /** These three count from 1, as on the drawing and the labels. */
  set: number
  place: number
  of: number
  fault?: string
}

export function matchFaultText(
  members: Line[],
  along: Along,
  sizing: Sizing | undefined,
  format: Format,
): string | undefined {
  const inUnit = format.of(sizing?.material)
  const problem = matchFault(members, along, sizing, (length) => inUnit.sizeWithUnit({ length }))
  return problem && format.t(problem.code, problem.values)
}

/** By line id. */
export function frontsOf(
  lines: Line[],
  sizing: (line: Line) => Sizing | undefined,
  format: Format,
): Map<string, MatchedFront> {
  const fronts = new Map<string, MatchedFront>()
  for (const [index, members] of [...matchedSets(lines).values()].entries()) {
    const { match } = members[0]
    // Fronts that are cut no longer bind the others.
    const wanted = members.filter(({ cut, quantity }) => cut < quantity)
    const fault = wanted.length > 1 ? matchFaultText(wanted, match!.along, sizing(wanted[0]), format) : undefined
    members.forEach(({ id }, place) =>
      fronts.set(id, { match, set: index + 1, place: place + 1, of: members.length, fault }),
    )
  }
  return fronts
}
