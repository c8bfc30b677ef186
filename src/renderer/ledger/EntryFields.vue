<script setup lang="ts">
import TextField from '../components/TextField.vue'
import { useLocale } from '../stores/settings.ts'
import EntryDayField from './EntryDayField.vue'

export interface EntryNote {
  reason: string
  day?: string
}

/** What every entry takes. */
const model = defineModel<EntryNote>({ required: true })
const { t } = useLocale()
</script>

<template>
  <div class="entry">
    <EntryDayField :model-value="model.day" @update:model-value="model = { ...model, day: $event }" />
    <TextField
      :model-value="model.reason"
      :label="t('common.reason')"
      @update:model-value="model = { ...model, reason: $event }"
    />
  </div>
</template>

<style scoped>
.entry {
  display: grid;
  grid-template-columns: 170px minmax(0, 1fr);
  gap: var(--gap);
}
</style>
