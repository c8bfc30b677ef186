// What an import would do to one workshop: the rows that it accepts, and the material of each.
import type { Choices, PartRow, RowProblem, StockRow } from '../../../shared/api/imports.ts'
import type { Material } from '../../../shared/api/materials.ts'
import type { Format } from '../../../shared/format.ts'
import { defaultSettings } from '../../../shared/material-defaults.ts'
import { fold } from '../../../shared/search-text.ts'
import { findItem } from '../../inventory/items.ts'
import { listMaterials } from '../../inventory/materials.ts'
import type { Store } from '../../inventory/store.ts'
import { type Group, matchMaterials, type Target } from './matching.ts'
import { type Reading, without } from './reading.ts'

export interface Proposal extends Reading {
  groups: Group<PartRow | StockRow>[]
}

type Objection = Omit<RowProblem, 'row'> | undefined

/** Rows without a width would make bars of a material that the workshop has as panels. */
function lostWidthTest({ exported }: Reading, materials: Material[]): (row: PartRow | StockRow) => Objection {
  const byName = Map.groupBy(materials, ({ name }) => fold(name))
  return (row) => {
    const namesakes = row.width !== null || row.bar || exported ? [] : (byName.get(fold(row.material)) ?? [])
    const panels = namesakes.some(({ thickness }) => thickness === row.thickness || (!row.thickness && 'name' in row))
    const onlyPanels = panels && namesakes.every(({ kind }) => kind === 'panels')
    return onlyPanels ? { code: 'import.row.noWidth', faulty: true } : undefined
  }
}

function objectionToStock(store: Store, row: StockRow, trim: number, width: number | null): Objection {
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
  const matched = without(read, lostWidthTest(read, materials))
  const { groups, doubts } = matchMaterials(matched, known, chosen, format)

  const objections = new Map<PartRow | StockRow, Objection>()
  for (const group of groups) {
    const { match } = group
    const { kind, id }: Target = match.target ?? match.written
    const { trim } = materials.find((material) => material.id === id) ?? defaultSettings(kind, format.unit)
    for (const row of group.rows)
      if ('offcut' in row) objections.set(row, objectionToStock(store, row, trim, kind === 'bars' ? null : row.width))
    group.rows = group.rows.filter((row) => !objections.get(row))
    match.rows = group.rows.length
  }
  return {
    ...without(matched, (row) => objections.get(row)),
    groups: groups.filter(({ rows }) => rows.length > 0),
    doubts: [...read.doubts, ...(read.doubts.some(({ choice }) => choice === 'columns') ? [] : doubts)],
  }
}
