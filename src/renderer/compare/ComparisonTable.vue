<script setup lang="ts">
import { computed } from 'vue'
import type { ComparisonRow, Section } from '../../shared/api/plans.ts'
import { sum } from '../../shared/collections.ts'
import { newStockOf } from '../../shared/cutting/plan.ts'
import { byRank } from '../../shared/cutting/ranking.ts'
import { useMethodOption } from '../composables/methods.ts'
import { useLocale } from '../stores/settings.ts'

const props = defineProps<{ rows: ComparisonRow[]; section: Section; changeable: boolean }>()
defineEmits<{ adopt: [method: string] }>()
/** The method whose rating is explained; null for the current plan. */
const picked = defineModel<string | null>('picked', { required: true })
const { t, format } = useLocale()
const optionOf = useMethodOption()

const ranked = computed(() => {
  const { plan } = props.section
  const current = { key: null, method: plan.method, plan, seconds: undefined, problem: undefined }
  return [current, ...props.rows.map((row) => ({ ...row, key: row.method }))].sort((a, b) => byRank(a.plan, b.plan))
})
</script>

<template>
  <table>
    <thead>
      <tr>
        <th>{{ t('compare.method') }}</th>
        <th class="number">{{ t('rating.index') }}</th>
        <th>{{ t('rating.class') }}</th>
        <th class="number">{{ t('plan.newStock', { kind: section.job.kind }) }}</th>
        <th v-if="section.priced" class="number">{{ t('compare.cost') }}</th>
        <th class="number">{{ t('common.waste') }}</th>
        <th class="number">{{ t('nav.rack') }}</th>
        <th class="number">{{ t('plan.patterns') }}</th>
        <th class="number">{{ t('compare.time') }}</th>
        <th>
          <span class="unseen">{{ t('shell.actions') }}</span>
        </th>
      </tr>
    </thead>
    <tbody>
      <tr
        v-for="{ key, method, seconds, plan, problem } in ranked"
        :key="key ?? ''"
        :class="{ current: key === picked }"
      >
        <th scope="row" :title="optionOf(method).about">
          <label class="check"
            ><input v-model="picked" type="radio" name="explained" :value="key" :disabled="!plan" />{{
              key === null ? t('compare.current') : optionOf(method).label
            }}</label
          >
        </th>
        <template v-if="plan">
          <td class="number">{{ format.number(plan.rating.index, 3) }}</td>
          <td class="nowrap">
            {{ t(`common.class.${plan.rating.class}`) }}
            <span v-if="plan.unplaced.length > 0" class="badge bad">{{
              t('compare.unplaced', { count: sum(plan.unplaced, ({ quantity }) => quantity) })
            }}</span>
          </td>
          <td class="number">{{ format.number(newStockOf(plan.totals)) }}</td>
          <td v-if="section.priced" class="number">{{ format.money(plan.totals.spent) }}</td>
          <td class="number">{{ format.percent(plan.totals.waste / (plan.totals.material || 1), 2) }}</td>
          <td class="number">{{ format.signed(plan.totals.offcutsMade - plan.totals.offcutsUsed) }}</td>
          <td class="number">{{ format.number(plan.totals.patterns) }}</td>
          <td class="number">{{ seconds === undefined ? '' : `${format.number(seconds, 2)} s` }}</td>
          <td class="tight">
            <button v-if="changeable && key !== null" class="link" @click="$emit('adopt', method)">
              {{ t('compare.adopt') }}
            </button>
          </td>
        </template>
        <td v-else-if="problem" :colspan="section.priced ? 9 : 8" class="muted">
          {{ t(problem.code, problem.values) }}
        </td>
      </tr>
    </tbody>
  </table>
</template>

<style scoped>
tbody :is(th, td) {
  padding-block: 3px;
}
</style>
