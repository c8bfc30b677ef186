<script setup lang="ts">
// The parts that have no place, and the whole stock that the held part could open.
import { computed } from 'vue'
import type { Place } from '../../shared/api/layouts.ts'
import type { Section } from '../../shared/api/plans.ts'
import ShowMore from '../components/ShowMore.vue'
import { useFirstRows } from '../composables/first-rows.ts'
import { useLocale } from '../stores/settings.ts'
import type { Editing, Item } from './editing.ts'
import { describe, keyOf } from './items.ts'

const props = defineProps<{ editing: Editing; section: Section }>()
defineEmits<{ press: [item: Item, event: PointerEvent]; release: []; open: [place: Place] }>()
const { t, format } = useLocale()
const list = useFirstRows(() => props.section.plan.unplaced, 30)

const spares = computed(() =>
  [...Map.groupBy(props.editing.lit, ({ target }) => ('stock' in target ? target.stock : -1))]
    .filter(([row]) => row >= 0)
    .map(([row, places]) => ({ ...props.editing.held!.stock[row], row, places })),
)
</script>

<template>
  <aside class="stack" :aria-label="t('layout.tray')">
    <section class="card stack close tray" :class="{ lit: editing.held?.home }" @pointerup="$emit('release')">
      <h2>{{ t('layout.tray') }}</h2>
      <p class="small muted">{{ t(list.rows.length > 0 ? 'layout.trayFull' : 'layout.trayEmpty') }}</p>
      <button
        v-for="{ part, quantity } in list.rows"
        :key="part"
        class="chip"
        :aria-pressed="keyOf({ part }) === keyOf(editing.selected)"
        @pointerdown.left="$emit('press', { part }, $event)"
        @keydown.enter.stop.prevent="editing.aim ? editing.drop(editing.aim) : editing.pickUp({ part })"
      >
        {{ quantity }} × {{ describe(section, { part }, format) }}
      </button>
      <ShowMore :list />
    </section>
    <section v-if="spares.length > 0" class="card stack close">
      <h2>{{ t('layout.open', { kind: section.job.kind }) }}</h2>
      <button
        v-for="{ row, code, offcut, places, ...size } in spares"
        :key="row"
        class="chip lit"
        :class="{ aimed: editing.aim && places.includes(editing.aim) }"
        @pointerup.left="$emit('open', places[0])"
        @keydown.enter.stop.prevent="$emit('open', places[0])"
      >
        {{ offcut ? `${t('common.offcut')} ` : '' }}{{ code }} · {{ format.of(section.material).sizeWithUnit(size) }}
      </button>
    </section>
  </aside>
</template>

<style scoped>
.tray {
  min-height: 130px;
}

.chip {
  justify-content: start;
  height: auto;
  padding-block: 5px;
  font-weight: normal;
  text-align: left;
  white-space: normal;
  touch-action: none;
}

.tray .chip {
  cursor: grab;
}

.lit {
  border: 1px dashed var(--accent);
  background: var(--accent-soft);
}

.aimed,
.chip[aria-pressed='true'] {
  outline: 3px solid var(--accent);
}
</style>
