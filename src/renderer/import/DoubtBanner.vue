<script setup lang="ts">
import { computed } from 'vue'
import type { Choices, Doubt, ImportPreview } from '../../shared/api/imports.ts'
import { useLocale } from '../stores/settings.ts'
import { notationOptions } from './options.ts'

const props = defineProps<{ doubt: Doubt; preview: ImportPreview }>()
defineEmits<{ choose: [changes: Choices] }>()
const { t } = useLocale()

const aboutMaterial = computed(() => props.doubt.choice === 'material' || props.doubt.choice === 'thickness')

/** Where the answers are many, they are picked in the fields below and only confirmed here. */
const answers = computed((): { label: string; changes: Choices }[] => {
  const {
    doubt: { choice, code },
    preview,
  } = props
  if (choice === 'material' || choice === 'thickness' || code === 'import.doubt.furtherTable') return []
  if (choice !== 'columns' && choice !== 'tables' && choice !== 'sheet' && choice !== 'encoding')
    return notationOptions(t)[choice].map(({ value, label }) => ({ label, changes: { [choice]: value } }))
  const columns = preview.columns.map(({ field }) => field)
  if (choice === 'columns' && !columns.includes('length') && !columns.includes('size')) return []
  const shown = { ...preview, columns, tables: preview.tables.map(({ role }) => role) }[choice]
  return [{ label: t('import.asShown'), changes: { [choice]: shown } }]
})
</script>

<template>
  <div class="banner warn" role="alert">
    <p>{{ t(doubt.code, doubt.values) }} {{ aboutMaterial ? t('import.chooseBelow') : '' }}</p>
    <div class="row">
      <button v-for="{ label, changes } in answers" :key="label" type="button" @click="$emit('choose', changes)">
        {{ label }}
      </button>
    </div>
  </div>
</template>

<style scoped>
.row {
  flex: none;
}
</style>
