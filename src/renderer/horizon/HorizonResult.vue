<script setup lang="ts">
import { computed } from 'vue'
import type { Horizon, Schedule } from '../../shared/api/horizon.ts'
import ChartFigure, { type ChartSetup } from '../charts/ChartFigure.vue'
import { barFill, lineStyle, type Palette } from '../charts/palette.ts'
import ShowMore from '../components/ShowMore.vue'
import StatTiles from '../components/StatTiles.vue'
import { useFirstRows } from '../composables/first-rows.ts'
import { useLocale } from '../stores/settings.ts'
import { useWorkshop } from '../stores/workshop.ts'
import { periodNames } from './period-names.ts'

const props = defineProps<{ horizon: Horizon; planIds: Record<number, number> }>()
defineEmits<{ adopt: [period: number] }>()
const { t, format } = useLocale()
const workshop = useWorkshop()
const names = computed(() => periodNames(props.horizon, format.value))
const early = useFirstRows(() => props.horizon.early, 30)
const overloads = ({ periods }: Schedule): boolean =>
  props.horizon.capacity > 0 && periods.some(({ cycles }) => cycles > props.horizon.capacity)

const stats = computed(() => {
  const { alone, ahead, priced } = props.horizon
  const f = format.value
  const versus = (label: string, key: 'stockCost' | 'pieces' | 'rack', show: (value: number) => string) => ({
    label,
    value: show(ahead[key]),
    note: t('horizon.versus', { value: show(alone[key]) }),
  })
  const saving = alone.total - ahead.total
  return [
    {
      label: t('horizon.saving'),
      value: priced ? f.money(saving) : f.percent(saving / (alone.stockCost || 1)),
      note: t('horizon.savingNote'),
    },
    versus(t('plan.newPieces'), 'pieces', (count) => f.number(count)),
    ...(priced
      ? [
          versus(t('horizon.stockCost'), 'stockCost', (cents) => f.money(cents)),
          { label: t('horizon.holdingCost'), value: f.money(ahead.holdingCost) },
        ]
      : []),
    versus(t('horizon.rack'), 'rack', (count) => f.number(count)),
  ]
})

/** What the saving counts besides the stock and the holding, which have their tiles. */
const alsoCounted = computed(() => {
  const { alone, ahead, priced } = props.horizon
  const differences = { rackGain: ahead.rackGain - alone.rackGain, cuttingCost: ahead.cuttingCost - alone.cuttingCost }
  return (['rackGain', 'cuttingCost'] as const)
    .filter((key) => priced && differences[key] !== 0)
    .map((key) =>
      t(`horizon.${key}`, {
        amount: format.value.money(Math.abs(differences[key])),
        way: differences[key] > 0 ? 'more' : 'less',
      }),
    )
    .join(' ')
})

function loadChart(palette: Palette): ChartSetup {
  const { capacity } = props.horizon
  const bars = (['ahead', 'alone'] as const).map((way, index) => ({
    label: t(`horizon.${way}`),
    data: props.horizon[way].periods.map(({ cycles }) => cycles),
    backgroundColor: barFill(palette, index),
    pointStyle: 'rect' as const,
    maxBarThickness: 36,
  }))
  const limit = {
    type: 'line' as const,
    label: t('horizon.limit'),
    data: names.value.map(() => capacity),
    ...lineStyle(palette, 3),
  }
  return {
    type: 'bar',
    data: { labels: names.value, datasets: capacity > 0 ? [limit, ...bars] : bars },
    options: { scales: { y: { beginAtZero: true, ticks: { precision: 0 } } } },
  }
}
</script>

<template>
  <StatTiles :stats />
  <p v-if="alsoCounted" class="muted">{{ alsoCounted }}</p>
  <p v-if="horizon.ahead.unplaced > 0" class="banner bad">
    {{ t('horizon.unplaced', { count: horizon.ahead.unplaced }) }}
  </p>
  <p v-if="horizon.ahead.late > 0" class="banner bad">{{ t('horizon.late', { count: horizon.ahead.late }) }}</p>
  <p v-if="overloads(horizon.ahead)" class="banner bad">{{ t('horizon.overloaded') }}</p>
  <p v-else-if="overloads(horizon.alone)" class="banner good">{{ t('horizon.levelled') }}</p>
  <div class="halves">
    <div class="card flush">
      <table>
        <thead>
          <tr>
            <th>{{ t('periods.period') }}</th>
            <th
              v-for="key in [
                'order.parts',
                'horizon.early',
                'plan.newPieces',
                'purchases.toBuy',
                'plan.cycles',
              ] as const"
              :key
              class="number"
            >
              {{ t(key) }}
            </th>
            <td />
          </tr>
        </thead>
        <tbody>
          <tr v-for="({ parts, earlyParts, pieces, toBuy, cycles }, period) in horizon.ahead.periods" :key="period">
            <th scope="row" class="nowrap">{{ names[period] }}</th>
            <td v-for="(count, column) in [parts, earlyParts, pieces, toBuy, cycles]" :key="column" class="number">
              {{ count ? format.number(count) : '–' }}
            </td>
            <td class="nowrap">
              <button v-if="parts > 0" @click="$emit('adopt', period)">
                {{ t(period in planIds ? 'horizon.openPlan' : 'horizon.makePlan') }}
              </button>
            </td>
          </tr>
        </tbody>
      </table>
    </div>
    <ChartFigure class="card" :title="t('plan.cycles')" :setup="loadChart" :height="180" />
  </div>
  <section class="card flush">
    <h2>{{ t('horizon.earlyParts') }}</h2>
    <p v-if="horizon.early.length === 0" class="muted">{{ t('horizon.noneEarly') }}</p>
    <table v-else>
      <thead>
        <tr>
          <th
            v-for="key in ['common.order', 'common.part', 'common.material', 'horizon.cutIn', 'order.due'] as const"
            :key
          >
            {{ t(key) }}
          </th>
          <th class="number">{{ t('common.quantity') }}</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="(row, index) in early.rows" :key="index">
          <td
            v-for="(text, column) in [
              row.order,
              row.name,
              workshop.materialName(row.materialId),
              names[row.cutIn],
              row.due ? format.day(row.due) : '–',
            ]"
            :key="column"
          >
            {{ text }}
          </td>
          <td class="number">{{ format.number(row.quantity) }}</td>
        </tr>
      </tbody>
    </table>
    <ShowMore :list="early" />
  </section>
</template>

<style scoped>
@media (width >= 1200px) {
  .halves {
    grid-template-columns: minmax(max-content, 3fr) minmax(0, 2fr);
  }
}
</style>
