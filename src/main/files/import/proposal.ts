// What an import would do to one workshop: the rows that it accepts, and the material of each.
import type { Choices, ListRow, PartRow, StockRow } from '../../../shared/api/imports.ts'
import type { Material } from '../../../shared/api/materials.ts'
import type { Format } from '../../../shared/format.ts'
import { defaultSettings } from '../../../shared/material-defaults.ts'
import { findItem } from '../../inventory/items.ts'
import { listMaterials } from '../../inventory/materials.ts'
import type { Store } from '../../inventory/store.ts'
import { type Group, matchMaterials, type Target } from './matching.ts'
import { byMaterialName, squeeze } from './names.ts'
import { NO_WIDTH, type Objection, type Reading, without } from './reading.ts'

export interface Proposal extends Reading {
  groups: Group<PartRow | StockRow>[]
}

/** Rows without a width would make bars of a material that the workshop has only as panels. */
function withoutLostWidths(reading: Reading, materials: Material[]): Reading {
  const known = Map.groupBy(materials, ({ name }) => squeeze(name))
  const lost = [...byMaterialName(reading.rows)].flatMap(([name, rows]) => {
    const namesakes = known.get(name) ?? []
    if (reading.exported || namesakes.some(({ kind }) => kind === 'bars')) return []
    // A part often leaves its thickness unsaid; stock that does is something else, such as a batten of the same wood.
    const isPanel = (row: ListRow): boolean =>
      namesakes.some(
        ({ thickness }) => thickness === row.thickness || (!row.thickness && reading.file.list === 'parts'),
      )
    return rows.filter((row) => row.width === null && !row.bar && isPanel(row))
  })
  return without(reading, new Map(lost.map((row) => [row, NO_WIDTH])))
}

function objectionToStock(store: Store, row: StockRow, trim: number, width: number | null): Objection | undefined {
  if (!row.offcut)
    return 2 * trim >= Math.min(row.length, width ?? row.length)
      ? { code: 'import.row.allTrim', faulty: true }
      : undefined
  // An offcut's code is on the piece itself, so the same code and size is the same piece.
  const item = row.code === undefined ? undefined : findItem(store, row.code)
  const onRack = item?.offcut && item.onHand > 0 && item.length === row.length && item.width === width
  return onRack ? { code: 'import.row.onRack', values: { code: item.code }, faulty: false } : undefined
}

export function propose(store: Store, read: Reading, chosen: Choices['materials'], format: Format): Proposal {
  const materials = listMaterials(store).filter(({ archived }) => !archived)
  const known = materials.map(({ id, name, kind, thickness }): Target => ({ id, name, kind, thickness }))
  const matched = withoutLostWidths(read, materials)
  const { groups, doubts } = matchMaterials(matched, known, chosen, format)

  const objections = new Map<ListRow, Objection>()
  for (const group of groups) {
    const { match } = group
    const { kind, id }: Target = match.target ?? match.written
    const { trim } = materials.find((material) => material.id === id) ?? defaultSettings(kind, format.unit)
    for (const row of group.rows) {
      const objection = 'offcut' in row && objectionToStock(store, row, trim, kind === 'bars' ? null : row.width)
      if (objection) objections.set(row, objection)
    }
    group.rows = group.rows.filter((row) => !objections.has(row))
    match.rows = group.rows.length
  }
  return {
    ...without(matched, objections),
    groups: groups.filter(({ rows }) => rows.length > 0),
    doubts: [...read.doubts, ...(read.doubts.some(({ choice }) => choice === 'columns') ? [] : doubts)],
  }
}
