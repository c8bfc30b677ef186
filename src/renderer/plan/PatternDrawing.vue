<script setup lang="ts">
// A pattern to scale. It is laid out in pixels again at each zoom, so lines stay thin and more captions fit.
import { useElementSize } from '@vueuse/core'
import { Maximize, ZoomIn, ZoomOut } from 'lucide-vue-next'
import { computed, useId, useTemplateRef } from 'vue'
import type { Section } from '../../shared/api/plans.ts'
import { isMitred } from '../../shared/cutting/job.ts'
import type { Cut, Rect } from '../../shared/cutting/pattern.ts'
import { type Box, defectsOf, matchedSetsOf, shapesOf } from '../../shared/drawing.ts'
import CutMarker from '../saw/CutMarker.vue'
import DrawnShape from '../saw/DrawnShape.vue'
import { useLocale } from '../stores/settings.ts'
import { CAPTION_PIXELS } from './text-width.ts'
import { useZoom } from './zoom.ts'

const BAR_PIXELS = 48
/** Slants are to scale along the bar, so they show better on a lower one. */
const MITRED_BAR_PIXELS = 32
/** A chip of a few millimetres must still show. */
const LEAST_DEFECT_PIXELS = 5
const COLOURS = 6

const props = defineProps<{ section: Section; index: number; maxHeight: number; cut?: Cut }>()
/** The part that the user points at, here or in a list. */
const pointed = defineModel<number>('pointed')
const { t, format } = useLocale()
const [frame, svg] = [useTemplateRef('frame'), useTemplateRef('svg')]
const { width: room } = useElementSize(frame)
const id = useId()

const stock = computed(() => props.section.job.stock[props.section.plan.patterns[props.index].stock])
/** Pixels to a tick: one scale for all of a section's patterns, so that an offcut looks as small as it is. */
const scale = computed(() => {
  const cut = props.section.pick.map((row) => props.section.job.stock[row.stock])
  return Math.min(
    ...cut.map(({ length, width }) => Math.min(room.value / length, width ? props.maxHeight / width : Infinity)),
  )
})
const barHeight = computed(() => (isMitred(props.section.job) ? MITRED_BAR_PIXELS : BAR_PIXELS))
const height = computed(() => (stock.value.width ? stock.value.width * scale.value : barHeight.value))
const { transform, scaleBy, reset, onKey } = useZoom(svg, () => [room.value, height.value])

const zoomButtons = [
  ['plan.zoomIn', ZoomIn, () => scaleBy(2)],
  ['plan.zoomOut', ZoomOut, () => scaleBy(0.5)],
  ['plan.zoomFit', Maximize, reset],
] as const

function boxOf({ x, y, length, width }: Rect): Box {
  const [zoomed, pixels] = [transform.value, scale.value * transform.value.k]
  const across = { x: zoomed.applyX(x * scale.value), width: length * pixels }
  return stock.value.width
    ? { ...across, y: zoomed.applyY(y * scale.value), height: width * pixels }
    : { ...across, y: 0, height: height.value }
}

/** Where on the stock the pointer is, in ticks. */
function pointAt({ clientX, clientY }: { clientX: number; clientY: number }): { x: number; y: number } {
  const { left, top } = svg.value!.getBoundingClientRect()
  const [x, y] = transform.value.invert([clientX - left, clientY - top])
  return { x: x / scale.value, y: stock.value.width ? y / scale.value : 0 }
}

const shapes = computed(() => shapesOf(props.section, props.index, format.value))
const drawn = computed(() =>
  shapes.value
    .map((shape, key) => ({ shape, key, box: boxOf(shape) }))
    .filter(({ box }) => box.x < room.value && box.x + box.width > 0 && box.y < height.value && box.y + box.height > 0)
    .map(({ shape, key, box }) => {
      const colour = shape.part === undefined ? 'scrap' : `part-${props.section.parts[shape.part].mark % COLOURS}`
      const fill = shape.role === 'offcut' ? `url(#${id})` : `var(--${colour})`
      return { shape, key, box, fill }
    }),
)

const whole = computed(() => boxOf({ x: 0, y: 0, length: stock.value.length, width: stock.value.width ?? 0 }))
const matchedSets = computed(() => matchedSetsOf(props.section, props.index).map(boxOf))
const defects = computed(() =>
  defectsOf(props.section, props.index).map((defect) => {
    const box = boxOf(defect)
    const [width, tall] = [box.width, box.height].map((side) => Math.max(side, LEAST_DEFECT_PIXELS))
    return {
      box: { x: box.x - (width - box.width) / 2, y: box.y - (tall - box.height) / 2, width, height: tall },
      title: t('saw.defect', { size: format.value.of(props.section.material).sizeWithUnit(defect) }),
    }
  }),
)
</script>

<template>
  <figure class="stack close">
    <figcaption class="row">
      <slot />
      <span class="zoom">
        <button
          v-for="[key, icon, run] in zoomButtons"
          :key
          class="quiet icon"
          tabindex="-1"
          :aria-label="t(key)"
          :title="t(key)"
          @click="run"
        >
          <component :is="icon" />
        </button>
      </span>
    </figcaption>
    <div ref="frame">
      <svg
        ref="svg"
        width="100%"
        :height
        role="img"
        tabindex="0"
        :class="{ zoomed: transform.k > 1 }"
        :font-size="CAPTION_PIXELS"
        :aria-label="t('plan.drawing', { number: index + 1 })"
        @keydown="onKey"
      >
        <defs>
          <pattern :id width="8" height="8" patternUnits="userSpaceOnUse" patternTransform="rotate(45)">
            <path d="M0 0h8v8H0z" fill="var(--offcut)" />
            <path d="M1 0v8" stroke="var(--warn)" opacity="0.25" />
          </pattern>
          <pattern :id="`${id}-defect`" width="5" height="5" patternUnits="userSpaceOnUse">
            <path d="M0 0h5v5H0z" fill="var(--danger-soft)" />
            <path d="M0 0l5 5M5 0l-5 5" stroke="var(--danger)" stroke-width="0.8" />
          </pattern>
        </defs>
        <rect v-bind="whole" fill="var(--scrap)" class="outline" />
        <DrawnShape
          v-for="{ shape, key, box, fill } in drawn"
          :key
          :shape
          :box
          :fill
          :pointed="shape.part !== undefined && shape.part === pointed"
          @pointerenter="pointed = shape.part"
          @pointerleave="pointed = undefined"
        />
        <rect v-for="(box, set) in matchedSets" :key="set" v-bind="box" class="matched" />
        <rect
          v-for="({ box, title }, spot) in defects"
          :key="spot"
          v-bind="box"
          :fill="`url(#${id}-defect)`"
          class="defect"
        >
          <title>{{ title }}</title>
        </rect>
        <CutMarker v-if="cut" :cut :job="section.job" :whole :box-of />
        <slot name="overlay" :box-of :point-at :pixels-per-tick="scale * transform.k" />
      </svg>
    </div>
  </figure>
</template>

<style scoped>
.zoom {
  display: flex;
  margin-left: auto;
  color: var(--muted);
}

svg[role='img'] {
  display: block;
  user-select: none;
}

.zoomed {
  cursor: grab;
}

.outline {
  stroke: var(--line-strong);
}

.matched {
  fill: none;
  stroke: var(--accent);
  stroke-width: 2;
  stroke-dasharray: 7 3;
}

.defect {
  stroke: var(--danger);
}
</style>
