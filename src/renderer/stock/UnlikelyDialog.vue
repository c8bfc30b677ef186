<script setup lang="ts">
import { computed, reactive, ref } from 'vue'
import type { Item } from '../../shared/api/stock.ts'
import AppDialog from '../components/AppDialog.vue'
import EntryFields, { type EntryNote } from '../ledger/EntryFields.vue'
import { useLocale } from '../stores/settings.ts'
import { useWorkshop } from '../stores/workshop.ts'
import { useItemNames } from './item-facts.ts'

const props = defineProps<{ items: Item[] }>()
const { t, format } = useLocale()
const [workshop, { nameOf }] = [useWorkshop(), useItemNames()]
const note = ref<EntryNote>({ reason: t('stock.unlikely') })
const kept = reactive(new Set<number>())
const ids = computed(() => props.items.map(({ id }) => id).filter((id) => !kept.has(id)))
</script>

<template>
  <AppDialog
    :title="t('stock.unlikely')"
    :action="t('stock.scrapTicked', { count: ids.length })"
    :disabled="ids.length === 0"
    :submit="() => workshop.change('stock.scrapAll', { ids, ...note })"
    size="large"
    danger
  >
    <p class="muted">{{ t('stock.unlikelyAbout') }}</p>
    <EntryFields v-model="note" />
    <table>
      <tbody>
        <tr v-for="item in items" :key="item.id">
          <th scope="row" class="tight">
            <label class="check">
              <input
                type="checkbox"
                :checked="!kept.has(item.id)"
                @change="kept.delete(item.id) || kept.add(item.id)"
              />{{ item.code }}
            </label>
          </th>
          <td>{{ format.number(item.onHand - item.reserved) }} × {{ nameOf(item) }}</td>
          <td>{{ item.location }}</td>
          <td class="nowrap">{{ t('stock.since') }} {{ format.day(item.createdOn) }}</td>
          <td class="number">{{ format.money(item.value) }}</td>
        </tr>
      </tbody>
    </table>
  </AppDialog>
</template>
