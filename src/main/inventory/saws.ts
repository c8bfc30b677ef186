import type { Checked } from '../../shared/api/index.ts'
import type { Material, Saw } from '../../shared/api/materials.ts'
import { Refusal } from '../../shared/errors.ts'
import { DEFAULT_SAW, sawAmong } from '../../shared/material-defaults.ts'
import { fold } from '../../shared/search-text.ts'
import type { Store } from './store.ts'

/** Oldest first, so that a new saw takes over no material unasked. */
export function listSaws(store: Store): Saw[] {
  return store
    .all<{ id: number; name: string; settings: string }>('SELECT * FROM saws ORDER BY id')
    .map(({ settings, ...row }) => ({ ...row, ...JSON.parse(settings) }))
}

export function getSaw(store: Store, id: number): Saw {
  const saw = listSaws(store).find((other) => other.id === id)
  if (!saw) throw new Refusal('saws.unknown', { id })
  return saw
}

export function sawOf(store: Store, material: Material): Saw | undefined {
  return sawAmong(listSaws(store), material)
}

export function saveSaw(store: Store, changes: Checked<'saws.save'>): Saw {
  return store.write(() => {
    const { id, name, ...settings } = { ...(changes.id ? getSaw(store, changes.id) : DEFAULT_SAW), ...changes }
    if (listSaws(store).some((other) => other.id !== id && fold(other.name) === fold(name)))
      throw new Refusal('saws.exists', { name })
    if (settings.longestCut && settings.narrowestStrip && settings.narrowestStrip >= settings.longestCut)
      throw new Refusal('saws.stripTooWide')
    const values = [name, JSON.stringify(settings)]
    if (id) store.run('UPDATE saws SET name = ?, settings = ? WHERE id = ?', ...values, id)
    return getSaw(store, id ?? store.run('INSERT INTO saws (name, settings) VALUES (?, ?)', ...values))
  })
}

export function removeSaw(store: Store, id: number): void {
  store.write(() => {
    getSaw(store, id)
    store.run("UPDATE materials SET settings = json_set(settings, '$.sawId', NULL) WHERE settings ->> 'sawId' = ?", id)
    store.run('DELETE FROM saws WHERE id = ?', id)
  })
}
