<script setup lang="ts">
import { watchEffect } from 'vue'

/** With `fill` the page does not scroll: its last child takes the height that is left. */
const props = defineProps<{ title: string; about?: string; fill?: boolean }>()
watchEffect(() => (document.title = `${props.title} · Retalho`))
</script>

<template>
  <div class="page stack" :class="{ fill }">
    <header>
      <div class="heading">
        <slot name="title"
          ><h1>{{ title }}</h1></slot
        >
        <p v-if="about" class="muted">{{ about }}</p>
      </div>
      <div class="row actions"><slot name="actions" /></div>
    </header>
    <slot />
  </div>
</template>

<style scoped>
.page {
  padding: 18px 24px 24px;
}

.fill {
  height: 100%;
  min-height: 480px;
  padding-bottom: 12px;
}

header {
  display: flex;
  flex-wrap: wrap;
  align-items: start;
  gap: 8px var(--gap);
}

.heading {
  flex: 1 1 300px;
  min-width: 0;
}

.heading p {
  max-width: 100ch;
}
</style>
