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
import { call, printFile } from '../host.ts'
import LayoutEditor from '../layout-editor/LayoutEditor.vue'
import PlanExports from '../quote/PlanExports.vue'
import SawView from '../saw/SawView.vue'
import { useCommands } from '../stores/commands.ts'
import { useNotices } from '../stores/notices.ts'
import { usePlanning } from '../stores/planning.ts'
import { useLocale } from '../stores/settings.ts'
import { useWorkshop } from '../stores/workshop.ts'
import { tickedOf, totalOf } from './booking-choice.ts'
import ConfirmDialog from './ConfirmDialog.vue'
import MiscutDialog from './MiscutDialog.vue'
import OldPieces from './OldPieces.vue'
import PlanAdvice from './PlanAdvice.vue'
import PlanAlternatives from './PlanAlternatives.vue'
import ReuseOffer from './ReuseOffer.vue'
import SectionPatterns from './SectionPatterns.vue'
import SectionPicker from './SectionPicker.vue'
import PlanTitle from './PlanTitle.vue'
import UndoDialog from './UndoDialog.vue'

const props = defineProps<{ id: number; tab?: '' | 'saw' | 'compare' | 'edit' }>()
const { t } = useLocale()
const [workshop, notices, planning, router] = [useWorkshop(), useNotices(), usePlanning(), useRouter()]
const view = useQuery(
  () => call('plans.get', { id: props.id }),
  () => router.replace('/orders'),
)
const shown = ref(0)
const dialog = ref<'confirm' | 'miscut' | 'undo'>()

const section = computed(() => view.value!.sections[shown.value])
const changeable = computed(() => view.value?.status === 'open' && !view.value.stale)
const open = computed(() => view.value!.status === 'open')
const progress = computed(() => view.value!.sections.flatMap((each) => each.progress))
const ticked = computed(() => sum(view.value!.sections, (each) => totalOf(tickedOf(each))))
const anyBooked = computed(() => progress.value.some(({ booked }) => booked > 0))
const anyCut = computed(() => open.value && (anyBooked.value || ticked.value > 0))
const anyPinned = computed(() => open.value && progress.value.some(({ pinned }) => pinned))
const againLabel = computed(() => t(anyCut.value || anyPinned.value ? 'plan.restAgain' : 'plan.again'))
const bookable = computed(() => (changeable.value ? progress.value.length > 0 : ticked.value > 0))

// The banner, with its way to plan again, says more than the refused dialog could.
watch(
  () => view.value?.stale?.code,
  (stale) => stale && dialog.value === 'confirm' && (dialog.value = undefined),
)

const write = (as: PlanFormat): Promise<FileData> => call('export.plan', { id: props.id, format: as })
useCommands().offer('print', () => printFile(write('pdf')))

function planAgain(untrimmed?: boolean): Promise<void> {
  const { orders } = view.value!
  const own = orders.filter(({ early }) => !early)
  return planning.start({ orderIds: (own.length > 0 ? own : orders).map(({ id }) => id), untrimmed })
}

async function confirmCutAndPlanAgain(): Promise<void> {
  await workshop.change('plans.book', { id: props.id, ticked: true, only: [{ materialId: section.value.material.id }] })
  await planAgain()
}

async function discard(): Promise<void> {
  const { id } = props
  const question = {
    title: t('plan.discardTitle', { id }),
    text: t('plan.discardText', { count: ticked.value }),
    action: t('plan.discard'),
    danger: true,
  }
  if (ticked.value > 0 && !(await notices.confirm(question))) return
  await call('plans.discard', { id, evenIfCut: ticked.value > 0 })
  await router.replace(`/orders/${view.value!.orders[0].id}`)
}

const actions = computed(() => [
  { label: againLabel.value, run: () => planAgain(), hidden: view.value!.status === 'booked' },
  { label: t(anyBooked.value ? 'plan.discardRest' : 'plan.discard'), run: discard, hidden: !open.value },
  { label: t('plan.miscut'), run: () => (dialog.value = 'miscut'), hidden: !anyBooked.value },
  { label: t('plan.undo'), run: () => (dialog.value = 'undo'), hidden: !anyBooked.value },
])
</script>

<template>
  <AppPage v-if="view" :title="t('common.plan', { id })">
    <template #title><PlanTitle :view /></template>
    <template #actions>
      <button @click="printFile(write('pdf'))"><Printer />{{ t('plan.print') }}</button>
      <button @click="printFile(write('labels'))"><Tag />{{ t('plan.labels') }}</button>
      <PlanExports :view />
      <ActionMenu :label="t('order.more')" :actions />
      <button v-if="open" class="primary" :disabled="!bookable" @click="dialog = 'confirm'">
        <Check />{{ t('plan.confirm') }}
      </button>
    </template>

    <p v-if="view.stale" class="banner warn" role="alert">
      {{ t(view.stale.code, view.stale.values) }} {{ anyCut ? t('plan.cutStays') : '' }}
      <button @click="planAgain()"><RefreshCw />{{ againLabel }}</button>
    </p>
    <div class="row apart">
      <div class="row">
        <SectionPicker v-model="shown" :sections="view.sections" />
        <button v-if="anyPinned && !view.stale" @click="planAgain()"><RefreshCw />{{ againLabel }}</button>
      </div>
      <nav class="tabs" :aria-label="t('plan.views')">
        <RouterLink :to="`/plans/${id}`" replace>{{ t('plan.patterns') }}</RouterLink>
        <RouterLink v-if="changeable" :to="`/plans/${id}/edit`" replace>{{ t('plan.edit') }}</RouterLink>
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
    <LayoutEditor v-else-if="tab === 'edit' && changeable" :key="`edit ${shown}`" :plan-id="id" :section />
    <CompareView v-else-if="tab === 'compare'" :key="`compare ${shown}`" :plan-id="id" :section :changeable />
    <SectionPatterns
      v-else
      :key="shown"
      :section
      :booked="!open"
      :plan-id="open ? id : undefined"
      @untrimmed="planAgain(true)"
    >
      <OldPieces :plan-id="id" :section />
      <ReuseOffer v-if="changeable" :section @accept="confirmCutAndPlanAgain" />
      <PlanAdvice :section :plan-id="changeable ? id : undefined" />
      <PlanAlternatives v-if="changeable && section.alternatives.length > 1" :plan-id="id" :section />
    </SectionPatterns>

    <ConfirmDialog v-if="dialog === 'confirm'" :view @close="dialog = undefined" />
    <UndoDialog v-if="dialog === 'undo'" :view @close="dialog = undefined" />
    <MiscutDialog v-if="dialog === 'miscut'" :view :material-id="section.material.id" @close="dialog = undefined" />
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
