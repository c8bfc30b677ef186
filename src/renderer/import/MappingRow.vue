<script setup lang="ts" generic="Value">
import { useId } from 'vue'

/** Something in the file, beside the choice of what it is taken for. */
defineProps<{ label: string; note: string; options: readonly { value: Value; label: string }[] }>()
const model = defineModel<Value>({ required: true })
const id = useId()
</script>

<template>
  <div class="mapping">
    <div>
      <label :for="id" :title="label">{{ label }}</label>
      <small :id="`${id}-note`" class="muted" :title="note">{{ note }}</small>
    </div>
    <select :id v-model="model" :aria-describedby="`${id}-note`">
      <option v-for="(option, index) in options" :key="index" :value="option.value">{{ option.label }}</option>
    </select>
  </div>
</template>

<style scoped>
.mapping {
  display: grid;
  grid-template-columns: minmax(0, 4fr) minmax(0, 5fr);
  align-items: center;
  gap: 8px;
}

label,
small {
  display: block;
  overflow: hidden;
  font-size: 12px;
  line-height: 1.35;
  text-overflow: ellipsis;
  white-space: nowrap;
}

label {
  font-size: 12.5px;
  font-weight: 570;
}
</style>
