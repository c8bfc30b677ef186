<script setup lang="ts">
import { CopyPlus, Link2, Link2Off, Redo2, Trash2, Undo2 } from 'lucide-vue-next'
import { computed, nextTick, shallowRef } from 'vue'
import type { Line } from '../../shared/api/orders.ts'
import type { Along } from '../../shared/matched-sets.ts'
import ActionMenu from '../components/ActionMenu.vue'
import { useLocale } from '../stores/settings.ts'
import type { OrderLines } from './lines.ts'
import MatchDialog from './MatchDialog.vue'
import type { OrderColumns } from './order-columns.ts'
import type { Sheet } from './sheet.ts'

/** `done` follows every tool, so that the keys go back to the list. */
const props = defineProps<{ sheet: Sheet; lines: OrderLines; layout: OrderColumns }>()
const emit = defineEmits<{ undo: []; redo: []; done: [] }>()
const { t } = useLocale()
const matching = shallowRef<Line[]>()
const hasPanels = computed(() => props.layout.used.value.some(({ kind }) => kind === 'panels'))
const areMatched = computed(() => {
  const selected = props.sheet.selectedLines()
  return selected.length > 0 && selected.every(({ match }) => match)
})
const columnActions = computed(() =>
  props.layout.offered.value.map((group) => ({
    label: t(`order.column.${group as 'mitres' | 'unitName' | 'extra'}`),
    run: () => props.layout.show(group),
  })),
)

function use(tool: () => unknown): void {
  tool()
  void nextTick(() => emit('done'))
}

const match = (along: Along): void => props.sheet.setMatch({ set: crypto.randomUUID(), along })
</script>

<template>
  <div class="row">
    <button
      :disabled="!lines.canUndo.value"
      class="quiet icon"
      :aria-label="t('order.undo')"
      :title="t('order.undo')"
      @click="use(() => emit('undo'))"
    >
      <Undo2 />
    </button>
    <button
      :disabled="!lines.canRedo.value"
      class="quiet icon"
      :aria-label="t('order.redo')"
      :title="t('order.redo')"
      @click="use(() => emit('redo'))"
    >
      <Redo2 />
    </button>
    <button class="quiet" @click="use(() => sheet.duplicateRows())"><CopyPlus />{{ t('order.duplicate') }}</button>
    <button class="quiet" @click="use(() => sheet.removeRows())"><Trash2 />{{ t('order.deleteRows') }}</button>
    <button v-if="areMatched" class="quiet" @click="use(() => sheet.setMatch(null))">
      <Link2Off />{{ t('match.undo') }}
    </button>
    <button v-else-if="hasPanels" class="quiet" @click="matching = sheet.selectedLines()">
      <Link2 />{{ t('match.action') }}
    </button>
    <ActionMenu v-if="columnActions.length > 0" quiet :label="t('order.addColumn')" :actions="columnActions" />
    <MatchDialog
      v-if="matching"
      :fronts="matching"
      :sizing="matching[0] && layout.sizing(matching[0])"
      @match="match"
      @close="use(() => (matching = undefined))"
    />
  </div>
</template>
