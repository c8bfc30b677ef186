<script setup lang="ts">
import { computed, reactive, ref, watch } from 'vue'
import { usualStockSize } from '../../shared/material-defaults.ts'
import AppDialog from '../components/AppDialog.vue'
import MaterialSelect from '../components/MaterialSelect.vue'
import NumberField from '../components/NumberField.vue'
import SizeFields from '../components/SizeFields.vue'
import TextField from '../components/TextField.vue'
import { useNotices } from '../stores/notices.ts'
import { useLocale } from '../stores/settings.ts'
import { useWorkshop } from '../stores/workshop.ts'

const props = defineProps<{ offcut: boolean; materialId?: number }>()
const { t, format } = useLocale()
const [workshop, notices] = [useWorkshop(), useNotices()]
const chosenId = ref(props.materialId ?? workshop.materials[0].id)
const kind = computed(() => workshop.material(chosenId.value)!.kind)
const fields = reactive({
  length: null as number | null,
  width: null as number | null,
  quantity: Number(props.offcut),
  price: null as number | null,
  location: '',
})

watch(kind, (now) => Object.assign(fields, { width: null }, !props.offcut && usualStockSize(now, format.value.unit)), {
  immediate: true,
})

async function add(): Promise<void> {
  const row = {
    ...fields,
    materialId: chosenId.value,
    length: fields.length!,
    price: fields.price ?? undefined,
    offcut: props.offcut,
  }
  const [{ code }] = await workshop.change('stock.add', { rows: [row] })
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
        :kind
        :hint="workshop.material(chosenId)!.grain ? t('stock.alongGrain') : undefined"
      />
      <NumberField
        v-model="fields.quantity"
        :kind="offcut ? 'quantity' : 'count'"
        :label="t('common.quantity')"
        :hint="offcut ? undefined : t('stock.zeroHint')"
      />
      <NumberField v-if="!offcut" v-model="fields.price" kind="money" optional :label="t('stock.priceEach')" />
      <TextField v-model="fields.location" :label="t('common.location')" />
    </div>
  </AppDialog>
</template>
