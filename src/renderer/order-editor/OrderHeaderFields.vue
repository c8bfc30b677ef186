<script setup lang="ts">
import type { Order, OrderHeader } from '../../shared/api/orders.ts'
import { LIMITS } from '../../shared/limits.ts'
import { useLocale } from '../stores/settings.ts'

defineProps<{ order: Order }>()
const emit = defineEmits<{ update: [changes: Partial<OrderHeader>] }>()
const { t } = useLocale()

function take(key: 'client' | 'due', { target }: Event): void {
  const { value, validity } = target as HTMLInputElement
  if (validity.valid) emit('update', key === 'due' ? { due: value || null } : { client: value.trim() })
}
</script>

<template>
  <div class="row header-fields">
    <label class="check muted">
      {{ t('order.client') }}
      <input
        :value="order.client"
        :maxlength="LIMITS.nameLength"
        size="24"
        autocomplete="off"
        @change="take('client', $event)"
      />
    </label>
    <label class="check muted">
      {{ t('order.due') }}
      <input type="date" min="2000-01-01" max="9999-12-31" :value="order.due" @change="take('due', $event)" />
    </label>
  </div>
</template>

<style scoped>
.header-fields {
  gap: var(--gap);
}

input {
  color: var(--text);
}
</style>
