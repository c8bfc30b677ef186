<script setup lang="ts">
// Takes the operator through a material's patterns, one cut at a time.
import { useEventListener, useWindowSize } from '@vueuse/core'
import { Check, ChevronLeft, ChevronRight } from 'lucide-vue-next'
import { computed, ref, useTemplateRef, watch } from 'vue'
import type { Section } from '../../shared/api/plans.ts'
import type { Cut } from '../../shared/cutting/pattern.ts'
import PatternDrawing from '../plan/PatternDrawing.vue'
import PatternHeading from '../plan/PatternHeading.vue'
import { useLocale } from '../stores/settings.ts'
import { useWorkshop } from '../stores/workshop.ts'

/** What the page around the drawing takes of the window's height. */
const CHROME_PIXELS = 350

const props = defineProps<{ planId: number; section: Section }>()
const { t, format } = useLocale()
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
const cuts = computed(() => patterns.value[index.value].cuts)
const cut = computed<Cut | undefined>(() => cuts.value[step.value])
const atLastCut = computed(() => step.value >= cuts.value.length - 1)

const kindOf = ({ stage, direction }: Cut): string =>
  stage === 0
    ? t('materials.trim')
    : t(props.section.job.kind === 'bars' ? 'common.movement.cut' : `common.direction.${direction}`)
const tick = (pattern: number, done: boolean): Promise<void> =>
  workshop.change('plans.tick', { planId: props.planId, materialId: props.section.material.id, pattern, done })

function open(pattern: number): void {
  index.value = pattern
  step.value = 0
}

function move(by: number): void {
  step.value = Math.max(0, Math.min(cuts.value.length - 1, step.value + by))
}

async function next(): Promise<void> {
  if (!atLastCut.value) return move(1)
  await tick(index.value, true)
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
                @change="tick(pattern, !isDone(pattern))"
              />
            </td>
            <th scope="row">
              <button class="link" @click="open(pattern)">{{ t('saw.pattern', { number: pattern + 1 }) }}</button>
            </th>
            <td class="number muted">×{{ count }}</td>
          </tr>
        </tbody>
      </table>
    </section>

    <div class="card stack">
      <div class="row apart">
        <div role="status">
          <template v-if="cut">
            <p class="muted">
              {{ t('saw.step', { number: step + 1, count: cuts.length }) }} ·
              {{ t('saw.onPiece', { size: format.size(cut.piece) }) }}
            </p>
            <p class="instruction">
              {{ kindOf(cut) }} · {{ t('saw.fence') }} {{ format.sizeWithUnit({ length: cut.fence }) }}
            </p>
          </template>
          <p v-else class="instruction">{{ t('saw.noCuts') }}</p>
        </div>
        <div class="row">
          <button :disabled="step === 0" :aria-label="t('saw.back')" @click="move(-1)"><ChevronLeft /></button>
          <button class="primary" @click="next">
            {{ t(atLastCut ? 'saw.finish' : 'saw.next') }}<component :is="atLastCut ? Check : ChevronRight" />
          </button>
        </div>
      </div>
      <PatternDrawing :key="index" :section :index :cut :max-height="Math.max(240, height - CHROME_PIXELS)"
        ><PatternHeading :section :index
      /></PatternDrawing>
    </div>

    <section ref="cutList" class="card flush list" tabindex="0" :aria-label="t('plan.cuts')">
      <table>
        <thead>
          <tr>
            <th class="number">#</th>
            <th>{{ t('common.movement.cut') }}</th>
            <th class="number">{{ t('saw.fence') }}</th>
          </tr>
        </thead>
        <tbody>
          <tr
            v-for="(listed, number) in cuts"
            :key="number"
            :class="{ current: number === step }"
            @click="step = number"
          >
            <td class="number muted">{{ number + 1 }}</td>
            <td class="nowrap">{{ kindOf(listed) }}</td>
            <td class="number">{{ format.length(listed.fence) }}</td>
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

.instruction {
  font-size: 24px;
  font-weight: 660;
}
</style>
