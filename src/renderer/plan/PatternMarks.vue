<script setup lang="ts">
// How far a pattern has come, and the pin that keeps it when the rest is planned again.
import { Check, Pin } from 'lucide-vue-next'
import { computed } from 'vue'
import type { Section } from '../../shared/api/plans.ts'
import { useLocale } from '../stores/settings.ts'
import { useWorkshop } from '../stores/workshop.ts'

/** `planId` is that of an open plan; there is none while the search runs. */
const props = defineProps<{ section: Section; index: number; planId?: number }>()
const { t } = useLocale()
const workshop = useWorkshop()
const state = computed(() => ({
  ...props.section.progress[props.index],
  count: props.section.plan.patterns[props.index].count,
}))
const shareOf = (done: number) => ({ done, count: state.value.count, all: String(done === state.value.count) })

const pin = (): Promise<void> =>
  workshop.change('plans.pin', {
    planId: props.planId!,
    materialId: props.section.material.id,
    pattern: props.index,
    pinned: !state.value.pinned,
  })
</script>

<template>
  <span v-if="state.cut > state.booked" class="badge good"><Check />{{ t('plan.mark.cut', shareOf(state.cut)) }}</span>
  <span v-if="state.booked > 0 && planId" class="badge good">{{ t('plan.mark.booked', shareOf(state.booked)) }}</span>
  <button
    v-if="planId && Math.max(state.cut, state.booked) < state.count"
    class="quiet pin"
    :class="{ icon: !state.pinned }"
    :aria-pressed="state.pinned"
    :aria-label="state.pinned ? undefined : t('plan.pin', { number: index + 1 })"
    :title="t('plan.pinAbout')"
    @click="pin"
  >
    <Pin />{{ state.pinned ? t('plan.mark.pinned') : '' }}
  </button>
</template>

<style scoped>
button.pin.icon {
  min-height: 26px;
}

.pin {
  min-height: 26px;
  color: var(--muted);
}

.pin[aria-pressed='true'] {
  padding: 0 8px;
  background: var(--accent-soft);
  color: var(--accent);
  font-size: 12px;
}
</style>
