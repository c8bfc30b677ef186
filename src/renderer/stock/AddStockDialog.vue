<script setup lang="ts">
import { computed, reactive, ref, watch } from 'vue'
import { minBy } from '../../shared/collections.ts'
import { usualStockSize } from '../../shared/material-defaults.ts'
import AppDialog from '../components/AppDialog.vue'
import MaterialSelect from '../components/MaterialSelect.vue'
import NumberField from '../components/NumberField.vue'
import SizeFields from '../components/SizeFields.vue'
import TextField from '../components/TextField.vue'
import { useQuery } from '../composables/query.ts'
import { call } from '../host.ts'
import EntryDayField from '../ledger/EntryDayField.vue'
import { useNotices } from '../stores/notices.ts'
import { useLocale } from '../stores/settings.ts'
import { useWorkshop } from '../stores/workshop.ts'
import PriceWarning from './PriceWarning.vue'

const props = defineProps<{ offcut: boolean; materialId?: number }>()
const { t, format } = useLocale()
const [workshop, notices] = [useWorkshop(), useNotices()]
const chosenId = ref(props.materialId ?? workshop.materials[0].id)
const material = computed(() => workshop.material(chosenId.value)!)
const unit = computed(() => format.value.of(material.value).unit)
const day = ref<string>()
const fields = reactive({
  length: null as number | null,
  width: null as number | null,
  quantity: Number(props.offcut),
  price: null as number | null,
  location: '',
})

watch(
  [() => material.value.kind, unit],
  ([kind]) => Object.assign(fields, { width: null }, !props.offcut && usualStockSize(kind, unit.value)),
  { immediate: true },
)

const sizes = useQuery(() => (props.offcut ? undefined : call('stock.list', { offcut: false })))
/** Of this size or, for a new one, of the material's nearest in proportion. */
const lastPrice = computed(() => {
  const extent = ({ length, width }: Pick<typeof fields, 'length' | 'width'>): number => (length ?? 0) * (width ?? 1)
  const priced = sizes.value?.filter(({ materialId, price }) => materialId === chosenId.value && price > 0) ?? []
  const nearest = minBy(priced, (item) => Math.abs(extent(item) - extent(fields)))
  return nearest ? Math.round((nearest.price * extent(fields)) / extent(nearest)) : 0
})

async function add(): Promise<void> {
  const row = {
    ...fields,
    materialId: chosenId.value,
    length: fields.length!,
    price: fields.price ?? undefined,
    offcut: props.offcut,
  }
  const [{ code }] = await workshop.change('stock.add', { rows: [row], day: day.value })
  notices.tell(t('stock.added', { code }))
}
</script>

<template>
  <AppDialog :title="t(offcut ? 'stock.addOffcut' : 'stock.addSize')" :action="t('shell.add')" :submit="add">
    <MaterialSelect v-model="chosenId" />
    <div class="fields">
      <SizeFields
        v-model:length="fields.length"
        v-model:width="fields.width"
        :kind="material.kind"
        :material
        :hint="material.grain ? t('stock.alongGrain') : undefined"
      />
      <NumberField
        v-model="fields.quantity"
        :kind="offcut ? 'quantity' : 'count'"
        :label="t('common.quantity')"
        :hint="offcut ? undefined : t('stock.zeroHint')"
      />
      <NumberField v-if="!offcut" v-model="fields.price" kind="money" optional :label="t('stock.priceEach')" />
      <TextField v-model="fields.location" :label="t('common.location')" />
      <EntryDayField v-model="day" />
    </div>
    <PriceWarning v-if="fields.price !== null" :price="fields.price" :last="lastPrice" />
  </AppDialog>
</template>
