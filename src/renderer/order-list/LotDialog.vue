<script setup lang="ts">
import { computed, ref, useTemplateRef } from 'vue'
import { useRouter } from 'vue-router'
import type { OrderSummary } from '../../shared/api/orders.ts'
import { sum } from '../../shared/collections.ts'
import { LIMITS } from '../../shared/limits.ts'
import AppDialog from '../components/AppDialog.vue'
import NumberField from '../components/NumberField.vue'
import SelectField from '../components/SelectField.vue'
import { useQuery } from '../composables/query.ts'
import { call } from '../host.ts'
import { useLocale } from '../stores/settings.ts'
import { useWorkshop } from '../stores/workshop.ts'
import UnitsTable from './UnitsTable.vue'

/** Adds a chosen product to `orderId`, or starts a new order of `product`: a lot, or a table of sizes if it has parameters. */
const props = defineProps<{ orderId?: number; product?: OrderSummary }>()
const { t } = useLocale()
const [workshop, router] = [useWorkshop(), useRouter()]
const table = useTemplateRef('table')
const products = useQuery(() => call('orders.list', { show: 'products' }))
const chosenId = ref(props.product?.id)
const productId = computed({ get: () => chosenId.value ?? products.value?.[0]?.id, set: (id) => (chosenId.value = id) })
const chosen = useQuery(() => (productId.value ? call('orders.get', { id: productId.value }) : undefined))
const material = computed(() => workshop.material(chosen.value?.lines.find((line) => line.materialId)?.materialId))
const lot = ref(1)

async function add(): Promise<void> {
  const units = table.value?.units()
  const wanted = { productId: chosen.value!.id, ...(units ? { units } : { lot: lot.value }) }
  if (props.orderId) return workshop.change('orders.addProduct', { id: props.orderId, ...wanted })
  const count = units ? sum(units, ({ quantity }) => quantity) : lot.value
  const { id } = await call('orders.create', { name: `${count} × ${chosen.value!.name}`.slice(0, LIMITS.nameLength) })
  try {
    await call('orders.addProduct', { id, ...wanted })
  } catch (error) {
    await call('orders.remove', { id })
    throw error
  }
  await router.push(`/orders/${id}`)
}
</script>

<template>
  <AppDialog
    v-if="chosen || products?.length === 0"
    :title="product?.name ?? t('order.addProduct')"
    :action="t(product ? 'products.order' : 'shell.add')"
    :submit="add"
    :disabled="!chosen || chosen.id !== productId"
    :size="chosen?.parameters.length ? 'medium' : undefined"
  >
    <p v-if="!chosen">{{ t('products.emptyText') }}</p>
    <template v-else>
      <SelectField
        v-if="!product"
        v-model="productId"
        :label="t('products.product')"
        :options="(products ?? []).map(({ id: value, name }) => ({ value, label: name }))"
      />
      <UnitsTable
        v-if="chosen.parameters.length > 0"
        ref="table"
        :key="chosen.id"
        :parameters="chosen.parameters"
        :material
      />
      <NumberField v-else v-model="lot" kind="quantity" :label="t('products.lot')" />
    </template>
  </AppDialog>
</template>
