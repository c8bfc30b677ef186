<script setup lang="ts">
import { FileUp, Play, Plus, Zap } from 'lucide-vue-next'
import { computed, ref, shallowRef } from 'vue'
import { RouterLink, useRouter } from 'vue-router'
import type { FileData } from '../../shared/api/operation.ts'
import AppPage from '../components/AppPage.vue'
import EmptyState from '../components/EmptyState.vue'
import SegmentedChoice from '../components/SegmentedChoice.vue'
import TextField from '../components/TextField.vue'
import { useListFile } from '../composables/list-file.ts'
import { useQuery } from '../composables/query.ts'
import { call } from '../host.ts'
import ImportDialog from '../import/ImportDialog.vue'
import { useCommands } from '../stores/commands.ts'
import { usePlanning } from '../stores/planning.ts'
import { useLocale } from '../stores/settings.ts'
import { useWorkshop } from '../stores/workshop.ts'
import OrderStatus from './OrderStatus.vue'
import QuickJobDialog from './QuickJobDialog.vue'
import WelcomePanel from './WelcomePanel.vue'

const { t, format } = useLocale()
const [workshop, planning, commands, router] = [useWorkshop(), usePlanning(), useCommands(), useRouter()]
const show = ref<'open' | 'finished'>('open')
const text = ref('')
const ticked = ref<number[]>([])
const quick = ref(false)
const importing = shallowRef<FileData>()
const chooseFile = useListFile((file) => (importing.value = file))

const orders = useQuery(() => call('orders.list', { show: show.value, text: text.value }))
const selected = computed(() => (orders.value ?? []).map(({ id }) => id).filter((id) => ticked.value.includes(id)))
const anyClient = computed(() => orders.value?.some(({ client }) => client))
const brandNew = computed(
  () => workshop.materials.length === 0 && orders.value?.length === 0 && show.value === 'open' && text.value === '',
)

const planSelected = (): Promise<void> | false =>
  selected.value.length > 0 && planning.start({ orderIds: selected.value })
commands.offer('plan', planSelected)
</script>

<template>
  <AppPage :title="t(brandNew ? 'welcome.title' : 'nav.orders')" :about="brandNew ? t('welcome.about') : undefined">
    <template v-if="!brandNew" #actions>
      <button @click="quick = true"><Zap />{{ t('orders.quick') }}</button>
      <button @click="chooseFile"><FileUp />{{ t('shell.import') }}</button>
      <button class="primary" @click="commands.run('newOrder')"><Plus />{{ t('orders.new') }}</button>
    </template>
    <WelcomePanel v-if="brandNew" @quick="quick = true" @import="chooseFile" />
    <template v-else-if="orders">
      <div class="row filters">
        <SegmentedChoice
          v-model="show"
          :label="t('order.status')"
          :options="(['open', 'finished'] as const).map((value) => ({ value, label: t(`orders.show.${value}`) }))"
        />
        <TextField v-model="text" type="search" :label="t('shell.search')" />
        <button
          v-if="show === 'open' && orders.length > 1"
          class="together"
          :disabled="selected.length === 0"
          @click="planSelected"
        >
          <Play />{{ t('orders.planTogether', { count: selected.length }) }}
        </button>
      </div>
      <EmptyState
        v-if="orders.length === 0"
        :title="t(text ? 'shell.noMatch' : `orders.empty.${show}`)"
        :text="t(text ? 'shell.noMatchText' : `orders.emptyText.${show}`)"
      />
      <div v-else class="card flush">
        <table>
          <thead>
            <tr>
              <th v-if="show === 'open'" class="tight">
                <input
                  type="checkbox"
                  :aria-label="t('orders.selectAll')"
                  :checked="selected.length === orders.length"
                  @change="ticked = selected.length === orders.length ? [] : orders.map(({ id }) => id)"
                />
              </th>
              <th>{{ t('common.order') }}</th>
              <th v-if="anyClient">{{ t('order.client') }}</th>
              <th>{{ t('order.due') }}</th>
              <th class="number">{{ t('order.parts') }}</th>
              <th class="number">{{ t('order.cut') }}</th>
              <th>{{ t('order.status') }}</th>
              <th>{{ t('orders.plan') }}</th>
            </tr>
          </thead>
          <tbody>
            <tr v-for="order in orders" :key="order.id">
              <td v-if="show === 'open'" class="tight">
                <input v-model="ticked" type="checkbox" :value="order.id" :aria-label="order.name" />
              </td>
              <th scope="row">
                <RouterLink :to="`/orders/${order.id}`">{{ order.name }}</RouterLink>
              </th>
              <td v-if="anyClient">{{ order.client }}</td>
              <td>{{ order.due ? format.day(order.due) : '–' }}</td>
              <td class="number">{{ format.number(order.parts) }}</td>
              <td class="number">{{ format.number(order.partsCut) }}</td>
              <td><OrderStatus :order /></td>
              <td>
                <RouterLink v-if="order.planId" :to="`/plans/${order.planId}`">{{
                  t('common.plan', { id: order.planId })
                }}</RouterLink>
              </td>
            </tr>
          </tbody>
        </table>
      </div>
    </template>
    <QuickJobDialog v-if="quick" @close="quick = false" />
    <ImportDialog
      v-if="importing"
      :source="importing"
      target="parts"
      @imported="router.push(`/orders/${$event.orderId}`)"
      @close="importing = undefined"
    />
  </AppPage>
</template>

<style scoped>
.together {
  margin-left: auto;
}
</style>
