<script setup lang="ts">
import { reactive, ref, watch } from 'vue'
import type { Material } from '../../shared/api/materials.ts'
import type { Kind } from '../../shared/cutting/job.ts'
import { defaultSettings, usualStockSize } from '../../shared/material-defaults.ts'
import AppDialog from '../components/AppDialog.vue'
import NumberField from '../components/NumberField.vue'
import SegmentedChoice from '../components/SegmentedChoice.vue'
import SizeFields from '../components/SizeFields.vue'
import TextField from '../components/TextField.vue'
import { useLocale } from '../stores/settings.ts'
import { useWorkshop } from '../stores/workshop.ts'

/** A material and its first stock size. For a `quick` job every field starts filled in, so that Enter is enough. */
const props = defineProps<{ name?: string; quick?: boolean }>()
const emit = defineEmits<{ created: [material: Material] }>()
const { t, format } = useLocale()
const workshop = useWorkshop()
const kind = ref<Kind>('panels')
const fields = reactive({ name: props.name ?? '', thickness: null as number | null, grain: false, kerf: 0, trim: 0 })
const stock = reactive({
  length: 0 as number | null,
  width: null as number | null,
  quantity: 0,
  price: null as number | null,
})
let created: Material | undefined

function freeName(of: Kind): string {
  const base = t(`materials.quickName.${of}`)
  let name = base
  for (let copy = 2; workshop.materials.some((material) => material.name === name); copy++) name = `${base} ${copy}`
  return name
}

watch(
  kind,
  (now, before) => {
    const { kerf, trim } = defaultSettings(now, format.value.unit)
    const { length, width = null } = usualStockSize(now, format.value.unit)
    Object.assign(fields, { kerf, trim }, now === 'bars' && { thickness: null, grain: false })
    Object.assign(stock, { length, width })
    if (props.quick && (!before || fields.name === freeName(before))) fields.name = freeName(now)
  },
  { immediate: true },
)

async function create(): Promise<void> {
  // If the size was refused, the material is there already.
  created = created
    ? await workshop.change('materials.update', { id: created.id, ...fields })
    : await workshop.change('materials.create', { kind: kind.value, ...fields })
  await workshop.change('stock.add', {
    rows: [{ ...stock, materialId: created.id, length: stock.length!, price: stock.price ?? 0, offcut: false }],
  })
  emit('created', created)
}
</script>

<template>
  <AppDialog
    :title="t(quick ? 'orders.quick' : 'materials.new')"
    :action="t(quick ? 'materials.toParts' : 'shell.add')"
    :submit="create"
  >
    <SegmentedChoice
      v-model="kind"
      :label="t('materials.kind')"
      :options="(['panels', 'bars'] as const).map((value) => ({ value, label: t(`common.kind.${value}`) }))"
    />
    <div class="fields">
      <TextField v-model="fields.name" required :label="t('common.name')" :class="{ whole: kind === 'bars' }" />
      <NumberField
        v-if="kind === 'panels'"
        v-model="fields.thickness"
        kind="length"
        optional
        :label="t('common.thickness')"
      />
      <SizeFields
        v-model:length="stock.length"
        v-model:width="stock.width"
        :kind
        :length-label="t('materials.stockLength', { kind })"
        :width-label="t('materials.stockWidth')"
      />
      <NumberField v-model="fields.kerf" kind="gap" :label="t('materials.kerf')" />
      <NumberField v-model="fields.trim" kind="gap" :label="t('materials.trim')" />
      <NumberField v-model="stock.price" kind="money" optional :label="t('stock.priceEach')" />
      <NumberField v-if="!quick" v-model="stock.quantity" kind="count" :label="t('common.onHand')" />
    </div>
    <label v-if="kind === 'panels'" class="check"
      ><input v-model="fields.grain" type="checkbox" />{{ t('materials.grain') }}</label
    >
  </AppDialog>
</template>
