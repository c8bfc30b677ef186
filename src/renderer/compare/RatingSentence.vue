<script setup lang="ts">
import { computed } from 'vue'
import type { PlanSummary } from '../../shared/api/plans.ts'
import { newStockOf, rackAfterOf } from '../../shared/cutting/plan.ts'
import { FUZZY_TERMS } from '../../shared/cutting/rating.ts'
import { useLocale } from '../stores/settings.ts'

/** The strongest rule, in plain words. */
const props = defineProps<{ plan: PlanSummary }>()
const { t, format } = useLocale()

const sentence = computed(() => {
  const { totals, rating } = props.plan
  if (rating.unplacedShare > 0) return t('rating.leftOut')
  const [{ terms }] = rating.rules
  const [before, after] = [totals.rackBefore, rackAfterOf(totals)]
  const waste = (input: 'standardWaste' | 'offcutWaste', pieces: number): string =>
    t(`rating.says.${input}`, {
      term: pieces === 0 ? 'none' : FUZZY_TERMS[input][terms[input]],
      share: format.value.percent(totals[input]),
    })
  // The figures say which way the rack went; the term only says whether that is much.
  const much = FUZZY_TERMS.rackRatio[terms.rackRatio] === 'muchReduced'
  const trend = after === before ? 'same' : after > before ? 'grows' : much ? 'shrinksMuch' : 'shrinks'
  return t('rating.sentence', {
    class: t(`common.class.${rating.class}`),
    standard: waste('standardWaste', newStockOf(totals)),
    offcut: waste('offcutWaste', totals.offcutsUsed),
    rack: t('rating.says.rack', { trend, before, after }),
  })
})
</script>

<template>
  <p>{{ sentence }}</p>
</template>
