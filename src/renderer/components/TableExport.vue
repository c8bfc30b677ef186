<script setup lang="ts">
import { computed } from 'vue'
import type { FileData } from '../../shared/api/operation.ts'
import { saveFile } from '../host.ts'
import { useLocale } from '../stores/settings.ts'
import ActionMenu from './ActionMenu.vue'

const props = defineProps<{ write: (format: 'xlsx' | 'csv') => Promise<FileData> }>()
const { t } = useLocale()
const actions = computed(() =>
  (['xlsx', 'csv'] as const).map((format) => ({
    label: t(`shell.format.${format}`),
    run: () => saveFile(props.write(format)),
  })),
)
</script>

<template>
  <ActionMenu :label="t('shell.export')" :actions />
</template>
