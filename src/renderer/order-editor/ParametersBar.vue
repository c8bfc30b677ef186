<script setup lang="ts">
import { Plus, X } from 'lucide-vue-next'
import { reactive, ref } from 'vue'
import type { Material } from '../../shared/api/materials.ts'
import { MOST_PARAMETERS, type Order, type Parameter, PARAMETER_NAME } from '../../shared/api/orders.ts'
import { Refusal } from '../../shared/errors.ts'
import AppDialog from '../components/AppDialog.vue'
import NumberField from '../components/NumberField.vue'
import SegmentedChoice from '../components/SegmentedChoice.vue'
import TextField from '../components/TextField.vue'
import { useLocale } from '../stores/settings.ts'
import { useWorkshop } from '../stores/workshop.ts'
import type { OrderLines } from './lines.ts'

/** `material` gives the unit of the sizes. */
const props = defineProps<{ product: Order; lines: OrderLines; material?: Material }>()
const { t } = useLocale()
const workshop = useWorkshop()
const adding = ref(false)
const fields = reactive({ name: '', kind: 'length' as Parameter['kind'], value: null as number | null })

async function save(parameters: Parameter[]): Promise<void> {
  if (await props.lines.flush()) await workshop.change('products.setParameters', { id: props.product.id, parameters })
}

function startAdding(): void {
  const taken = props.product.parameters.map(({ name }) => name.toUpperCase())
  const name =
    t('products.usualParameters')
      .split(' ')
      .find((usual) => !taken.includes(usual)) ?? ''
  Object.assign(fields, { name, kind: 'length', value: null })
  adding.value = true
}

async function add(): Promise<void> {
  const name = fields.name.trim()
  if (!PARAMETER_NAME.test(name)) throw new Refusal('products.parameterName')
  await save([...props.product.parameters, { name, kind: fields.kind, value: fields.value! }])
}
</script>

<template>
  <div class="row parameters">
    <div v-for="(parameter, index) in product.parameters" :key="parameter.name" class="parameter">
      <strong aria-hidden="true">{{ parameter.name }}</strong>
      <NumberField
        :model-value="parameter.value"
        :kind="parameter.kind === 'length' ? 'gap' : 'count'"
        :material
        :label="parameter.name"
        hide-label
        @update:model-value="save(product.parameters.with(index, { ...parameter, value: $event }))"
      />
      <button
        class="quiet icon"
        :aria-label="t('products.removeParameter', { name: parameter.name })"
        @click="save(product.parameters.toSpliced(index, 1))"
      >
        <X />
      </button>
    </div>
    <button v-if="product.parameters.length < MOST_PARAMETERS" @click="startAdding">
      <Plus />{{ t('products.addParameter') }}
    </button>
    <span class="small muted">{{ t('products.parametersHint', { name: product.parameters[0]?.name ?? 'NONE' }) }}</span>
    <AppDialog
      v-if="adding"
      :title="t('products.addParameter')"
      :action="t('shell.add')"
      :submit="add"
      @close="adding = false"
    >
      <div class="fields">
        <TextField v-model="fields.name" required :label="t('common.name')" />
        <NumberField
          :key="fields.kind"
          v-model="fields.value"
          :kind="fields.kind === 'length' ? 'gap' : 'count'"
          :material
          :label="t('products.usualValue')"
        />
      </div>
      <SegmentedChoice
        v-model="fields.kind"
        :label="t('products.parameterKind')"
        :options="(['length', 'count'] as const).map((value) => ({ value, label: t(`products.kind.${value}`) }))"
        @update:model-value="fields.value = null"
      />
    </AppDialog>
  </div>
</template>

<style scoped>
.parameter {
  display: grid;
  grid-template-columns: auto 104px auto;
  align-items: center;
}

strong {
  margin-right: 6px;
}
</style>
