<script setup lang="ts">
import { refDebounced } from '@vueuse/core'
import { computed, reactive, ref } from 'vue'
import type { JournalFilter, MovementKind } from '../../shared/api/ledger.ts'
import { MOVEMENT_KINDS } from '../../shared/movement-kinds.ts'
import AppPage from '../components/AppPage.vue'
import EmptyState from '../components/EmptyState.vue'
import MaterialSelect from '../components/MaterialSelect.vue'
import SelectField from '../components/SelectField.vue'
import TableExport from '../components/TableExport.vue'
import TextField from '../components/TextField.vue'
import { useQuery } from '../composables/query.ts'
import { call } from '../host.ts'
import { useLocale } from '../stores/settings.ts'
import JournalTable from './JournalTable.vue'
import ReverseDialog from './ReverseDialog.vue'

const { t } = useLocale()
const typed = ref('')
const text = refDebounced(typed, 250)
const chosen = reactive({
  materialId: undefined as number | undefined,
  kind: undefined as MovementKind | undefined,
  from: '',
  to: '',
})
const filter = computed<JournalFilter>(() =>
  Object.fromEntries(Object.entries({ ...chosen, text: text.value }).filter(([, value]) => value)),
)
const journal = useQuery(() => call('ledger.journal', filter.value))
const reversing = ref<number>()
const filtered = computed(() => Object.keys(filter.value).length > 0)
const kinds = computed(() => [
  { value: undefined, label: t('ledger.allKinds') },
  ...MOVEMENT_KINDS.map((value) => ({ value, label: t(`common.movement.${value}`) })),
])

async function showOlder(): Promise<void> {
  const shown = journal.value!
  const older = await call('ledger.journal', { ...filter.value, before: shown.rows.at(-1)!.id })
  if (journal.value === shown) journal.value = { rows: [...shown.rows, ...older.rows], more: older.more }
}
</script>

<template>
  <AppPage :title="t('nav.ledger')" :about="t('ledger.about')">
    <template #actions><TableExport :write="(format) => call('export.ledger', { format, filter })" /></template>
    <div class="row filters">
      <TextField v-model="typed" type="search" :label="t('shell.search')" :placeholder="t('ledger.searchHint')" />
      <MaterialSelect v-model="chosen.materialId" any />
      <SelectField v-model="chosen.kind" :label="t('ledger.movement')" :options="kinds" />
      <TextField v-model="chosen.from" type="date" :label="t('ledger.from')" />
      <TextField v-model="chosen.to" type="date" :label="t('ledger.to')" />
    </div>
    <EmptyState
      v-if="journal?.rows.length === 0"
      :title="t(filtered ? 'shell.noMatch' : 'ledger.empty')"
      :text="t(filtered ? 'shell.noMatchText' : 'ledger.emptyText')"
    />
    <div v-else-if="journal" class="card flush">
      <JournalTable :rows="journal.rows" @reverse="reversing = $event" />
    </div>
    <div v-if="journal?.more">
      <button @click="showOlder">{{ t('ledger.older') }}</button>
    </div>
    <ReverseDialog v-if="reversing" :id="reversing" @close="reversing = undefined" />
  </AppPage>
</template>
