<script setup lang="ts">
// Draws only the rows in view, so its speed does not depend on the length of the list.
import { useElementSize, useEventListener, useScroll } from '@vueuse/core'
import { computed, onMounted, shallowRef, useTemplateRef, watch } from 'vue'
import type { Line } from '../../shared/api/orders.ts'
import { range, sum } from '../../shared/collections.ts'
import { useLocale } from '../stores/settings.ts'
import { useWorkshop } from '../stores/workshop.ts'
import CellEditor from './CellEditor.vue'
import type { Column } from './columns/column.ts'
import GridTools from './GridTools.vue'
import type { OrderLines } from './lines.ts'
import type { OrderColumns } from './order-columns.ts'
import RecutDialog from './RecutDialog.vue'
import { type Cell, Sheet, type SpoilingEdit } from './sheet.ts'

const ROW_PIXELS = 30
const SPARE_ROWS = 6

const props = defineProps<{
  lines: OrderLines
  layout: OrderColumns
  firstMaterialId: number | null
  ticked: Record<string, number>
}>()
defineEmits<{ unreadable: [text: string] }>()
const { t } = useLocale()
const workshop = useWorkshop()
const [scroller, editor, tools] = [useTemplateRef('scroller'), useTemplateRef('editor'), useTemplateRef('tools')]
const spoiling = shallowRef<SpoilingEdit>()
const { columns } = props.layout
const sheet = new Sheet({
  lines: props.lines,
  columns: () => columns.value,
  material: workshop.material,
  firstMaterialId: () => props.firstMaterialId,
  recut: (edit) => (spoiling.value = edit),
})
watch(columns, (_, before) => sheet.followColumns(before), { flush: 'sync' })
const { y } = useScroll(scroller)
const { height } = useElementSize(scroller)

const pageRows = computed(() => Math.max(1, Math.floor(height.value / ROW_PIXELS) - 1))
const cutOf = (line?: Line): number => (line ? line.cut + (props.ticked[line.id] ?? 0) : 0)
const anyCut = computed(() => sheet.lines.some(cutOf))
const tracks = computed(() => ['48px', ...columns.value.map(({ track }) => track), ...(anyCut.value ? ['72px'] : [])])
const leastWidth = computed(() => `${sum(tracks.value, (track) => Number(/\d+/.exec(track)![0]))}px`)
const inView = computed(() => {
  const first = Math.max(0, Math.floor(y.value / ROW_PIXELS) - SPARE_ROWS)
  return range(Math.max(0, Math.min(pageRows.value + 3 * SPARE_ROWS, sheet.lines.length + 1 - first))).map(
    (offset) => first + offset,
  )
})

function errorOf(line: Line | undefined, column: Column): string | undefined {
  if (!line || !sheet.applies(line, column)) return undefined
  return sheet.rejection(line, column)?.error ?? (line.cut < line.quantity ? column.fault?.(line) : undefined)
}

function noteOf(row: number, column: Column): string | undefined {
  const line = sheet.lines[row]
  return line && sheet.applies(line, column) && !sheet.rejection(line, column) ? column.note?.(line) : undefined
}

function faceOf(row: number, column: Column): string {
  const line = sheet.lines[row]
  if (!line) return column.key === 'name' ? t('order.addHere') : ''
  if (!sheet.applies(line, column)) return ''
  return sheet.rejection(line, column)?.text ?? column.face?.(line) ?? column.text(line)
}

const isBar = (line: Line): boolean => workshop.material(line.materialId)?.kind === 'bars'

function classesOf(row: number, column: Column, index: number): Record<string, unknown> {
  const line = sheet.lines[row]
  return {
    selected: sheet.isSelected({ row, column: index }),
    faulty: errorOf(line, column),
    fixed: line && (!sheet.applies(line, column) || (column.key === 'width' && isBar(line))),
    muted: !line || column.text(line) === '',
    choosing: line && column.choices && sheet.applies(line, column),
  }
}

function onPress(cell: Cell, { shiftKey, button }: MouseEvent): void {
  const again = sheet.cursor.row === cell.row && sheet.cursor.column === cell.column
  const { toggle, choices } = columns.value[cell.column]
  editor.value!.moveTo(cell, shiftKey)
  if (button === 0 && !shiftKey && (toggle || (again && choices))) editor.value!.activate()
}

function selectRow(row: number, extend: boolean): void {
  editor.value!.moveTo({ row: extend ? sheet.anchor.row : row, column: Infinity })
  editor.value!.moveTo({ row, column: 0 }, true)
}

function step(direction: 'undo' | 'redo'): void {
  props.lines[direction]()
  sheet.moveTo(sheet.cursor)
}

// The list's own text box handles these; a field keeps them for its text.
useEventListener(window, 'keydown', ({ ctrlKey, metaKey, shiftKey, key, target }) => {
  const inField = (target as Element).closest('input:not([type=checkbox]), textarea, dialog')
  if (!(ctrlKey || metaKey) || inField || !/^[zy]$/i.test(key)) return
  step(shiftKey || key.toLowerCase() === 'y' ? 'redo' : 'undo')
})

/** Puts the cursor on the first cell in error, if there is one. */
function showFirstError(): boolean {
  editor.value!.commit()
  for (const [row, line] of sheet.lines.entries()) {
    const column = columns.value.findIndex((of) => errorOf(line, of))
    if (column < 0) continue
    editor.value!.moveTo({ row, column })
    return true
  }
  return false
}

onMounted(() => sheet.lines.length === 0 && editor.value!.moveTo({ row: 0, column: 0 }))
defineExpose({ showFirstError })
</script>

<template>
  <div class="parts stack close">
    <GridTools ref="tools" :sheet :lines :layout @undo="step('undo')" @redo="step('redo')" @done="editor!.focus()" />
    <div
      ref="scroller"
      class="card flush scroller"
      :style="{ '--tracks': tracks.join(' '), '--row': `${ROW_PIXELS}px` }"
    >
      <div class="canvas" :style="{ height: `${(sheet.lines.length + 2) * ROW_PIXELS}px`, minWidth: leastWidth }">
        <div role="table" class="table" :aria-label="t('order.parts')" :aria-rowcount="sheet.lines.length + 2">
          <div role="row" class="line head" aria-rowindex="1">
            <div role="columnheader" class="end">#</div>
            <div v-for="{ key, label, name, align } in columns" :key role="columnheader" :class="align" :title="name">
              {{ label }}
            </div>
            <div v-if="anyCut" role="columnheader" class="end">{{ t('order.cut') }}</div>
          </div>
          <div
            v-for="row in inView"
            :key="row"
            role="row"
            class="line body"
            :aria-rowindex="row + 2"
            :style="{ top: `${(row + 1) * ROW_PIXELS}px` }"
          >
            <div role="rowheader" class="end muted small" @mousedown.prevent="selectRow(row, $event.shiftKey)">
              {{ row + 1 }}
            </div>
            <div
              v-for="(column, index) in columns"
              :key="column.key"
              role="cell"
              :class="[column.align, classesOf(row, column, index)]"
              :title="errorOf(sheet.lines[row], column) ?? sheet.textAt({ row, column: index })"
              @mousedown.prevent="onPress({ row, column: index }, $event)"
              @mouseenter="$event.buttons === 1 && sheet.moveTo({ row, column: index }, true)"
              @dblclick="column.toggle || editor!.activate()"
            >
              {{ faceOf(row, column) }}
              <span v-if="noteOf(row, column)" class="small muted">{{ noteOf(row, column) }}</span>
            </div>
            <div v-if="anyCut" role="cell" class="end fixed">{{ cutOf(sheet.lines[row]) || '' }}</div>
          </div>
        </div>
        <div class="line over" :style="{ top: `${(sheet.cursor.row + 1) * ROW_PIXELS}px` }">
          <CellEditor
            ref="editor"
            :style="{ gridColumn: sheet.cursor.column + 2 }"
            :sheet
            :page-rows
            :error="errorOf(sheet.lines[sheet.cursor.row], columns[sheet.cursor.column])"
            @undo="step('undo')"
            @redo="step('redo')"
            @leave="tools!.$el.querySelector('button:enabled').focus()"
            @unreadable="$emit('unreadable', $event)"
          />
        </div>
      </div>
      <p v-if="sheet.lines.length === 0" class="muted hint">
        {{ t('order.emptyHint', { width: columns.some(({ key }) => key === 'width') ? 'yes' : 'no' }) }}
      </p>
    </div>
    <RecutDialog v-if="spoiling" :edit="spoiling" :lines @close="spoiling = undefined" />
  </div>
</template>

<style scoped>
.parts,
.scroller {
  flex: 1;
  min-height: 0;
}

.scroller {
  overflow: auto;
  scroll-padding-top: var(--row);
  font-variant-numeric: tabular-nums;
}

.canvas {
  position: relative;
}

.table {
  height: 100%;
}

.line {
  position: absolute;
  display: grid;
  grid-template-columns: var(--tracks);
  width: 100%;
  height: var(--row);
}

.head {
  position: sticky;
  top: 0;
  z-index: 2;
  background: var(--sunken);
  color: var(--muted);
  font-size: 12px;
  font-weight: 600;
}

.over {
  pointer-events: none;
}

.table .line > div {
  position: relative;
  padding: 0 8px;
  overflow: hidden;
  border: solid var(--line);
  border-width: 0 1px 1px 0;
  line-height: var(--row);
  text-overflow: ellipsis;
  white-space: nowrap;
  cursor: default;
}

.end {
  text-align: end;
}

.table .line > .center {
  padding: 0 2px;
  text-align: center;
}

.fixed {
  background: var(--sunken);
}

.selected {
  background: var(--accent-soft);
}

.selected.choosing::after {
  content: '▾';
  position: absolute;
  right: 6px;
}

.faulty {
  background: var(--danger-soft);
  color: var(--danger);
}

.faulty::before {
  content: '!';
  float: left;
  margin-right: 6px;
  font-weight: 800;
}

.scroller > .hint {
  max-width: 62ch;
  margin: 48px auto;
  text-align: center;
}
</style>
