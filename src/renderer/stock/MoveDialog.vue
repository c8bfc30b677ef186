<script setup lang="ts">
import { ref } from 'vue'
import type { ExpectedReceipt, Item } from '../../shared/api/stock.ts'
import AppDialog from '../components/AppDialog.vue'
import NumberField from '../components/NumberField.vue'
import EntryFields, { type EntryNote } from '../ledger/EntryFields.vue'
import { useLocale } from '../stores/settings.ts'
import { useWorkshop } from '../stores/workshop.ts'
import { useItemNames, usePlansHit } from './item-facts.ts'
import PriceWarning from './PriceWarning.vue'
import ReservedWarning from './ReservedWarning.vue'

export type Move = 'receive' | 'scrap' | 'correct'

const props = defineProps<{ item: Item; move: Move; expected?: ExpectedReceipt }>()
const { t } = useLocale()
const workshop = useWorkshop()
const quantity = ref(props.move === 'correct' ? props.item.onHand : (props.expected?.quantity ?? 1))
const price = ref(props.item.price)
const note = ref<EntryNote>({ reason: '' })
const { nameOf } = useItemNames()
const plansHit = usePlansHit(
  props.item,
  () => ({ receive: 0, scrap: quantity.value, correct: props.item.onHand - quantity.value })[props.move],
)

function record(): Promise<void> {
  const entry = { id: props.item.id, ...note.value }
  if (props.move === 'correct') return workshop.change('stock.correct', { ...entry, onHand: quantity.value })
  if (props.move === 'scrap') return workshop.change('stock.scrap', { ...entry, quantity: quantity.value })
  return workshop.change('stock.receive', {
    ...entry,
    quantity: quantity.value,
    price: price.value,
    expectedId: props.expected?.id,
  })
}
</script>

<template>
  <AppDialog
    :title="`${t(`stock.${move}`)}: ${item.code}`"
    :action="t(`stock.${move}`)"
    :submit="record"
    :danger="move === 'scrap'"
  >
    <p class="muted">
      {{ nameOf(item) }}.
      {{ t('stock.holding', { onHand: item.onHand, reserved: item.reserved }) }}
    </p>
    <div class="fields">
      <NumberField
        v-model="quantity"
        :kind="move === 'correct' ? 'count' : 'quantity'"
        :label="t(move === 'correct' ? 'stock.reallyThere' : 'common.quantity')"
      />
      <NumberField v-if="move === 'receive'" v-model="price" kind="money" :label="t('stock.priceEach')" />
    </div>
    <EntryFields v-model="note" />
    <PriceWarning :price :last="item.price" />
    <ReservedWarning :plan-ids="plansHit" />
  </AppDialog>
</template>
