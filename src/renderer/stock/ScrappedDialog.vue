<script setup lang="ts">
import { computed, ref } from 'vue'
import type { ScrappedOffcut } from '../../shared/api/stock.ts'
import { fold } from '../../shared/search-text.ts'
import AppDialog from '../components/AppDialog.vue'
import ShowMore from '../components/ShowMore.vue'
import TextField from '../components/TextField.vue'
import { useFirstRows } from '../composables/first-rows.ts'
import EntryDayField from '../ledger/EntryDayField.vue'
import { useNotices } from '../stores/notices.ts'
import { useLocale } from '../stores/settings.ts'
import { useWorkshop } from '../stores/workshop.ts'
import { useItemNames } from './item-facts.ts'

const props = defineProps<{ scrapped: ScrappedOffcut[] }>()
const { t, format } = useLocale()
const [workshop, notices, { nameOf }] = [useWorkshop(), useNotices(), useItemNames()]
const text = ref('')
const day = ref<string>()
const outcome = ref<{ text: string; bad?: boolean }>()
const found = computed(() =>
  props.scrapped.filter(({ item }) => fold(`${item.code} ${nameOf(item)}`).includes(fold(text.value))),
)
const list = useFirstRows(() => found.value, 50)

async function restore({ entryId, item }: ScrappedOffcut): Promise<void> {
  try {
    await workshop.change('ledger.reverse', { id: entryId, day: day.value })
    outcome.value = { text: t('stock.restored', { code: item.code }) }
  } catch (error) {
    outcome.value = { text: notices.explain(error), bad: true }
  }
}
</script>

<template>
  <AppDialog :title="t('stock.scrapped')" size="large">
    <p class="muted">{{ t('stock.scrappedAbout') }}</p>
    <div class="row filters">
      <TextField v-model="text" type="search" :label="t('shell.search')" />
      <EntryDayField v-model="day" />
    </div>
    <p v-if="outcome" class="banner" :class="outcome.bad ? 'bad' : 'good'" role="status">{{ outcome.text }}</p>
    <table v-if="list.rows.length > 0">
      <tbody>
        <tr v-for="row in list.rows" :key="row.entryId">
          <th scope="row" class="tight">{{ row.item.code }}</th>
          <td>{{ format.number(row.pieces) }} × {{ nameOf(row.item) }}</td>
          <td class="number">{{ format.money(row.value) }}</td>
          <td class="nowrap">{{ format.day(row.day) }}</td>
          <td>{{ row.reason }}</td>
          <td class="tight">
            <button type="button" class="link" @click="restore(row)">{{ t('stock.restore') }}</button>
          </td>
        </tr>
      </tbody>
    </table>
    <ShowMore :list />
  </AppDialog>
</template>
