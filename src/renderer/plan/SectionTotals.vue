<script setup lang="ts">
import { computed } from 'vue'
import type { Section } from '../../shared/api/plans.ts'
import { newStockOf, rackAfterOf } from '../../shared/cutting/plan.ts'
import StatTiles, { type Stat } from '../components/StatTiles.vue'
import { useLocale } from '../stores/settings.ts'

const props = defineProps<{ section: Section; booked?: boolean }>()
const { t, format } = useLocale()

const stats = computed(() => {
  const { job, priced, plan, costs, material } = props.section
  const { totals } = plan
  const f = format.value.of(material)
  const share = (extent: number): string => f.percent(extent / (totals.material || 1))
  const cutLength = job.kind === 'panels' ? f.extent(totals.cutLength, 'bars') : ''
  const all: (Stat | false)[] = [
    {
      label: t('plan.newStock', { kind: job.kind }),
      value: f.number(newStockOf(totals)),
      note: t('plan.partCount', { parts: totals.parts, extra: totals.extraParts }),
    },
    priced && {
      label: t(props.booked ? 'plan.cashSpent' : 'plan.cash'),
      value: f.money(costs.cash),
      note: t(props.booked ? 'plan.cashSpentNote' : 'plan.cashNote'),
    },
    priced && { label: t('plan.jobCost'), value: f.money(costs.job), note: t('plan.jobCostNote') },
    {
      label: t('common.waste'),
      value: share(totals.waste),
      note: t('plan.wasteNote', { kerf: share(totals.kerfWaste), trim: share(totals.trimWaste) }),
    },
    {
      label: t('nav.rack'),
      value: `${f.number(totals.rackBefore)} → ${f.number(rackAfterOf(totals))}`,
      note: t('plan.rackNote', { used: totals.offcutsUsed, made: totals.offcutsMade }),
    },
    {
      label: t('plan.cuts'),
      value: f.number(totals.cuts),
      note: [cutLength, job.stack > 1 && t('plan.cycleCount', { cycles: totals.cycles })].filter(Boolean).join(' · '),
    },
  ]
  return all.filter((stat) => stat !== false)
})
</script>

<template>
  <StatTiles :stats />
</template>
