<script setup lang="ts">
// Takes the operator through a material's patterns, one cut at a time.
import { useEventListener, useWindowSize } from '@vueuse/core'
import { Check, ChevronLeft, ChevronRight, Undo2 } from 'lucide-vue-next'
import { computed, ref, useTemplateRef, watch } from 'vue'
import type { Section } from '../../shared/api/plans.ts'
import { isMitred } from '../../shared/cutting/job.ts'
import { angleLabel } from '../../shared/drawing.ts'
import { cutName, type Step, stepsOf } from '../../shared/sawing.ts'
import PatternDrawing from '../plan/PatternDrawing.vue'
import PatternHeading from '../plan/PatternHeading.vue'
import { useLocale } from '../stores/settings.ts'
import { useWorkshop } from '../stores/workshop.ts'
import SawStep from './SawStep.vue'

/** What the page around the drawing takes of the window's height. */
const CHROME_PIXELS = 375

const props = defineProps<{ planId: number; section: Section }>()
const { t, format: locale } = useLocale()
const format = computed(() => locale.value.of(props.section.material))
const workshop = useWorkshop()
const { height } = useWindowSize()
const cutList = useTemplateRef('cutList')
const patterns = computed(() => props.section.plan.patterns)
const isDone = (pattern: number): boolean => props.section.done.includes(pattern)
const index = ref(
  Math.max(
    0,
    patterns.value.findIndex((_, pattern) => !isDone(pattern)),
  ),
)
const step = ref(0)
const steps = computed(() => stepsOf(props.section.job, patterns.value[index.value]))
const current = computed<Step | undefined>(() => steps.value[step.value])
const atLastCut = computed(() => step.value >= steps.value.length - 1)
const mitred = computed(() => isMitred(props.section.job))
const progress = computed(() => props.section.progress[index.value])
const left = computed(() => patterns.value[index.value].count - progress.value.cut)
const nextLabel = computed(() => {
  const { stack } = props.section.job
  if (!atLastCut.value) return t('saw.next')
  return left.value > stack ? t('saw.finishSome', { count: stack }) : t('saw.finish')
})

const tick = (pattern: number, copies: number): Promise<void> =>
  workshop.change('plans.tick', { planId: props.planId, materialId: props.section.material.id, pattern, copies })

function open(pattern: number): void {
  index.value = pattern
  step.value = 0
}

function move(by: number): void {
  step.value = Math.max(0, Math.min(steps.value.length - 1, step.value + by))
}

async function next(): Promise<void> {
  if (!atLastCut.value) return move(1)
  const load = Math.min(left.value, props.section.job.stack)
  const isLast = load === left.value
  await tick(index.value, progress.value.cut + load)
  if (!isLast) return open(index.value)
  const waiting = [...patterns.value.keys()].filter((pattern) => pattern !== index.value && !isDone(pattern))
  if (waiting.length > 0) open(waiting.find((pattern) => pattern > index.value) ?? waiting[0])
}

useEventListener(window, 'keydown', ({ key, target }) => {
  if ((target as HTMLElement).closest('input:not([type=checkbox]), dialog, [role=menu]')) return
  if (key === 'ArrowRight' || key === 'ArrowLeft') move(key === 'ArrowRight' ? 1 : -1)
})
watch([step, index], () => cutList.value!.querySelector('.current')?.scrollIntoView({ block: 'nearest' }), {
  flush: 'post',
})
</script>

<template>
  <div class="saw">
    <section class="card flush list">
      <h2>{{ t('saw.progress', { done: section.done.length, count: patterns.length }) }}</h2>
      <table>
        <tbody>
          <tr v-for="({ count }, pattern) in patterns" :key="pattern" :class="{ current: pattern === index }">
            <td class="tight">
              <input
                type="checkbox"
                :checked="isDone(pattern)"
                :aria-label="t('saw.done', { number: pattern + 1 })"
                :disabled="section.progress[pattern].booked === count"
                @change="tick(pattern, isDone(pattern) ? section.progress[pattern].booked : count)"
              />
            </td>
            <th scope="row">
              <button class="link" @click="open(pattern)">{{ t('saw.pattern', { number: pattern + 1 }) }}</button>
            </th>
            <td class="number muted">{{ section.progress[pattern].cut }}/{{ count }}</td>
          </tr>
        </tbody>
      </table>
    </section>

    <div class="card stack">
      <div class="row apart step">
        <div role="status">
          <SawStep v-if="current" :section :index :step="current" :number="step + 1" />
          <h2 v-else>{{ t('saw.noCuts') }}</h2>
        </div>
        <div class="row moves">
          <button :disabled="step === 0" :aria-label="t('saw.back')" @click="move(-1)"><ChevronLeft /></button>
          <button class="primary" @click="next">
            {{ nextLabel }}<component :is="atLastCut ? Check : ChevronRight" />
          </button>
        </div>
      </div>
      <PatternDrawing
        :key="index"
        :section
        :index
        :cut="current?.cut"
        :max-height="Math.max(240, height - CHROME_PIXELS)"
      >
        <PatternHeading :section :index />
        <template v-if="patterns[index].count > 1">
          <span class="nowrap">{{ t('saw.copies', { cut: progress.cut, count: patterns[index].count }) }}</span>
          <button
            class="quiet icon"
            :disabled="progress.cut <= progress.booked"
            :aria-label="t('saw.oneFewer')"
            :title="t('saw.oneFewer')"
            @click="tick(index, progress.cut - 1)"
          >
            <Undo2 />
          </button>
        </template>
      </PatternDrawing>
    </div>

    <section ref="cutList" class="card flush list" tabindex="0" :aria-label="t('plan.cuts')">
      <table>
        <thead>
          <tr>
            <th class="number">#</th>
            <th>{{ t('common.movement.cut') }}</th>
            <th class="number">{{ t('saw.fence', { kind: section.job.kind }) }}</th>
          </tr>
        </thead>
        <tbody>
          <tr
            v-for="({ cut, keepsFence }, number) in steps"
            :key="number"
            :class="{ current: number === step }"
            @click="step = number"
          >
            <td class="number muted">{{ number + 1 }}</td>
            <td class="nowrap">
              {{ mitred ? angleLabel(cut.angle ?? 0, format) : cutName(section.job, cut, format) }}
            </td>
            <td v-if="cut.squares" class="number muted nowrap">{{ t('saw.noFence') }}</td>
            <td v-else class="number nowrap" :class="keepsFence ? 'muted' : 'set'">{{ format.length(cut.fence) }}</td>
          </tr>
        </tbody>
      </table>
    </section>
  </div>
</template>

<style scoped>
.saw {
  display: grid;
  grid-template-columns: 176px minmax(0, 1fr) 216px;
  align-items: start;
  gap: 12px;
}

.list {
  max-height: calc(100vh - 170px);
  overflow-y: auto;
}

.list :is(th, td) {
  padding: 4px 7px;
  font-size: 13px;
}

.step {
  flex-wrap: nowrap;
  align-items: end;
}

/* Its first line runs on above the buttons. */
[role='status'] {
  min-width: 0;
}

.moves {
  flex: none;
}

.set {
  font-weight: 650;
}
</style>
