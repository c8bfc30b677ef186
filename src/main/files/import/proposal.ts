// What an import would do to one workshop: the rows that it accepts, and the material of each.
import type { Choices, Doubt, ListRow, PartRow, StockRow } from '../../../shared/api/imports.ts'
import type { Material } from '../../../shared/api/materials.ts'
import type { Problem } from '../../../shared/errors.ts'
import type { Format } from '../../../shared/format.ts'
import { defaultSettings } from '../../../shared/material-defaults.ts'
import { isFarPrice } from '../../../shared/prices.ts'
import { findItem } from '../../inventory/items.ts'
import { listMaterials } from '../../inventory/materials.ts'
import { sizeFor } from '../../inventory/stock.ts'
import type { Store } from '../../inventory/store.ts'
import { NO_WIDTH, type Objection, without } from './list-rows.ts'
import { depthFor } from './material-settings.ts'
import { type Group, matchMaterials, type Target } from './matching.ts'
import { byMaterialName, squeeze } from './names.ts'
import { noticesOf } from './notices.ts'
import type { Reading } from './reading.ts'

export interface Proposal extends Reading {
  /** They hold the rows of `stock` too, if that is to be used. */
  groups: Group<PartRow | StockRow>[]
  /** For the materials that have mitred rows and no depth; undefined where nothing gives one. */
  depths: Map<Target, number | undefined>
  notices: Problem[]
}

const FAR_PRICES_NAMED = 10
/** Each price is looked up in the stock, which must not hold up a preview. */
const PRICES_CHECKED = 500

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

/** Bare numbers are in the workshop's unit, but not beyond doubt for a material that is measured in another. */
function unitDoubt(
  { unitAssumed, units }: Reading,
  groups: Group[],
  materialOf: (group: Group) => Material | undefined,
  format: Format,
): Doubt[] {
  const other = groups
    .map(materialOf)
    .find((material) => material && format.of(material).plainUnit !== units.length && material.unit)
  return unitAssumed && other
    ? [{ choice: 'unit', code: 'import.doubt.materialUnit', values: { material: format.material(other) } }]
    : []
}

function farPrices(store: Store, groups: Proposal['groups'], format: Format): Problem[] {
  const priced = groups.flatMap(({ match: { target }, rows }) =>
    rows.flatMap((row) =>
      target?.id && 'offcut' in row && !row.offcut && row.price
        ? { ...row, price: row.price, materialId: target.id, width: target.kind === 'bars' ? null : row.width }
        : [],
    ),
  )
  const far = priced.slice(0, PRICES_CHECKED).flatMap((row): Problem[] => {
    const last = sizeFor(store, row)?.price ?? 0
    const values = { row: row.row, price: format.money(row.price), last: format.money(last) }
    return isFarPrice(row.price, last) ? [{ code: 'import.notice.farPrice', values }] : []
  })
  return far.slice(0, FAR_PRICES_NAMED)
}

function depthNotice([target, depth]: [Target, number | undefined], format: Format): Problem {
  const material = format.material(target)
  return depth
    ? { code: 'import.notice.depth', values: { material, depth: format.sizeWithUnit({ length: depth, width: null }) } }
    : { code: 'import.notice.noDepth', values: { material } }
}

export function propose(
  store: Store,
  read: Reading,
  choices: Pick<Choices, 'materials' | 'withStock' | 'depth'>,
  format: Format,
): Proposal {
  const materials = listMaterials(store).filter(({ archived }) => !archived)
  const known = materials.map(({ id, name, kind, thickness }): Target => ({ id, name, kind, thickness }))
  const materialOf = ({ match }: Group): Material | undefined => materials.find(({ id }) => id === match.target?.id)
  const matched = withoutLostWidths(read, materials)
  const rows = [...matched.rows, ...(choices.withStock ? read.stock : [])]
  const { groups: all, doubts } = matchMaterials({ ...matched, rows }, known, choices.materials, format)

  const objections = new Map<ListRow, Objection>()
  const depths: Proposal['depths'] = new Map()
  for (const group of all) {
    const { match } = group
    const { kind } = match.target ?? match.written
    const { trim, depth } = materialOf(group) ?? defaultSettings(kind, format.unit)
    for (const row of group.rows) {
      const objection = 'offcut' in row && objectionToStock(store, row, trim, kind === 'bars' ? null : row.width)
      if (objection) objections.set(row, objection)
    }
    group.rows = group.rows.filter((row) => !objections.has(row))
    match.rows = group.rows.length
    if (match.target && kind === 'bars' && !depth && group.rows.some((row) => 'ends' in row && row.ends))
      depths.set(match.target, choices.depth ?? depthFor(match.target.name, group.rows))
  }
  const groups = all.filter((group) => group.rows.length > 0)
  const unsettled = read.doubts.some(({ choice }) => choice === 'columns' || choice === 'tables')
  return {
    ...without(matched, objections),
    groups,
    depths,
    doubts: [...read.doubts, ...(unsettled ? [] : [...doubts, ...unitDoubt(read, groups, materialOf, format)])],
    notices: [
      ...noticesOf(read),
      ...[...depths].map((depth) => depthNotice(depth, format)),
      ...farPrices(store, groups, format),
    ],
  }
}
