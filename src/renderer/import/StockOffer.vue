<script setup lang="ts">
import type { Choices, ImportPreview } from '../../shared/api/imports.ts'
import { useLocale } from '../stores/settings.ts'

defineProps<{ stock: ImportPreview['stock']; choices: Choices }>()
defineEmits<{ choose: [changes: Choices] }>()
const { t, format } = useLocale()
const ROWS_SHOWN = 6
</script>

<template>
  <section class="stack close">
    <label class="check">
      <input
        type="checkbox"
        :checked="choices.withStock"
        @change="$emit('choose', { withStock: !choices.withStock })"
      />
      {{ t('import.withStock') }}
    </label>
    <ul class="small">
      <li v-for="row in stock.rows.slice(0, ROWS_SHOWN)" :key="row.row">
        {{ row.quantity > 0 ? `${format.number(row.quantity)} ×` : '' }}
        {{ format.material({ name: row.material || t('import.noMaterial'), thickness: row.thickness }) }} ·
        {{ format.sizeWithUnit(row) }}
      </li>
      <li v-if="stock.rowCount > ROWS_SHOWN">…</li>
    </ul>
    <p v-if="choices.withStock" class="muted small">{{ t('import.withStockNote') }}</p>
  </section>
</template>

<style scoped>
ul {
  padding-left: 26px;
  list-style: none;
}
</style>
