<script setup lang="ts">
import { Square } from 'lucide-vue-next'
import type { FollowedTask } from '../composables/task.ts'
import { useLocale } from '../stores/settings.ts'

defineProps<{ task: Pick<FollowedTask<unknown>, 'running' | 'progress' | 'stop'>; label: string; stopLabel?: string }>()
const { t } = useLocale()
</script>

<template>
  <div v-if="task.running" class="banner good">
    <span role="status">{{ label }}</span>
    <progress :value="task.progress" :aria-label="label" />
    <button @click="task.stop()"><Square />{{ stopLabel ?? t('shell.stop') }}</button>
  </div>
</template>

<style scoped>
progress {
  flex: 1;
}
</style>
