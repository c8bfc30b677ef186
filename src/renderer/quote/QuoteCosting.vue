<script setup lang="ts">
import { computed } from 'vue'
import type { Quote } from '../../shared/api/quotes.ts'
import { costingOf } from '../../shared/quote.ts'
import { useLocale } from '../stores/settings.ts'

const props = defineProps<{ quote: Quote }>()
const { t, format } = useLocale()
const costing = computed(() => costingOf(props.quote, props.quote.terms, format.value))
const profit = computed(() => costing.value.price - costing.value.cost)
</script>

<template>
  <div class="stack close">
    <section class="card flush">
      <h3>{{ t('quote.costing') }}</h3>
      <table>
        <thead>
          <tr>
            <th>{{ t('quote.item') }}</th>
            <th class="number">{{ t('export.quantity') }}</th>
            <th class="number">{{ t('export.cost') }}</th>
            <th class="number">{{ t('common.price') }}</th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="({ name, amount, cost, price }, index) in costing.lines" :key="index">
            <td class="name">{{ name }}</td>
            <td class="number">{{ amount }}</td>
            <td class="number">{{ format.money(cost) }}</td>
            <td class="number">{{ format.money(price) }}</td>
          </tr>
          <tr class="total">
            <td colspan="2">{{ t('common.total') }}</td>
            <td class="number">{{ format.money(costing.cost) }}</td>
            <td class="number">{{ format.money(costing.price) }}</td>
          </tr>
        </tbody>
      </table>
    </section>
    <p aria-live="polite">
      {{ t('quote.profit', { profit: format.money(profit), share: format.percent(profit / (costing.price || 1)) }) }}
    </p>
    <p v-for="{ code, values } in quote.doubts" :key="code" class="banner warn">{{ t(code, values) }}</p>
  </div>
</template>

<style scoped>
h3 {
  padding: 10px 12px 2px;
}

td {
  padding-block: 5px;
}

.name {
  overflow-wrap: anywhere;
}

.total {
  font-weight: 660;
}
</style>
