<script setup lang="ts">
import { Plus, Trash2 } from 'lucide-vue-next'
import { nextTick, useTemplateRef } from 'vue'
import { type Extra, QUOTE_LIMITS } from '../../shared/api/quotes.ts'
import { LIMITS } from '../../shared/limits.ts'
import NumberField from '../components/NumberField.vue'
import { useLocale } from '../stores/settings.ts'

const extras = defineModel<Extra[]>({ required: true })
const { t } = useLocale()
const list = useTemplateRef('list')

async function add(): Promise<void> {
  extras.value = [...extras.value, { name: '', quantity: 1, price: 0 }]
  await nextTick()
  ;[...list.value!.querySelectorAll<HTMLElement>('.name')].at(-1)!.focus()
}
</script>

<template>
  <div ref="list" class="stack close" role="group" :aria-label="t('quote.extras')">
    <div v-if="extras.length > 0" class="extra muted small" aria-hidden="true">
      <span>{{ t('quote.extras') }}</span>
      <span>{{ t('export.quantity') }}</span>
      <span>{{ t('quote.unitCost') }}</span>
    </div>
    <div v-for="(extra, index) in extras" :key="index" class="extra">
      <input
        v-model="extra.name"
        class="name"
        :aria-label="t('quote.extra')"
        :maxlength="LIMITS.nameLength"
        :required="extra.price > 0"
        pattern=".*\S.*"
      />
      <NumberField v-model="extra.quantity" kind="count" live hide-label :label="t('common.quantity')" />
      <NumberField v-model="extra.price" kind="money" live hide-label :label="t('quote.unitCost')" />
      <button
        type="button"
        class="quiet icon"
        :aria-label="t('shell.remove')"
        @click="extras = extras.toSpliced(index, 1)"
      >
        <Trash2 />
      </button>
    </div>
    <div class="row">
      <button type="button" :disabled="extras.length >= QUOTE_LIMITS.extras" @click="add">
        <Plus />{{ t('quote.addExtra') }}
      </button>
      <span v-if="extras.length === 0" class="muted small">{{ t('quote.extras') }}</span>
    </div>
  </div>
</template>

<style scoped>
.extra {
  display: grid;
  grid-template-columns: minmax(0, 1fr) 64px 130px 32px;
  align-items: start;
  gap: 8px;
}
</style>
