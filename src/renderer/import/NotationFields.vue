<script setup lang="ts">
import { computed } from 'vue'
import type { Choices, ImportPreview } from '../../shared/api/imports.ts'
import { ENCODINGS } from '../../shared/list-fields.ts'
import SelectField from '../components/SelectField.vue'
import { useLocale } from '../stores/settings.ts'
import { notationOptions } from './options.ts'

const props = defineProps<{ preview: ImportPreview; choices: Choices }>()
defineEmits<{ choose: [changes: Choices] }>()
const { t } = useLocale()

const fields = computed(() => {
  const { sheets, encoding, columns, repeats } = props.preview
  const { unit, thicknessUnit, decimal, angles, repetition } = notationOptions(t)
  const named = (names: readonly string[]): { value: string; label: string }[] =>
    names.map((value) => ({ value, label: value }))
  const all = [
    { choice: 'sheet', options: named(sheets), shown: sheets.length > 1 },
    { choice: 'unit', options: unit, shown: true },
    { choice: 'thicknessUnit', options: thicknessUnit, shown: columns.some(({ field }) => field === 'thickness') },
    { choice: 'decimal', options: decimal, shown: true },
    { choice: 'angles', options: angles, shown: props.preview.angles !== undefined },
    { choice: 'repetition', options: repetition, shown: repeats && props.choices.repetition !== undefined },
    { choice: 'encoding', options: named(ENCODINGS), shown: encoding !== undefined },
  ] as const
  return all.filter(({ shown }) => shown)
})
</script>

<template>
  <div class="fields">
    <SelectField
      v-for="{ choice, options } in fields"
      :key="choice"
      :model-value="choices[choice] ?? (choice === 'repetition' ? undefined : preview[choice])"
      :label="t(`import.${choice}`)"
      :options
      @update:model-value="$emit('choose', { [choice]: $event })"
    />
  </div>
</template>
