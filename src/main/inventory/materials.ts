import { isDeepStrictEqual } from 'node:util'
import type { Checked } from '../../shared/api/index.ts'
import type { Material, MaterialIdentity, MaterialSettings } from '../../shared/api/materials.ts'
import { trimmedSize } from '../../shared/cutting/job.ts'
import { Refusal } from '../../shared/errors.ts'
import { defaultSettings, stackOf, trimOf } from '../../shared/material-defaults.ts'
import { fold } from '../../shared/search-text.ts'
import { getSaw } from './saws.ts'
import { readSettings } from './settings.ts'
import type { Store } from './store.ts'

interface Row extends MaterialIdentity {
  id: number
  settings: string
  revision: number
  archived: number
}

interface StockSize {
  length: number
  width: number | null
}

function materialOf({ settings, archived, ...row }: Row): Material {
  return { ...row, ...(JSON.parse(settings) as MaterialSettings), archived: archived === 1 }
}

/** Archived ones too: the ledger and old orders name them. */
export function listMaterials(store: Store): Material[] {
  return store.all<Row>('SELECT * FROM materials ORDER BY fold(name), thickness').map(materialOf)
}

export function getMaterial(store: Store, id: number): Material {
  const row = store.get<Row>('SELECT * FROM materials WHERE id = ?', id)
  if (!row) throw new Refusal('inventory.noMaterial', { id })
  return materialOf(row)
}

/** Among those in use; case and accents do not count. */
function findMaterial(store: Store, { name, kind, thickness }: MaterialIdentity): Material | undefined {
  const sql = 'SELECT * FROM materials WHERE archived = 0 AND kind = ? AND thickness IS ? AND fold(name) = ?'
  const row = store.get<Row>(sql, kind, thickness, fold(name))
  return row && materialOf(row)
}

function check(store: Store, material: MaterialIdentity & MaterialSettings & { id?: number }): void {
  const namesake = findMaterial(store, material)
  if (namesake && namesake.id !== material.id) throw new Refusal('inventory.materialExists', { name: material.name })
  if (material.minOffcut) checkWidth(material, material.minOffcut.width ?? null)
  if (material.sawId !== null) getSaw(store, material.sawId)
  const count = material.kind === 'bars' ? 2 : 4
  if (material.edgeTrims && material.edgeTrims.length !== count)
    throw new Refusal('materials.edgeTrimCount', { name: material.name, count })
  const sql = 'SELECT length, width FROM items WHERE material_id = ? AND offcut = 0 AND archived = 0'
  for (const size of store.all<StockSize>(sql, material.id ?? 0)) checkTrim(material, size)
}

/** The trims must leave something of a new piece of this size. */
export function checkTrim(material: MaterialIdentity & MaterialSettings, { length, width }: StockSize): void {
  const left = trimmedSize({ length, width: width ?? undefined, trim: trimOf(material) })
  if (Math.min(left.length, left.width ?? 1) <= 0) throw new Refusal('inventory.trimTooLarge', { name: material.name })
}

/** Panels have a width and bars have none. */
export function checkWidth({ kind, name }: MaterialIdentity, width: number | null): void {
  if ((kind === 'panels') !== (width !== null))
    throw new Refusal(kind === 'panels' ? 'inventory.needsWidth' : 'inventory.takesNoWidth', { name })
}

export function createMaterial(
  store: Store,
  { name, kind, thickness, ...given }: Checked<'materials.create'>,
): Material {
  return store.write(() => {
    const settings = { ...defaultSettings(kind, given.unit ?? readSettings(store).unit), ...given }
    check(store, { name, kind, thickness, ...settings })
    const sql = 'INSERT INTO materials (name, kind, thickness, settings) VALUES (?, ?, ?, ?)'
    return getMaterial(store, store.run(sql, name, kind, thickness, JSON.stringify(settings)))
  })
}

/** What a plan relies on to be right at the saw. Preferences such as the rack policy leave a plan valid. */
function sawRules(material: Material): unknown[] {
  const { grain, kerf, minOffcut, stages, exact, firstCut, oversize, depth, reversible } = material
  const trims = [trimOf(material), trimOf(material, true)]
  return [grain, kerf, trims, minOffcut, stages, exact, firstCut, stackOf(material), oversize, depth, reversible]
}

export function updateMaterial(store: Store, changes: Checked<'materials.update'>): Material {
  return store.write(() => {
    const before = getMaterial(store, changes.id)
    const after = { ...before, ...changes }
    check(store, after)
    const keys = Object.keys(defaultSettings(after.kind, 'mm')) as (keyof MaterialSettings)[]
    store.run(
      'UPDATE materials SET name = ?, thickness = ?, settings = ?, revision = revision + ? WHERE id = ?',
      after.name,
      after.thickness,
      JSON.stringify(Object.fromEntries(keys.map((key) => [key, after[key]]))),
      Number(!isDeepStrictEqual(sawRules(before), sawRules(after))),
      after.id,
    )
    return getMaterial(store, after.id)
  })
}

export function removeMaterial(store: Store, id: number): void {
  store.write(() => {
    const { name } = getMaterial(store, id)
    if (store.value('SELECT 1 FROM items WHERE material_id = ? AND on_hand > 0', id))
      throw new Refusal('inventory.materialInStock', { name })
    const order = store.value<string>(
      `SELECT orders.name FROM lines JOIN orders ON orders.id = order_id
       WHERE material_id = ? AND cut < quantity AND NOT closed`,
      id,
    )
    if (order !== undefined) throw new Refusal('inventory.usedByOrder', { name, order })
    store.run('DELETE FROM expected_receipts WHERE item_id IN (SELECT id FROM items WHERE material_id = ?)', id)
    store.run('UPDATE items SET archived = 1 WHERE material_id = ?', id)
    store.run('UPDATE materials SET archived = 1 WHERE id = ?', id)
  })
}
