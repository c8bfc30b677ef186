<script setup lang="ts">
import { computed, ref } from 'vue'
import type { Line } from '../../shared/api/orders.ts'
import { sum } from '../../shared/collections.ts'
import AppDialog from '../components/AppDialog.vue'
import { useNotices } from '../stores/notices.ts'
import { useLocale } from '../stores/settings.ts'
import { useWorkshop } from '../stores/workshop.ts'
import type { OrderLines } from './lines.ts'
import type { SpoilingEdit } from './sheet.ts'

const SHOWN = 8

const props = defineProps<{ edit: SpoilingEdit; lines: OrderLines }>()
const { t, format } = useLocale()
const [workshop, notices] = [useWorkshop(), useNotices()]
const keep = ref(true)
const count = computed(() => sum(props.edit.spoilt, ({ cut }) => cut))
const after = ({ id }: Line): Line | undefined => props.edit.lines.find((line) => line.id === id)
const deleting = computed(() => !after(props.edit.spoilt[0]))

function describe({ materialId, length, width, ends }: Line): string {
  const inUnit = format.value.of(workshop.material(materialId))
  const angles = ends && `${inUnit.plain(ends[0])}°/${inUnit.plain(-ends[1])}°`
  return [length && inUnit.sizeWithUnit({ length, width }), angles, workshop.materialName(materialId)]
    .filter(Boolean)
    .join(', ')
}

async function recut(): Promise<void> {
  const codes = await props.lines.recut(props.edit.lines, keep.value)
  await workshop.refresh()
  if (codes.length > 0) notices.tell(t('recut.offcuts', { codes: codes.join(', ') }))
}
</script>

<template>
  <AppDialog
    :title="t('recut.title', { count })"
    :action="t(deleting ? 'order.deleteRows' : 'recut.action')"
    :submit="recut"
  >
    <p v-for="line in edit.spoilt.slice(0, SHOWN)" :key="line.id">
      <strong>{{ line.cut }} × {{ line.name || t('common.part') }}</strong
      ><br />
      {{ describe(line) }}
      <template v-if="!deleting"><br />→ {{ describe(after(line)!) }}</template>
    </p>
    <p v-if="edit.spoilt.length > SHOWN">…</p>
    <label class="check"><input v-model="keep" type="checkbox" />{{ t('recut.keep', { count }) }}</label>
    <p class="small muted">{{ t(deleting ? 'recut.aboutDeleting' : 'recut.about') }}</p>
  </AppDialog>
</template>
