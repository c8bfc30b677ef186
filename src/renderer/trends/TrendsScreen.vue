<script setup lang="ts">
import { computed, ref } from 'vue'
import type { HistoryPoint } from '../../shared/api/ledger.ts'
import { sum } from '../../shared/collections.ts'
import ChartFigure, { type ChartSetup } from '../charts/ChartFigure.vue'
import { barFill, lineStyle, type Palette } from '../charts/palette.ts'
import AppPage from '../components/AppPage.vue'
import EmptyState from '../components/EmptyState.vue'
import MaterialSelect from '../components/MaterialSelect.vue'
import SelectField from '../components/SelectField.vue'
import StatTiles from '../components/StatTiles.vue'
import { useQuery } from '../composables/query.ts'
import { call } from '../host.ts'
import { periodName, shortPeriodName } from '../periods/period-name.ts'
import PeriodSpanField from '../periods/PeriodSpanField.vue'
import { useLocale, useSettings } from '../stores/settings.ts'
import { useWorkshop } from '../stores/workshop.ts'

const FLOWS = ['made', 'used', 'scrapped'] as const
const MEASURES = ['waste', 'fuzzyIndex', 'age', 'saved'] as const
type Measure = Exclude<keyof HistoryPoint, 'period'>

const { t, format } = useLocale()
const [settings, workshop] = [useSettings(), useWorkshop()]
const materialId = ref<number>()
const periods = ref(12)
const history = useQuery(() => call('periods.history', { materialId: materialId.value, periods: periods.value }))
const points = computed(() => history.value ?? [])
const labels = computed(() =>
  points.value.map(({ period }) => shortPeriodName(period, settings.values!.period, format.value)),
)
const seriesOf = (measure: Measure): (number | null)[] => points.value.map((point) => point[measure])
const totalOf = (measure: Measure): number => sum(points.value, (point) => point[measure] ?? 0)

function show(measure: Measure, value: number | null): string {
  if (value === null) return '–'
  if (measure === 'waste') return format.value.percent(value)
  return measure === 'saved' ? format.value.money(value) : format.value.number(value, measure === 'fuzzyIndex' ? 2 : 0)
}

const stats = computed(() => [
  { label: t('trends.onHand'), value: show('onHand', points.value.at(-1)!.onHand) },
  ...[...FLOWS, 'saved' as const].map((measure) => ({
    label: t(`trends.${measure}`),
    value: show(measure, totalOf(measure)),
  })),
])

function balanceChart(palette: Palette): ChartSetup {
  const bars = FLOWS.map((flow, index) => ({
    label: t(`trends.${flow}`),
    data: seriesOf(flow),
    backgroundColor: barFill(palette, index),
    pointStyle: 'rect' as const,
    maxBarThickness: 28,
  }))
  const onHand = {
    type: 'line' as const,
    label: t('trends.onHand'),
    data: seriesOf('onHand'),
    ...lineStyle(palette, 0),
    borderColor: palette.text,
    backgroundColor: palette.text,
  }
  return {
    type: 'bar',
    data: { labels: labels.value, datasets: [onHand, ...bars] },
    options: { scales: { y: { beginAtZero: true, ticks: { precision: 0 } } } },
  }
}

function measureChart(measure: Measure, palette: Palette): ChartSetup {
  const tick = (value: number | string): string => show(measure, Number(value))
  return {
    type: measure === 'saved' ? 'bar' : 'line',
    data: {
      labels: labels.value,
      datasets: [{ data: seriesOf(measure), ...lineStyle(palette, 0), spanGaps: true, maxBarThickness: 28 }],
    },
    options: {
      scales: {
        y: {
          beginAtZero: true,
          ticks: {
            callback: tick,
            maxTicksLimit: 6,
            precision: measure === 'age' || measure === 'saved' ? 0 : undefined,
          },
        },
      },
      plugins: { tooltip: { callbacks: { label: ({ parsed }) => show(measure, parsed.y) } } },
    },
  }
}
</script>

<template>
  <AppPage :title="t('nav.trends')" :about="t('trends.about')">
    <EmptyState v-if="workshop.materials.length === 0" :title="t('materials.empty')" :text="t('ledger.emptyText')" />
    <template v-else-if="history">
      <div class="row filters">
        <MaterialSelect v-model="materialId" any />
        <PeriodSpanField />
        <SelectField
          v-model="periods"
          :label="t('trends.range')"
          :options="[12, 26, 52, 120].map((value) => ({ value, label: t('trends.last', { count: value }) }))"
        />
      </div>
      <StatTiles :stats />
      <ChartFigure class="card" :title="t('trends.balance')" :setup="balanceChart" :height="230" />
      <div class="halves">
        <ChartFigure
          v-for="measure in MEASURES"
          :key="measure"
          class="card"
          :title="t(`trends.${measure}`)"
          :setup="(palette) => measureChart(measure, palette)"
          :height="170"
        />
      </div>
      <p v-if="!materialId" class="small muted">{{ t('trends.totalNote') }}</p>
      <details class="card">
        <summary>{{ t('trends.asTable') }}</summary>
        <table>
          <thead>
            <tr>
              <th>{{ t('periods.period') }}</th>
              <th v-for="measure in [...FLOWS, 'onHand', ...MEASURES] as const" :key="measure" class="number">
                {{ t(`trends.${measure}`) }}
              </th>
            </tr>
          </thead>
          <tbody>
            <tr v-for="point in points" :key="point.period.number">
              <th scope="row">{{ periodName(point.period, settings.values!.period, format) }}</th>
              <td v-for="measure in [...FLOWS, 'onHand', ...MEASURES] as const" :key="measure" class="number">
                {{ show(measure, point[measure]) }}
              </td>
            </tr>
          </tbody>
        </table>
      </details>
    </template>
  </AppPage>
</template>
