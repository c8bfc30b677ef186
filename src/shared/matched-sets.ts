// Fronts whose grain runs on from one to the next: they are cut side by side, in the order of their rows.
import type { LineFields } from './api/orders.ts'
import { cutSizeOf, type Sizing } from './cut-size.ts'
import type { Problem } from './errors.ts'
import { lineFault } from './line-fault.ts'

export type Along = NonNullable<LineFields['match']>['along']

/** By their `set`, in the order of their first rows. A front that is left alone in its set is matched with nothing. */
export function matchedSets<Member extends LineFields>(lines: Member[]): Map<string, Member[]> {
  const sets = Map.groupBy(
    lines.filter(({ match }) => match),
    ({ match }) => match!.set,
  )
  return new Map([...sets].filter(([, members]) => members.length > 1))
}

/** Why these lines cannot lie side by side along that side of the sheet. `sizing` is the first one's. */
export function matchFault(
  members: LineFields[],
  along: Along,
  sizing: Sizing | undefined,
  showLength: (ticks: number) => string = String,
): Problem | undefined {
  const [first] = members
  if (members.length < 2) return { code: 'match.tooFew' }
  const rowsOf = (other: LineFields): Record<string, number> => ({ row: first.position + 1, other: other.position + 1 })
  const unlike = (valueOf: (line: LineFields) => unknown): LineFields | undefined =>
    members.find((line) => valueOf(line) !== valueOf(first))

  let other = unlike(({ materialId }) => materialId)
  if (other) return { code: 'match.material', values: rowsOf(other) }
  if (sizing?.material.kind === 'bars') return { code: 'match.bars' }
  other = members.find((line) => lineFault(line, sizing?.material))
  if (other || !sizing) return { code: 'match.unfinished', values: { row: (other ?? first).position + 1 } }
  other = unlike(({ quantity }) => quantity)
  if (other) return { code: 'match.quantity', values: rowsOf(other) }
  other = members.find(({ extra }) => extra > 0)
  if (other) return { code: 'match.extra', values: { row: other.position + 1 } }

  const side = along === 'length' ? 'width' : 'length'
  const cut = (line: LineFields): number => cutSizeOf(line, sizing)[side]!
  other = unlike(cut)
  if (!other) return undefined
  const [size, otherSize] = [first, other].map((line) => showLength(cut(line)))
  const code = first[side] === other[side] ? 'match.banding' : 'match.size'
  return { code, values: { ...rowsOf(other), side, size, otherSize } }
}

/** Copies that are matched among themselves, and not with the lines that they were made from. */
export function withNewSets<Member extends Pick<LineFields, 'match'>>(lines: Member[]): Member[] {
  const sets = Map.groupBy(lines, ({ match }) => match?.set)
  const names = new Map([...sets.keys()].map((set) => [set, crypto.randomUUID()]))
  return lines.map((line) => {
    const { match } = line
    return {
      ...line,
      match: match && sets.get(match.set)!.length > 1 ? { ...match, set: names.get(match.set)! } : null,
    }
  })
}
