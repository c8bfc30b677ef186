<script setup lang="ts">
import { Check, Printer, RefreshCw, Tag } from 'lucide-vue-next'
import { computed, ref, watch } from 'vue'
import { RouterLink, useRouter } from 'vue-router'
import type { PlanFormat } from '../../shared/api/exports.ts'
import type { FileData } from '../../shared/api/operation.ts'
import { sum } from '../../shared/collections.ts'
import CompareView from '../compare/CompareView.vue'
import ActionMenu from '../components/ActionMenu.vue'
import AppPage from '../components/AppPage.vue'
import { useQuery } from '../composables/query.ts'
import { call, printFile, saveFile } from '../host.ts'
import SawView from '../saw/SawView.vue'
import { useCommands } from '../stores/commands.ts'
import { useNotices } from '../stores/notices.ts'
import { usePlanning } from '../stores/planning.ts'
import { useLocale } from '../stores/settings.ts'
import { useWorkshop } from '../stores/workshop.ts'
import ConfirmDialog from './ConfirmDialog.vue'
import MiscutDialog from './MiscutDialog.vue'
import PlanAlternatives from './PlanAlternatives.vue'
import SectionPatterns from './SectionPatterns.vue'
import SectionPicker from './SectionPicker.vue'

const props = defineProps<{ id: number; tab?: '' | 'saw' | 'compare' }>()
const { t, format } = useLocale()
const [workshop, notices, planning, router] = [useWorkshop(), useNotices(), usePlanning(), useRouter()]
const view = useQuery(
  () => call('plans.get', { id: props.id }),
  () => router.replace('/orders'),
)
const shown = ref(0)
const dialog = ref<'confirm' | 'miscut'>()

const section = computed(() => view.value!.sections[shown.value])
const changeable = computed(() => view.value?.status === 'open' && !view.value.stale)
const cutsAny = computed(() => view.value!.sections.some(({ plan }) => plan.patterns.length > 0))
const summary = computed(() => {
  const { sections, status } = view.value!
  const picks = sections.flatMap(({ pick }) => pick)
  const money = (cents: number): string =>
    sections.every(({ priced }) => priced) ? ` (${format.value.money(cents)})` : ''
  const toBuy = sum(picks, (row) => row.toBuy)
  return {
    total:
      sections.length > 1 &&
      t('plan.allMaterials', { parts: sum(sections, ({ plan }) => plan.totals.parts) }) +
        money(sum(sections, ({ plan }) => plan.totals.cost)),
    purchase:
      status === 'open' &&
      toBuy > 0 &&
      t('plan.toBuy', { count: toBuy }) + money(sum(picks, (row) => row.toBuy * row.price)),
  }
})

// The banner, with its way to plan again, says more than the refused dialog could.
watch(
  () => view.value?.stale,
  (stale) => stale && (dialog.value = undefined),
)

const write = (as: PlanFormat): Promise<FileData> => call('export.plan', { id: props.id, format: as })
useCommands().offer('print', () => printFile(write('pdf')))

function planAgain(): Promise<void> {
  const { orders } = view.value!
  const own = orders.filter(({ early }) => !early)
  return planning.start({ orderIds: (own.length > 0 ? own : orders).map(({ id }) => id) })
}

async function discard(): Promise<void> {
  await call('plans.discard', { id: props.id })
  await router.replace(`/orders/${view.value!.orders[0].id}`)
}

async function undo(): Promise<void> {
  if (
    await notices.confirm({
      title: t('plan.undoTitle', { id: props.id }),
      text: t('plan.undoText'),
      action: t('plan.undo'),
      danger: true,
    })
  )
    await workshop.change('plans.undo', { id: props.id })
}

const exports = computed(() =>
  (['pdf', 'labels', 'xlsx', 'csv', 'svg', 'dxf'] as const).map((as) => ({
    label: t(`shell.format.${as}`),
    run: () => saveFile(write(as)),
  })),
)
const actions = computed(() => {
  const { status } = view.value!
  return [
    { label: t('plan.again'), run: planAgain, hidden: status === 'booked' },
    { label: t('plan.discard'), run: discard, hidden: status !== 'open' },
    { label: t('plan.miscut'), run: () => (dialog.value = 'miscut'), hidden: status !== 'booked' },
    { label: t('plan.undo'), run: undo, hidden: status !== 'booked' },
  ]
})
</script>

<template>
  <AppPage v-if="view" :title="t('common.plan', { id })">
    <template #title>
      <div class="row">
        <h1>{{ t('common.plan', { id }) }}</h1>
        <span class="badge" :class="{ good: view.status === 'booked' }">{{ t(`plan.status.${view.status}`) }}</span>
        <RouterLink v-if="summary.purchase" to="/purchases" class="badge warn">{{ summary.purchase }}</RouterLink>
      </div>
      <p class="row muted">
        <RouterLink v-for="order in view.orders" :key="order.id" :to="`/orders/${order.id}`">{{
          order.early ? t('plan.earlyOrder', { name: order.name }) : order.name
        }}</RouterLink>
        <span v-if="summary.total">{{ summary.total }}</span>
      </p>
    </template>
    <template #actions>
      <button @click="printFile(write('pdf'))"><Printer />{{ t('plan.print') }}</button>
      <button @click="printFile(write('labels'))"><Tag />{{ t('plan.labels') }}</button>
      <ActionMenu :label="t('shell.export')" :actions="exports" />
      <ActionMenu :label="t('order.more')" :actions />
      <button
        v-if="view.status === 'open'"
        class="primary"
        :disabled="!changeable || !cutsAny"
        @click="dialog = 'confirm'"
      >
        <Check />{{ t('plan.confirm') }}
      </button>
    </template>

    <p v-if="view.stale" class="banner warn" role="alert">
      {{ t(view.stale.code, view.stale.values) }}
      <button @click="planAgain"><RefreshCw />{{ t('plan.again') }}</button>
    </p>
    <div class="row apart">
      <SectionPicker v-model="shown" :sections="view.sections" />
      <nav class="tabs" :aria-label="t('plan.views')">
        <RouterLink :to="`/plans/${id}`" replace>{{ t('plan.patterns') }}</RouterLink>
        <RouterLink :to="`/plans/${id}/saw`" replace>{{ t('materials.saw') }}</RouterLink>
        <RouterLink :to="`/plans/${id}/compare`" replace>{{ t('compare.title') }}</RouterLink>
      </nav>
    </div>

    <SawView
      v-if="tab === 'saw' && section.plan.patterns.length > 0"
      :key="`saw ${shown} ${section.chosen}`"
      :plan-id="id"
      :section
    />
    <CompareView v-else-if="tab === 'compare'" :key="`compare ${shown}`" :plan-id="id" :section :changeable />
    <SectionPatterns v-else :key="shown" :section :booked="view.status !== 'open'">
      <PlanAlternatives v-if="changeable && section.alternatives.length > 1" :plan-id="id" :section />
    </SectionPatterns>

    <ConfirmDialog v-if="dialog === 'confirm'" :view @close="dialog = undefined" />
    <MiscutDialog v-if="dialog === 'miscut'" :view @close="dialog = undefined" />
  </AppPage>
</template>

<style scoped>
.tabs {
  display: flex;
  gap: 18px;
}

.tabs a {
  padding: 6px 2px;
  border-bottom: 2px solid transparent;
  color: var(--muted);
  font-weight: 570;
  text-decoration: none;
}

.tabs [aria-current='page'] {
  border-color: var(--accent);
  color: var(--text);
}
</style>
