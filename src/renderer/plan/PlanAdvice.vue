<script setup lang="ts">
// The verdict on a section's plan, what was proved of it, and what it spends beyond the cheapest one.
import { computed } from 'vue'
import type { Section } from '../../shared/api/plans.ts'
import { extraSpendingOf, proofOf } from '../../shared/advice.ts'
import PlanVerdict from '../compare/PlanVerdict.vue'
import { useLocale } from '../stores/settings.ts'
import { useWorkshop } from '../stores/workshop.ts'

/** `planId` is given where another plan can be chosen. */
const props = defineProps<{ section: Section; planId?: number }>()
const { t, format } = useLocale()
const workshop = useWorkshop()
const proof = computed(() => proofOf(props.section, format.value))
const extra = computed(() => extraSpendingOf(props.section, format.value))

const takeCheapest = (): Promise<void> =>
  workshop.change('plans.choose', {
    planId: props.planId!,
    materialId: props.section.material.id,
    alternative: extra.value!.cheapest,
  })
</script>

<template>
  <div class="row advice">
    <PlanVerdict :section />
    <p v-if="proof" class="muted">{{ proof }}</p>
  </div>
  <p v-if="extra && planId" class="banner good">
    {{ extra.text }}
    <button @click="takeCheapest">{{ t('plan.takeCheapest') }}</button>
  </p>
</template>

<style scoped>
.advice {
  gap: 0 8px;
}
</style>
