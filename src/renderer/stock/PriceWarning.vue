<script setup lang="ts">
import { isFarPrice } from '../../shared/prices.ts'
import { useLocale } from '../stores/settings.ts'
import SureCheck from './SureCheck.vue'

defineProps<{ price: number; last: number }>()
const { t, format } = useLocale()
</script>

<template>
  <SureCheck
    v-if="isFarPrice(price, last)"
    :text="t('stock.farPrice', { price: format.money(price), last: format.money(last) })"
    :answer="t('stock.priceIsRight')"
  />
</template>
