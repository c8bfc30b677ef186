<script setup lang="ts">
// A pattern to scale. It is laid out in pixels again at each zoom, so lines stay thin and more captions fit.
import { useElementSize } from '@vueuse/core'
import { Maximize, ZoomIn, ZoomOut } from 'lucide-vue-next'
import { computed, useId, useTemplateRef } from 'vue'
import type { Section } from '../../shared/api/plans.ts'
import type { Cut, Rect } from '../../shared/cutting/pattern.ts'
import { fitCaption, type Segment, shapesOf } from '../../shared/drawing.ts'
import { useLocale } from '../stores/settings.ts'
import { CAPTION_PIXELS, captionWidth } from './text-width.ts'
import { useZoom } from './zoom.ts'

const BAR_PIXELS = 48
const LINE_PIXELS = 12.5
/** Keeps a band's line inside its own part. */
const BAND_INSET = 2.5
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
const height = computed(() => (stock.value.width ? stock.value.width * scale.value : BAR_PIXELS))
const { transform, scaleBy, reset, onKey } = useZoom(svg, () => [room.value, height.value])

const zoomButtons = [
  ['plan.zoomIn', ZoomIn, () => scaleBy(2)],
  ['plan.zoomOut', ZoomOut, () => scaleBy(0.5)],
  ['plan.zoomFit', Maximize, reset],
] as const

function boxOf({ x, y, length, width }: Rect): { x: number; y: number; width: number; height: number } {
  const [zoomed, pixels] = [transform.value, scale.value * transform.value.k]
  const across = { x: zoomed.applyX(x * scale.value), width: length * pixels }
  return stock.value.width
    ? { ...across, y: zoomed.applyY(y * scale.value), height: width * pixels }
    : { ...across, y: 0, height: BAR_PIXELS }
}

function bandOf({ x1, y1, x2, y2 }: Segment, part: Rect): Segment {
  const box = boxOf(part)
  const x = (at: number): number => (at === part.x ? box.x + BAND_INSET : box.x + box.width - BAND_INSET)
  const y = (at: number): number => (at === part.y ? box.y + BAND_INSET : box.y + box.height - BAND_INSET)
  return { x1: x(x1), y1: y(y1), x2: x(x2), y2: y(y2) }
}

const shapes = computed(() => shapesOf(props.section, props.index, format.value))
const drawn = computed(() =>
  shapes.value
    .map((shape, key) => ({ shape, key, box: boxOf(shape) }))
    .filter(({ box }) => box.x < room.value && box.x + box.width > 0 && box.y < height.value && box.y + box.height > 0)
    .map(({ shape, key, box }) => {
      const caption =
        Math.min(box.width, box.height) >= LINE_PIXELS
          ? fitCaption(shape.captions, { across: box.width, down: box.height }, LINE_PIXELS, captionWidth)
          : undefined
      const place = `translate(${box.x + box.width / 2} ${box.y + box.height / 2}) rotate(${caption?.turned ? -90 : 0})`
      const colour = shape.part === undefined ? 'scrap' : `part-${props.section.parts[shape.part].mark % COLOURS}`
      const fill = shape.role === 'offcut' ? `url(#${id})` : `var(--${colour})`
      return {
        ...shape,
        key,
        box,
        fill,
        place,
        lines: caption?.lines ?? [],
        bands: shape.bands.map((band) => bandOf(band, shape)),
      }
    }),
)

const whole = computed(() => boxOf({ x: 0, y: 0, length: stock.value.length, width: stock.value.width ?? 0 }))
/** The piece on the saw, the line of the blade, and a veil over all the rest. */
const sawing = computed(() => {
  if (!props.cut) return undefined
  const [piece, blade] = [boxOf(props.cut.piece), boxOf(props.cut.blade)]
  const outline = ({ x, y, width, height: tall }: typeof piece): string => `M${x} ${y}h${width}v${tall}h${-width}z`
  const line =
    props.cut.direction === 'rip'
      ? `M${blade.x} ${blade.y + blade.height / 2}h${blade.width}`
      : `M${blade.x + blade.width / 2} ${blade.y}v${blade.height}`
  return { piece, line, veil: outline(whole.value) + outline(piece) }
})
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
        </defs>
        <rect v-bind="whole" fill="var(--scrap)" class="outline" />
        <g
          v-for="shape in drawn"
          :key="shape.key"
          :class="[shape.role, { pointed: shape.part !== undefined && shape.part === pointed }]"
          @pointerenter="pointed = shape.part"
          @pointerleave="pointed = undefined"
        >
          <title>{{ shape.captions[0].join(' · ') }}</title>
          <rect v-bind="shape.box" :fill="shape.fill" />
          <line v-for="(band, edge) in shape.bands" :key="edge" v-bind="band" />
          <text :transform="shape.place">
            <tspan
              v-for="(line, row) in shape.lines"
              :key="row"
              x="0"
              :y="(row - (shape.lines.length - 1) / 2) * LINE_PIXELS"
            >
              {{ line }}
            </tspan>
          </text>
        </g>
        <g v-if="sawing" class="sawing">
          <path :d="sawing.veil" class="veil" />
          <rect v-bind="sawing.piece" />
          <path :d="sawing.line" class="blade" />
        </g>
      </svg>
    </div>
  </figure>
</template>

<style scoped>
figcaption {
  flex-wrap: nowrap;
}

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

.outline,
g rect {
  stroke: var(--line-strong);
}

.scrap rect {
  stroke: none;
}

.offcut rect {
  stroke: var(--warn);
}

.pointed rect {
  fill: var(--accent);
  stroke: var(--ink);
  stroke-width: 2.5;
}

line {
  stroke: var(--ink);
  stroke-width: 2.5;
}

text {
  fill: var(--ink);
  text-anchor: middle;
  dominant-baseline: central;
}

.scrap text {
  font-style: italic;
}

.pointed text {
  fill: var(--on-accent);
}

.sawing {
  pointer-events: none;
}

.veil {
  fill: var(--surface);
  fill-rule: evenodd;
  opacity: 0.72;
}

.sawing rect {
  fill: none;
  stroke: var(--ink);
  stroke-width: 2;
}

.blade {
  stroke: var(--danger);
  stroke-width: 5;
  stroke-dasharray: 14 5;
}
</style>
