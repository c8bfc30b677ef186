<script setup lang="ts">
// Over a pattern's drawing: the piece on the saw, the line of the blade, and a veil over all the rest.
import { computed } from 'vue'
import { type Job, runOfEnd } from '../../shared/cutting/job.ts'
import type { Cut, Rect } from '../../shared/cutting/pattern.ts'
import type { Box } from '../../shared/drawing.ts'

const props = defineProps<{ cut: Cut; job: Job; whole: Box; boxOf: (rect: Rect) => Box }>()

const outline = ({ x, y, width, height }: Box): string => `M${x} ${y}h${width}v${height}h${-width}z`
const piece = computed(() => props.boxOf(props.cut.piece))
const line = computed(() => {
  const { cut, job, boxOf } = props
  const { x, y, width, height } = boxOf(cut.blade)
  if (cut.direction === 'rip') return `M${x} ${y + height / 2}h${width}`
  const run = boxOf({ ...cut.blade, length: runOfEnd((job.kind === 'bars' && job.depth) || 0, cut.angle ?? 0) }).width
  return `M${x + (width + run) / 2} ${y}l${-run} ${height}`
})
</script>

<template>
  <g class="sawing">
    <path :d="outline(whole) + outline(piece)" class="veil" />
    <path :d="outline(piece)" class="piece" />
    <path :d="line" class="blade" />
  </g>
</template>

<style scoped>
.sawing {
  pointer-events: none;
}

.veil {
  fill: var(--surface);
  fill-rule: evenodd;
  opacity: 0.72;
}

.piece {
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
