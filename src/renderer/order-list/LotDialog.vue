<script setup lang="ts">
import { computed, ref } from 'vue'
import { useRouter } from 'vue-router'
import type { OrderSummary } from '../../shared/api/orders.ts'
import { LIMITS } from '../../shared/limits.ts'
import AppDialog from '../components/AppDialog.vue'
import NumberField from '../components/NumberField.vue'
import SelectField from '../components/SelectField.vue'
import { useQuery } from '../composables/query.ts'
import { call } from '../host.ts'
import { useLocale } from '../stores/settings.ts'
import { useWorkshop } from '../stores/workshop.ts'

/** Adds a lot of a chosen product to `orderId`, or starts a new order with a lot of `product`. */
const props = defineProps<{ orderId?: number; product?: OrderSummary }>()
const { t } = useLocale()
const [workshop, router] = [useWorkshop(), useRouter()]
const products = useQuery(() => call('orders.list', { show: 'products' }))
const chosenId = ref(props.product?.id)
const productId = computed({ get: () => chosenId.value ?? products.value?.[0]?.id, set: (id) => (chosenId.value = id) })
const lot = ref(1)
let id = props.orderId

async function add(): Promise<void> {
  id ??= (await call('orders.create', { name: `${lot.value} × ${props.product!.name}`.slice(0, LIMITS.nameLength) })).id
  await workshop.change('orders.addProduct', { id, productId: productId.value!, lot: lot.value })
  if (props.product) await router.push(`/orders/${id}`)
}
</script>

<template>
  <AppDialog
    v-if="products"
    :title="product?.name ?? t('order.addProduct')"
    :action="t(product ? 'products.order' : 'shell.add')"
    :submit="add"
    :disabled="!productId"
  >
    <p v-if="products.length === 0">{{ t('products.emptyText') }}</p>
    <template v-else>
      <SelectField
        v-if="!product"
        v-model="productId"
        :label="t('products.product')"
        :options="products.map(({ id: value, name }) => ({ value, label: name }))"
      />
      <NumberField v-model="lot" kind="quantity" :label="t('products.lot')" />
    </template>
  </AppDialog>
</template>
