<script setup lang="ts">
import { computed } from 'vue'
import { DISPLAY_UNITS } from '../../shared/format.ts'
import SelectField from '../components/SelectField.vue'
import { useLocale } from '../stores/settings.ts'
import { useSettingProps } from './setting-props.ts'

/** Each in its own words, for someone who cannot read the current one. */
const LANGUAGE_OPTIONS = [
  { value: 'en', label: 'English' },
  { value: 'pt-BR', label: 'Português (Brasil)' },
] as const

const { t, format } = useLocale()
const setting = useSettingProps()
const currencies = computed(() => {
  const names = new Intl.DisplayNames(format.value.language, { type: 'currency' })
  return Intl.supportedValuesOf('currency').map((value) => ({ value, label: `${value} · ${names.of(value)}` }))
})
</script>

<template>
  <SelectField v-bind="setting('language')" :label="t('settings.language')" :options="LANGUAGE_OPTIONS" />
  <SelectField
    v-bind="setting('unit')"
    :label="t('settings.unit')"
    :options="DISPLAY_UNITS.map((value) => ({ value, label: t(`settings.unit.${value}`) }))"
  />
  <SelectField v-bind="setting('currency')" :label="t('settings.currency')" :options="currencies" />
</template>
