<script setup lang="ts">
import { Plus, Trash2 } from 'lucide-vue-next'
import { ref } from 'vue'
import type { Item } from '../../shared/api/stock.ts'
import type { Rect } from '../../shared/cutting/job.ts'
import { isImperial } from '../../shared/format.ts'
import { TICKS } from '../../shared/lengths.ts'
import { LIMITS } from '../../shared/limits.ts'
import AppDialog from '../components/AppDialog.vue'
import NumberField from '../components/NumberField.vue'
import EntryFields, { type EntryNote } from '../ledger/EntryFields.vue'
import { useNotices } from '../stores/notices.ts'
import { useLocale } from '../stores/settings.ts'
import { useWorkshop } from '../stores/workshop.ts'
import DefectSketch from './DefectSketch.vue'
import { useItemNames, usePlansHit } from './item-facts.ts'
import ReservedWarning from './ReservedWarning.vue'

const props = defineProps<{ item: Item }>()
const { t, format } = useLocale()
const [workshop, notices, { nameOf }] = [useWorkshop(), useNotices(), useItemNames()]
const { id, length, width, materialId } = props.item
const material = workshop.material(materialId)!
const wasDamaged = props.item.defects.length > 0
const defects = ref(props.item.defects.map((defect) => ({ ...defect })))
const note = ref<EntryNote>({ reason: '' })
const plansHit = usePlansHit(props.item, () => 1)

const FIELDS = [
  { key: 'x', kind: 'gap', label: 'stock.fromLeft', across: false },
  { key: 'y', kind: 'gap', label: 'stock.fromTop', across: true },
  { key: 'length', kind: 'length', label: 'common.length', across: false },
  { key: 'width', kind: 'length', label: 'common.width', across: true },
] as const
const fields = FIELDS.filter(({ across }) => !across || width !== null)

function add(defect: Rect): void {
  if (defects.value.length < LIMITS.defects) defects.value.push(defect)
}

function addCorner(): void {
  const side = isImperial(format.value.of(material).unit) ? 4 * TICKS.in : 100 * TICKS.mm
  add({ x: 0, y: 0, length: Math.min(side, length), width: Math.min(side, width ?? 0) })
}

async function save(): Promise<void> {
  const piece = await workshop.change('stock.markDefects', { id, defects: defects.value, ...note.value })
  if (piece.id !== id)
    notices.tell(t(piece.defects.length > 0 ? 'stock.setApart' : 'stock.rejoined', { code: piece.code }))
}
</script>

<template>
  <AppDialog
    :title="`${t('stock.defects')}: ${item.code}`"
    :action="t(wasDamaged && defects.length === 0 ? 'stock.unmark' : 'shell.save')"
    :disabled="!wasDamaged && defects.length === 0"
    :submit="save"
    size="large"
  >
    <p class="muted">{{ nameOf(item) }}. {{ t(wasDamaged ? 'stock.editDefectsAbout' : 'stock.defectsAbout') }}</p>
    <DefectSketch :item :defects editable @draw="add" />
    <div
      v-for="(defect, index) in defects"
      :key="index"
      class="row filters"
      role="group"
      :aria-label="t('stock.defect', { number: index + 1 })"
    >
      <strong class="place">{{ index + 1 }}</strong>
      <NumberField
        v-for="{ key, kind, label } in fields"
        :key
        v-model="defect[key]"
        class="measure"
        :kind
        :material
        :label="t(label)"
        live
      />
      <button type="button" class="quiet icon" :aria-label="t('shell.remove')" @click="defects.splice(index, 1)">
        <Trash2 />
      </button>
    </div>
    <div>
      <button type="button" :disabled="defects.length >= LIMITS.defects" @click="addCorner">
        <Plus />{{ t('stock.typeDefect') }}
      </button>
    </div>
    <EntryFields v-model="note" />
    <ReservedWarning :plan-ids="plansHit" />
  </AppDialog>
</template>

<style scoped>
.place {
  width: 2ch;
  line-height: var(--control);
}

.measure {
  width: 160px;
}
</style>
