<script setup lang="ts">
import { useEventListener } from '@vueuse/core'
import { ClipboardCheck, FileUp, Plus, Tag } from 'lucide-vue-next'
import { computed, reactive, ref, shallowRef } from 'vue'
import type { FileData } from '../../shared/api/operation.ts'
import type { Item } from '../../shared/api/stock.ts'
import { sum } from '../../shared/collections.ts'
import { fitsIn } from '../../shared/cutting/job.ts'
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
import ItemTable from './ItemTable.vue'

/** The standard stock, or the rack. */
const props = defineProps<{ offcut: boolean }>()
const { t, format } = useLocale()
const workshop = useWorkshop()
const items = useQuery(() => call('stock.list', { offcut: props.offcut }))
const filter = reactive({
  text: '',
  materialId: undefined as number | undefined,
  length: null as number | null,
  width: null as number | null,
})
const adding = ref<'item' | 'material'>()
const counting = ref(false)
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
  const { kind, grain, trim } = workshop.material(materialId)!
  const lost = props.offcut ? 0 : 2 * trim
  const wanted = { length: filter.length ?? 0, width: filter.width ?? 0 }
  return fitsIn(
    wanted,
    { length: length - lost, width: width === null ? 0 : width - lost },
    kind === 'panels' && !grain,
  )
}

const shown = computed(() => {
  const words = fold(filter.text).split(' ')
  const matches = (item: Item): boolean => {
    const text = fold(
      `${item.code} ${item.location} ${workshop.materialName(item.materialId)} ${format.value.size(item)}`,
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
        <button @click="counting = true"><ClipboardCheck />{{ t('stock.count') }}</button>
        <button v-if="offcut" @click="printFile(call('export.offcutLabels', { itemIds: shown.map(({ id }) => id) }))">
          <Tag />{{ t('plan.labels') }}
        </button>
        <TableExport :write="(as) => call('export.stock', { format: as })" />
      </template>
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
        <NumberField v-model="filter.length" class="size" kind="length" optional live :label="t('stock.holdsLength')" />
        <NumberField v-model="filter.width" class="size" kind="length" optional live :label="t('stock.holdsWidth')" />
      </div>
      <EmptyState v-if="shown.length === 0" :title="t('shell.noMatch')" :text="t('shell.noMatchText')" />
      <ItemTable v-else :items="shown" :offcut />
    </template>
    <AddStockDialog v-if="adding === 'item'" :offcut :material-id="filter.materialId" @close="adding = undefined" />
    <NewMaterialDialog v-if="adding === 'material'" @close="adding = undefined" />
    <CountDialog v-if="counting" :items="shown" @close="counting = false" />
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
