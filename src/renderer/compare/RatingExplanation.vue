<script setup lang="ts">
import type { PlanSummary } from '../../shared/api/plans.ts'
import { FUZZY_INPUTS, FUZZY_TERMS, type FuzzyInput } from '../../shared/cutting/rating.ts'
import ChartFigure from '../charts/ChartFigure.vue'
import { useLocale } from '../stores/settings.ts'
import { membershipChart, outputChart } from './fuzzy-charts.ts'
import RatingSentence from './RatingSentence.vue'

const props = defineProps<{ plan: PlanSummary }>()
const { t, format } = useLocale()

function titleOf(input: FuzzyInput): string {
  const value = props.plan.rating.inputs[input]
  const shown =
    value === null
      ? t('rating.noneCut')
      : input === 'rackRatio'
        ? format.value.number(value, 2)
        : format.value.percent(value, 2)
  return `${t(`rating.input.${input}`)}: ${shown}`
}
</script>

<template>
  <RatingSentence :plan />
  <p v-if="plan.rating.inputs.rackRatio !== plan.totals.rackRatio" class="muted">{{ t('rating.smallRack') }}</p>
  <div class="inputs">
    <ChartFigure
      v-for="input in FUZZY_INPUTS"
      :key="input"
      :title="titleOf(input)"
      :setup="(palette) => membershipChart(plan, input, format, palette)"
      :height="190"
    />
  </div>
  <div class="halves">
    <div class="stack close">
      <h3>{{ t('rating.rules') }}</h3>
      <table>
        <thead>
          <tr>
            <th v-for="input in FUZZY_INPUTS" :key="input">{{ t(`rating.input.${input}`) }}</th>
            <th>{{ t('rating.class') }}</th>
            <th class="number">{{ t('rating.strength') }}</th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="(rule, index) in plan.rating.rules" :key="index">
            <td v-for="input in FUZZY_INPUTS" :key="input">
              {{ t(`rating.term.${FUZZY_TERMS[input][rule.terms[input]]}`) }}
            </td>
            <td class="nowrap">{{ t(`common.class.${rule.class}`) }}</td>
            <td class="number">{{ format.percent(rule.strength, 0) }}</td>
          </tr>
        </tbody>
      </table>
    </div>
    <ChartFigure :title="t('rating.output')" :setup="(palette) => outputChart(plan.rating, format, palette)" />
  </div>
</template>

<style scoped>
.inputs {
  display: grid;
  grid-template-columns: repeat(3, minmax(0, 1fr));
  align-items: end;
  gap: var(--gap);
}
</style>
