<script setup lang="ts">
import { computed } from 'vue'
import { RouterLink } from 'vue-router'
import type { PlanView } from '../../shared/api/plans.ts'
import { sum } from '../../shared/collections.ts'
import { useLocale } from '../stores/settings.ts'

const props = defineProps<{ view: PlanView }>()
const { t, format } = useLocale()
const priced = computed(() => props.view.sections.every((section) => section.priced))
const inBrackets = (cents: number): string => (priced.value ? ` (${format.value.money(cents)})` : '')

const status = computed(() => {
  const { status, sections } = props.view
  return status === 'open' && sections.some(({ progress }) => progress.some(({ booked }) => booked > 0))
    ? 'partly'
    : status
})
const purchase = computed(() => {
  const picks = props.view.sections.flatMap(({ pick }) => pick)
  const count = props.view.status === 'open' ? sum(picks, ({ toBuy }) => toBuy) : 0
  return count > 0 && t('plan.toBuy', { count }) + inBrackets(sum(picks, ({ toBuy, price }) => toBuy * price))
})
/** The material on show may be whole while another is not. */
const leftOut = computed(() => sum(props.view.sections, ({ plan }) => sum(plan.unplaced, ({ quantity }) => quantity)))
const total = computed(() => {
  const { sections } = props.view
  const parts = t('plan.allMaterials', { parts: sum(sections, ({ plan }) => plan.totals.parts) })
  const cost = t('plan.jobTotal', { cost: format.value.money(sum(sections, ({ costs }) => costs.job)) })
  return sections.length > 1 && (priced.value ? `${parts}, ${cost}` : parts)
})

/** Of a joint plan, each order's share in all its materials. */
function shareOf(id: number): string {
  const shares = props.view.sections.flatMap(({ costs }) => costs.orders.filter(({ orderId }) => orderId === id))
  return props.view.orders.length > 1 ? inBrackets(sum(shares, ({ cost }) => cost)) : ''
}
</script>

<template>
  <div class="row">
    <h1>{{ t('common.plan', { id: view.id }) }}</h1>
    <span class="badge" :class="{ good: status === 'booked' }">{{ t(`plan.status.${status}`) }}</span>
    <RouterLink v-if="purchase" to="/purchases" class="badge warn">{{ purchase }}</RouterLink>
  </div>
  <p class="row muted">
    <span v-for="{ id, name, early } in view.orders" :key="id">
      <RouterLink :to="`/orders/${id}`">{{ early ? t('plan.earlyOrder', { name }) : name }}</RouterLink>{{
        shareOf(id)
      }}
    </span>
    <span v-if="total">{{ total }}</span>
    <span v-if="total && leftOut > 0" class="badge bad">{{ t('plan.leftOut', { count: leftOut }) }}</span>
  </p>
</template>
