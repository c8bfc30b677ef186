<script setup lang="ts">
import { RouterLink } from 'vue-router'
import { fromAmount } from '../../shared/amounts.ts'
import type { JournalRow } from '../../shared/api/ledger.ts'
import CodeLink from '../components/CodeLink.vue'
import { useLocale } from '../stores/settings.ts'
import { useWorkshop } from '../stores/workshop.ts'

/** With `oneItem`, the columns that name the item are left out. */
defineProps<{ rows: JournalRow[]; oneItem?: boolean }>()
const { t, format } = useLocale()
const workshop = useWorkshop()

function amountOf({ materialId, amount }: JournalRow): string {
  const { kind } = workshop.material(materialId)!
  return format.value.extent(fromAmount(amount, kind), kind)
}
</script>

<template>
  <table>
    <thead>
      <tr>
        <th>{{ t('common.date') }}</th>
        <th>{{ t('ledger.movement') }}</th>
        <th v-if="!oneItem">{{ t('common.material') }}</th>
        <th v-if="!oneItem">{{ t('common.code') }}</th>
        <th v-for="key in ['pieces', 'amount', 'value'] as const" :key class="number">
          {{ t(`ledger.measure.${key}`) }}
        </th>
        <th>{{ t('ledger.orderOrReason') }}</th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="row in rows" :key="row.id">
        <td class="nowrap">{{ format.day(row.day) }}</td>
        <td class="nowrap">
          {{ t(`common.movement.${row.kind}`) }}
          <span v-if="row.action === 'undo' || row.action === 'miscut'" class="badge warn">{{
            t(`common.action.${row.action}`)
          }}</span>
        </td>
        <td v-if="!oneItem">{{ workshop.materialName(row.materialId) }}</td>
        <td v-if="!oneItem" class="tight">
          <CodeLink v-if="row.code" :code="row.code" />
          <span class="small muted">{{
            row.length
              ? format.size({ length: row.length, width: row.width })
              : t(row.offcut ? 'ledger.fromOffcuts' : 'ledger.fromNew')
          }}</span>
        </td>
        <td class="number">{{ row.kind === 'waste' ? '' : format.signed(row.pieces) }}</td>
        <td class="number">{{ amountOf(row) }}</td>
        <td class="number">{{ format.money(row.value) }}</td>
        <td>
          <RouterLink v-if="row.planId" :to="`/plans/${row.planId}`" :title="t('common.plan', { id: row.planId })">{{
            row.orders
          }}</RouterLink>
          {{ row.reason }}
        </td>
      </tr>
    </tbody>
  </table>
</template>

<style scoped>
table {
  font-size: 13px;
}

th,
td {
  padding-inline: 9px;
}
</style>
