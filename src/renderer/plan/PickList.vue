<script setup lang="ts">
import type { Section } from '../../shared/api/plans.ts'
import CodeLink from '../components/CodeLink.vue'
import { useLocale } from '../stores/settings.ts'

defineProps<{ section: Section; booked?: boolean }>()
const { t, format } = useLocale()
</script>

<template>
  <section class="card flush">
    <h2>{{ t('plan.pick') }}</h2>
    <table>
      <thead class="unseen">
        <tr>
          <th v-for="key in ['material', 'size', 'quantity'] as const" :key>{{ t(`common.${key}`) }}</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="{ stock, code, location, quantity, toBuy } in section.pick" :key="stock">
          <th scope="row">
            <CodeLink :code /> <span class="muted small">{{ location }}</span>
            <div v-if="'untrimmed' in section.job.stock[stock]" class="muted small">{{ t('plan.untrimmed') }}</div>
            <div v-if="toBuy > 0">
              <span class="badge warn">{{ t(booked ? 'plan.bought' : 'plan.toBuy', { count: toBuy }) }}</span>
            </div>
          </th>
          <td class="number muted">{{ format.of(section.material).size(section.job.stock[stock]) }}</td>
          <td class="number">×{{ format.number(quantity) }}</td>
        </tr>
        <tr v-for="{ name, length } in section.banding" :key="name">
          <th scope="row">{{ name }}</th>
          <td class="number muted">{{ t('materials.banding') }}</td>
          <td class="number">{{ format.of(section.material).extent(length, 'bars') }}</td>
        </tr>
      </tbody>
    </table>
  </section>
</template>
