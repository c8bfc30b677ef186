<script setup lang="ts">
// A part, an offcut or a scrap in a pattern's drawing, with its banding and the fullest caption that clears it.
import { computed } from 'vue'
import { type Box, captionBoxOf, cornersOf, fitCaption, type Segment, type Shape } from '../../shared/drawing.ts'
import { CAPTION_PIXELS, captionWidth } from '../plan/text-width.ts'

/** In pixels. A band's line lies `inset` inside its part, so that it is plain which of two neighbours has it. */
const USUAL = { font: CAPTION_PIXELS, line: 12.5, inset: 2.5, band: 2.5, bandRoom: 4.5 }
const THIN = { font: 8.5, line: 9, inset: 1.2, band: 1.6, bandRoom: 2.2 }

const props = defineProps<{ shape: Shape; box: Box; fill: string; pointed: boolean }>()

const look = computed(() => {
  const { width, height } = captionBoxOf(props.shape, props.box, USUAL.bandRoom)
  return Math.min(width, height) >= USUAL.line || props.shape.role === 'scrap' ? USUAL : THIN
})

const bands = computed(() => {
  const [{ shape, box }, { inset }] = [props, look.value]
  const x = (at: number): number => (at === shape.x ? box.x + inset : box.x + box.width - inset)
  const y = (at: number): number => (at === shape.y ? box.y + inset : box.y + box.height - inset)
  return shape.bands.map(({ x1, y1, x2, y2 }): Segment => ({ x1: x(x1), y1: y(y1), x2: x(x2), y2: y(y2) }))
})

const caption = computed(() => {
  const { font, line, bandRoom } = look.value
  const { x, y, width: across, height: down } = captionBoxOf(props.shape, props.box, bandRoom)
  const widthOf = (text: string): number => (captionWidth(text) * font) / CAPTION_PIXELS
  const fit = Math.min(across, down) >= line && fitCaption(props.shape.captions, { across, down }, line, widthOf)
  return (
    fit && { lines: fit.lines, place: `translate(${x + across / 2} ${y + down / 2}) rotate(${fit.turned ? -90 : 0})` }
  )
})
</script>

<template>
  <g :class="[shape.role, { outdated: shape.outdated, pointed }]">
    <title>{{ shape.captions[0].join(' · ') }}</title>
    <polygon v-if="shape.runs" :points="cornersOf(shape, box).join(' ')" :fill />
    <rect v-else v-bind="box" :fill />
    <line v-for="(band, edge) in bands" :key="edge" v-bind="band" :stroke-width="look.band" />
    <text v-if="caption" :transform="caption.place" :font-size="look.font">
      <tspan
        v-for="(line, row) in caption.lines"
        :key="row"
        x="0"
        :y="(row - (caption.lines.length - 1) / 2) * look.line"
      >
        {{ line }}
      </tspan>
    </text>
  </g>
</template>

<style scoped>
rect,
polygon {
  stroke: var(--line-strong);
}

.scrap rect {
  stroke: none;
}

.offcut rect {
  stroke: var(--warn);
}

.pointed :is(rect, polygon) {
  fill: var(--accent);
  stroke: var(--ink);
  stroke-width: 2.5;
}

line {
  stroke: var(--ink);
}

text {
  fill: var(--ink);
  text-anchor: middle;
  dominant-baseline: central;
}

.scrap text {
  font-style: italic;
}

.outdated text {
  text-decoration: line-through;
}

.pointed text {
  fill: var(--on-accent);
}
</style>
