<script setup lang="ts">
import type { Section } from '../../shared/api/plans.ts'
import { useLocale } from '../stores/settings.ts'

const props = defineProps<{ section: Section }>()
const { t, format } = useLocale()
const nameOf = (id: number): string => props.section.parts.find(({ orderId }) => orderId === id)!.order
</script>

<template>
  <section class="card flush">
    <table>
      <thead>
        <tr>
          <th>{{ t('plan.byOrder') }}</th>
          <th class="number">{{ t('common.waste') }}</th>
          <th v-if="section.priced" class="number">{{ t('plan.cost') }}</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="{ orderId, cost, waste } in section.costs.orders" :key="orderId">
          <th scope="row">{{ nameOf(orderId) }}</th>
          <td class="number">{{ format.of(section.material).extent(waste, section.job.kind) }}</td>
          <td v-if="section.priced" class="number">{{ format.money(cost) }}</td>
        </tr>
      </tbody>
    </table>
  </section>
</template>
