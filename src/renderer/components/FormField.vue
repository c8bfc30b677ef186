<script setup lang="ts">
import { useId } from 'vue'

/** The slot gets the attributes that tie its control to the label and the hint. */
defineProps<{ label: string; hint?: string; error?: string; hideLabel?: boolean }>()
const id = useId()
</script>

<template>
  <div class="field">
    <label :for="id" :class="{ unseen: hideLabel }">{{ label }}</label>
    <slot v-bind="{ id, 'aria-describedby': error || hint ? `${id}-hint` : undefined }" />
    <small v-if="error" :id="`${id}-hint`" class="error" role="alert">{{ error }}</small>
    <small v-else-if="hint" :id="`${id}-hint`" class="muted">{{ hint }}</small>
  </div>
</template>

<style scoped>
.field {
  position: relative;
  display: flex;
  flex-direction: column;
  gap: 3px;
  min-width: 0;
}

label {
  font-size: 12.5px;
  font-weight: 570;
}

small {
  font-size: 12px;
  line-height: 1.35;
}

.error {
  color: var(--danger);
}
</style>
