<script setup lang="ts">
import { reactive } from 'vue'
import type { PlanView } from '../../shared/api/plans.ts'
import AppDialog from '../components/AppDialog.vue'
import EntryDayField from '../ledger/EntryDayField.vue'
import { useLocale } from '../stores/settings.ts'
import { useWorkshop } from '../stores/workshop.ts'

const props = defineProps<{ view: PlanView }>()
const { t } = useLocale()
const workshop = useWorkshop()
const fields = reactive<{ reopen: boolean; day?: string }>({
  reopen: props.view.sections.some(({ progress }) => progress.some(({ cut }) => cut > 0)),
})
const undo = (): Promise<void> => workshop.change('plans.undo', { id: props.view.id, ...fields })
</script>

<template>
  <AppDialog :title="t('plan.undoTitle', { id: view.id })" :action="t('plan.undo')" :submit="undo" danger>
    <p>{{ t('plan.undoText') }}</p>
    <label v-if="view.status === 'booked'" class="check">
      <input v-model="fields.reopen" type="checkbox" />{{ t('plan.reopen') }}
    </label>
    <div class="fields"><EntryDayField v-model="fields.day" /></div>
  </AppDialog>
</template>
