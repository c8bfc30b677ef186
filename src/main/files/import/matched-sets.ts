// Rows that name the same set are cut side by side from one sheet, so they must have all in common but one size.
import type { ListRow, PartRow } from '../../../shared/api/imports.ts'
import type { Objection } from './list-rows.ts'
import { squeeze } from './names.ts'

function sideShared(set: PartRow[]): 'length' | 'width' | undefined {
  const share = (valueOf: (row: PartRow) => unknown): boolean => new Set(set.map(valueOf)).size === 1
  if (set[0].width === null || !share((row) => [squeeze(row.material), row.thickness, row.quantity].join()))
    return undefined
  // Parts of one size follow each other along the grain.
  return share(({ width }) => width) ? 'length' : share(({ length }) => length) ? 'width' : undefined
}

/** Gives each set the side that it lies along, and objects to the rows of those that have none. */
export function alignSets(rows: PartRow[]): Map<ListRow, Objection> {
  const objections = new Map<ListRow, Objection>()
  const members = rows.filter(({ match }) => match)
  for (const [name, named] of Map.groupBy(members, ({ match }) => match!.set)) {
    // Each cabinet may have a set `A` of its own.
    const byUnit = [...Map.groupBy(named, ({ unitName }) => unitName).values()]
    const sets = byUnit.every((set) => set.length > 1) ? byUnit : [named]
    for (const set of sets) {
      const along = sideShared(set)
      const ownName = sets.length > 1 ? `${set[0].unitName} ${name}` : name
      for (const row of set) row.match = along && set.length > 1 ? { set: ownName, along } : null
      if (!along && set.length > 1)
        for (const row of set)
          objections.set(row, { code: 'import.row.unmatched', values: { set: name }, faulty: true })
    }
  }
  return objections
}
