<script setup lang="ts">
import { computed } from 'vue'
import type { Section } from '../../shared/api/plans.ts'
import { extentOf } from '../../shared/cutting/job.ts'
import { stackHeights } from '../../shared/cutting/plan.ts'
import { useLocale } from '../stores/settings.ts'

const props = defineProps<{ section: Section; index: number }>()
const { t, format } = useLocale()
const pattern = computed(() => props.section.plan.patterns[props.index])
const stock = computed(() => props.section.job.stock[pattern.value.stock])
const facts = computed(() => {
  const { job, material, pick } = props.section
  const { waste, count } = pattern.value
  const stacks = stackHeights(count, job.stack).map((stack) => t('plan.stack', stack))
  return [
    [stock.value.id, pick.find((row) => row.stock === pattern.value.stock)!.location].filter(Boolean).join(', '),
    'untrimmed' in stock.value && t('plan.untrimmed'),
    material.grain && t('plan.grainAlong'),
    `${t('common.waste')} ${format.value.percent(waste / extentOf(stock.value))}`,
    job.stack > 1 && stacks.join(' + '),
  ].filter(Boolean)
})
</script>

<template>
  <span class="mark">{{ index + 1 }}</span>
  <h3>
    {{
      t('plan.patternOf', {
        count: pattern.count,
        what: stock.offcut ? 'offcut' : section.job.kind,
        size: format.of(section.material).sizeWithUnit(stock),
      })
    }}
  </h3>
  <div class="facts">
    <p class="small muted">{{ facts.join(' · ') }}</p>
    <slot />
  </div>
</template>

<style scoped>
h3 {
  flex: 1 1 0;
}

/* A line of its own, below the drawing's buttons. */
.facts {
  display: flex;
  flex-basis: 100%;
  order: 1;
  align-items: center;
  gap: 6px;
  min-height: 26px;
  margin-block: -8px -4px;
}

.facts p {
  flex: 1;
}

.mark {
  min-width: 28px;
  padding: 4px 6px;
  border-radius: 7px;
  background: var(--text);
  color: var(--surface);
  font-weight: 650;
  text-align: center;
}
</style>
