<script setup lang="ts" generic="Value extends number | null">
import { computed, ref, useTemplateRef, watch } from 'vue'
import type { DisplayUnit } from '../../shared/format.ts'
import { codecOf, type NumberKind } from '../codecs.ts'
import { useLocale } from '../stores/settings.ts'
import FormField from './FormField.vue'

/** The model changes on a valid entry: when the field is left or, if `live`, as it is typed. Empty is null where `optional`. */
const props = defineProps<{
  label: string
  kind: NumberKind
  /** A size is shown and read in this material's unit. */
  material?: { unit?: DisplayUnit | null }
  hint?: string
  optional?: boolean
  live?: boolean
  hideLabel?: boolean
}>()
const model = defineModel<Value>({ required: true })
const { format } = useLocale()
const input = useTemplateRef('input')
const codec = computed(() => codecOf(props.kind, format.value.of(props.material)))
const shown = computed(() => (model.value === null ? '' : codec.value.show(model.value)))
const text = ref(shown.value)
const error = ref('')

const read = (): number | null | undefined =>
  props.optional && text.value.trim() === '' ? null : codec.value.read(text.value)

function setError(message: string): void {
  error.value = message
  input.value?.setCustomValidity(message)
}

watch(shown, () => {
  if (props.live && read() === model.value) return
  text.value = shown.value
  setError('')
})

function onInput(): void {
  const value = read()
  if (value === undefined) return
  setError('')
  if (props.live) model.value = value as Value
}

function onChange(): void {
  const value = read()
  setError(value === undefined ? codec.value.hint : '')
  if (value !== undefined) model.value = value as Value
}
</script>

<template>
  <FormField v-slot="control" :label :hint :error :hide-label>
    <div class="box">
      <input
        ref="input"
        v-model="text"
        v-bind="control"
        :required="!optional"
        :aria-invalid="error !== ''"
        autocomplete="off"
        size="6"
        @input="onInput"
        @change="onChange"
      />
      <span v-if="codec.suffix" class="muted small">{{ codec.suffix }}</span>
    </div>
  </FormField>
</template>

<style scoped>
.box {
  position: relative;
}

input {
  width: 100%;
  font-variant-numeric: tabular-nums;
}

input:has(+ span) {
  padding-right: 38px;
}

span {
  position: absolute;
  top: 50%;
  right: 9px;
  translate: 0 -50%;
  pointer-events: none;
}
</style>
