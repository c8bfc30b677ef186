<script setup lang="ts">
import { computed, reactive, ref, watch } from 'vue'
import type { Material } from '../../shared/api/materials.ts'
import type { Kind } from '../../shared/cutting/job.ts'
import { DISPLAY_UNITS, type DisplayUnit, isImperial } from '../../shared/format.ts'
import { defaultSettings, usualStockSize } from '../../shared/material-defaults.ts'
import { fold } from '../../shared/search-text.ts'
import AppDialog from '../components/AppDialog.vue'
import NumberField from '../components/NumberField.vue'
import SegmentedChoice from '../components/SegmentedChoice.vue'
import SelectField from '../components/SelectField.vue'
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
const fields = reactive({
  name: props.name ?? '',
  thickness: null as number | null,
  unit: null as DisplayUnit | null,
  grain: false,
  kerf: 0,
  trim: 0,
})
const stock = reactive({
  length: 0 as number | null,
  width: null as number | null,
  quantity: 0,
  price: null as number | null,
})
const unit = computed({
  get: () => fields.unit ?? format.value.unit,
  set: (chosen) => (fields.unit = chosen === format.value.unit ? null : chosen),
})
let created: Material | undefined

const usualName = (of: Kind): string => t(`materials.quickName.${of}`)

watch(
  [kind, () => isImperial(unit.value)],
  ([now], [before]) => {
    const { kerf, trim } = defaultSettings(now, unit.value)
    const { length, width = null } = usualStockSize(now, unit.value)
    Object.assign(fields, { kerf, trim }, now === 'bars' && { thickness: null, grain: false })
    Object.assign(stock, { length, width })
    if (!props.quick || (before && fields.name !== usualName(before))) return
    // A second material gets a name of the user's own, not a number.
    fields.name = workshop.materials.some(({ name }) => fold(name) === fold(usualName(now))) ? '' : usualName(now)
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
    <div class="row apart">
      <SegmentedChoice
        v-model="kind"
        :label="t('materials.kind')"
        :options="(['panels', 'bars'] as const).map((value) => ({ value, label: t(`common.kind.${value}`) }))"
      />
      <SelectField
        v-if="!quick || workshop.materials.length > 0"
        v-model="unit"
        hide-label
        :label="t('materials.unit')"
        :options="DISPLAY_UNITS.map((value) => ({ value, label: t(`settings.unit.${value}`) }))"
      />
    </div>
    <div class="fields">
      <TextField v-model="fields.name" required :label="t('common.name')" :class="{ whole: kind === 'bars' }" />
      <NumberField
        v-if="kind === 'panels'"
        v-model="fields.thickness"
        kind="length"
        :material="fields"
        optional
        :label="t('common.thickness')"
      />
      <SizeFields
        v-model:length="stock.length"
        v-model:width="stock.width"
        :kind
        :material="fields"
        :length-label="t('materials.stockLength', { kind })"
        :width-label="t('materials.stockWidth')"
      />
      <NumberField v-model="fields.kerf" kind="gap" :material="fields" :label="t('materials.kerf')" />
      <NumberField v-model="fields.trim" kind="gap" :material="fields" :label="t('materials.trim')" />
      <NumberField v-model="stock.price" kind="money" optional :label="t('stock.priceEach')" />
      <NumberField v-if="!quick" v-model="stock.quantity" kind="count" :label="t('common.onHand')" />
    </div>
    <label v-if="kind === 'panels'" class="check"
      ><input v-model="fields.grain" type="checkbox" />{{ t('materials.grain') }}</label
    >
  </AppDialog>
</template>
