<script setup lang="ts">
import { computed, nextTick, ref, useTemplateRef } from 'vue'
import { BY_HAND, type Section } from '../../shared/api/plans.ts'
import { range } from '../../shared/collections.ts'
import { partLabel } from '../../shared/drawing.ts'
import ShowMore from '../components/ShowMore.vue'
import { useFirstRows } from '../composables/first-rows.ts'
import { useLocale } from '../stores/settings.ts'
import OrderCosts from './OrderCosts.vue'
import PartsList from './PartsList.vue'
import PatternDrawing from './PatternDrawing.vue'
import PatternHeading from './PatternHeading.vue'
import PatternMarks from './PatternMarks.vue'
import PickList from './PickList.vue'
import SectionTotals from './SectionTotals.vue'

const UNPLACED_SHOWN = 8

/** `planId` is that of an open plan. */
const props = defineProps<{ section: Section; booked?: boolean; planId?: number }>()
defineEmits<{ untrimmed: [] }>()
const { t, format } = useLocale()
const patterns = useTemplateRef('patterns')
const pointed = ref<number>()
const list = useFirstRows(() => range(props.section.plan.patterns.length), 24)
const unplaced = computed(() => props.section.plan.unplaced)
/** Only the drawings that hold the part need to be drawn again when the pointer moves. */
const partsIn = computed(() =>
  props.section.plan.patterns.map(({ parts }) => new Set<number | undefined>(parts.map(({ part }) => part))),
)
const key = computed(() => {
  const { job, pick, parts } = props.section
  const defects = pick.some(({ stock }) => job.stock[stock].defects) && t('plan.keyDefect')
  const matches = parts.some(({ match }) => match) && t('plan.keyMatch')
  return [defects, matches, t('plan.key', { kind: job.kind })].filter(Boolean).join(' ')
})

async function locate(pattern: number): Promise<void> {
  while (list.rows.length <= pattern) list.more()
  await nextTick()
  patterns.value!.children[pattern].scrollIntoView({ block: 'center' })
}
</script>

<template>
  <SectionTotals :section :booked />
  <div v-if="unplaced.length > 0" class="banner bad" role="alert">
    <div>
      <strong>{{ t('plan.unplaced') }}</strong>
      <p v-for="{ part, quantity, reason } in unplaced.slice(0, UNPLACED_SHOWN)" :key="part">
        {{ quantity }} × {{ partLabel(section.parts[part]) }} ({{
          format.of(section.material).sizeWithUnit(section.job.parts[part])
        }}):
        {{
          reason === 'outOfStock' && section.plan.method === BY_HAND
            ? t('plan.setAside')
            : t(`solver.unplaced.${reason}`)
        }}
      </p>
      <p v-if="unplaced.length > UNPLACED_SHOWN">
        {{ t('plan.andMore', { count: unplaced.length - UNPLACED_SHOWN }) }}
      </p>
    </div>
    <button v-if="planId && unplaced.some(({ reason }) => reason === 'trim')" @click="$emit('untrimmed')">
      {{ t('plan.useUntrimmed', { kind: section.job.kind }) }}
    </button>
  </div>
  <slot />
  <div v-if="list.rows.length > 0" class="columns">
    <div>
      <div ref="patterns" class="patterns" :class="section.job.kind">
        <PatternDrawing
          v-for="index in list.rows"
          :key="index"
          class="card"
          :section
          :index
          :max-height="400"
          :pointed="partsIn[index].has(pointed) ? pointed : undefined"
          @update:pointed="pointed = $event"
        >
          <PatternHeading :section :index><PatternMarks :section :index :plan-id /></PatternHeading>
        </PatternDrawing>
      </div>
      <ShowMore :list />
      <p class="small muted key">{{ key }}</p>
    </div>
    <aside class="stack" :aria-label="t('plan.pick')">
      <PickList :section :booked />
      <OrderCosts v-if="section.costs.orders.length > 1" :section />
      <PartsList v-model:pointed="pointed" :section @locate="locate" />
    </aside>
  </div>
</template>

<style scoped>
.columns {
  display: grid;
  grid-template-columns: minmax(0, 1fr) 320px;
  align-items: start;
  gap: var(--gap);
}

.patterns {
  display: grid;
  gap: 12px;
}

.patterns.panels {
  grid-template-columns: repeat(auto-fit, minmax(clamp(360px, 40%, 620px), 1fr));
}

.patterns > .card {
  padding: 10px 12px 12px;
}

.key {
  margin-top: 10px;
}

aside {
  position: sticky;
  top: 12px;
  max-height: calc(100vh - 24px);
  overflow-y: auto;
}

aside > * {
  flex: none;
}

aside :deep(:is(th, td)) {
  padding-block: 3px;
  font-size: 13px;
}

aside :deep(td) {
  padding-left: 0;
}
</style>
