<script setup lang="ts">
import { computed } from 'vue'
import type { Kind } from '../../shared/cutting/job.ts'
import type { Replay } from '../../shared/api/replay.ts'
import ChartFigure, { type ChartSetup } from '../charts/ChartFigure.vue'
import { lineStyle, type Palette } from '../charts/palette.ts'
import { useLocale } from '../stores/settings.ts'

const props = defineProps<{ replay: Replay; kind: Kind }>()
const { t, format } = useLocale()
const series = computed(() => [
  { name: t('replay.actual'), points: props.replay.actual },
  ...props.replay.scenarios.map((points, index) => ({ name: t('replay.scenario', { number: index + 1 }), points })),
])

function chart(measure: 'bought' | 'rack', palette: Palette): ChartSetup {
  const datasets = series.value.map(({ name, points }, index) => ({
    label: name,
    data: points.map((point) => point[measure]),
    ...lineStyle(palette, index),
  }))
  const labels = props.replay.days.map((day) => format.value.day(day, { day: 'numeric', month: 'short' }))
  return {
    type: 'line',
    data: { labels, datasets },
    options: { scales: { y: { beginAtZero: true, ticks: { precision: 0 } } } },
  }
}
</script>

<template>
  <div class="card flush">
    <table>
      <thead>
        <tr>
          <th>{{ t('replay.after', { count: replay.actual.length }) }}</th>
          <th class="number">{{ t('replay.bought') }}</th>
          <th v-if="replay.priced" class="number">{{ t('plan.cost') }}</th>
          <th v-for="key in ['common.waste', 'horizon.rack', 'replay.peak'] as const" :key class="number">
            {{ t(key) }}
          </th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="{ name, points } in series" :key="name">
          <th scope="row">
            {{ name }}
            <span v-if="points.at(-1)!.unplaced > 0" class="badge bad">{{
              t('compare.unplaced', { count: points.at(-1)!.unplaced })
            }}</span>
          </th>
          <td class="number">{{ format.number(points.at(-1)!.bought) }}</td>
          <td v-if="replay.priced" class="number">{{ format.money(points.at(-1)!.cost) }}</td>
          <td class="number">{{ format.extent(points.at(-1)!.waste, kind) }}</td>
          <td class="number">{{ format.number(points.at(-1)!.rack) }}</td>
          <td class="number">{{ format.number(Math.max(...points.map(({ rack }) => rack))) }}</td>
        </tr>
      </tbody>
    </table>
  </div>
  <div class="halves">
    <ChartFigure class="card" :title="t('replay.bought')" :setup="(palette) => chart('bought', palette)" />
    <ChartFigure class="card" :title="t('trends.onHand')" :setup="(palette) => chart('rack', palette)" />
  </div>
</template>
