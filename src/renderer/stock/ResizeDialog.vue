<script setup lang="ts">
import { reactive, ref } from 'vue'
import type { Item } from '../../shared/api/stock.ts'
import AppDialog from '../components/AppDialog.vue'
import NumberField from '../components/NumberField.vue'
import SizeFields from '../components/SizeFields.vue'
import EntryFields, { type EntryNote } from '../ledger/EntryFields.vue'
import { useNotices } from '../stores/notices.ts'
import { useLocale } from '../stores/settings.ts'
import { useWorkshop } from '../stores/workshop.ts'
import { useItemNames, usePlansHit } from './item-facts.ts'
import ReservedWarning from './ReservedWarning.vue'

const props = defineProps<{ item: Item }>()
const { t } = useLocale()
const [workshop, notices, { nameOf }] = [useWorkshop(), useNotices(), useItemNames()]
const { id, code, length, width, onHand, materialId } = props.item
const material = workshop.material(materialId)!
const size = reactive({ length, width })
const quantity = ref(onHand)
const note = ref<EntryNote>({ reason: '' })
const plansHit = usePlansHit(props.item, () => quantity.value)

async function resize(): Promise<void> {
  const resized = await workshop.change('stock.resize', {
    id,
    ...size,
    quantity: quantity.value || undefined,
    ...note.value,
  })
  if (resized.code !== code) notices.tell(t('stock.added', { code: resized.code }))
}
</script>

<template>
  <AppDialog :title="`${t('stock.resize')}: ${code}`" :action="t('shell.save')" :submit="resize">
    <p class="muted">{{ nameOf(item) }}. {{ t(item.offcut ? 'stock.resizeOffcut' : 'stock.resizeStandard') }}</p>
    <div class="fields">
      <SizeFields v-model:length="size.length" v-model:width="size.width" :kind="material.kind" :material />
      <NumberField
        v-if="onHand > 1"
        v-model="quantity"
        kind="quantity"
        :label="t('common.quantity')"
        :hint="t('stock.resizeSome')"
      />
    </div>
    <EntryFields v-model="note" />
    <ReservedWarning :plan-ids="plansHit" />
  </AppDialog>
</template>
