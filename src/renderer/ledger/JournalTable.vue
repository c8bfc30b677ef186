<script setup lang="ts">
import { RouterLink } from 'vue-router'
import type { JournalRow } from '../../shared/api/ledger.ts'
import { remarksOn } from '../../shared/movement-kinds.ts'
import { showQuantity } from '../../shared/statement-columns.ts'
import CodeLink from '../components/CodeLink.vue'
import { useLocale } from '../stores/settings.ts'
import { useWorkshop } from '../stores/workshop.ts'

/** With `oneItem`, the columns that name the item are left out. With a listener, each entry offers to be reversed. */
defineProps<{ rows: JournalRow[]; oneItem?: boolean; onReverse?: (entryId: number) => void }>()
const { t, format } = useLocale()
const workshop = useWorkshop()

function sizeOf({ materialId, length, width, offcut }: JournalRow): string {
  if (length === null) return t(offcut ? 'ledger.fromOffcuts' : 'ledger.fromNew')
  return format.value.of(workshop.material(materialId)).sizeWithUnit({ length, width })
}
</script>

<template>
  <table>
    <thead>
      <tr>
        <th>{{ t('ledger.entryNumber') }}</th>
        <th>{{ t('common.date') }}</th>
        <th>{{ t('ledger.movement') }}</th>
        <th v-if="!oneItem">{{ t('common.material') }}</th>
        <th v-if="!oneItem">{{ t('common.code') }}</th>
        <th v-for="key in ['pieces', 'amount', 'value'] as const" :key class="number">
          {{ t(`ledger.measure.${key}`) }}
        </th>
        <th>{{ t('ledger.orderOrReason') }}</th>
        <th v-if="onReverse">
          <span class="unseen">{{ t('shell.actions') }}</span>
        </th>
      </tr>
    </thead>
    <tbody>
      <tr
        v-for="(row, index) in rows"
        :key="row.id"
        :class="{ reversed: row.reversedBy, further: row.entryId === rows[index - 1]?.entryId }"
      >
        <td class="tight muted">
          <span class="once">{{ row.entryId }}</span>
        </td>
        <td class="nowrap">
          <span class="once">{{ format.day(row.day) }}</span>
        </td>
        <td>
          <span class="nowrap">{{ t(`common.movement.${row.kind}`) }}</span>
          <span v-for="remark in remarksOn(row, t)" :key="remark" class="badge warn">{{ remark }}</span>
        </td>
        <td v-if="!oneItem">{{ workshop.materialName(row.materialId) }}</td>
        <td v-if="!oneItem" class="tight">
          <CodeLink v-if="row.code" :code="row.code" />
          <span class="small muted">{{ sizeOf(row) }}</span>
        </td>
        <td class="number">{{ row.kind === 'waste' ? '' : format.signed(row.pieces) }}</td>
        <td class="number">{{ showQuantity(row.amount, 'amount', format, workshop.material(row.materialId)) }}</td>
        <td class="number">{{ format.money(row.value) }}</td>
        <td>
          <RouterLink v-if="row.planId" :to="`/plans/${row.planId}`" :title="t('common.plan', { id: row.planId })">{{
            row.orders
          }}</RouterLink>
          {{ row.reason }}
        </td>
        <td v-if="onReverse" class="tight">
          <span v-if="row.reversedBy" class="once small muted">{{
            t('ledger.reversedBy', { id: row.reversedBy })
          }}</span>
          <button
            v-else-if="!(row.planId && row.reverses)"
            type="button"
            class="link once"
            @click="onReverse(row.entryId)"
          >
            {{ t(row.action === 'scrap' && row.offcut ? 'stock.restore' : 'ledger.reverse') }}
          </button>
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

.badge {
  margin-left: 4px;
}

/* What belongs to the entry shows on its first row. */
.further .once {
  display: none;
}

.reversed .number {
  color: var(--muted);
  text-decoration: line-through;
}
</style>
