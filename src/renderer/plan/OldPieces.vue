<script setup lang="ts">
// Parts that were cut and then changed: each is cut again, and its old piece can go into the rack.
import { computed } from 'vue'
import type { Section } from '../../shared/api/plans.ts'
import { sum } from '../../shared/collections.ts'
import { partLabel } from '../../shared/drawing.ts'
import { useLocale } from '../stores/settings.ts'
import { useWorkshop } from '../stores/workshop.ts'
import { tickedOf } from './booking-choice.ts'

const props = defineProps<{ planId: number; section: Section }>()
const { t, format } = useLocale()
const workshop = useWorkshop()
const rows = computed(() => {
  const { parts, job, plan, material } = props.section
  const ticked = tickedOf(props.section)
  return parts.flatMap((info, part) => {
    if (!info.outdated) return []
    const count = sum(
      plan.patterns.entries(),
      ([index, pattern]) => ticked[index] * sum(pattern.parts, (placed) => Number(placed.part === part)),
    )
    const size = format.value.of(material).sizeWithUnit(job.parts[part])
    const text = `${count} × ${partLabel(info)} (${size})`
    return count > 0 || info.outdated.code ? [{ part, count, text, ...info.outdated, size, name: partLabel(info) }] : []
  })
})

const setKeep = (part: number, keep: boolean): Promise<void> =>
  workshop.change('plans.keepOldPiece', { planId: props.planId, materialId: props.section.material.id, part, keep })
</script>

<template>
  <div v-if="rows.length > 0" class="banner warn">
    <div>
      <strong>{{ t('plan.oldPieces') }}</strong>
      <div v-for="{ part, count, text, keep, code, size, name } in rows" :key="part" class="row">
        <template v-if="count > 0">
          {{ text }}
          <label class="check"
            ><input type="checkbox" :checked="keep" @change="setKeep(part, !keep)" />{{ t('plan.keepOldPiece') }}</label
          >
        </template>
        <template v-else>{{ t('plan.oldPieceRacked', { name, size, code: code! }) }}</template>
      </div>
    </div>
  </div>
</template>
