<script setup lang="ts">
import { computed, ref } from 'vue'
import type { PlanView } from '../../shared/api/plans.ts'
import { sum } from '../../shared/collections.ts'
import type { LaidOutPattern } from '../../shared/cutting/plan.ts'
import AppDialog from '../components/AppDialog.vue'
import SegmentedChoice from '../components/SegmentedChoice.vue'
import EntryDayField from '../ledger/EntryDayField.vue'
import { useNotices } from '../stores/notices.ts'
import { useLocale } from '../stores/settings.ts'
import { useWorkshop } from '../stores/workshop.ts'
import { inStockOf, tickedOf, totalOf, unbookedOf } from './booking-choice.ts'
import PatternChoice from './PatternChoice.vue'

const props = defineProps<{ view: PlanView }>()
const { t, format } = useLocale()
const [workshop, notices] = [useWorkshop(), useNotices()]
const sections = computed(() => props.view.sections)
const ticked = computed(() => sections.value.map(tickedOf))
const unbooked = computed(() => sections.value.map(unbookedOf))
/** Of a stale plan, only what is cut can be booked. */
const most = computed(() => (props.view.stale ? ticked.value : unbooked.value))
const countOf = (copies: number[][]): number => sum(copies, totalOf)

const scopes = computed(() => {
  const [all, cut] = [countOf(unbooked.value), countOf(ticked.value)]
  const offered = { ticked: cut > 0 && cut < all, all: !props.view.stale || cut === all, some: countOf(most.value) > 1 }
  return (['ticked', 'all', 'some'] as const).filter((scope) => offered[scope])
})
const scope = ref(scopes.value[0])
const picked = ref(ticked.value)
const bought = ref(false)
const day = ref<string>()

const wanted = computed(() => ({ ticked, all: unbooked, some: picked })[scope.value].value)
const inStock = computed(() => sections.value.map((section, at) => inStockOf(section, wanted.value[at])))
const copies = computed(() => (bought.value ? wanted.value : inStock.value))
const purchases = computed(() =>
  sections.value.flatMap(({ pick, plan, job, material }, at) =>
    pick.flatMap(({ stock }) => {
      const missing = sum(plan.patterns.entries(), ([index, pattern]) =>
        pattern.stock === stock ? wanted.value[at][index] - inStock.value[at][index] : 0,
      )
      const size = format.value.of(material).sizeWithUnit(job.stock[stock])
      return missing > 0 ? [`${format.value.number(missing)} × ${format.value.material(material)}, ${size}`] : []
    }),
  ),
)
const rows = computed(() =>
  sections.value.map(({ material, job, plan, parts }, at) => {
    const total = (each: (pattern: LaidOutPattern) => number): number =>
      sum(plan.patterns.entries(), ([index, pattern]) => copies.value[at][index] * each(pattern))
    return {
      material,
      newPieces: total(({ stock }) => Number(!job.stock[stock].offcut)),
      offcutsUsed: total(({ stock }) => Number(job.stock[stock].offcut)),
      offcutsMade: total(
        (pattern) => pattern.offcuts.length + pattern.parts.filter(({ part }) => parts[part].outdated?.keep).length,
      ),
    }
  }),
)
const COLUMNS = ['newPieces', 'offcutsUsed', 'offcutsMade'] as const
const left = computed(() => countOf(unbooked.value) - countOf(copies.value))
const unplaced = computed(() => sum(sections.value, ({ plan }) => sum(plan.unplaced, ({ quantity }) => quantity)))

async function book(): Promise<void> {
  const made = sum(rows.value, ({ offcutsMade }) => offcutsMade)
  const only = sections.value.map(({ material }, at) => ({
    materialId: material.id,
    patterns: copies.value[at].flatMap((count, pattern) => (count > 0 ? [{ pattern, copies: count }] : [])),
  }))
  await workshop.change('plans.book', {
    id: props.view.id,
    buy: bought.value,
    day: day.value,
    only: left.value > 0 ? only : undefined,
  })
  notices.tell(t('plan.confirmed', { made }))
}
</script>

<template>
  <AppDialog
    :title="t('plan.confirmTitle', { id: view.id })"
    :action="t('plan.confirm')"
    :submit="book"
    :disabled="countOf(copies) === 0"
    size="medium"
  >
    <p>{{ t('plan.confirmText') }}</p>
    <div class="row filters apart">
      <SegmentedChoice
        v-if="scopes.length > 1"
        v-model="scope"
        :label="t('plan.confirmWhat')"
        :options="scopes.map((value) => ({ value, label: t(`plan.scope.${value}`) }))"
      />
      <EntryDayField v-model="day" />
    </div>
    <template v-if="scope === 'some'">
      <PatternChoice
        v-for="(section, at) in sections"
        :key="section.material.id"
        :model-value="picked[at]"
        :section
        :most="most[at]"
        @update:model-value="picked = picked.with(at, $event)"
      />
    </template>
    <div v-if="purchases.length > 0" class="banner warn">
      <div>
        <strong>{{ t('plan.notInStock') }}</strong>
        <p v-for="purchase in purchases" :key="purchase">{{ purchase }}</p>
        <label class="check"><input v-model="bought" type="checkbox" />{{ t('plan.recordPurchase') }}</label>
      </div>
    </div>
    <p v-if="countOf(copies) === 0" class="muted" role="status">
      {{ t(purchases.length > 0 ? 'plan.buyFirst' : 'plan.chooseFirst') }}
    </p>
    <table v-else>
      <thead>
        <tr>
          <th>{{ t('common.material') }}</th>
          <th v-for="key in COLUMNS" :key class="number">{{ t(`plan.${key}`) }}</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="row in rows" :key="row.material.id">
          <th scope="row">{{ format.material(row.material) }}</th>
          <td v-for="key in COLUMNS" :key class="number">{{ format.number(row[key]) }}</td>
        </tr>
      </tbody>
    </table>
    <p v-if="left > 0 && countOf(copies) > 0" class="muted" role="status">
      {{ t('plan.restStaysOpen', { count: left }) }}
    </p>
    <p v-if="unplaced > 0" class="banner bad">{{ t('plan.staysOpen', { count: unplaced }) }}</p>
  </AppDialog>
</template>
