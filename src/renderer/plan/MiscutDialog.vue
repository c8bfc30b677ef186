<script setup lang="ts">
import { reactive } from 'vue'
import { useRouter } from 'vue-router'
import type { PlanView } from '../../shared/api/plans.ts'
import { partLabel } from '../../shared/drawing.ts'
import AppDialog from '../components/AppDialog.vue'
import NumberField from '../components/NumberField.vue'
import SelectField from '../components/SelectField.vue'
import TextField from '../components/TextField.vue'
import EntryDayField from '../ledger/EntryDayField.vue'
import { useNotices } from '../stores/notices.ts'
import { useLocale } from '../stores/settings.ts'
import { useWorkshop } from '../stores/workshop.ts'

const props = defineProps<{ view: PlanView; materialId: number }>()
const { t, format } = useLocale()
const [workshop, notices, router] = [useWorkshop(), useNotices(), useRouter()]
const options = props.view.sections.flatMap(({ material, parts, job, plan, progress }) => {
  const booked = plan.patterns.filter((_, index) => progress[index].booked > 0)
  const cut = new Set(booked.flatMap((pattern) => pattern.parts.map(({ part }) => part)))
  return parts.flatMap((info, part) =>
    cut.has(part) && !info.outdated
      ? [
          {
            value: info.lineId,
            label: `${partLabel(info)} (${format.value.of(material).size(job.parts[part])}) · ${info.unitName ?? info.order}`,
            orderId: info.orderId,
            materialId: material.id,
          },
        ]
      : [],
  )
})
const first = options.find(({ materialId }) => materialId === props.materialId) ?? options[0]
const fields = reactive({ lineId: first?.value, quantity: 1, reason: '', day: undefined as string | undefined })

async function record(): Promise<void> {
  await workshop.change('plans.miscut', { id: props.view.id, ...fields })
  notices.tell(t('plan.miscutRecorded'))
  // An open plan is planned again from its own screen.
  if (props.view.status !== 'open')
    await router.push(`/orders/${options.find(({ value }) => value === fields.lineId)!.orderId}`)
}
</script>

<template>
  <AppDialog :title="t('plan.miscut')" :action="t('plan.recordMiscut')" :submit="record">
    <p class="muted">{{ t('plan.miscutAbout') }}</p>
    <SelectField v-model="fields.lineId" :label="t('common.part')" :options />
    <div class="fields">
      <NumberField v-model="fields.quantity" kind="quantity" :label="t('common.quantity')" />
      <TextField v-model="fields.reason" :label="t('common.reason')" />
      <EntryDayField v-model="fields.day" />
    </div>
  </AppDialog>
</template>
