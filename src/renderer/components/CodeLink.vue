<script setup lang="ts">
import { useWorkshop } from '../stores/workshop.ts'

defineProps<{ code: string }>()
const workshop = useWorkshop()
</script>

<template>
  <button type="button" class="link" @click="workshop.shownCode = code">{{ code }}</button>
</template>

<style scoped>
button {
  margin-right: 6px;
}
</style>
