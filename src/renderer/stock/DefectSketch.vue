<script setup lang="ts">
import { computed, shallowRef, useTemplateRef } from 'vue'
import type { Item } from '../../shared/api/stock.ts'
import type { Rect } from '../../shared/cutting/job.ts'
import { describeDefects } from '../../shared/defects.ts'
import { isImperial } from '../../shared/format.ts'
import { TICKS } from '../../shared/lengths.ts'
import { useLocale } from '../stores/settings.ts'
import { useWorkshop } from '../stores/workshop.ts'

interface Point {
  x: number
  y: number
}

/** A piece and its defects, laid as in a plan's drawings. Where `editable`, a drag draws one more. */
const props = defineProps<{ item: Item; defects: Rect[]; editable?: boolean }>()
const emit = defineEmits<{ draw: [Rect] }>()
const { t, format } = useLocale()
const local = format.value.of(useWorkshop().material(props.item.materialId))

// In the drawing's own units. A drag may start in the margin, so that an edge or a corner is easy to take in.
const ROOM = { length: 760, width: 220, bar: 36, margin: 24 }
const { length, width } = props.item
const scale = Math.min(ROOM.length / length, width ? ROOM.width / width : Infinity)
const height = width ? width * scale : ROOM.bar
const left = (ROOM.length - length * scale) / 2
const step = isImperial(local.unit) ? TICKS.in / 4 : 10 * TICKS.mm
const svg = useTemplateRef('svg')
const drag = shallowRef<{ from: Point; to: Point }>()

function pointOf({ clientX, clientY }: PointerEvent): Point {
  const { x, y } = new DOMPoint(clientX, clientY).matrixTransform(svg.value!.getScreenCTM()!.inverse())
  return { x: x / scale, y: y / scale }
}

/** Rounded outwards, so that the mark covers the fault. */
function span(a: number, b: number, most: number): [start: number, size: number] {
  const within = (at: number): number => Math.min(most, Math.max(0, at))
  const start = within(Math.floor(Math.min(a, b) / step) * step)
  return [start, within(Math.ceil(Math.max(a, b) / step) * step) - start]
}

const drawn = computed((): Rect | undefined => {
  if (!drag.value) return undefined
  const { from, to } = drag.value
  const [[x, along], [y, across]] = [span(from.x, to.x, length), span(from.y, to.y, width ?? 0)]
  return from.x !== to.x && along > 0 && (across > 0 || !width) ? { x, y, length: along, width: across } : undefined
})

function start(event: PointerEvent): void {
  if (!props.editable || event.button !== 0) return
  svg.value!.setPointerCapture(event.pointerId)
  drag.value = { from: pointOf(event), to: pointOf(event) }
}

function finish(): void {
  if (drawn.value) emit('draw', drawn.value)
  drag.value = undefined
}

const boxes = computed(() =>
  [...props.defects, ...(drawn.value ? [drawn.value] : [])].map((defect) => ({
    x: defect.x * scale,
    y: defect.y * scale,
    width: defect.length * scale,
    height: width ? defect.width * scale : height,
  })),
)
</script>

<template>
  <svg
    ref="svg"
    :viewBox="`${-ROOM.margin - left} ${-ROOM.margin} ${ROOM.length + 2 * ROOM.margin} ${height + 2 * ROOM.margin}`"
    :style="{ maxHeight: `${height + 2 * ROOM.margin}px` }"
    :class="{ editable }"
    role="img"
    :aria-label="`${t('stock.defects')}: ${describeDefects(defects, local)}`"
    @pointerdown="start"
    @pointermove="drag &&= { from: drag.from, to: pointOf($event) }"
    @pointerup="finish"
    @pointercancel="drag = undefined"
  >
    <rect class="piece" :width="length * scale" :height />
    <text x="-6" y="-6" text-anchor="end">0</text>
    <text :x="(length * scale) / 2" :y="height + 17" text-anchor="middle">
      {{ drawn ? describeDefects([drawn], local) : local.sizeWithUnit(item) }}
    </text>
    <g v-for="(box, index) in boxes" :key="index">
      <rect class="defect" v-bind="box" />
      <text :x="box.x + box.width + 4" :y="box.y + box.height / 2 + 4">{{ index + 1 }}</text>
    </g>
  </svg>
</template>

<style scoped>
svg {
  flex: none;
  width: 100%;
  user-select: none;
}

.editable {
  cursor: crosshair;
  touch-action: none;
}

.piece {
  fill: var(--sunken);
  stroke: var(--line-strong);
}

.defect {
  fill: var(--danger);
  fill-opacity: 0.45;
  stroke: var(--danger);
}

text {
  fill: var(--text);
  font-size: 13px;
}
</style>
