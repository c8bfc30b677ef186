import { usePreferredDark } from '@vueuse/core'
import { defineStore } from 'pinia'
import { computed, type ComputedRef, shallowRef } from 'vue'
import type { Settings } from '../../shared/api/settings.ts'
import { Format } from '../../shared/format.ts'
import { languageOf, type Translate } from '../../shared/messages/translate.ts'
import { call } from '../host.ts'

export const useSettings = defineStore('settings', () => {
  /** Loaded before any screen is shown. */
  const values = shallowRef<Settings>()
  const language = computed(() => values.value?.language ?? languageOf(navigator.language))
  const unit = computed(() => values.value?.unit ?? 'mm')
  const currency = computed(() => values.value?.currency ?? 'USD')
  const format = computed(() => new Format({ language: language.value, unit: unit.value, currency: currency.value }))
  const systemIsDark = usePreferredDark()
  const dark = computed(() => values.value?.theme === 'dark' || (values.value?.theme !== 'light' && systemIsDark.value))

  async function load(): Promise<void> {
    values.value = await call('settings.get', {})
  }

  async function update(changes: Partial<Settings>): Promise<void> {
    values.value = await call('settings.update', changes)
  }

  return { values, format, dark, load, update }
})

/** Both follow the user's language and unit as they change. */
export function useLocale(): { t: Translate; format: ComputedRef<Format> } {
  const settings = useSettings()
  return { t: (key, values) => settings.format.t(key, values), format: computed(() => settings.format) }
}
