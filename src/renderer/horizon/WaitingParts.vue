<script setup lang="ts">
import { RouterLink } from 'vue-router'
import ShowMore from '../components/ShowMore.vue'
import { useFirstRows } from '../composables/first-rows.ts'
import { useQuery } from '../composables/query.ts'
import { call } from '../host.ts'
import { useLocale } from '../stores/settings.ts'
import { useWorkshop } from '../stores/workshop.ts'

const { t, format } = useLocale()
const workshop = useWorkshop()
const waiting = useQuery(() => call('orders.waitingParts', {}))
const list = useFirstRows(() => waiting.value ?? [], 30)
</script>

<template>
  <section v-if="list.rows.length > 0" class="card flush">
    <header>
      <h2>{{ t('horizon.waiting') }}</h2>
      <p class="muted">{{ t('horizon.waitingAbout') }}</p>
    </header>
    <table>
      <thead>
        <tr>
          <th
            v-for="key in ['common.order', 'order.due', 'common.part', 'common.material', 'common.size'] as const"
            :key
          >
            {{ t(key) }}
          </th>
          <th class="number">{{ t('order.cut') }}</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="(part, index) in list.rows" :key="index">
          <td>
            <RouterLink :to="`/orders/${part.orderId}`">{{ part.order }}</RouterLink>
          </td>
          <td>{{ part.due ? format.day(part.due) : '–' }}</td>
          <td>{{ part.name }}</td>
          <td>{{ workshop.materialName(part.materialId) }}</td>
          <td>{{ format.sizeWithUnit(part) }}</td>
          <td class="number">{{ format.number(part.cut) }} / {{ format.number(part.quantity) }}</td>
        </tr>
      </tbody>
    </table>
    <ShowMore :list />
  </section>
</template>
