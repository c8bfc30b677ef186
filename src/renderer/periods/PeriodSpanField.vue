<script setup lang="ts">
import SelectField from '../components/SelectField.vue'
import { useLocale, useSettings } from '../stores/settings.ts'
import { useWorkshop } from '../stores/workshop.ts'

const { t } = useLocale()
const [settings, workshop] = [useSettings(), useWorkshop()]
</script>

<template>
  <SelectField
    :model-value="settings.values!.period"
    :label="t('periods.span')"
    :options="(['week', 'month', 'manual'] as const).map((value) => ({ value, label: t(`periods.span.${value}`) }))"
    @update:model-value="workshop.change('settings.update', { period: $event })"
  />
</template>
