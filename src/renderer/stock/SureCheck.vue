<script setup lang="ts">
/** A warning that holds its form back until its box is ticked. */
defineProps<{ text: string; answer: string }>()
</script>

<template>
  <div class="banner warn sure" role="alert">
    <p>{{ text }}</p>
    <label class="check"><input :key="text" type="checkbox" required />{{ answer }}</label>
  </div>
</template>

<style scoped>
.sure {
  display: grid;
  justify-content: start;
  gap: 6px;
}
</style>
