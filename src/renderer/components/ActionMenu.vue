<script setup lang="ts">
import { ChevronDown, Ellipsis } from 'lucide-vue-next'
import {
  DropdownMenuContent,
  DropdownMenuItem,
  DropdownMenuPortal,
  DropdownMenuRoot,
  DropdownMenuTrigger,
} from 'reka-ui'

export interface Action {
  label: string
  run: () => unknown
  hidden?: boolean
}

/** A `compact` menu shows three dots, and its label only to a screen reader. */
defineProps<{ label: string; actions: Action[]; compact?: boolean; quiet?: boolean }>()
</script>

<template>
  <DropdownMenuRoot :modal="false">
    <DropdownMenuTrigger v-if="compact" class="quiet icon" :aria-label="label"><Ellipsis /></DropdownMenuTrigger>
    <DropdownMenuTrigger v-else :class="{ quiet }">{{ label }}<ChevronDown /></DropdownMenuTrigger>
    <DropdownMenuPortal to="#menus">
      <DropdownMenuContent class="action-menu" align="end" :side-offset="4">
        <DropdownMenuItem
          v-for="action in actions.filter(({ hidden }) => !hidden)"
          :key="action.label"
          @select="action.run()"
        >
          {{ action.label }}
        </DropdownMenuItem>
      </DropdownMenuContent>
    </DropdownMenuPortal>
  </DropdownMenuRoot>
</template>

<style>
.action-menu {
  z-index: 5;
  min-width: 190px;
  padding: 4px;
  border: 1px solid var(--line);
  border-radius: var(--radius);
  background: var(--surface);
  box-shadow: var(--shadow);
}

.action-menu [role='menuitem'] {
  padding: 7px 10px;
  border-radius: 5px;
  cursor: pointer;
}

.action-menu [data-highlighted] {
  background: var(--accent-soft);
  box-shadow: inset 3px 0 var(--accent);
}
</style>
