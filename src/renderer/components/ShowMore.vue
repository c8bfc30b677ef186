<script setup lang="ts">
import type { FirstRows } from '../composables/first-rows.ts'
import { useLocale } from '../stores/settings.ts'

defineProps<{ list: FirstRows<unknown> }>()
const { t } = useLocale()
</script>

<template>
  <button v-if="list.hidden > 0" type="button" @click="list.more()">
    {{ t('shell.showMore', { hidden: list.hidden }) }}
  </button>
</template>

<style scoped>
button {
  display: flex;
  margin: 8px auto;
}
</style>
