<script setup lang="ts">
import { computed, reactive, ref } from 'vue'
import type { Item } from '../../shared/api/stock.ts'
import AppDialog from '../components/AppDialog.vue'
import NumberField from '../components/NumberField.vue'
import ShowMore from '../components/ShowMore.vue'
import { useFirstRows } from '../composables/first-rows.ts'
import EntryFields, { type EntryNote } from '../ledger/EntryFields.vue'
import { useLocale } from '../stores/settings.ts'
import { useWorkshop } from '../stores/workshop.ts'
import { useItemNames } from './item-facts.ts'

const props = defineProps<{ items: Item[] }>()
const { t, format } = useLocale()
const workshop = useWorkshop()
const found = reactive(new Map<number, number | null>())
const note = ref<EntryNote>({ reason: '' })
const { sizeOf } = useItemNames()
const list = useFirstRows(() => props.items.toSorted((a, b) => a.location.localeCompare(b.location)), 100)
const counts = computed(() => [...found].flatMap(([id, onHand]) => (onHand === null ? [] : [{ id, onHand }])))
</script>

<template>
  <AppDialog
    :title="t('common.movement.count')"
    :action="t('stock.recordCount')"
    :disabled="counts.length === 0"
    :submit="() => workshop.change('stock.count', { counts, ...note })"
    size="large"
  >
    <p class="muted">{{ t('stock.countAbout') }}</p>
    <table>
      <thead>
        <tr>
          <th v-for="key in ['location', 'code', 'material', 'size'] as const" :key>{{ t(`common.${key}`) }}</th>
          <th class="number">{{ t('common.onHand') }}</th>
          <th class="found">{{ t('stock.counted') }}</th>
          <th class="number">{{ t('stock.difference') }}</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="{ id, location, code, materialId, onHand, ...size } in list.rows" :key="id">
          <td>{{ location }}</td>
          <th scope="row">{{ code }}</th>
          <td>{{ workshop.materialName(materialId) }}</td>
          <td>{{ sizeOf({ ...size, materialId }) }}</td>
          <td class="number">{{ format.number(onHand) }}</td>
          <td class="found">
            <NumberField
              :model-value="found.get(id) ?? null"
              kind="count"
              optional
              live
              hide-label
              :label="`${t('stock.counted')} ${code}`"
              @update:model-value="found.set(id, $event)"
            />
          </td>
          <td class="number">{{ typeof found.get(id) === 'number' ? format.signed(found.get(id)! - onHand) : '' }}</td>
        </tr>
      </tbody>
    </table>
    <ShowMore :list />
    <EntryFields v-model="note" />
  </AppDialog>
</template>

<style scoped>
.found {
  width: 130px;
  padding-block: 3px;
}
</style>
