<script setup lang="ts">
import type { Section } from '../../shared/api/plans.ts'
import SegmentedChoice from '../components/SegmentedChoice.vue'
import { useLocale } from '../stores/settings.ts'

defineProps<{ sections: Section[] }>()
const index = defineModel<number>({ required: true })
const { t, format } = useLocale()
const labelOf = ({ material, plan }: Section): string =>
  `${plan.unplaced.length > 0 ? '⚠ ' : ''}${format.value.material(material)}`
</script>

<template>
  <SegmentedChoice
    v-model="index"
    :label="t('common.material')"
    :options="sections.map((section, value) => ({ value, label: labelOf(section) }))"
  />
</template>
