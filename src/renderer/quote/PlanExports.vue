<script setup lang="ts">
// What a plan hands on: its files, the supplier's list and the client's quote.
import { computed, ref } from 'vue'
import type { PlanFormat } from '../../shared/api/exports.ts'
import type { PlanView } from '../../shared/api/plans.ts'
import { cortecloudRows } from '../../shared/cortecloud.ts'
import ActionMenu from '../components/ActionMenu.vue'
import { call, saveFile } from '../host.ts'
import { useNotices } from '../stores/notices.ts'
import { useLocale } from '../stores/settings.ts'
import { copyText } from './clipboard.ts'
import QuoteDialog from './QuoteDialog.vue'

const props = defineProps<{ view: PlanView }>()
const { t, format } = useLocale()
const notices = useNotices()
const quoting = ref(false)

const save = (as: PlanFormat): Promise<null> => saveFile(call('export.plan', { id: props.view.id, format: as }))

function copyRows(): void {
  const rows = cortecloudRows(props.view, format.value)
  copyText(rows.join('\n'))
  notices.tell(t('export.copied', { count: rows.length }))
}

const actions = computed(() => {
  const hidden = props.view.sections.every(({ job }) => job.kind === 'bars')
  return [
    ...(['pdf', 'labels', 'xlsx', 'csv', 'svg', 'dxf'] as const).map((as) => ({
      label: t(`shell.format.${as}`),
      run: () => save(as),
    })),
    { label: t('export.cortecloudFile'), run: () => save('cortecloud'), hidden },
    { label: t('export.cortecloudCopy'), run: copyRows, hidden },
    { label: t('quote.menu'), run: () => (quoting.value = true) },
  ]
})
</script>

<template>
  <ActionMenu :label="t('shell.export')" :actions />
  <QuoteDialog v-if="quoting" :plan-id="view.id" @close="quoting = false" />
</template>
