<script setup lang="ts">
import type { ComparisonRow, Section } from '../../shared/api/plans.ts'
import { sum } from '../../shared/collections.ts'
import { newStockOf } from '../../shared/cutting/plan.ts'
import { useMethodOption } from '../composables/methods.ts'
import { useLocale } from '../stores/settings.ts'

defineProps<{ rows: ComparisonRow[]; section: Section; changeable: boolean }>()
defineEmits<{ adopt: [method: string] }>()
/** The method whose rating is explained. */
const picked = defineModel<string>('picked')
const { t, format } = useLocale()
const optionOf = useMethodOption()
</script>

<template>
  <table>
    <thead>
      <tr>
        <th>{{ t('compare.method') }}</th>
        <th class="number">{{ t('rating.index') }}</th>
        <th>{{ t('rating.class') }}</th>
        <th class="number">{{ t('plan.newStock', { kind: section.job.kind }) }}</th>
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
      <tr v-for="{ method, seconds, plan, problem } in rows" :key="method" :class="{ current: method === picked }">
        <th scope="row" :title="optionOf(method).about">
          <label class="check"
            ><input v-model="picked" type="radio" name="explained" :value="method" :disabled="!plan" />{{
              optionOf(method).label
            }}</label
          >
        </th>
        <template v-if="plan">
          <td class="number">{{ format.number(plan.rating.index, 3) }}</td>
          <td>
            {{ t(`common.class.${plan.rating.class}`) }}
            <span v-if="plan.unplaced.length > 0" class="badge bad">{{
              t('compare.unplaced', { count: sum(plan.unplaced, ({ quantity }) => quantity) })
            }}</span>
          </td>
          <td class="number">{{ format.number(newStockOf(plan.totals)) }}</td>
          <td class="number">{{ format.percent(plan.totals.waste / (plan.totals.material || 1), 2) }}</td>
          <td class="number">{{ format.signed(plan.totals.offcutsMade - plan.totals.offcutsUsed) }}</td>
          <td class="number">{{ format.number(plan.totals.patterns) }}</td>
          <td class="number">{{ format.number(seconds, 2) }} s</td>
          <td class="tight">
            <button v-if="changeable" class="link" @click="$emit('adopt', method)">{{ t('compare.adopt') }}</button>
          </td>
        </template>
        <td v-else-if="problem" colspan="8" class="muted">{{ t(problem.code, problem.values) }}</td>
      </tr>
    </tbody>
  </table>
</template>

<style scoped>
tbody :is(th, td) {
  padding-block: 3px;
}
</style>
