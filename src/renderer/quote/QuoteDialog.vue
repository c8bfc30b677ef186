<script setup lang="ts">
import { computed, ref, watch } from 'vue'
import { CHARGES, type Quote, QUOTE_LIMITS } from '../../shared/api/quotes.ts'
import AppDialog from '../components/AppDialog.vue'
import FormField from '../components/FormField.vue'
import NumberField from '../components/NumberField.vue'
import SelectField from '../components/SelectField.vue'
import TextField from '../components/TextField.vue'
import { useQuery } from '../composables/query.ts'
import { call, saveFile } from '../host.ts'
import { useLocale, useSettings } from '../stores/settings.ts'
import { useWorkshop } from '../stores/workshop.ts'
import QuoteCosting from './QuoteCosting.vue'
import QuoteExtras from './QuoteExtras.vue'

const props = defineProps<{ planId: number; orderId?: number }>()
const emit = defineEmits<{ close: [] }>()
const { t } = useLocale()
const [settings, workshop] = [useSettings(), useWorkshop()]
const loaded = useQuery(
  () => call('quotes.list', { planId: props.planId }),
  () => emit('close'),
)
/** As they are edited. Loading again must not overwrite what is typed. */
const quotes = ref<Quote[]>()
const shown = ref(0)
watch(
  loaded,
  (list) => {
    quotes.value = structuredClone(list)
    shown.value = Math.max(
      0,
      list!.findIndex(({ orderId }) => orderId === props.orderId),
    )
  },
  { once: true },
)
const quote = computed(() => quotes.value![shown.value])
const nameless = !settings.values!.workshopName
const workshopName = ref('')
let termsOnly = false

async function submit(): Promise<void> {
  const wantsFile = !termsOnly
  const saveOrder = ({ orderId, client, terms }: Quote): Promise<void> =>
    call('quotes.save', {
      orderId,
      client,
      terms: { ...terms, extras: terms.extras.filter(({ name }) => name.trim()) },
    })
  const edited = quotes.value!.filter((each, index) => JSON.stringify(each) !== JSON.stringify(loaded.value![index]))
  // The one in view goes last, and so gives the next order its terms.
  for (const each of [...edited.filter((other) => other !== quote.value), quote.value]) await saveOrder(each)
  if (workshopName.value) await settings.update({ workshopName: workshopName.value })
  await workshop.refresh()
  if (wantsFile)
    await saveFile(call('export.plan', { id: props.planId, format: 'quote', orderId: quote.value.orderId }))
}

function saveTermsOnly({ target }: Event): void {
  termsOnly = true
  ;(target as HTMLButtonElement).form!.requestSubmit()
  termsOnly = false
}
</script>

<template>
  <AppDialog
    v-if="quotes"
    :title="t('quote.title')"
    :action="t('quote.save')"
    :submit
    size="large"
    @close="emit('close')"
  >
    <div class="halves">
      <div class="stack">
        <SelectField
          v-if="quotes.length > 1"
          v-model="shown"
          :label="t('common.order')"
          :options="quotes.map(({ order }, value) => ({ value, label: order }))"
        />
        <div :key="shown" class="halves">
          <TextField v-model="quote.client" :label="t('order.client')" />
          <NumberField v-model="quote.terms.margin" kind="percent" live :label="t('quote.margin')" />
          <SelectField
            v-model="quote.terms.charge"
            :label="t('quote.charge')"
            :hint="t(`quote.chargeHint.${quote.terms.charge}`)"
            :options="CHARGES.map((value) => ({ value, label: t(`quote.charge.${value}`) }))"
          />
          <NumberField v-model="quote.terms.validDays" kind="count" :label="t('quote.validDays')" />
        </div>
        <QuoteExtras :key="`extras ${shown}`" v-model="quote.terms.extras" />
        <FormField v-slot="control" :label="t('quote.conditions')">
          <textarea v-model="quote.terms.conditions" v-bind="control" rows="2" :maxlength="QUOTE_LIMITS.conditions" />
        </FormField>
        <TextField v-if="nameless" v-model="workshopName" :label="t('settings.workshopName')" />
        <label class="check"><input v-model="quote.terms.itemised" type="checkbox" />{{ t('quote.itemised') }}</label>
      </div>
      <QuoteCosting :quote />
    </div>
    <template #footer>
      <button type="button" @click="saveTermsOnly">{{ t('quote.keep') }}</button>
    </template>
  </AppDialog>
</template>
