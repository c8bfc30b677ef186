<script setup lang="ts">
import type { Banding } from '../../shared/api/materials.ts'
import { useLocale } from '../stores/settings.ts'
import { useWorkshop } from '../stores/workshop.ts'

/** The banding that a tick on an edge stands for, and whether the order's sizes include theirs. */
const banding = defineModel<Banding>({ required: true })
const deduct = defineModel<boolean>('deduct', { required: true })
const { t } = useLocale()
const workshop = useWorkshop()
</script>

<template>
  <div class="row banding">
    <label class="check muted">
      {{ t('order.banding') }}
      <select v-model="banding">
        <option v-for="(value, index) in workshop.bandings" :key="value.id" :value>
          {{ workshop.bandings.length > 1 ? `${index + 1}. ` : '' }}{{ value.name }}
        </option>
      </select>
    </label>
    <label class="check"><input v-model="deduct" type="checkbox" />{{ t('order.deduct') }}</label>
  </div>
</template>

<style scoped>
.banding {
  gap: var(--gap);
  margin-left: auto;
}

select {
  color: var(--text);
}
</style>
