import type { Settings } from '../../shared/api/settings.ts'
import type { Language } from '../../shared/messages/translate.ts'
import type { Store } from './store.ts'

function defaultsFor(language: Language, priceLanguage: Language): Settings {
  return {
    workshopName: '',
    workshopContact: '',
    language,
    unit: 'mm',
    currency: priceLanguage === 'pt-BR' ? 'BRL' : 'USD',
    theme: 'system',
    paper: 'A4',
    labelFormat: 'a4-21',
    sheetPerPage: false,
    period: 'month',
    searchSeconds: 10,
    sawCapacity: 0,
    holdingRate: 0.02,
    offcutLocation: '',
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
  return { ...defaultsFor(systemLanguage, recall(store, 'priceLanguage') ?? 'en'), ...chosen }
}

/** The default currency follows the language only until there are prices, which must keep their meaning. */
export function settleCurrency(store: Store, systemLanguage: Language): void {
  const { language } = readSettings(store, systemLanguage)
  if (language !== (recall(store, 'priceLanguage') ?? 'en') && !store.value('SELECT 1 FROM items WHERE price > 0'))
    remember(store, 'priceLanguage', language)
}

export function updateSettings(store: Store, changes: Partial<Settings>, systemLanguage: Language): Settings {
  return store.write(() => {
    remember(store, 'user', { ...recall<object>(store, 'user'), ...changes })
    settleCurrency(store, systemLanguage)
    return readSettings(store, systemLanguage)
  })
}
