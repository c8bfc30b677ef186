<script setup lang="ts">
import type { OrderSummary } from '../../shared/api/orders.ts'
import { useLocale } from '../stores/settings.ts'

defineProps<{ order: OrderSummary }>()
const { t } = useLocale()
</script>

<template>
  <span class="badge" :class="{ warn: order.status === 'planned', good: order.status === 'cut' }">{{
    t(`order.status.${order.status}`)
  }}</span>
</template>
