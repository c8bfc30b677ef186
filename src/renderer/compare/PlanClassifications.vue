<script setup lang="ts">
import { computed } from 'vue'
import type { PlanSummary } from '../../shared/api/plans.ts'
import { useLocale } from '../stores/settings.ts'

/** What stands beside the fuzzy index: the bound, and the two plain classifications. */
const props = defineProps<{ plan: PlanSummary }>()
const { t, format } = useLocale()

const bound = computed(() => {
  const { optimal, gap } = props.plan
  if (optimal) return t('compare.bound.reached')
  return gap === undefined ? t('compare.bound.none') : t('compare.bound.gap', { gap: format.value.percent(gap) })
})
</script>

<template>
  <div class="stack close">
    <h3>{{ t('compare.beside') }}</h3>
    <p>{{ bound }} {{ plan.spendsLeast ? t('compare.bound.spending') : '' }}</p>
    <p>{{ t('rating.rests', plan.rests) }}</p>
    <p>{{ t(`rating.grade.${plan.grade}`) }}</p>
  </div>
</template>
