<script setup lang="ts">
import { Check, Play } from 'lucide-vue-next'
import { computed, ref } from 'vue'
import { useRouter } from 'vue-router'
import type { Horizon } from '../../shared/api/horizon.ts'
import AppPage from '../components/AppPage.vue'
import EmptyState from '../components/EmptyState.vue'
import NumberField from '../components/NumberField.vue'
import SelectField from '../components/SelectField.vue'
import TaskProgress from '../components/TaskProgress.vue'
import { useTask } from '../composables/task.ts'
import { call } from '../host.ts'
import { useNotices } from '../stores/notices.ts'
import { useLocale, useSettings } from '../stores/settings.ts'
import HorizonResult from './HorizonResult.vue'
import WaitingParts from './WaitingParts.vue'

const { t } = useLocale()
const [settings, notices, router] = [useSettings(), useNotices(), useRouter()]
const task = useTask<Horizon>()
const periods = ref(4)
const lengths = computed(() =>
  [2, 3, 4, 6, 8, 12].map((value) => ({
    value,
    label: t('horizon.length', { count: value, span: settings.values!.period }),
  })),
)

const run = async (): Promise<void> => task.follow(await call('horizon.start', { periods: periods.value }))

async function adopt(): Promise<void> {
  if (!(await notices.confirm({ title: t('horizon.adopt'), text: t('horizon.adoptText'), action: t('horizon.adopt') })))
    return
  await router.push(`/plans/${(await call('horizon.adopt', { taskId: task.id })).planId}`)
}
</script>

<template>
  <AppPage :title="t('nav.horizon')" :about="t('horizon.about')">
    <template #actions>
      <button :class="{ primary: !task.result }" :disabled="task.running" @click="run">
        <Play />{{ t('horizon.run') }}
      </button>
      <button v-if="task.result" class="primary" @click="adopt"><Check />{{ t('horizon.adopt') }}</button>
    </template>
    <div class="card fields">
      <SelectField v-model="periods" :label="t('horizon.horizon')" :options="lengths" />
      <NumberField
        :model-value="settings.values!.sawCapacity || null"
        kind="count"
        optional
        :label="t('horizon.capacity')"
        :hint="t('horizon.capacityHint')"
        @update:model-value="settings.update({ sawCapacity: $event ?? 0 })"
      />
      <NumberField
        :model-value="settings.values!.holdingRate"
        class="double"
        kind="percent"
        :label="t('horizon.holding')"
        :hint="t('horizon.holdingHint')"
        @update:model-value="settings.update({ holdingRate: $event })"
      />
    </div>
    <TaskProgress :task :label="t('plan.planning')" />
    <HorizonResult v-if="task.result" :horizon="task.result" />
    <EmptyState v-else-if="!task.running" :title="t('horizon.empty')" :text="t('horizon.emptyText')" />
    <WaitingParts />
  </AppPage>
</template>
