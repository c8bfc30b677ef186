<script setup lang="ts">
import { shallowRef } from 'vue'
import type { ExpectedReceipt, Item, PurchaseRow } from '../../shared/api/stock.ts'
import { sum } from '../../shared/collections.ts'
import AppPage from '../components/AppPage.vue'
import EmptyState from '../components/EmptyState.vue'
import TableExport from '../components/TableExport.vue'
import { useQuery } from '../composables/query.ts'
import { call } from '../host.ts'
import { useItemNames } from '../stock/item-facts.ts'
import MoveDialog from '../stock/MoveDialog.vue'
import { usePlanning } from '../stores/planning.ts'
import { useLocale } from '../stores/settings.ts'
import { useWorkshop } from '../stores/workshop.ts'
import ExpectDialog from './ExpectDialog.vue'

const { t, format } = useLocale()
const [workshop, planning] = [useWorkshop(), usePlanning()]
const list = useQuery(() => call('purchases.list', {}))
const ordering = shallowRef<PurchaseRow>()
const arriving = shallowRef<{ expected: ExpectedReceipt; item: Item }>()

const itemOf = ({ itemId }: ExpectedReceipt): Item => list.value!.rows.find(({ item }) => item.id === itemId)!.item
const { nameOf } = useItemNames()
const costOf = ({ item, toBuy }: PurchaseRow): number => toBuy * item.price
</script>

<template>
  <AppPage :title="t('nav.purchases')" :about="t('purchases.about')">
    <template #actions><TableExport :write="(as) => call('export.purchases', { format: as })" /></template>
    <EmptyState v-if="list?.rows.length === 0" :title="t('stock.empty')" :text="t('purchases.emptyText')" />
    <template v-else-if="list">
      <p v-if="list.unplannedOrders.length > 0" class="banner warn">
        {{ t('purchases.unplanned', { count: list.unplannedOrders.length }) }}
        <button @click="planning.start({ orderIds: list.unplannedOrders.map(({ id }) => id) })">
          {{ t('orders.planTogether', { count: list.unplannedOrders.length }) }}
        </button>
      </p>
      <div class="card flush">
        <table>
          <thead>
            <tr>
              <th>{{ t('common.material') }}</th>
              <th
                v-for="key in [
                  'purchases.planned',
                  'purchases.estimated',
                  'stock.minimum',
                  'common.onHand',
                  'purchases.expected',
                  'purchases.toBuy',
                  'purchases.cost',
                ] as const"
                :key
                class="number"
              >
                {{ t(key) }}
              </th>
              <th>
                <span class="unseen">{{ t('shell.actions') }}</span>
              </th>
            </tr>
          </thead>
          <tbody>
            <tr v-for="row in list.rows.toSorted((a, b) => Math.sign(b.toBuy) - Math.sign(a.toBuy))" :key="row.item.id">
              <th scope="row">{{ nameOf(row.item) }}</th>
              <td
                v-for="(count, column) in [row.planned, row.estimated, row.item.minimum, row.item.onHand, row.expected]"
                :key="column"
                class="number"
              >
                {{ count ? format.number(count) : '–' }}
              </td>
              <td class="number">
                <span :class="{ 'badge warn': row.toBuy > 0 }">{{ row.toBuy ? format.number(row.toBuy) : '–' }}</span>
              </td>
              <td class="number">{{ costOf(row) ? format.money(costOf(row)) : '–' }}</td>
              <td class="tight">
                <button class="link" @click="ordering = row">{{ t('purchases.expect') }}</button>
              </td>
            </tr>
          </tbody>
          <tfoot>
            <tr>
              <th scope="row" colspan="7">{{ t('common.total') }}</th>
              <td class="number">{{ format.money(sum(list.rows, costOf)) }}</td>
              <td />
            </tr>
          </tfoot>
        </table>
      </div>
      <section v-if="list.expected.length > 0" class="card flush">
        <h2>{{ t('purchases.expected') }}</h2>
        <table>
          <tbody>
            <tr v-for="receipt in list.expected" :key="receipt.id">
              <th scope="row">{{ format.number(receipt.quantity) }} × {{ nameOf(itemOf(receipt)) }}</th>
              <td>{{ t('purchases.arrives') }} {{ format.day(receipt.due) }}</td>
              <td class="tight">
                <button class="link" @click="arriving = { expected: receipt, item: itemOf(receipt) }">
                  {{ t('stock.receive') }}
                </button>
              </td>
              <td class="tight">
                <button class="link" @click="workshop.change('purchases.cancel', { id: receipt.id })">
                  {{ t('shell.remove') }}
                </button>
              </td>
            </tr>
          </tbody>
        </table>
      </section>
    </template>
    <ExpectDialog v-if="ordering" :row="ordering" @close="ordering = undefined" />
    <MoveDialog v-if="arriving" v-bind="arriving" move="receive" @close="arriving = undefined" />
  </AppPage>
</template>
