<script setup lang="ts">
import { LIMITS } from '../../shared/limits.ts'
import FormField from './FormField.vue'

/** The model changes when the field is left or, for a search, as it is typed. */
const props = defineProps<{
  label: string
  hint?: string
  required?: boolean
  type?: 'date' | 'search'
  placeholder?: string
}>()
const model = defineModel<string>({ required: true })

function take({ target }: Event): void {
  const input = target as HTMLInputElement
  if (input.validity.valid) model.value = input.value
}
</script>

<template>
  <FormField v-slot="control" :label :hint>
    <input
      v-bind="control"
      :value="model"
      :type
      :required
      :placeholder
      :maxlength="LIMITS.nameLength"
      :max="type === 'date' ? '9999-12-31' : undefined"
      autocomplete="off"
      @change="take"
      @input="props.type === 'search' && take($event)"
    />
  </FormField>
</template>
