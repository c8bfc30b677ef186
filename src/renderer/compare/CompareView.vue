<script setup lang="ts">
import { Play } from 'lucide-vue-next'
import { computed, reactive, ref, shallowRef, watch } from 'vue'
import type { ComparisonRow, Section } from '../../shared/api/plans.ts'
import NumberField from '../components/NumberField.vue'
import TaskProgress from '../components/TaskProgress.vue'
import { useMethodOption, useMethods } from '../composables/methods.ts'
import { useTask } from '../composables/task.ts'
import { call } from '../host.ts'
import FuzzyLimitFields from '../materials/FuzzyLimitFields.vue'
import { useNotices } from '../stores/notices.ts'
import { useLocale } from '../stores/settings.ts'
import { useWorkshop } from '../stores/workshop.ts'
import ComparisonTable from './ComparisonTable.vue'
import PlanClassifications from './PlanClassifications.vue'
import RatingExplanation from './RatingExplanation.vue'

const USUAL = {
  bars: ['auto', 'ffd', 'ffd-a', 'rag-1', 'rag-a-1', 'cola'],
  panels: ['auto', 'two-stage', 'three-stage', 'n-group'],
}

const props = defineProps<{ planId: number; section: Section; changeable: boolean }>()
const { t } = useLocale()
const [workshop, notices, methodsOf, optionOf] = [useWorkshop(), useNotices(), useMethods(), useMethodOption()]
const task = useTask<ComparisonRow[]>()
const methods = ref(USUAL[props.section.job.kind])
const options = reactive({ seconds: 2, wasteWeight: 0.5, offcutBars: null as number | null })
/** The method whose row is explained; null for the current plan's. */
const picked = shallowRef<string | null>(null)
const all = computed(() => methodsOf(props.section.job.kind))
const pickedPlan = computed(() => task.result?.find(({ method }) => method === picked.value)?.plan)
const explained = computed(() => pickedPlan.value ?? props.section.plan)

async function run(): Promise<void> {
  const waste = Math.min(1, options.wasteWeight)
  const request = {
    planId: props.planId,
    materialId: props.section.material.id,
    methods: methods.value,
    seconds: options.seconds,
    offcutBars: options.offcutBars ?? undefined,
  }
  picked.value = null
  await task.follow(await call('compare.start', { ...request, weights: { waste, patterns: 1 - waste } }))
}

async function adopt(method: string): Promise<void> {
  await workshop.change('compare.adopt', { taskId: task.id, method })
  picked.value = null
  notices.tell(t('compare.adopted', { method: optionOf(method).label }))
}

// The rows are rated again by new limits.
watch(
  () => JSON.stringify(props.section.material.fuzzyLimits),
  () => task.result && !task.running && task.reload(),
)
</script>

<template>
  <section class="card stack">
    <div class="row apart">
      <div>
        <h2>{{ t('compare.heading') }}</h2>
        <p class="muted">{{ t('compare.about') }}</p>
      </div>
      <button class="primary" :disabled="task.running || methods.length === 0" @click="run">
        <Play />{{ t('compare.run', { count: methods.length }) }}
      </button>
    </div>
    <details>
      <summary>{{ t('compare.choose') }}</summary>
      <div class="stack">
        <div class="methods">
          <label v-for="{ value, label, about } in all" :key="value" class="check" :title="about"
            ><input v-model="methods" type="checkbox" :value />{{ label }}</label
          >
        </div>
        <div class="row filters">
          <button @click="methods = methods.length < all.length ? all.map(({ value }) => value) : []">
            {{ t(methods.length < all.length ? 'compare.all' : 'compare.none') }}
          </button>
          <NumberField v-model="options.seconds" kind="seconds" :label="t('compare.seconds')" />
          <NumberField
            v-if="methods.includes('evolutionary')"
            v-model="options.wasteWeight"
            kind="percent"
            :label="t('compare.wasteWeight')"
          />
          <NumberField
            v-if="methods.some((method) => method.startsWith('pinto'))"
            v-model="options.offcutBars"
            kind="count"
            optional
            :label="t('compare.offcutBars')"
            :hint="t('compare.offcutBarsHint')"
          />
        </div>
      </div>
    </details>
    <TaskProgress :task :label="t('compare.running')" />
    <ComparisonTable v-model:picked="picked" :rows="task.result ?? []" :section :changeable @adopt="adopt" />
  </section>

  <section class="card stack">
    <h2>
      {{
        t(pickedPlan ? 'compare.why' : 'compare.whyCurrent', {
          method: optionOf(explained.method).label,
          class: t(`common.class.${explained.rating.class}`),
        })
      }}
    </h2>
    <RatingExplanation :plan="explained" />
    <PlanClassifications :plan="explained" />
    <FuzzyLimitFields :material="section.material" />
  </section>
</template>

<style scoped>
.methods {
  columns: 260px;
}

.methods label {
  display: flex;
  break-inside: avoid;
}
</style>
