<script setup lang="ts">
import { computed } from 'vue'
import type { PlanView } from '../../shared/api/plans.ts'
import { sum } from '../../shared/collections.ts'
import { newStockOf } from '../../shared/cutting/plan.ts'
import AppDialog from '../components/AppDialog.vue'
import { useNotices } from '../stores/notices.ts'
import { useLocale } from '../stores/settings.ts'
import { useWorkshop } from '../stores/workshop.ts'

const props = defineProps<{ view: PlanView }>()
const { t, format } = useLocale()
const [workshop, notices] = [useWorkshop(), useNotices()]
const purchases = computed(() =>
  props.view.sections.flatMap(({ pick, job, material }) =>
    pick.filter(({ toBuy }) => toBuy > 0).map((row) => ({ ...row, material, size: job.stock[row.stock] })),
  ),
)
const unplaced = computed(() =>
  sum(
    props.view.sections.flatMap(({ plan }) => plan.unplaced),
    ({ quantity }) => quantity,
  ),
)

async function book(): Promise<void> {
  const { id, sections } = props.view
  await workshop.change('plans.book', { id, buy: purchases.value.length > 0 })
  notices.tell(t('plan.confirmed', { made: sum(sections, ({ plan }) => plan.totals.offcutsMade) }))
}
</script>

<template>
  <AppDialog :title="t('plan.confirmTitle', { id: view.id })" :action="t('plan.confirm')" :submit="book" size="medium">
    <p>{{ t('plan.confirmText') }}</p>
    <table>
      <thead>
        <tr>
          <th>{{ t('common.material') }}</th>
          <th v-for="key in ['newPieces', 'offcutsUsed', 'offcutsMade'] as const" :key class="number">
            {{ t(`plan.${key}`) }}
          </th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="{ material, plan: { totals } } in view.sections" :key="material.id">
          <th scope="row">{{ format.material(material) }}</th>
          <td
            v-for="(count, column) in [newStockOf(totals), totals.offcutsUsed, totals.offcutsMade]"
            :key="column"
            class="number"
          >
            {{ format.number(count) }}
          </td>
        </tr>
      </tbody>
    </table>
    <div v-if="purchases.length > 0" class="banner warn">
      <div>
        <strong>{{ t('plan.recordsPurchase') }}</strong>
        <p v-for="{ code, toBuy, material, size } in purchases" :key="code">
          {{ format.number(toBuy) }} × {{ format.material(material) }}, {{ format.sizeWithUnit(size) }}
        </p>
      </div>
    </div>
    <p v-if="unplaced > 0" class="banner bad">{{ t('plan.staysOpen', { count: unplaced }) }}</p>
  </AppDialog>
</template>
