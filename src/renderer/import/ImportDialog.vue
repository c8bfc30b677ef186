<script setup lang="ts">
import { computed, ref, useTemplateRef, watch } from 'vue'
import { useRouter } from 'vue-router'
import type { ImportSource } from '../../shared/api/imports.ts'
import type { ListKind } from '../../shared/list-fields.ts'
import AppDialog from '../components/AppDialog.vue'
import EntryDayField from '../ledger/EntryDayField.vue'
import { useNotices } from '../stores/notices.ts'
import { useLocale } from '../stores/settings.ts'
import { useWorkshop } from '../stores/workshop.ts'
import ColumnFields from './ColumnFields.vue'
import DoubtBanner from './DoubtBanner.vue'
import MaterialFields from './MaterialFields.vue'
import NotationFields from './NotationFields.vue'
import { usePreview } from './preview.ts'
import ProblemList from './ProblemList.vue'
import RowsTable from './RowsTable.vue'
import StockOffer from './StockOffer.vue'
import TableFields from './TableFields.vue'

/**
 * Parts go to the end of `orderId`, or into a new order named after the file; `materialId` is the material to suggest
 * for rows that name none. Stock is received; `offcut` is what a row is when the file does not say.
 * A file that is opened for parts and turns out to be stock leads to the stock screen, without `imported`.
 */
const props = defineProps<{
  source: ImportSource
  target: ListKind
  orderId?: number
  materialId?: number
  offcut?: boolean
}>()
/** `imported` comes after the workshop store is refreshed, and before `close`. */
const emit = defineEmits<{ close: []; imported: [result: { orderId?: number }] }>()
const { t } = useLocale()
const [workshop, notices, router] = [useWorkshop(), useNotices(), useRouter()]
const list = ref(props.target)
const day = ref<string>()
const { preview, failure, current, choices, choose } = usePreview(
  list,
  props.source,
  { offcut: props.offcut },
  workshop.material(props.materialId),
)

const faulty = computed(() => preview.value?.problems.filter((problem) => problem.faulty).length ?? 0)
const skipBadRows = ref(false)
const saidParts = ref(false)
const asksKind = computed(() => preview.value?.looksLikeStock && !saidParts.value)
const ready = computed(() => {
  const settled = current.value && !asksKind.value && preview.value!.doubts.length === 0 && preview.value!.rowCount > 0
  return settled && (faulty.value === 0 || skipBadRows.value)
})

// The focus waits on Cancel while the list loads, and is lost with a question that is answered. It goes to the next step.
const body = useTemplateRef('body')
watch(
  [preview, asksKind],
  (_, [before]) => {
    const form = body.value?.closest('form')
    if (before && form?.contains(document.activeElement)) return
    form?.querySelector<HTMLElement>('.banner button, footer input[type=checkbox], footer .primary:enabled')?.focus()
  },
  { flush: 'post' },
)

async function commit(): Promise<void> {
  const { target, source, orderId } = props
  const request = {
    list: list.value,
    day: day.value,
    source,
    orderId,
    choices: choices.value,
    skipBadRows: skipBadRows.value,
  }
  const { rowCount, pieces, ...result } = await workshop.change('import.commit', request)
  const done = t(list.value === 'parts' ? 'import.imported' : 'import.received', { rowCount, pieces })
  notices.tell(result.received === undefined ? done : `${done} ${t('import.stockUsed', { pieces: result.received })}`)
  if (list.value === target) emit('imported', { orderId: result.orderId })
  else await router.push('/stock')
}
</script>

<template>
  <AppDialog
    :title="'name' in source ? t('import.title', { name: source.name }) : t('import.titlePasted')"
    :action="preview && t(`import.action.${list}`, { pieces: preview.pieces })"
    :disabled="!ready"
    :submit="commit"
    :size="failure && !preview ? undefined : 'large'"
    @close="emit('close')"
  >
    <p v-if="failure" class="banner bad" role="alert">{{ failure }}</p>
    <p v-else-if="!preview" class="muted" role="status">{{ t('import.reading') }}</p>
    <div v-if="preview" ref="body" class="preview stack" :aria-busy="!current && !failure">
      <!-- One question at a time: its answer often settles the next. -->
      <div v-if="asksKind" class="banner warn" role="alert">
        <p>{{ t('import.looksLikeStock') }}</p>
        <div class="row">
          <button type="button" @click="list = 'stock'">{{ t('import.asStock') }}</button>
          <button type="button" @click="saidParts = true">{{ t('import.asParts') }}</button>
        </div>
      </div>
      <DoubtBanner v-else-if="preview.doubts.length > 0" :doubt="preview.doubts[0]" :preview @choose="choose" />
      <NotationFields :preview :choices @choose="choose" />
      <div class="panes">
        <div class="pane stack">
          <TableFields v-if="preview.tables.length > 1" :tables="preview.tables" :choices @choose="choose" />
          <ColumnFields :list :preview :choices @choose="choose" />
        </div>
        <div
          class="pane stack"
          tabindex="0"
          role="group"
          :aria-label="t('import.understood', { count: preview.rowCount })"
        >
          <p v-if="preview.client">{{ t('import.client', { client: preview.client }) }}</p>
          <StockOffer v-if="preview.stock.rowCount > 0" :stock="preview.stock" :choices @choose="choose" />
          <ul v-if="preview.notices.length > 0" class="notices small">
            <li v-for="({ code, values }, index) in preview.notices" :key="index">{{ t(code, values) }}</li>
          </ul>
          <ProblemList v-if="preview.problems.length > 0" :problems="preview.problems" />
          <MaterialFields v-if="preview.materials.length > 0" :matches="preview.materials" @choose="choose" />
          <RowsTable :list :preview />
        </div>
      </div>
    </div>
    <template #footer>
      <EntryDayField v-if="preview && list === 'stock'" v-model="day" />
      <label v-if="faulty > 0" class="check">
        <input v-model="skipBadRows" type="checkbox" />{{ t('import.skip', { count: faulty }) }}
      </label>
    </template>
  </AppDialog>
</template>

<style scoped>
/* A fixed height, so that the fields stay under the pointer as the preview changes. */
.preview {
  height: clamp(360px, 100vh - 190px, 760px);
}

.notices {
  padding-left: 18px;
  color: var(--warn);
}

.banner .row {
  flex: none;
}

.panes {
  display: grid;
  flex: 1;
  grid-template: minmax(0, 1fr) / 360px minmax(0, 1fr);
  gap: var(--gap);
  min-height: 0;
  padding-top: 12px;
  border-top: 1px solid var(--line);
}

.pane {
  padding: 2px 10px 2px 2px;
  overflow-y: auto;
}

.pane + .pane {
  padding-left: var(--gap);
  border-left: 1px solid var(--line);
}
</style>
