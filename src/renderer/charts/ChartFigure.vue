<script setup lang="ts">
import {
  BarController,
  BarElement,
  CategoryScale,
  Chart,
  type ChartConfiguration,
  Filler,
  Legend,
  LinearScale,
  LineController,
  LineElement,
  PointElement,
  Tooltip,
} from 'chart.js'
import { onBeforeUnmount, useTemplateRef, watchPostEffect } from 'vue'
import { useSettings } from '../stores/settings.ts'
import { type Palette, PALETTES } from './palette.ts'

export type ChartSetup = ChartConfiguration<'line' | 'bar', ({ x: number; y: number } | number | null)[]>

Chart.register(
  BarController,
  BarElement,
  CategoryScale,
  Filler,
  Legend,
  LinearScale,
  LineController,
  LineElement,
  PointElement,
  Tooltip,
)

/** `summary` says in words what the chart shows, for whoever cannot see it. */
const props = defineProps<{
  title: string
  summary?: string
  setup: (palette: Palette) => ChartSetup
  height?: number
}>()
const settings = useSettings()
const canvas = useTemplateRef('canvas')
let chart: { destroy(): void } | undefined

watchPostEffect(() => {
  const palette = PALETTES[settings.dark ? 'dark' : 'light']
  const setup = props.setup(palette)
  Chart.defaults.color = palette.text
  Chart.defaults.borderColor = palette.grid
  Chart.defaults.font.family = getComputedStyle(document.body).fontFamily
  const legend = {
    display: setup.data.datasets.length > 1,
    position: 'bottom',
    labels: { usePointStyle: true, boxHeight: 9 },
  } as const
  chart?.destroy()
  chart = new Chart(canvas.value!, {
    ...setup,
    options: {
      animation: false,
      maintainAspectRatio: false,
      locale: settings.format.language,
      interaction: { mode: 'index', intersect: false },
      ...setup.options,
      plugins: { legend, ...setup.options?.plugins },
    },
  })
})
onBeforeUnmount(() => chart?.destroy())
</script>

<template>
  <figure class="stack close">
    <figcaption>{{ title }}</figcaption>
    <div :style="{ height: `${height ?? 210}px` }">
      <canvas ref="canvas" role="img" :aria-label="summary ?? title" />
    </div>
  </figure>
</template>

<style scoped>
figcaption {
  font-weight: 620;
}

div {
  position: relative;
}
</style>
