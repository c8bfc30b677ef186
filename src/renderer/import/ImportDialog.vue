<script setup lang="ts">
import { computed, ref, useTemplateRef, watch } from 'vue'
import type { ImportSource } from '../../shared/api/imports.ts'
import type { ListKind } from '../../shared/list-fields.ts'
import AppDialog from '../components/AppDialog.vue'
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

/**
 * Parts go to the end of `orderId`, or into a new order named after the file; `materialId` is the material to suggest
 * for rows that name none. Stock is received; `offcut` is what a row is when the file does not say.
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
const [workshop, notices] = [useWorkshop(), useNotices()]
const { preview, failure, current, choices, choose } = usePreview(
  props.target,
  props.source,
  { offcut: props.offcut },
  workshop.material(props.materialId),
)

const faulty = computed(() => preview.value?.problems.filter((problem) => problem.faulty).length ?? 0)
const skipBadRows = ref(false)
const ready = computed(() => {
  const settled = current.value && preview.value!.doubts.length === 0 && preview.value!.rowCount > 0
  return settled && (faulty.value === 0 || skipBadRows.value)
})

// The focus waits on Cancel while the list loads, and is lost with a question that is answered. It goes to the next step.
const body = useTemplateRef('body')
watch(
  preview,
  (_, before) => {
    const form = body.value?.closest('form')
    if (before && form?.contains(document.activeElement)) return
    form?.querySelector<HTMLElement>('.banner button, footer input, footer .primary:enabled')?.focus()
  },
  { flush: 'post' },
)

async function commit(): Promise<void> {
  const { target: list, source, orderId } = props
  const request = { list, source, orderId, choices: choices.value, skipBadRows: skipBadRows.value }
  const { rowCount, pieces, ...result } = await workshop.change('import.commit', request)
  notices.tell(t(list === 'parts' ? 'import.imported' : 'import.received', { rowCount, pieces }))
  emit('imported', { orderId: result.orderId })
}
</script>

<template>
  <AppDialog
    :title="'name' in source ? t('import.title', { name: source.name }) : t('import.titlePasted')"
    :action="preview && t(`import.action.${target}`, { pieces: preview.pieces })"
    :disabled="!ready"
    :submit="commit"
    :size="failure && !preview ? undefined : 'large'"
    @close="emit('close')"
  >
    <p v-if="failure" class="banner bad" role="alert">{{ failure }}</p>
    <p v-else-if="!preview" class="muted" role="status">{{ t('import.reading') }}</p>
    <div v-if="preview" ref="body" class="preview stack" :aria-busy="!current && !failure">
      <!-- One question at a time: its answer often settles the next. -->
      <DoubtBanner v-if="preview.doubts.length > 0" :doubt="preview.doubts[0]" :preview @choose="choose" />
      <NotationFields :preview :choices @choose="choose" />
      <div class="panes">
        <div class="pane stack"><ColumnFields :list="target" :preview :choices @choose="choose" /></div>
        <div
          class="pane stack"
          tabindex="0"
          role="group"
          :aria-label="t('import.understood', { count: preview.rowCount })"
        >
          <ProblemList v-if="preview.problems.length > 0" :problems="preview.problems" />
          <MaterialFields v-if="preview.materials.length > 0" :matches="preview.materials" @choose="choose" />
          <RowsTable :list="target" :preview />
        </div>
      </div>
    </div>
    <template #footer>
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
