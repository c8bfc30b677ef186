<script setup lang="ts">
import { Plus } from 'lucide-vue-next'
import { shallowRef } from 'vue'
import { RouterLink, useRouter } from 'vue-router'
import type { OrderSummary } from '../../shared/api/orders.ts'
import AppPage from '../components/AppPage.vue'
import EmptyState from '../components/EmptyState.vue'
import { useQuery } from '../composables/query.ts'
import { call } from '../host.ts'
import { useLocale } from '../stores/settings.ts'
import LotDialog from './LotDialog.vue'

const { t, format } = useLocale()
const router = useRouter()
const products = useQuery(() => call('orders.list', { show: 'products' }))
const ordering = shallowRef<OrderSummary>()

async function create(): Promise<void> {
  await router.push(`/products/${(await call('orders.create', { product: true })).id}`)
}
</script>

<template>
  <AppPage :title="t('nav.products')" :about="t('products.about')">
    <template #actions
      ><button class="primary" @click="create"><Plus />{{ t('products.new') }}</button></template
    >
    <EmptyState v-if="products?.length === 0" :title="t('products.empty')" :text="t('products.emptyText')" />
    <div v-else-if="products" class="card flush">
      <table>
        <thead>
          <tr>
            <th>{{ t('products.product') }}</th>
            <th class="number">{{ t('order.parts') }}</th>
            <th>
              <span class="unseen">{{ t('shell.actions') }}</span>
            </th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="product in products" :key="product.id">
            <th scope="row">
              <RouterLink :to="`/products/${product.id}`">{{ product.name }}</RouterLink>
            </th>
            <td class="number">{{ format.number(product.parts) }}</td>
            <td class="tight">
              <button class="link" @click="ordering = product">
                {{ t(product.parameters.length > 0 ? 'products.orderSizes' : 'products.orderLot') }}
              </button>
            </td>
          </tr>
        </tbody>
      </table>
    </div>
    <LotDialog v-if="ordering" :product="ordering" @close="ordering = undefined" />
  </AppPage>
</template>
