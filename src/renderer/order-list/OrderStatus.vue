<script setup lang="ts">
import type { OrderSummary, PlanState } from '../../shared/api/orders.ts'
import { useLocale } from '../stores/settings.ts'

defineProps<{ order: OrderSummary & PlanState }>()
const { t } = useLocale()
</script>

<template>
  <span v-if="order.stale" class="badge bad" :title="t(order.stale.code, order.stale.values)">{{
    t('order.stale')
  }}</span>
  <span v-else class="badge" :class="{ warn: order.status === 'planned', good: order.status === 'cut' }">{{
    t(`order.status.${order.status}`)
  }}</span>
</template>
