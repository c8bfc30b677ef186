<script setup lang="ts">
import { useLocale } from '../stores/settings.ts'
import SureCheck from './SureCheck.vue'

/** The open plans that count on the pieces about to be taken or changed. */
defineProps<{ planIds: number[] }>()
const { t } = useLocale()
</script>

<template>
  <SureCheck
    v-if="planIds.length > 0"
    :text="t('stock.reservedWarning', { count: planIds.length, plans: planIds.join(', ') })"
    :answer="t('stock.goAhead')"
  />
</template>
