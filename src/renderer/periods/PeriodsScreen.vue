<script setup lang="ts">
import { Lock } from 'lucide-vue-next'
import { computed, ref, watch } from 'vue'
import { fromAmount } from '../../shared/amounts.ts'
import type { Quantities, Statement } from '../../shared/api/ledger.ts'
import { sum } from '../../shared/collections.ts'
import { STOCK_MOVEMENTS } from '../../shared/movement-kinds.ts'
import AppPage from '../components/AppPage.vue'
import EmptyState from '../components/EmptyState.vue'
import SegmentedChoice from '../components/SegmentedChoice.vue'
import SelectField from '../components/SelectField.vue'
import { useQuery } from '../composables/query.ts'
import { call } from '../host.ts'
import { useNotices } from '../stores/notices.ts'
import { useLocale, useSettings } from '../stores/settings.ts'
import { useWorkshop } from '../stores/workshop.ts'
import { periodName } from './period-name.ts'
import PeriodSpanField from './PeriodSpanField.vue'

const { t, format } = useLocale()
const [settings, workshop, notices] = [useSettings(), useWorkshop(), useNotices()]
const span = computed(() => settings.values!.period)
/** Undefined is the latest period. */
const chosen = ref<number>()
const measure = ref<keyof Quantities>('pieces')
watch(span, () => (chosen.value = undefined), { flush: 'sync' })

const book = useQuery(async () => {
  const wanted = chosen.value
  const periods = await call('periods.list', {})
  const number = Math.min(wanted ?? Infinity, periods.length - 1)
  return { periods, number, statements: await call('periods.statement', { number }) }
})

const columns = computed(() => [
  { label: t('periods.opening'), cellOf: (statement: Statement) => statement.opening, balance: true },
  ...STOCK_MOVEMENTS.map((kind) => ({
    label: t(`common.movement.${kind}`),
    cellOf: ({ flows }: Statement) => flows[kind],
    balance: false,
  })),
  { label: t('periods.closing'), cellOf: (statement: Statement) => statement.closing, balance: true },
  ...(['parts', 'waste'] as const).map((kind) => ({
    label: t(`common.movement.${kind}`),
    cellOf: ({ flows }: Statement) => flows[kind],
    balance: false,
  })),
])

function cell(quantity: number, materialId?: number): string {
  if (measure.value !== 'amount')
    return measure.value === 'value' ? format.value.money(quantity) : format.value.number(quantity)
  const { kind } = workshop.material(materialId)!
  return format.value.extent(fromAmount(quantity, kind), kind)
}

async function close(): Promise<void> {
  if (await notices.confirm({ title: t('periods.close'), text: t('periods.closeText'), action: t('periods.close') }))
    await workshop.change('periods.close', {})
}
</script>

<template>
  <AppPage :title="t('nav.periods')" :about="t('periods.about')">
    <template #actions
      ><button v-if="span === 'manual'" @click="close"><Lock />{{ t('periods.close') }}</button></template
    >
    <template v-if="book">
      <div class="row filters">
        <PeriodSpanField />
        <SelectField
          :model-value="book.number"
          :label="t('periods.period')"
          :options="
            book.periods.map((period) => ({ value: period.number, label: periodName(period, span, format) })).reverse()
          "
          @update:model-value="chosen = $event"
        />
        <SegmentedChoice
          v-model="measure"
          :label="t('periods.measure')"
          :options="
            (['pieces', 'amount', 'value'] as const).map((value) => ({ value, label: t(`ledger.measure.${value}`) }))
          "
        />
      </div>
      <EmptyState v-if="book.statements.length === 0" :title="t('periods.empty')" :text="t('ledger.emptyText')" />
      <div v-else class="card flush" tabindex="0" role="region" :aria-label="t('nav.periods')">
        <table>
          <thead>
            <tr>
              <th>{{ t('common.material') }}</th>
              <th v-for="{ label, balance } in columns" :key="label" class="number" :class="{ balance }">
                {{ label }}
              </th>
            </tr>
          </thead>
          <tbody>
            <tr v-for="statement in book.statements" :key="statement.materialId">
              <th scope="row">{{ workshop.materialName(statement.materialId) }}</th>
              <td v-for="{ label, cellOf, balance } in columns" :key="label" class="number" :class="{ balance }">
                {{
                  balance || cellOf(statement)[measure] ? cell(cellOf(statement)[measure], statement.materialId) : '–'
                }}
              </td>
            </tr>
          </tbody>
          <tfoot v-if="measure !== 'amount'">
            <tr>
              <th scope="row">{{ t('common.total') }}</th>
              <td v-for="{ label, cellOf, balance } in columns" :key="label" class="number" :class="{ balance }">
                {{ cell(sum(book.statements, (statement) => cellOf(statement)[measure])) }}
              </td>
            </tr>
          </tfoot>
        </table>
      </div>
      <p class="small muted">{{ t('periods.note') }}</p>
    </template>
  </AppPage>
</template>

<style scoped>
th,
td {
  padding-inline: 8px;
  font-size: 13px;
}

.balance {
  background: var(--sunken);
  font-weight: 600;
}
</style>
