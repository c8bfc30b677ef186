<script setup lang="ts">
import { computed } from 'vue'
import { BY_HAND, type PlanSummary, type Section } from '../../shared/api/plans.ts'
import { newStockOf } from '../../shared/cutting/plan.ts'
import ChartFigure, { type ChartSetup } from '../charts/ChartFigure.vue'
import { lineStyle, type Palette } from '../charts/palette.ts'
import { useMethodOption } from '../composables/methods.ts'
import { useNotices } from '../stores/notices.ts'
import { useLocale } from '../stores/settings.ts'
import { useWorkshop } from '../stores/workshop.ts'

const props = defineProps<{ planId: number; section: Section }>()
const { t, format } = useLocale()
const [workshop, notices, methodOption] = [useWorkshop(), useNotices(), useMethodOption()]
const stacked = computed(() => props.section.job.stack > 1)
const newStock = ({ totals }: PlanSummary): number => newStockOf(totals)

const choose = (alternative: number): Promise<void> =>
  workshop.change('plans.choose', { planId: props.planId, materialId: props.section.material.id, alternative })
const nameOf = ({ strengths, method }: PlanSummary): string =>
  strengths.map((strength) => t(`plan.strength.${strength}`)).join(', ') ||
  (method === BY_HAND ? t('plan.byHand') : methodOption(method).label)

function cycleChart(palette: Palette): ChartSetup {
  const { alternatives, chosen, job } = props.section
  const points = alternatives.map((plan) => ({ x: newStock(plan), y: plan.totals.cycles }))
  const axis = (text: string) =>
    ({ type: 'linear', title: { display: true, text }, ticks: { precision: 0 }, grace: '15%' }) as const
  return {
    type: 'line',
    data: {
      datasets: [
        {
          label: t('plan.others'),
          data: points,
          ...lineStyle(palette, 1),
          showLine: false,
          pointRadius: 6,
          pointHoverRadius: 9,
          order: 1,
        },
        {
          label: t('plan.chosen'),
          data: [points[chosen]],
          ...lineStyle(palette, 0),
          pointRadius: 10,
          pointHoverRadius: 10,
        },
      ],
    },
    options: {
      interaction: { mode: 'nearest', intersect: false },
      scales: { x: axis(t('plan.newStock', { kind: job.kind })), y: axis(t('plan.cycles')) },
      onClick: (_, [nearest]) => nearest?.datasetIndex === 0 && void choose(nearest.index).catch(notices.fail),
    },
  }
}
</script>

<template>
  <details class="card" :open="stacked">
    <summary>
      {{ t('plan.alternatives', { count: section.alternatives.length, chosen: nameOf(section.plan) }) }}
    </summary>
    <div class="choices" :class="{ stacked }">
      <table>
        <thead>
          <tr>
            <th>{{ t('orders.plan') }}</th>
            <th class="number">{{ t('plan.newStock', { kind: section.job.kind }) }}</th>
            <th v-if="section.priced" class="number">{{ t('plan.newStockPrice') }}</th>
            <th v-if="stacked" class="number">{{ t('plan.cycles') }}</th>
            <th class="number">{{ t('common.waste') }}</th>
            <th class="number">{{ t('plan.patterns') }}</th>
            <th class="number">{{ t('plan.cuts') }}</th>
            <th class="number">{{ t('nav.rack') }}</th>
          </tr>
        </thead>
        <tbody>
          <tr
            v-for="(plan, index) in section.alternatives"
            :key="index"
            :class="{ current: index === section.chosen, muted: !plan.available }"
          >
            <th scope="row">
              <label class="check"
                ><input
                  type="radio"
                  name="alternative"
                  :checked="index === section.chosen"
                  :disabled="!plan.available"
                  @click.prevent="choose(index)"
                />{{ nameOf(plan) }}</label
              >
            </th>
            <td class="number">{{ format.number(newStock(plan)) }}</td>
            <td v-if="section.priced" class="number">{{ format.money(plan.totals.spent) }}</td>
            <td v-if="stacked" class="number">{{ format.number(plan.totals.cycles) }}</td>
            <td class="number">{{ format.percent(plan.totals.waste / (plan.totals.material || 1)) }}</td>
            <td class="number">{{ format.number(plan.totals.patterns) }}</td>
            <td class="number">{{ format.number(plan.totals.cuts) }}</td>
            <td class="number">{{ format.signed(plan.totals.offcutsMade - plan.totals.offcutsUsed) }}</td>
          </tr>
        </tbody>
      </table>
      <ChartFigure v-if="stacked" :title="t('plan.cycleChart')" :setup="cycleChart" :height="200" />
    </div>
    <p v-if="section.alternatives.some(({ available }) => !available)" class="small muted">{{ t('plan.lacksKept') }}</p>
  </details>
</template>

<style scoped>
details.card {
  padding-block: 6px;
}

.choices.stacked {
  display: grid;
  grid-template-columns: minmax(0, 2fr) minmax(0, 1fr);
  align-items: start;
  gap: 24px;
}

tbody :is(th, td) {
  padding-block: 2px;
}
</style>
