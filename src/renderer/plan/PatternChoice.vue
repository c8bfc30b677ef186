<script setup lang="ts">
// Picks patterns of one material, and how many copies of each.
import { computed } from 'vue'
import type { Section } from '../../shared/api/plans.ts'
import { useLocale } from '../stores/settings.ts'
import { totalOf } from './booking-choice.ts'

const props = defineProps<{ section: Section; most: number[] }>()
const copies = defineModel<number[]>({ required: true })
const { t, format } = useLocale()
const own = computed(() => format.value.of(props.section.material))
const indexes = computed(() => [...props.most.keys()].filter((index) => props.most[index] > 0))
const all = computed(() => totalOf(copies.value) === totalOf(props.most))

function set(index: number, count: number): void {
  copies.value = copies.value.with(index, Math.max(0, Math.min(props.most[index], Math.floor(count) || 0)))
}
</script>

<template>
  <fieldset v-if="indexes.length > 0">
    <legend>
      <label class="check">
        <input
          type="checkbox"
          :checked="all"
          :indeterminate="!all && totalOf(copies) > 0"
          @change="copies = most.map((count) => (all ? 0 : count))"
        />{{ format.material(section.material) }}
      </label>
    </legend>
    <div v-for="index in indexes" :key="index" class="row">
      <label class="check">
        <input type="checkbox" :checked="copies[index] > 0" @change="set(index, copies[index] > 0 ? 0 : most[index])" />
        {{ t('saw.pattern', { number: index + 1 }) }}
      </label>
      <span class="muted small size">
        {{ section.job.stock[section.plan.patterns[index].stock].id }},
        {{ own.sizeWithUnit(section.job.stock[section.plan.patterns[index].stock]) }}
      </span>
      <template v-if="most[index] > 1">
        <input
          type="number"
          min="0"
          :max="most[index]"
          :value="copies[index]"
          :aria-label="t('plan.copiesOf', { number: index + 1 })"
          @change="set(index, ($event.target as HTMLInputElement).valueAsNumber)"
        />
        <span class="muted small">{{ t('plan.ofCount', { count: most[index] }) }}</span>
      </template>
    </div>
  </fieldset>
</template>

<style scoped>
.row {
  padding-left: 24px;
}

.size {
  flex: 1;
}

input[type='number'] {
  width: 72px;
  min-height: 26px;
}
</style>
