import type { Settings } from '../../shared/api/settings.ts'
import type { Language } from '../../shared/messages/translate.ts'
import type { Store } from './store.ts'

function defaultsFor(language: Language): Settings {
  return {
    workshopName: '',
    language,
    unit: 'mm',
    currency: language === 'pt-BR' ? 'BRL' : 'USD',
    theme: 'system',
    paper: 'A4',
    labelFormat: 'a4-21',
    period: 'month',
    searchSeconds: 10,
    sawCapacity: 0,
    holdingRate: 0.02,
  }
}

/** A value kept under a key of its own, beside the user's settings. */
export function recall<Value>(store: Store, key: string): Value | undefined {
  const json = store.value<string>('SELECT value FROM settings WHERE key = ?', key)
  return json === undefined ? undefined : JSON.parse(json)
}

export function remember(store: Store, key: string, value: unknown): void {
  store.run('INSERT OR REPLACE INTO settings (key, value) VALUES (?, ?)', key, JSON.stringify(value))
}

/** `systemLanguage` holds until the user chooses one. */
export function readSettings(store: Store, systemLanguage: Language = 'en'): Settings {
  const chosen = recall<Partial<Settings>>(store, 'user')
  return { ...defaultsFor(chosen?.language ?? systemLanguage), ...chosen }
}

export function updateSettings(store: Store, changes: Partial<Settings>, systemLanguage: Language = 'en'): Settings {
  return store.write(() => {
    // Prices that are already entered keep their currency when the language changes.
    const priced = store.value('SELECT 1 FROM items WHERE price > 0') && {
      currency: readSettings(store, systemLanguage).currency,
    }
    remember(store, 'user', { ...recall<object>(store, 'user'), ...(priced || {}), ...changes })
    return readSettings(store, systemLanguage)
  })
}
