<script setup lang="ts">
import { Lock, LockOpen, Printer } from 'lucide-vue-next'
import { computed, ref, watch } from 'vue'
import type { Quantities, Statement } from '../../shared/api/ledger.ts'
import type { FileData } from '../../shared/api/operation.ts'
import {
  showQuantity,
  STATEMENT_COLUMNS,
  STATEMENT_MEASURES,
  type StatementColumn,
  totalOf,
} from '../../shared/statement-columns.ts'
import AppPage from '../components/AppPage.vue'
import EmptyState from '../components/EmptyState.vue'
import SegmentedChoice from '../components/SegmentedChoice.vue'
import SelectField from '../components/SelectField.vue'
import TableExport from '../components/TableExport.vue'
import { useQuery } from '../composables/query.ts'
import { call, printFile } from '../host.ts'
import { useNotices } from '../stores/notices.ts'
import { useLocale, useSettings } from '../stores/settings.ts'
import { useWorkshop } from '../stores/workshop.ts'
import { periodName } from './period-name.ts'
import PeriodSpanField from './PeriodSpanField.vue'

const { t, format } = useLocale()
const [settings, workshop, notices] = [useSettings(), useWorkshop(), useNotices()]
const span = computed(() => settings.values!.period)
/** Undefined is the latest period in which something moved. */
const chosen = ref<number>()
const measure = ref<keyof Quantities>('pieces')
watch(span, () => (chosen.value = undefined), { flush: 'sync' })

const book = useQuery(async () => {
  const wanted = chosen.value
  const [periods, lastActive] = await Promise.all([call('periods.list', {}), call('periods.lastActive', {})])
  const number = Math.min(wanted ?? lastActive, periods.length - 1)
  const justClosed = periods.length > 1 && lastActive < periods.length - 1
  return { periods, number, justClosed, statements: await call('periods.statement', { number }) }
})

function cell(statements: Statement[], column: StatementColumn): string {
  const quantity = totalOf(statements, column, measure.value)
  const material = workshop.material(statements[0].materialId)
  return quantity || column.balance ? showQuantity(quantity, measure.value, format.value, material) : '–'
}

const write = (as: 'pdf' | 'xlsx' | 'csv'): Promise<FileData> =>
  call('periods.export', { number: book.value!.number, format: as })

async function close(): Promise<void> {
  if (await notices.confirm({ title: t('periods.close'), text: t('periods.closeText'), action: t('periods.close') }))
    await workshop.change('periods.close', {})
}
</script>

<template>
  <AppPage :title="t('nav.periods')" :about="t('periods.about')">
    <template v-if="book" #actions>
      <template v-if="span === 'manual'">
        <button v-if="book.justClosed" @click="workshop.change('periods.reopen', {})">
          <LockOpen />{{ t('periods.reopen') }}
        </button>
        <button v-else @click="close"><Lock />{{ t('periods.close') }}</button>
      </template>
      <template v-if="book.statements.length > 0">
        <TableExport :write />
        <button @click="printFile(write('pdf'))"><Printer />{{ t('periods.print') }}</button>
      </template>
    </template>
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
          :options="STATEMENT_MEASURES.map((value) => ({ value, label: t(`ledger.measure.${value}`) }))"
        />
      </div>
      <EmptyState v-if="book.statements.length === 0" :title="t('periods.empty')" :text="t('ledger.emptyText')" />
      <div v-else class="card flush" tabindex="0" role="region" :aria-label="t('nav.periods')">
        <table>
          <thead>
            <tr>
              <th>{{ t('common.material') }}</th>
              <th v-for="{ title, balance } in STATEMENT_COLUMNS" :key="title" class="number" :class="{ balance }">
                {{ t(title) }}
              </th>
            </tr>
          </thead>
          <tbody>
            <tr v-for="statement in book.statements" :key="statement.materialId">
              <th scope="row">{{ workshop.materialName(statement.materialId) }}</th>
              <td
                v-for="column in STATEMENT_COLUMNS"
                :key="column.title"
                class="number"
                :class="{ balance: column.balance }"
              >
                {{ cell([statement], column) }}
              </td>
            </tr>
          </tbody>
          <tfoot v-if="measure !== 'amount'">
            <tr>
              <th scope="row">{{ t('common.total') }}</th>
              <td
                v-for="column in STATEMENT_COLUMNS"
                :key="column.title"
                class="number"
                :class="{ balance: column.balance }"
              >
                {{ cell(book.statements, column) }}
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
