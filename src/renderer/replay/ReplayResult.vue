<script setup lang="ts">
import { computed } from 'vue'
import type { Material } from '../../shared/api/materials.ts'
import type { Replay } from '../../shared/api/replay.ts'
import { replayVerdict } from '../../shared/replay-verdict.ts'
import ChartFigure, { type ChartSetup } from '../charts/ChartFigure.vue'
import { lineStyle, type Palette } from '../charts/palette.ts'
import { useLocale } from '../stores/settings.ts'

const props = defineProps<{ replay: Replay; material: Material; changes: string[]; outdated: boolean }>()
const { t, format } = useLocale()
const series = computed(() => [
  { name: t('replay.actual'), change: '', points: props.replay.actual, rackWorth: props.replay.rackWorths?.actual },
  ...props.replay.scenarios.map((points, index) => ({
    name: t('replay.scenario', { number: index + 1 }),
    change: props.changes[index],
    points,
    rackWorth: props.replay.rackWorths?.scenarios[index],
  })),
])
const verdict = computed(() => {
  const { priced, rackWorths } = props.replay
  const best = replayVerdict(props.replay)
  if (!best) return rackWorths && !priced ? t('replay.unpriced') : ''
  const { outcome, scenario, saving } = best
  return t('replay.verdict', { outcome, number: scenario + 1, money: format.value.money(Math.abs(saving)) })
})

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
  <p v-if="outdated" class="banner warn" role="status">{{ t('replay.outdated') }}</p>
  <p v-else-if="verdict" class="card" role="status">
    <strong>{{ verdict }}</strong>
  </p>
  <div class="card flush">
    <table>
      <thead>
        <tr>
          <th>{{ t('replay.after', { count: replay.actual.length }) }}</th>
          <th class="number">{{ t('replay.bought') }}</th>
          <template v-if="replay.priced">
            <th v-for="key in ['replay.spent', 'replay.rackWorth', 'replay.net'] as const" :key class="number">
              {{ t(key) }}
            </th>
          </template>
          <th v-for="key in ['common.waste', 'replay.rack', 'replay.peak'] as const" :key class="number">
            {{ t(key) }}
          </th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="{ name, change, points, rackWorth } in series" :key="name">
          <th scope="row">
            {{ name }}
            <span v-if="points.at(-1)!.unplaced > 0" class="badge bad">{{
              t('compare.unplaced', { count: points.at(-1)!.unplaced })
            }}</span>
            <div class="small muted change">{{ change }}</div>
          </th>
          <td class="number">{{ format.number(points.at(-1)!.bought) }}</td>
          <template v-if="replay.priced">
            <td class="number">{{ format.money(points.at(-1)!.cost) }}</td>
            <td class="number">{{ rackWorth === undefined ? '' : format.money(rackWorth) }}</td>
            <td class="number">{{ rackWorth === undefined ? '' : format.money(points.at(-1)!.cost - rackWorth) }}</td>
          </template>
          <td class="number">{{ format.of(material).extent(points.at(-1)!.waste, material.kind) }}</td>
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

<style scoped>
.change {
  min-width: 220px;
  font-weight: normal;
}
</style>
