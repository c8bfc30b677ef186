<script setup lang="ts">
export interface Stat {
  label: string
  value: string
  note?: string
}

defineProps<{ stats: Stat[] }>()
</script>

<template>
  <dl class="card">
    <div v-for="{ label, value, note } in stats" :key="label">
      <dt class="muted small">{{ label }}</dt>
      <dd class="value">{{ value }}</dd>
      <dd v-if="note" class="muted small">{{ note }}</dd>
    </div>
  </dl>
</template>

<style scoped>
dl.card {
  display: flex;
  flex-wrap: wrap;
  gap: 10px 0;
  padding: 10px 0;
}

div {
  flex: 1 1 auto;
  padding: 0 var(--gap);
}

div + div {
  border-left: 1px solid var(--line);
}

.value {
  font-size: 20px;
  font-weight: 640;
  line-height: 1.3;
}
</style>
