<script setup lang="ts">
import { RouterLink } from 'vue-router'
import { useQuery } from '../composables/query.ts'
import { call } from '../host.ts'
import { useLocale } from '../stores/settings.ts'

const { t } = useLocale()
const found = useQuery(() => call('backups.list', {}))
</script>

<template>
  <p v-if="found?.lost" class="banner bad" role="alert">
    {{ t('backups.lost', { database: found.database }) }}
    <RouterLink to="/settings">{{ t('backups.seeThem') }}</RouterLink>
  </p>
</template>

<style scoped>
p {
  margin: var(--gap) var(--gap) 0;
  overflow-wrap: anywhere;
}
</style>
