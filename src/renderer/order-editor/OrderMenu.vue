<script setup lang="ts">
import { computed, ref } from 'vue'
import { useRouter } from 'vue-router'
import type { Order } from '../../shared/api/orders.ts'
import { LIMITS } from '../../shared/limits.ts'
import ActionMenu from '../components/ActionMenu.vue'
import AppDialog from '../components/AppDialog.vue'
import FormField from '../components/FormField.vue'
import { call } from '../host.ts'
import LotDialog from '../order-list/LotDialog.vue'
import QuoteDialog from '../quote/QuoteDialog.vue'
import { useNotices } from '../stores/notices.ts'
import { useLocale } from '../stores/settings.ts'
import { useWorkshop } from '../stores/workshop.ts'
import type { OrderLines } from './lines.ts'

const props = defineProps<{ order: Order; lines: OrderLines }>()
const { t } = useLocale()
const [workshop, notices, router] = [useWorkshop(), useNotices(), useRouter()]
const addingProduct = ref(false)
const quoting = ref(false)
const notes = ref<string>()
const listOf = (product: boolean): string => (product ? '/products' : '/orders')

async function copy(product: boolean): Promise<void> {
  if (!(await props.lines.flush())) return
  const { id, name } = props.order
  const newName = product === props.order.product ? t('order.copyName', { name }).slice(0, LIMITS.nameLength) : name
  await router.push(`${listOf(product)}/${(await call('orders.copy', { id, name: newName, product })).id}`)
}

async function remove(): Promise<void> {
  const { id, name, product } = props.order
  if (
    !(await notices.confirm({
      title: t('order.deleteTitle', { name }),
      text: t('order.deleteText'),
      action: t('order.delete'),
      danger: true,
    }))
  )
    return
  await call('orders.remove', { id })
  await router.replace(listOf(product))
}

const actions = computed(() => {
  const { id, product, status, plans, planId } = props.order
  const inLedger = plans.some((plan) => plan.status !== 'open')
  const closed = status === 'closed'
  return [
    { label: t('order.addProduct'), run: () => (addingProduct.value = true), hidden: product },
    { label: t('quote.menu'), run: async () => (quoting.value = await props.lines.flush()), hidden: !planId },
    { label: t('order.notes'), run: () => (notes.value = props.order.notes) },
    { label: t('order.copy'), run: () => copy(product) },
    { label: t('order.saveAsProduct'), run: () => copy(true), hidden: product },
    {
      label: t(closed ? 'order.reopen' : 'order.close'),
      run: () => workshop.change('orders.update', { id, closed: !closed }),
      hidden: product,
    },
    { label: t('order.delete'), run: remove, hidden: inLedger },
  ]
})
</script>

<template>
  <ActionMenu :label="t('order.more')" :actions />
  <LotDialog v-if="addingProduct" :order-id="order.id" @close="addingProduct = false" />
  <QuoteDialog v-if="quoting && order.planId" :plan-id="order.planId" :order-id="order.id" @close="quoting = false" />
  <AppDialog
    v-if="notes !== undefined"
    :title="t('order.notes')"
    :action="t('shell.save')"
    :submit="() => workshop.change('orders.update', { id: order.id, notes })"
    @close="notes = undefined"
  >
    <FormField v-slot="control" :label="t('order.notes')" hide-label>
      <textarea v-model="notes" v-bind="control" rows="7" maxlength="4000" />
    </FormField>
  </AppDialog>
</template>
