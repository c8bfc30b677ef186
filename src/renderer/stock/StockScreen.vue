<script setup lang="ts">
import { useEventListener } from '@vueuse/core'
import { ClipboardCheck, FileUp, Plus, Tag, Undo2 } from 'lucide-vue-next'
import { computed, reactive, ref, shallowRef } from 'vue'
import type { FileData } from '../../shared/api/operation.ts'
import type { Item } from '../../shared/api/stock.ts'
import { sum } from '../../shared/collections.ts'
import { fitsIn, trimmedSize } from '../../shared/cutting/job.ts'
import { trimOf } from '../../shared/material-defaults.ts'
import { fold } from '../../shared/search-text.ts'
import AppPage from '../components/AppPage.vue'
import EmptyState from '../components/EmptyState.vue'
import MaterialSelect from '../components/MaterialSelect.vue'
import NumberField from '../components/NumberField.vue'
import TableExport from '../components/TableExport.vue'
import TextField from '../components/TextField.vue'
import { useListFile } from '../composables/list-file.ts'
import { useQuery } from '../composables/query.ts'
import { call, printFile } from '../host.ts'
import ImportDialog from '../import/ImportDialog.vue'
import NewMaterialDialog from '../materials/NewMaterialDialog.vue'
import { useLocale } from '../stores/settings.ts'
import { useWorkshop } from '../stores/workshop.ts'
import AddStockDialog from './AddStockDialog.vue'
import CountDialog from './CountDialog.vue'
import { useItemNames } from './item-facts.ts'
import ItemTable from './ItemTable.vue'
import ScrappedDialog from './ScrappedDialog.vue'
import UnlikelyDialog from './UnlikelyDialog.vue'

/** The standard stock, or the rack. */
const props = defineProps<{ offcut: boolean }>()
const { t, format } = useLocale()
const workshop = useWorkshop()
const items = useQuery(() => call('stock.list', { offcut: props.offcut }))
const scrapped = useQuery(() => (props.offcut ? call('stock.scrapped', {}) : undefined))
const unlikelyIds = useQuery(() => (props.offcut ? call('stock.unlikely', {}) : undefined))
const unlikely = computed(() => new Set(unlikelyIds.value))
const { nameOf } = useItemNames()
const filter = reactive({
  text: '',
  materialId: undefined as number | undefined,
  length: null as number | null,
  width: null as number | null,
})
const adding = ref<'item' | 'material'>()
const opened = ref<'count' | 'scrapped' | 'unlikely'>()
const importing = shallowRef<FileData | { text: string }>()
const chooseFile = useListFile((file) => (importing.value = file))

useEventListener(document, 'paste', (event) => {
  const text = event.clipboardData?.getData('text/plain') ?? ''
  if (!text.includes('\t') || document.querySelector('dialog[open]')) return
  event.preventDefault()
  importing.value = { text }
})

function holdsWanted({ materialId, length, width }: Item): boolean {
  if (filter.length === null && filter.width === null) return true
  const material = workshop.material(materialId)!
  const usable = trimmedSize({ length, width: width ?? undefined, trim: trimOf(material, props.offcut) })
  const wanted = { length: filter.length ?? 0, width: filter.width ?? 0 }
  return fitsIn(wanted, usable, material.kind === 'panels' && !material.grain)
}

const shown = computed(() => {
  const words = fold(filter.text).split(' ')
  const matches = (item: Item): boolean => {
    const text = fold(
      `${item.code} ${item.location} ${nameOf(item)} ${item.defects.length > 0 ? t('stock.damaged') : ''}`,
    )
    return words.every((word) => text.includes(word))
  }
  const found = (items.value ?? []).filter(
    (item) =>
      (filter.materialId ?? item.materialId) === item.materialId &&
      holdsWanted(item) &&
      (!filter.text || matches(item)),
  )
  // The tightest fit is the one to take.
  return filter.length || filter.width
    ? found.sort((a, b) => a.length * (a.width ?? 1) - b.length * (b.width ?? 1))
    : found
})
const shownUnlikely = computed(() => shown.value.filter(({ id }) => unlikely.value.has(id)))
const about = computed(() =>
  t(props.offcut ? 'stock.rackSummary' : 'stock.summary', {
    pieces: sum(shown.value, ({ onHand }) => onHand),
    value: format.value.money(sum(shown.value, ({ value }) => value)),
  }),
)
</script>

<template>
  <AppPage :title="t(offcut ? 'nav.rack' : 'nav.stock')" :about>
    <template #actions>
      <template v-if="shown.length > 0">
        <button @click="opened = 'count'"><ClipboardCheck />{{ t('stock.count') }}</button>
        <button v-if="offcut" @click="printFile(call('export.offcutLabels', { itemIds: shown.map(({ id }) => id) }))">
          <Tag />{{ t('plan.labels') }}
        </button>
        <TableExport :write="(as) => call('export.stock', { format: as })" />
      </template>
      <button v-if="scrapped?.length" @click="opened = 'scrapped'"><Undo2 />{{ t('stock.scrapped') }}</button>
      <button @click="chooseFile"><FileUp />{{ t('shell.import') }}</button>
      <button class="primary" @click="adding = workshop.materials.length > 0 ? 'item' : 'material'">
        <Plus />{{ t(offcut ? 'stock.addOffcut' : 'stock.addSize') }}
      </button>
    </template>
    <EmptyState
      v-if="items?.length === 0"
      :title="t(offcut ? 'stock.rackEmpty' : 'stock.empty')"
      :text="t(offcut ? 'stock.rackEmptyText' : 'stock.emptyText')"
    />
    <template v-else-if="items">
      <div class="row filters">
        <TextField
          v-model="filter.text"
          type="search"
          :label="t('shell.search')"
          :placeholder="t('stock.searchHint')"
        />
        <MaterialSelect v-model="filter.materialId" any />
        <NumberField
          v-model="filter.length"
          class="size"
          kind="length"
          :material="workshop.material(filter.materialId)"
          optional
          live
          :label="t('stock.holdsLength')"
        />
        <NumberField
          v-model="filter.width"
          class="size"
          kind="length"
          :material="workshop.material(filter.materialId)"
          optional
          live
          :label="t('stock.holdsWidth')"
        />
      </div>
      <p v-if="shownUnlikely.length > 0" class="banner warn">
        {{ t('stock.unlikelyCount', { pieces: sum(shownUnlikely, ({ onHand, reserved }) => onHand - reserved) }) }}
        <button @click="opened = 'unlikely'">{{ t('stock.reviewUnlikely') }}</button>
      </p>
      <EmptyState v-if="shown.length === 0" :title="t('shell.noMatch')" :text="t('shell.noMatchText')" />
      <ItemTable v-else :items="shown" :offcut :unlikely />
    </template>
    <AddStockDialog v-if="adding === 'item'" :offcut :material-id="filter.materialId" @close="adding = undefined" />
    <NewMaterialDialog v-if="adding === 'material'" @close="adding = undefined" />
    <CountDialog v-if="opened === 'count'" :items="shown" @close="opened = undefined" />
    <ScrappedDialog v-if="opened === 'scrapped'" :scrapped="scrapped!" @close="opened = undefined" />
    <UnlikelyDialog v-if="opened === 'unlikely'" :items="shownUnlikely" @close="opened = undefined" />
    <ImportDialog
      v-if="importing"
      :source="importing"
      target="stock"
      :offcut
      :material-id="filter.materialId"
      @close="importing = undefined"
    />
  </AppPage>
</template>

<style scoped>
.size {
  width: 170px;
}
</style>
