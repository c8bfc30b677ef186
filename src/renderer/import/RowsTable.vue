<script setup lang="ts">
import type { ImportPreview, PartRow, StockRow } from '../../shared/api/imports.ts'
import type { ListKind } from '../../shared/list-fields.ts'
import { useLocale } from '../stores/settings.ts'

defineProps<{ list: ListKind; preview: ImportPreview }>()
const { t, format } = useLocale()

function partDetails({ rotate, edges, extra, ends, unitName, match }: PartRow): (string | false | null)[] {
  const banded = edges.flatMap((name, edge) => (name === null ? [] : t('import.detail.edge', { edge })))
  return [
    unitName,
    ends && t('import.detail.ends', { start: ends[0], end: ends[1] }),
    match && t('import.detail.match', { set: match.set }),
    rotate !== null && t(rotate ? 'import.detail.turns' : 'import.detail.fixed'),
    banded.length > 0 && t('import.detail.edges', { edges: banded.join(' ') }),
    extra > 0 && t('import.detail.extra', { count: extra }),
  ]
}

function stockDetails({ offcut, code, price, location }: StockRow): (string | false | undefined)[] {
  return [offcut && t('common.offcut'), code, price !== undefined && format.value.money(price), location]
}

const details = (row: PartRow | StockRow): string =>
  ('offcut' in row ? stockDetails(row) : partDetails(row)).filter(Boolean).join(' · ')
</script>

<template>
  <section class="stack close">
    <h3>{{ t('import.understood', { count: preview.rowCount }) }}</h3>
    <table v-if="preview.rowCount > 0">
      <thead>
        <tr>
          <th class="number">{{ t('import.rowNumber') }}</th>
          <th v-if="list === 'parts'">{{ t('common.part') }}</th>
          <th>{{ t('common.material') }}</th>
          <th class="number">{{ t('common.size') }}</th>
          <th class="number">{{ t('common.quantity') }}</th>
          <th>{{ t('import.details') }}</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="row in preview.rows" :key="row.row">
          <td class="number muted">{{ row.row }}</td>
          <td v-if="'name' in row">{{ row.name }}</td>
          <td>{{ format.material({ name: row.material, thickness: row.thickness }) }}</td>
          <td class="number">
            {{ format.of({ unit: row.unit === 'in' || row.unit === 'ft' ? row.unit : null }).sizeWithUnit(row) }}
          </td>
          <td class="number">{{ format.number(row.quantity) }}</td>
          <td class="muted small">{{ details(row) }}</td>
        </tr>
      </tbody>
    </table>
    <p v-if="preview.rowCount > preview.rows.length" class="muted small">
      {{ t('import.firstRows', { count: preview.rows.length }) }}
    </p>
  </section>
</template>

<style scoped>
th,
td {
  padding: 5px 7px;
  overflow-wrap: break-word;
}
</style>
