<script setup lang="ts">
import { computed, reactive, ref } from 'vue'
import type { Item } from '../../shared/api/stock.ts'
import AppDialog from '../components/AppDialog.vue'
import NumberField from '../components/NumberField.vue'
import TextField from '../components/TextField.vue'
import EntryFields, { type EntryNote } from '../ledger/EntryFields.vue'
import { useLocale } from '../stores/settings.ts'
import { useWorkshop } from '../stores/workshop.ts'
import PriceWarning from './PriceWarning.vue'

const props = defineProps<{ item: Item }>()
const { t, format } = useLocale()
const workshop = useWorkshop()
const { id, location, price, minimum, buyable } = props.item
const fields = reactive({ id, location, price, minimum, buyable })
const isSize = !props.item.offcut && props.item.defects.length === 0
const newValue = computed(() => fields.price * props.item.onHand)
const mayRevalue = computed(() => newValue.value !== props.item.value)
const revalue = ref(false)
const note = ref<EntryNote>({ reason: '' })

const save = (): Promise<Item> =>
  workshop.change('stock.update', { ...fields, ...(revalue.value && { revalue: true, ...note.value }) })
</script>

<template>
  <AppDialog :title="`${t('shell.edit')}: ${item.code}`" :action="t('shell.save')" :submit="save">
    <div class="fields">
      <TextField v-model="fields.location" class="whole" :label="t('common.location')" />
      <NumberField v-model="fields.price" kind="money" :label="t('stock.priceEach')" />
      <template v-if="isSize">
        <NumberField v-model="fields.minimum" kind="count" :label="t('stock.minimum')" :hint="t('stock.minimumHint')" />
        <label class="check whole"><input v-model="fields.buyable" type="checkbox" />{{ t('stock.buyable') }}</label>
      </template>
    </div>
    <PriceWarning :price="fields.price" :last="item.price" />
    <template v-if="mayRevalue">
      <label class="check">
        <input v-model="revalue" type="checkbox" />
        {{ t('stock.revalue', { pieces: item.onHand, from: format.money(item.value), to: format.money(newValue) }) }}
      </label>
      <EntryFields v-if="revalue" v-model="note" />
    </template>
  </AppDialog>
</template>
