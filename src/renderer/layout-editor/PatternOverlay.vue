<script setup lang="ts">
// Lies on a pattern's drawing: takes the pointer, and shows what is selected and where the held part fits.
import { computed } from 'vue'
import type { Source } from '../../shared/api/layouts.ts'
import type { Section } from '../../shared/api/plans.ts'
import type { Rect } from '../../shared/cutting/pattern.ts'
import type { Box } from '../../shared/drawing.ts'
import { type Editing, type Item, patternOf, type Point } from './editing.ts'
import { itemsOn, keyOf } from './items.ts'

const props = defineProps<{
  editing: Editing
  section: Section
  index: number
  boxOf: (rect: Rect) => Box
  pointAt: (event: PointerEvent) => Point
}>()
const emit = defineEmits<{
  press: [item: Item, event: PointerEvent, point: Point]
  hover: [point: Point | undefined]
  release: [point: Point]
}>()

const items = computed(() => itemsOn(props.section, props.index).reverse())
const places = computed(() => props.editing.lit.filter((place) => patternOf(place) === props.index))
const home = computed(() => {
  const { held } = props.editing
  const from: Source | undefined = held?.from
  return from && 'pattern' in from && from.pattern === props.index ? held!.home!.rect : undefined
})
</script>

<template>
  <g
    class="overlay"
    @pointermove="emit('hover', pointAt($event))"
    @pointerleave="emit('hover', undefined)"
    @pointerup="emit('release', pointAt($event))"
  >
    <rect
      v-for="{ item, rect } in items"
      :key="keyOf(item)"
      v-bind="boxOf(rect)"
      :class="['item', 'rest' in item ? 'rest' : 'piece', { selected: keyOf(item) === keyOf(editing.selected) }]"
      :data-no-pan="'rest' in item ? undefined : ''"
      @pointerdown.left="emit('press', item, $event, pointAt($event))"
    />
    <rect v-if="home" v-bind="boxOf(home)" class="home" />
    <rect
      v-for="(place, number) in places"
      :key="number"
      v-bind="boxOf(place.rect)"
      :class="['place', { aimed: place === editing.aim }]"
    />
  </g>
</template>

<style scoped>
.overlay .item {
  fill: transparent;
  stroke: none;
  cursor: pointer;
}

.overlay .piece {
  cursor: grab;
  touch-action: none;
}

.overlay .selected {
  stroke: var(--ink);
  stroke-width: 3;
}

.overlay :is(.home, .place) {
  pointer-events: none;
}

.overlay .home {
  fill: var(--surface);
  fill-opacity: 0.55;
  stroke: var(--ink);
  stroke-width: 3;
}

.overlay .place {
  fill: var(--accent);
  fill-opacity: 0.3;
  stroke: var(--accent);
  stroke-width: 2;
  stroke-dasharray: 5 3;
}

.overlay .aimed {
  fill-opacity: 0.75;
  stroke-dasharray: none;
}
</style>
