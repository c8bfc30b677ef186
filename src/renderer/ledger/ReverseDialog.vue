<script setup lang="ts">
import { ref } from 'vue'
import AppDialog from '../components/AppDialog.vue'
import { useQuery } from '../composables/query.ts'
import { call } from '../host.ts'
import ReservedWarning from '../stock/ReservedWarning.vue'
import { useNotices } from '../stores/notices.ts'
import { useLocale } from '../stores/settings.ts'
import { useWorkshop } from '../stores/workshop.ts'
import EntryFields, { type EntryNote } from './EntryFields.vue'
import JournalTable from './JournalTable.vue'

const props = defineProps<{ id: number }>()
const emit = defineEmits<{ close: [] }>()
const { t } = useLocale()
const [workshop, notices] = [useWorkshop(), useNotices()]
const note = ref<EntryNote>({ reason: '' })
const entry = useQuery(
  () => call('ledger.entry', { id: props.id }),
  () => emit('close'),
)

async function reverse(): Promise<void> {
  const reversal = await workshop.change('ledger.reverse', { id: props.id, ...note.value })
  notices.tell(t('ledger.reversed', { id: props.id, by: reversal.id }))
}
</script>

<template>
  <AppDialog
    v-if="entry"
    :title="t('ledger.reverseTitle', { id, action: t(`ledger.action.${entry.action}`) })"
    :action="t('ledger.reverse')"
    :submit="reverse"
    size="large"
    danger
    @close="emit('close')"
  >
    <p class="muted">{{ t('ledger.reverseAbout') }}</p>
    <EntryFields v-model="note" />
    <ReservedWarning :plan-ids="entry.reservedBy" />
    <JournalTable :rows="entry.movements" />
    <p v-if="entry.more" class="muted">{{ t('ledger.moreMovements') }}</p>
  </AppDialog>
</template>
