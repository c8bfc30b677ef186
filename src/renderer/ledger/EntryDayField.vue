<script setup lang="ts">
import { lightFormat } from 'date-fns/lightFormat'
import TextField from '../components/TextField.vue'
import { useLocale } from '../stores/settings.ts'

/** The day of a ledger entry. Undefined is today. */
const model = defineModel<string | undefined>()
const { t } = useLocale()
const today = lightFormat(new Date(), 'yyyy-MM-dd')
</script>

<template>
  <TextField
    :model-value="model ?? today"
    type="date"
    required
    :label="t('common.date')"
    @update:model-value="model = $event === today ? undefined : $event"
  />
</template>
