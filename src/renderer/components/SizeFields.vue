<script setup lang="ts">
import type { Kind } from '../../shared/cutting/job.ts'
import type { DisplayUnit } from '../../shared/format.ts'
import { useLocale } from '../stores/settings.ts'
import NumberField from './NumberField.vue'

defineProps<{
  kind: Kind
  material?: { unit?: DisplayUnit | null }
  lengthLabel?: string
  widthLabel?: string
  hint?: string
}>()
const length = defineModel<number | null>('length', { required: true })
const width = defineModel<number | null>('width', { required: true })
const { t } = useLocale()
</script>

<template>
  <NumberField v-model="length" kind="length" :material :label="lengthLabel ?? t('common.length')" :hint />
  <NumberField
    v-if="kind === 'panels'"
    v-model="width"
    kind="length"
    :material
    :label="widthLabel ?? t('common.width')"
  />
</template>
