<script setup lang="ts">
import { computed } from 'vue'
import type { Choices, ImportPreview } from '../../shared/api/imports.ts'
import { type Field, LIST_FIELDS, type ListKind } from '../../shared/list-fields.ts'
import { useLocale } from '../stores/settings.ts'
import MappingRow from './MappingRow.vue'

const props = defineProps<{ list: ListKind; preview: ImportPreview; choices: Choices }>()
const emit = defineEmits<{ choose: [changes: Choices] }>()
const { t } = useLocale()

const fields = computed(() => props.choices.columns ?? props.preview.columns.map(({ field }) => field))
const options = computed(() => [
  { value: null, label: t('import.notRead') },
  ...LIST_FIELDS[props.list].map((value) => ({ value, label: t(`import.field.${value}`) })),
])

/** A field is in one column only, so the column that had it is no longer read. */
function assign(column: number, field: Field | null): void {
  emit('choose', { columns: fields.value.map((had) => (had === field ? null : had)).with(column, field) })
}
</script>

<template>
  <section class="stack close">
    <h3>{{ t('import.columns') }}</h3>
    <p v-if="preview.remembered" class="muted small">{{ t('import.remembered') }}</p>
    <template v-for="({ heading, sample }, column) in preview.columns" :key="column">
      <MappingRow
        v-if="heading || sample"
        :model-value="fields[column] ?? null"
        :label="heading || t('import.column', { number: column + 1 })"
        :note="sample"
        :options
        @update:model-value="assign(column, $event)"
      />
    </template>
  </section>
</template>
