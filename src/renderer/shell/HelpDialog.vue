<script setup lang="ts">
import AppDialog from '../components/AppDialog.vue'
import { useLocale } from '../stores/settings.ts'

const CONTROL = navigator.userAgent.includes('Mac') ? '⌘' : 'Ctrl'
const SHORTCUTS = [
  [`${CONTROL}+Enter`, 'plan'],
  [`${CONTROL}+P`, 'print'],
  [`${CONTROL}+O`, 'import'],
  [`${CONTROL}+K`, 'find'],
  ['F2', 'edit'],
  ['Alt+↓', 'choices'],
  [`${CONTROL}+D`, 'duplicate'],
  [`${CONTROL}+Delete`, 'remove'],
  [`${CONTROL}+Z / ${CONTROL}+Y`, 'undo'],
  ['Esc', 'leave'],
  ['+ / − / 0', 'zoom'],
] as const

const { t } = useLocale()
</script>

<template>
  <AppDialog :title="t('help.title')" size="medium">
    <ol class="stack close">
      <li v-for="step in [1, 2, 3, 4] as const" :key="step">{{ t(`help.step${step}`) }}</li>
    </ol>
    <table>
      <tbody>
        <tr v-for="[keys, action] in SHORTCUTS" :key="action">
          <th scope="row">
            <kbd>{{ keys }}</kbd>
          </th>
          <td>{{ t(`help.key.${action}`) }}</td>
        </tr>
      </tbody>
    </table>
  </AppDialog>
</template>

<style scoped>
ol {
  padding-left: 22px;
}

th,
td {
  padding-block: 4px;
}
</style>
