<script setup lang="ts">
// Edits a plan's layouts by hand. A part is dragged, or clicked and then its place is; the keyboard does the same.
import { useEventListener } from '@vueuse/core'
import { Inbox, Redo2, RotateCw, Undo2 } from 'lucide-vue-next'
import { computed, nextTick, shallowRef, useTemplateRef, watch } from 'vue'
import type { Section } from '../../shared/api/plans.ts'
import { range } from '../../shared/collections.ts'
import ShowMore from '../components/ShowMore.vue'
import { useFirstRows } from '../composables/first-rows.ts'
import PatternDrawing from '../plan/PatternDrawing.vue'
import PatternHeading from '../plan/PatternHeading.vue'
import PatternMarks from '../plan/PatternMarks.vue'
import SectionTotals from '../plan/SectionTotals.vue'
import { useNotices } from '../stores/notices.ts'
import { useLocale } from '../stores/settings.ts'
import { type Item, patternOf, type Point, useEditing } from './editing.ts'
import EditorTray from './EditorTray.vue'
import { describe, isUncut, itemsOn } from './items.ts'
import { actionOf } from './keys.ts'
import PatternOverlay from './PatternOverlay.vue'

/** A press that moves less is a click. */
const DRAG_PIXELS = 5

const props = defineProps<{ planId: number; section: Section }>()
const { t, format } = useLocale()
const notices = useNotices()
const root = useTemplateRef('root')
const list = useFirstRows(() => range(props.section.plan.patterns.length), 24)
const uncut = computed(() => list.rows.filter((pattern) => isUncut(props.section, pattern)))
const editing = useEditing(
  props.planId,
  () => props.section,
  () => uncut.value,
)
const press = shallowRef<Point>()
/** Where the pointer is, once a press has become a drag. */
const ghost = shallowRef<Point>()

const name = computed(() => editing.selected && describe(props.section, editing.selected, format.value))
const rest = computed(() => (editing.selected && 'rest' in editing.selected ? editing.selected : undefined))
const gapped = computed(() =>
  editing.selected && 'pattern' in editing.selected ? editing.selected.pattern : undefined,
)
const status = computed(() => {
  const { held, lit, aim } = editing
  if (!name.value) return t('layout.hint')
  if (!held) return name.value
  if (!aim) return t('layout.holding', { name: name.value, count: lit.length })
  const pattern = patternOf(aim)
  const where =
    'stock' in aim.target ? held.stock[aim.target.stock].code : t('layout.pattern', { number: pattern! + 1 })
  return t('layout.aiming', { name: name.value, where, number: lit.indexOf(aim) + 1, count: lit.length })
})

async function onPress(item: Item, event: PointerEvent, point?: Point): Promise<void> {
  // A finger's events would all go to what it first touched.
  ;(event.target as Element).releasePointerCapture(event.pointerId)
  const place = point && 'rest' in item && editing.placeAt(item.pattern, point)
  if (place) return editing.drop(place)
  editing.letGo()
  editing.selected = item
  if ('rest' in item) return
  press.value = { x: event.clientX, y: event.clientY }
  await editing.pickUp(item)
}

/** With no pattern, over the tray. */
async function onRelease(pattern?: number, point?: Point): Promise<void> {
  if (!ghost.value) return
  await editing.ready()
  if (!editing.held) return
  if (pattern === undefined) return editing.drop()
  const place = editing.placeAt(pattern, point!)
  if (place) await editing.drop(place)
  else notices.tell(t('layout.noRoom'))
}

useEventListener(window, 'pointermove', ({ clientX: x, clientY: y }) => {
  const start = press.value
  if (start && (ghost.value || Math.hypot(x - start.x, y - start.y) > DRAG_PIXELS)) ghost.value = { x, y }
})
useEventListener(window, ['pointerup', 'pointercancel'], () => (press.value = ghost.value = undefined))
useEventListener(window, 'keydown', (event) => {
  const control = (event.target as Element).closest('button, input, select, [role=menu], [role=radio]')
  if (document.querySelector('dialog[open]') || (control && !root.value!.contains(control))) return
  const tray = props.section.plan.unplaced.map(({ part }) => ({ part }))
  const patterns = uncut.value.map((pattern) => itemsOn(props.section, pattern).map(({ item }) => item))
  const action = actionOf(event, editing, [...patterns, tray])
  if (!action) return
  event.preventDefault()
  Promise.resolve(action()).then(reveal).catch(notices.fail)
})

async function reveal(): Promise<void> {
  await nextTick()
  const shown = root.value?.querySelector('.aimed') ?? root.value?.querySelector('.selected')
  shown?.closest('.card')?.scrollIntoView({ block: 'nearest' })
}

// The places were found for the patterns as they were.
watch(() => [props.section, list.rows.length], editing.letGo)
</script>

<template>
  <SectionTotals :section />
  <div ref="root" class="stack">
    <div class="card row apart toolbar">
      <p role="status">{{ status }}</p>
      <div class="row">
        <button v-if="rest" @click="editing.toggleRest(rest)">
          {{ t(rest.kept ? 'layout.scrap' : 'layout.keep') }}
        </button>
        <template v-else>
          <button :disabled="!editing.canTurn" @click="editing.turn()"><RotateCw />{{ t('layout.turn') }}</button>
          <button :disabled="gapped === undefined" @click="editing.drop()"><Inbox />{{ t('layout.toTray') }}</button>
        </template>
        <button
          v-if="section.job.kind === 'panels'"
          :disabled="gapped === undefined"
          :title="t('layout.closeGapsAbout')"
          @click="editing.closeGaps(gapped!)"
        >
          {{ t('layout.closeGaps') }}
        </button>
        <button
          class="icon"
          :disabled="!editing.canUndo"
          :aria-label="t('order.undo')"
          :title="t('order.undo')"
          @click="editing.undo()"
        >
          <Undo2 />
        </button>
        <button
          class="icon"
          :disabled="!editing.canRedo"
          :aria-label="t('order.redo')"
          :title="t('order.redo')"
          @click="editing.redo()"
        >
          <Redo2 />
        </button>
      </div>
    </div>
    <div class="columns">
      <div>
        <div class="patterns" :class="section.job.kind" :aria-busy="editing.busy">
          <PatternDrawing
            v-for="index in list.rows"
            :key="index"
            class="card"
            :class="{ cut: !isUncut(section, index) }"
            :section
            :index
            :max-height="400"
          >
            <PatternHeading :section :index><PatternMarks :section :index :plan-id /></PatternHeading>
            <template #overlay="{ boxOf, pointAt }">
              <PatternOverlay
                v-if="isUncut(section, index)"
                :editing
                :section
                :index
                :box-of
                :point-at
                @press="onPress"
                @hover="editing.aim = $event && editing.placeAt(index, $event)"
                @release="onRelease(index, $event)"
              />
            </template>
          </PatternDrawing>
        </div>
        <ShowMore :list />
        <p class="small muted keys">{{ t('layout.keys') }}</p>
      </div>
      <EditorTray :editing :section @press="onPress" @release="onRelease()" @open="editing.drop($event)" />
    </div>
    <p v-if="ghost" class="badge ghost" :style="{ left: `${ghost.x + 14}px`, top: `${ghost.y + 10}px` }">{{ name }}</p>
  </div>
</template>

<style scoped>
.toolbar {
  position: sticky;
  top: 0;
  z-index: 2;
  flex-wrap: nowrap;
  min-height: 58px;
  padding-block: 6px;
}

.toolbar .row {
  flex: none;
}

.columns {
  display: grid;
  grid-template-columns: minmax(0, 1fr) 240px;
  align-items: start;
  gap: var(--gap);
  user-select: none;
}

.patterns {
  display: grid;
  gap: 12px;
}

.patterns.panels {
  grid-template-columns: repeat(auto-fill, minmax(clamp(360px, 40%, 620px), 1fr));
}

.patterns > .card {
  padding: 10px 12px 12px;
  scroll-margin-top: 70px;
}

.cut :deep(svg[role='img']) {
  opacity: 0.5;
}

aside {
  position: sticky;
  top: 74px;
  max-height: calc(100vh - 86px);
  overflow-y: auto;
}

.keys {
  margin-top: 10px;
}

.ghost {
  position: fixed;
  z-index: 10;
  box-shadow: var(--shadow);
  pointer-events: none;
}
</style>
