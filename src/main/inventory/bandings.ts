import type { Checked } from '../../shared/api/index.ts'
import type { Banding } from '../../shared/api/materials.ts'
import { Refusal } from '../../shared/errors.ts'
import { fold } from '../../shared/search-text.ts'
import type { Store } from './store.ts'

const ORDERS_USING = 'SELECT order_id FROM lines, json_each(edges) WHERE json_each.value = ?'

export function listBandings(store: Store): Banding[] {
  return store.all('SELECT * FROM bandings ORDER BY fold(name)')
}

export function findBanding(store: Store, name: string): Banding | undefined {
  return store.get('SELECT * FROM bandings WHERE fold(name) = ?', fold(name))
}

export function getBanding(store: Store, id: number): Banding {
  const banding = store.get<Banding>('SELECT * FROM bandings WHERE id = ?', id)
  if (!banding) throw new Refusal('inventory.noBanding', { id })
  return banding
}

export function saveBanding(store: Store, changes: Checked<'bandings.save'>): Banding {
  return store.write(() => {
    const before = changes.id === undefined ? undefined : getBanding(store, changes.id)
    const { id, name, thickness, price = 0, overlength = 0 } = { ...before, ...changes }
    const namesake = findBanding(store, name)
    if (namesake && namesake.id !== id) throw new Refusal('inventory.bandingExists', { name })
    if (before && before.thickness !== thickness)
      store.run(`UPDATE orders SET revision = revision + 1 WHERE deduct_banding AND id IN (${ORDERS_USING})`, id)
    const sql = 'REPLACE INTO bandings (id, name, thickness, price, overlength) VALUES (?, ?, ?, ?, ?)'
    return getBanding(store, store.run(sql, id ?? null, name, thickness, price, overlength))
  })
}

export function removeBanding(store: Store, id: number): void {
  store.write(() => {
    const order = store.value<string>(`SELECT name FROM orders WHERE id IN (${ORDERS_USING})`, id)
    if (order !== undefined) throw new Refusal('inventory.usedByOrder', { name: getBanding(store, id).name, order })
    store.run('DELETE FROM bandings WHERE id = ?', id)
  })
}
