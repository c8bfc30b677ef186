<script setup lang="ts" generic="Value">
import FormField from './FormField.vue'

defineProps<{
  label: string
  options: readonly { value: Value; label: string }[]
  hint?: string
  hideLabel?: boolean
}>()
const model = defineModel<Value>({ required: true })
</script>

<template>
  <FormField v-slot="control" :label :hint :hide-label>
    <select v-model="model" v-bind="control">
      <option v-for="(option, index) in options" :key="index" :value="option.value">{{ option.label }}</option>
    </select>
  </FormField>
</template>
