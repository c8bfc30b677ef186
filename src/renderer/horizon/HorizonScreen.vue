<script setup lang="ts">
import { Check, Play } from 'lucide-vue-next'
import { computed } from 'vue'
import { useRouter } from 'vue-router'
import AppPage from '../components/AppPage.vue'
import EmptyState from '../components/EmptyState.vue'
import NumberField from '../components/NumberField.vue'
import SelectField from '../components/SelectField.vue'
import TaskProgress from '../components/TaskProgress.vue'
import { useNotices } from '../stores/notices.ts'
import { useLocale, useSettings } from '../stores/settings.ts'
import HorizonResult from './HorizonResult.vue'
import { useOutlook } from './outlook.ts'
import { periodNames } from './period-names.ts'
import WaitingParts from './WaitingParts.vue'

const { t, format } = useLocale()
const [settings, notices, router] = [useSettings(), useNotices(), useRouter()]
const outlook = useOutlook()
const { task } = outlook
const lengths = computed(() =>
  [2, 3, 4, 6, 8, 12].map((value) => ({
    value,
    label: t('horizon.length', { count: value, span: settings.values!.period }),
  })),
)

async function adopt(period: number): Promise<void> {
  const horizon = task.result!
  const { onNewOffcuts } = horizon.ahead.periods[period]
  const title = t('horizon.adoptTitle', { period: periodNames(horizon, format.value)[period] })
  const text = [
    t(period === 0 ? 'horizon.adoptText' : 'horizon.adoptLaterText'),
    ...(onNewOffcuts > 0 ? [t('horizon.onNewOffcuts', { count: onNewOffcuts })] : []),
  ].join(' ')
  if (!(period in outlook.planIds) && !(await notices.confirm({ title, text, action: t('horizon.makePlan') }))) return
  await router.push(`/plans/${await outlook.adopt(period)}`)
}
</script>

<template>
  <AppPage :title="t('nav.horizon')" :about="t('horizon.about')">
    <template #actions>
      <button :class="{ primary: !task.result }" :disabled="task.running" @click="outlook.run">
        <Play />{{ t('horizon.run') }}
      </button>
      <button v-if="task.result?.ahead.periods[0].parts" class="primary" @click="adopt(0)">
        <Check />{{ t('horizon.adopt') }}
      </button>
    </template>
    <div class="card fields">
      <SelectField v-model="outlook.periods" :label="t('horizon.horizon')" :options="lengths" />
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
    <HorizonResult v-if="task.result" :horizon="task.result" :plan-ids="outlook.planIds" @adopt="adopt" />
    <EmptyState v-else-if="!task.running" :title="t('horizon.empty')" :text="t('horizon.emptyText')" />
    <WaitingParts />
  </AppPage>
</template>
