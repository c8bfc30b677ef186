<script setup lang="ts">
import { computed } from 'vue'
import type { Section } from '../../shared/api/plans.ts'
import { endsLabel, matchLabel, partLabel } from '../../shared/drawing.ts'
import ShowMore from '../components/ShowMore.vue'
import { useFirstRows } from '../composables/first-rows.ts'
import { useLocale } from '../stores/settings.ts'

const props = defineProps<{ section: Section }>()
const pointed = defineModel<number>('pointed')
defineEmits<{ locate: [pattern: number] }>()
const { t, format } = useLocale()

const severalOrders = computed(() => new Set(props.section.parts.map(({ orderId }) => orderId)).size > 1)
const list = useFirstRows(() => {
  const rows = new Map<number, { part: number; made: number; firstPattern: number }>()
  props.section.plan.patterns.forEach(({ parts, count }, firstPattern) => {
    for (const { part } of parts)
      rows.set(part, { part, firstPattern, ...rows.get(part), made: (rows.get(part)?.made ?? 0) + count })
  })
  return [...rows.values()].sort((a, b) => props.section.parts[a.part].mark - props.section.parts[b.part].mark)
}, 200)

function notesOn(part: number): string {
  const info = props.section.parts[part]
  const notes = [
    severalOrders.value && info.order,
    info.unitName,
    matchLabel(info, format.value),
    endsLabel(props.section.job.parts[part].ends, format.value),
    info.outdated && t('plan.oldPart'),
  ]
  return notes.filter(Boolean).join(' · ')
}
</script>

<template>
  <section class="card flush">
    <h2>{{ t('order.parts') }}</h2>
    <table>
      <thead class="unseen">
        <tr>
          <th v-for="key in ['part', 'size', 'quantity'] as const" :key>{{ t(`common.${key}`) }}</th>
        </tr>
      </thead>
      <tbody @pointerleave="pointed = undefined" @focusout="pointed = undefined">
        <tr
          v-for="{ part, made, firstPattern } in list.rows"
          :key="part"
          :class="{ current: part === pointed }"
          @pointerenter="pointed = part"
          @focusin="pointed = part"
        >
          <th scope="row">
            <button class="link" @click="$emit('locate', firstPattern)">{{ partLabel(section.parts[part]) }}</button>
            <div v-if="notesOn(part)" class="small muted">{{ notesOn(part) }}</div>
          </th>
          <td class="number muted">{{ format.of(section.material).size(section.job.parts[part]) }}</td>
          <td class="number">×{{ format.number(made) }}</td>
        </tr>
      </tbody>
    </table>
    <ShowMore :list />
  </section>
</template>

<style scoped>
button.link {
  color: inherit;
  font-weight: 450;
  text-align: left;
  text-decoration: none;
  white-space: normal;
  overflow-wrap: anywhere;
}
</style>
