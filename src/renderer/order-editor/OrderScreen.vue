<script setup lang="ts">
import { refDebounced, useEventListener } from '@vueuse/core'
import { FileUp, Play, SlidersHorizontal } from 'lucide-vue-next'
import { computed, ref, shallowRef, useTemplateRef } from 'vue'
import { onBeforeRouteLeave, RouterLink, useRoute, useRouter } from 'vue-router'
import type { Input } from '../../shared/api/index.ts'
import type { FileData } from '../../shared/api/operation.ts'
import type { Banding, Material } from '../../shared/api/materials.ts'
import { sum } from '../../shared/collections.ts'
import { LIMITS } from '../../shared/limits.ts'
import AppPage from '../components/AppPage.vue'
import { useListFile } from '../composables/list-file.ts'
import { usePrompt } from '../composables/prompt.ts'
import { useQuery } from '../composables/query.ts'
import { call } from '../host.ts'
import ImportDialog from '../import/ImportDialog.vue'
import BandingDialog from '../materials/BandingDialog.vue'
import NewMaterialDialog from '../materials/NewMaterialDialog.vue'
import OrderStatus from '../order-list/OrderStatus.vue'
import AddStockDialog from '../stock/AddStockDialog.vue'
import { useCommands } from '../stores/commands.ts'
import { useNotices } from '../stores/notices.ts'
import { usePlanning } from '../stores/planning.ts'
import { useLocale } from '../stores/settings.ts'
import { useWorkshop } from '../stores/workshop.ts'
import BandingChoice from './BandingChoice.vue'
import DepthDialog from './DepthDialog.vue'
import { OrderLines } from './lines.ts'
import { useOrderColumns } from './order-columns.ts'
import OrderHeaderFields from './OrderHeaderFields.vue'
import OrderMenu from './OrderMenu.vue'
import ParametersBar from './ParametersBar.vue'
import PartsGrid from './PartsGrid.vue'
import PlanOptionsDialog from './PlanOptionsDialog.vue'

const props = defineProps<{ id: number }>()
const { t, format } = useLocale()
const [workshop, notices, planning, router, route] = [
  useWorkshop(),
  useNotices(),
  usePlanning(),
  useRouter(),
  useRoute(),
]
const grid = useTemplateRef('grid')
const lines = new OrderLines(props.id)
const order = useQuery(
  () => lines.load(),
  () => router.replace('/orders'),
)
const settled = refDebounced(lines.list, 600)
/** As it stands after the last edit: that may have put its plan out of date, or right again. */
const saved = useQuery(() => (order.value?.planId && settled.value ? call('orders.get', { id: props.id }) : undefined))
const sizes = useQuery(() => call('stock.list', {}))

const materialPrompt = usePrompt<string, Material>()
const bandingPrompt = usePrompt<true, Banding>()
const importing = shallowRef<FileData | { text: string }>()
const stocking = shallowRef<Material>()
const measuring = shallowRef<Material>()
const choosingOptions = ref(false)
const bandingId = ref<number>()
const chooseFile = useListFile((file) => (importing.value = file))

const banding = computed(() => workshop.bandings.find(({ id }) => id === bandingId.value) ?? workshop.bandings[0])
const firstMaterialId = computed(
  () => Number(route.query.material) || (workshop.materials.length === 1 ? workshop.materials[0].id : null),
)
const layout = useOrderColumns({
  lines,
  order: () => order.value,
  banding: () => banding.value,
  firstMaterialId: () => firstMaterialId.value,
  newMaterial: materialPrompt.ask,
  newBanding: () => bandingPrompt.ask(true),
})
const { used } = layout
const lacksDepth = computed(() =>
  used.value.find(
    ({ id, kind, depth }) =>
      kind === 'bars' && !depth && lines.list.value.some((line) => line.materialId === id && line.ends),
  ),
)
const unstocked = computed(() =>
  used.value.filter(({ id, archived }) => !archived && sizes.value?.every(({ materialId }) => materialId !== id)),
)
const plannable = computed(
  () =>
    order.value &&
    !order.value.product &&
    order.value.status !== 'closed' &&
    lines.list.value.some(({ cut, quantity }) => cut < quantity),
)

let updating: Promise<void> | undefined
const update = (changes: Omit<Input<'orders.update'>, 'id'>): Promise<void> =>
  (updating = workshop.change('orders.update', { id: props.id, ...changes }))
const valueOf = ({ target }: Event): string => (target as HTMLInputElement).value.trim()

async function plan(options?: Omit<Input<'plans.start'>, 'orderIds'>): Promise<void> {
  // Whether banding is deducted decides which cells are at fault.
  if (updating) {
    await updating.finally(() => (updating = undefined))
    order.value = await lines.load()
  }
  if (grid.value?.showFirstError()) return notices.tell(t('order.mendFirst'), true)
  for (const { id, failure } of notices.shown) if (failure) notices.dismiss(id)
  if (!plannable.value || !(await lines.flush())) return
  if (unstocked.value.length > 0) stocking.value = unstocked.value[0]
  else await planning.start({ orderIds: [props.id], ...options })
}
useCommands().offer('plan', plan)

// A save that failed is the only thing that leaving could lose.
onBeforeRouteLeave(
  async () =>
    lines.state.value === 'saved' ||
    (await lines.flush()) ||
    notices.confirm({
      title: t('order.state.failed'),
      text: t('order.leaveUnsaved'),
      action: t('order.leave'),
      danger: true,
    }),
)
useEventListener(window, 'pagehide', () => (document.activeElement as HTMLElement | null)?.blur())
</script>

<template>
  <AppPage v-if="order" :title="order.name" fill>
    <template #title>
      <h1>
        <input
          :value="order.name"
          :aria-label="t('common.name')"
          :maxlength="LIMITS.nameLength"
          @change="update({ name: valueOf($event) || order.name })"
        />
      </h1>
    </template>
    <template #actions>
      <button @click="chooseFile"><FileUp />{{ t('shell.import') }}</button>
      <OrderMenu :order :lines />
      <RouterLink v-if="order.planId" class="button" :to="`/plans/${order.planId}`">{{
        t('order.seePlan')
      }}</RouterLink>
      <template v-if="!order.product">
        <button
          :disabled="!plannable"
          :aria-label="t('order.options')"
          :title="t('order.options')"
          @click="choosingOptions = true"
        >
          <SlidersHorizontal />
        </button>
        <button class="primary" :disabled="!plannable" @click="plan()"><Play />{{ t('order.plan') }}</button>
      </template>
    </template>

    <p v-if="unstocked.length > 0" class="banner warn">
      {{ t('order.noStock', { material: format.material(unstocked[0]) }) }}
      <button @click="stocking = unstocked[0]">{{ t('order.addStockSize') }}</button>
    </p>
    <p v-if="lacksDepth" class="banner warn">
      {{ t('order.error.depth', { material: lacksDepth.name }) }}
      <button @click="measuring = lacksDepth">{{ t('order.giveDepth') }}</button>
    </p>
    <div class="row">
      <ParametersBar v-if="order.product" :product="order" :lines :material="used[0]" />
      <OrderHeaderFields v-else :order @update="update" />
      <BandingChoice
        v-if="banding && used.some(({ kind }) => kind === 'panels')"
        :model-value="banding"
        :deduct="order.deductBanding"
        @update:model-value="bandingId = $event.id"
        @update:deduct="update({ deductBanding: $event })"
      />
    </div>
    <PartsGrid
      ref="grid"
      :lines
      :layout
      :first-material-id
      :ticked="order.ticked"
      @unreadable="importing = { text: $event }"
    />
    <footer class="row small muted">
      <OrderStatus v-if="!order.product" :order="saved ?? order" />
      <span>{{
        t('order.totals', { parts: sum(lines.list.value, ({ quantity }) => quantity), lines: lines.list.value.length })
      }}</span>
      <RouterLink v-for="{ id: planId, status } in order.plans" :key="planId" :to="`/plans/${planId}`">
        {{ t('common.plan', { id: planId }) }} ({{ t(`plan.status.${status}`).toLowerCase() }})
      </RouterLink>
      <span class="state" role="status">{{ t(`order.state.${lines.state.value}`) }}</span>
      <button v-if="lines.state.value === 'failed'" class="link" @click="lines.flush()">{{ t('order.retry') }}</button>
    </footer>

    <ImportDialog
      v-if="importing"
      :source="importing"
      target="parts"
      :order-id="id"
      :material-id="used.at(-1)?.id ?? firstMaterialId ?? undefined"
      @close="importing = undefined"
    />
    <NewMaterialDialog
      v-if="materialPrompt.given !== undefined"
      :name="materialPrompt.given"
      @created="materialPrompt.answer"
      @close="materialPrompt.answer()"
    />
    <BandingDialog v-if="bandingPrompt.given" @saved="bandingPrompt.answer" @close="bandingPrompt.answer()" />
    <AddStockDialog v-if="stocking" :material-id="stocking.id" :offcut="false" @close="stocking = undefined" />
    <DepthDialog v-if="measuring" :material="measuring" @close="measuring = undefined" />
    <PlanOptionsDialog
      v-if="choosingOptions"
      :kinds="[...new Set(used.map(({ kind }) => kind))]"
      @plan="plan"
      @close="choosingOptions = false"
    />
  </AppPage>
</template>

<style scoped>
h1 input {
  width: 100%;
  margin-left: -8px;
  padding: 0 7px;
  border-color: transparent;
  background: none;
  text-overflow: ellipsis;
}

h1 input:is(:hover, :focus) {
  border-color: var(--line-strong);
  background: var(--surface);
}

.state {
  margin-left: auto;
}

footer {
  gap: 12px;
  margin-top: -6px;
}
</style>
