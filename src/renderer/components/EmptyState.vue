<script setup lang="ts">
defineProps<{ title: string; text: string }>()
</script>

<template>
  <section class="empty stack close">
    <h2>{{ title }}</h2>
    <p class="muted">{{ text }}</p>
    <div v-if="$slots.default" class="row"><slot /></div>
  </section>
</template>

<style scoped>
.empty {
  align-items: center;
  padding: 56px 24px;
  border: 1px dashed var(--line-strong);
  border-radius: 10px;
  text-align: center;
}

p {
  max-width: 60ch;
}

.row {
  margin-top: 8px;
}
</style>
