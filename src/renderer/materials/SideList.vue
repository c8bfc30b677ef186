<script setup lang="ts" generic="Row extends { id: number; name: string }">
import ActionMenu from '../components/ActionMenu.vue'
import { useLocale } from '../stores/settings.ts'

/** A short list beside the materials. `edit` without a row asks for a new one. */
defineProps<{ title: string; empty: string; addLabel: string; rows: Row[]; detail: (row: Row) => string }>()
const emit = defineEmits<{ edit: [row?: Row]; remove: [row: Row] }>()
const { t } = useLocale()
</script>

<template>
  <section class="card flush">
    <header class="row apart">
      <h2>{{ title }}</h2>
      <button class="link" @click="emit('edit')">{{ addLabel }}</button>
    </header>
    <p v-if="rows.length === 0" class="muted small">{{ empty }}</p>
    <table v-else>
      <tbody>
        <tr v-for="row in rows" :key="row.id">
          <th scope="row">{{ row.name }}</th>
          <td class="number small">{{ detail(row) }}</td>
          <td class="tight">
            <ActionMenu
              compact
              :label="t('shell.actionsFor', { name: row.name })"
              :actions="[
                { label: t('shell.edit'), run: () => emit('edit', row) },
                { label: t('shell.remove'), run: () => emit('remove', row) },
              ]"
            />
          </td>
        </tr>
      </tbody>
    </table>
  </section>
</template>
