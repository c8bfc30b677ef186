<script setup lang="ts">
import { Play, Plus, X } from 'lucide-vue-next'
import { computed, ref, watch } from 'vue'
import type { Replay, Scenario } from '../../shared/api/replay.ts'
import { OBJECTIVES } from '../../shared/cutting/job.ts'
import AppPage from '../components/AppPage.vue'
import EmptyState from '../components/EmptyState.vue'
import MaterialSelect from '../components/MaterialSelect.vue'
import SelectField from '../components/SelectField.vue'
import TaskProgress from '../components/TaskProgress.vue'
import { useMethodOption, useMethods } from '../composables/methods.ts'
import { useTask } from '../composables/task.ts'
import { call } from '../host.ts'
import OffcutFields from '../materials/OffcutFields.vue'
import { useNotices } from '../stores/notices.ts'
import { useLocale } from '../stores/settings.ts'
import { useWorkshop } from '../stores/workshop.ts'
import ReplayResult from './ReplayResult.vue'
import { changesOf } from './scenario-changes.ts'

const MOST_SCENARIOS = 4

const { t, format } = useLocale()
const [workshop, notices, methodsOf, optionOf] = [useWorkshop(), useNotices(), useMethods(), useMethodOption()]
const task = useTask<Replay>()
const materialId = ref<number | undefined>(workshop.materials[0]?.id)
const material = computed(() => workshop.material(materialId.value))
const plans = ref(52)
const scenarios = ref<Scenario[]>([])
/** The scenarios that the result is of, which may have been edited since. */
const replayed = ref({ settings: '', changes: [] as string[] })
const outdated = computed(() => replayed.value.settings !== JSON.stringify(scenarios.value))
const objectives = computed(() => OBJECTIVES.map((value) => ({ value, label: t(`materials.objective.${value}`) })))

function asItIs(): Scenario {
  const { minOffcut, rackPolicy, objective } = material.value!
  return { method: 'auto', minOffcut, rackPolicy, objective }
}

watch(
  materialId,
  () => {
    task.result = undefined
    if (material.value)
      scenarios.value = [
        { ...asItIs(), objective: material.value.objective === 'value' ? 'material' : 'value' },
        { ...asItIs(), rackPolicy: { clearing: 1, offcutsFirst: true } },
        { ...asItIs(), minOffcut: null },
      ]
  },
  { immediate: true },
)

async function run(): Promise<void> {
  const request = { materialId: materialId.value!, scenarios: scenarios.value, plans: plans.value }
  const handle = await call('replay.start', request)
  replayed.value = {
    settings: JSON.stringify(request.scenarios),
    changes: request.scenarios.map((scenario) =>
      changesOf(scenario, material.value!, optionOf(scenario.method).label, format.value),
    ),
  }
  await task.follow(handle)
}

async function apply({ minOffcut, rackPolicy, objective }: Scenario): Promise<void> {
  await workshop.change('materials.update', { id: materialId.value!, minOffcut, rackPolicy, objective })
  notices.tell(t('replay.applied', { material: workshop.materialName(materialId.value!) }))
}
</script>

<template>
  <AppPage :title="t('nav.replay')" :about="t('replay.about')">
    <template v-if="material" #actions
      ><button class="primary" :disabled="task.running" @click="run"><Play />{{ t('replay.run') }}</button></template
    >
    <EmptyState v-if="!material" :title="t('materials.empty')" :text="t('ledger.emptyText')" />
    <template v-else>
      <fieldset class="row filters" :disabled="task.running">
        <MaterialSelect v-model="materialId" />
        <SelectField
          v-model="plans"
          :label="t('trends.range')"
          :options="[12, 52, 200, 1000].map((value) => ({ value, label: t('replay.last', { count: value }) }))"
        />
        <button :disabled="scenarios.length === MOST_SCENARIOS" @click="scenarios.push(asItIs())">
          <Plus />{{ t('replay.add') }}
        </button>
      </fieldset>
      <TaskProgress :task :label="t('replay.running')" />
      <ReplayResult v-if="task.result" :replay="task.result" :material :changes="replayed.changes" :outdated />
      <div class="halves">
        <section v-for="(scenario, index) in scenarios" :key="index" class="card stack close">
          <div class="row apart">
            <h2>{{ t('replay.scenario', { number: index + 1 }) }}</h2>
            <button
              v-if="scenarios.length > 1"
              class="quiet icon"
              :aria-label="t('shell.remove')"
              @click="scenarios.splice(index, 1)"
            >
              <X />
            </button>
          </div>
          <SelectField v-model="scenario.objective" :label="t('materials.objective')" :options="objectives" />
          <OffcutFields
            :kind="material.kind"
            :settings="{ ...scenario, unit: material.unit }"
            :hide-policy="scenario.objective === 'material'"
            @change="Object.assign(scenario, $event)"
          />
          <div class="row apart filters">
            <SelectField v-model="scenario.method" :label="t('compare.method')" :options="methodsOf(material.kind)" />
            <button class="link" @click="apply(scenario)">{{ t('replay.apply') }}</button>
          </div>
        </section>
      </div>
    </template>
  </AppPage>
</template>
