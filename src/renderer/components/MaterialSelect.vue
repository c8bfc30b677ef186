<script setup lang="ts" generic="Id extends number | undefined">
import { computed } from 'vue'
import { useLocale } from '../stores/settings.ts'
import { useWorkshop } from '../stores/workshop.ts'
import SelectField from './SelectField.vue'

/** With `any`, undefined stands for all materials. */
const props = defineProps<{ any?: boolean }>()
const model = defineModel<Id>()
const { t } = useLocale()
const workshop = useWorkshop()
const options = computed(() => [
  ...(props.any ? [{ value: undefined, label: t('shell.allMaterials') }] : []),
  ...workshop.materials.map(({ id }) => ({ value: id as Id, label: workshop.materialName(id) })),
])
</script>

<template>
  <SelectField v-model="model" :label="t('common.material')" :options class="material" />
</template>

<style scoped>
.material {
  max-width: 320px;
}
</style>
