<script setup lang="ts">
import { computed } from 'vue'
import type { Section } from '../../shared/api/plans.ts'
import { verdictOf } from '../../shared/verdict.ts'
import { useLocale } from '../stores/settings.ts'

const props = defineProps<{ section: Section }>()
const { format } = useLocale()
const verdict = computed(() => verdictOf(props.section.plan, format.value))
</script>

<template>
  <p class="verdict">
    <strong>{{ verdict.headline }}</strong> {{ verdict.reason }}
  </p>
</template>
