<script setup lang="ts">
// A search can use only what is in the rack. Offers to rack the offcuts of the cut pieces, where the rest could use them.
import { computed } from 'vue'
import type { Section } from '../../shared/api/plans.ts'
import { fitsIn, type PanelPart } from '../../shared/cutting/job.ts'
import { useLocale } from '../stores/settings.ts'
import { inStockOf, tickedOf, totalOf } from './booking-choice.ts'

const props = defineProps<{ section: Section }>()
defineEmits<{ accept: [] }>()
const { t } = useLocale()

const worthwhile = computed(() => {
  const { job, plan, parts, progress, pick } = props.section
  const ticked = tickedOf(props.section)
  const cut = plan.patterns.filter((_, index) => ticked[index] > 0)
  const oldPieces = cut.flatMap((pattern) => pattern.parts.filter(({ part }) => parts[part].outdated?.keep))
  if (oldPieces.length === 0 && !pick.some(({ toBuy }) => toBuy > 0)) return false
  if (totalOf(inStockOf(props.section, ticked)) < totalOf(ticked)) return false
  const rests = [...oldPieces, ...cut.flatMap(({ offcuts }) => offcuts)]
  const fitsRest = (part: PanelPart): boolean => rests.some((rest) => fitsIn(part, rest, part.rotate))
  return plan.patterns.some(({ stock, count, parts: placed }, index) => {
    const { cut, booked, pinned } = progress[index]
    const free = !pinned && Math.max(cut, booked) < count && !job.stock[stock].offcut
    return free && placed.some(({ part }) => fitsRest(job.parts[part] as PanelPart))
  })
})
</script>

<template>
  <p v-if="worthwhile" class="banner good">
    {{ t('plan.reuse') }}
    <button @click="$emit('accept')">{{ t('plan.confirmAndReplan') }}</button>
  </p>
</template>
