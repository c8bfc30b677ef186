<script setup lang="ts">
// The one text box of the parts list. It lies over the cursor's cell with its text selected, so that typing, dead
// keys and the clipboard work natively, and the focus survives when rows scroll out of the page.
import { computed, nextTick, ref, useId, useTemplateRef, watch } from 'vue'
import type { LineFields } from '../../shared/api/orders.ts'
import { fold } from '../../shared/search-text.ts'
import { useLocale } from '../stores/settings.ts'
import type { Cell, Sheet } from './sheet.ts'

const props = defineProps<{ sheet: Sheet; error?: string; pageRows: number }>()
const emit = defineEmits<{ undo: []; redo: []; leave: []; unreadable: [text: string] }>()
const { t } = useLocale()
const input = useTemplateRef('input')
const id = useId()
/** `typing` replaced the text, and arrows move on; `editing` changes it, and arrows move the caret. */
const mode = ref<'resting' | 'typing' | 'editing'>('resting')
const filter = ref('')
const highlighted = ref(0)
/** Where Enter returns to after a run of Tabs. */
let homeColumn: number | undefined

const column = computed(() => props.sheet.columns[props.sheet.cursor.column])
const line = computed(() => props.sheet.lineAt(props.sheet.cursor.row))
const editable = computed(() => props.sheet.applies(line.value, column.value))
const options = computed(() => {
  const { choices, create } = column.value
  if (mode.value === 'resting' || !choices) return []
  const words = fold(filter.value).split(' ')
  return [
    ...choices.filter((choice) => words.every((word) => fold(choice).includes(word))),
    ...(create ? [create.label] : []),
  ]
})

function rest(): void {
  mode.value = 'resting'
  input.value!.value = props.sheet.textAt(props.sheet.cursor)
  if (document.activeElement === input.value) input.value!.select()
}
watch(() => [props.sheet.cursor.row, props.sheet.cursor.column, props.sheet.textAt(props.sheet.cursor)].join(), rest, {
  flush: 'post',
})

async function changeWhenKnown(fields: Promise<Partial<LineFields> | undefined>): Promise<void> {
  const { row } = props.sheet.cursor
  const known = await fields
  if (known) props.sheet.change(row, known)
}

/** Takes what was typed, or the `option` given from the list of choices. */
function commit(option?: number): void {
  if (mode.value === 'resting') return
  const [typed, { create }] = [input.value!.value, column.value]
  const chosen = option === undefined || (typed === '' && mode.value === 'typing') ? undefined : options.value[option]
  mode.value = 'resting'
  if (create && chosen === create.label) void changeWhenKnown(create.run(filter.value))
  else props.sheet.enter(chosen ?? typed)
  rest()
}

function moveTo(cell: Cell, extend = false): void {
  commit()
  homeColumn = undefined
  props.sheet.moveTo(cell, extend)
  input.value!.focus({ preventScroll: true })
  rest()
  void nextTick(() => input.value?.scrollIntoView({ block: 'nearest', inline: 'nearest' }))
}

/** Starts to edit the cell, opens its choices, or ticks it. */
function activate(): void {
  if (!editable.value) return
  if (column.value.toggle) return void changeWhenKnown(column.value.toggle(line.value))
  mode.value = 'editing'
  filter.value = ''
  highlighted.value = Math.max(0, options.value.indexOf(input.value!.value))
  if (!column.value.choices) input.value!.setSelectionRange(input.value!.value.length, input.value!.value.length)
}

function onInput(): void {
  if (mode.value === 'resting') mode.value = 'typing'
  filter.value = input.value!.value
  const exact = options.value.findIndex((option) => fold(option) === fold(filter.value))
  // A bare number is more likely a figure in the wrong cell than a search, so only an arrow or a click makes it choose.
  highlighted.value = /^[\d\s.,/]+$/.test(filter.value) ? exact : Math.max(0, exact)
}

function moveOn(step: 1 | -1, key: 'Tab' | 'Enter'): boolean {
  commit(highlighted.value)
  const { row, column: from } = props.sheet.cursor
  const home = homeColumn ?? from
  const next = key === 'Tab' ? props.sheet.neighbour(step) : { row: row + step, column: home }
  if (!next) return false
  moveTo(next)
  if (key === 'Tab' && next.row === row) homeColumn = home
  return true
}

function navigate({ key, shiftKey, ctrlKey, metaKey }: KeyboardEvent): boolean {
  const far = ctrlKey || metaKey ? Infinity : 1
  const vertical: Record<string, number> = {
    ArrowUp: -far,
    ArrowDown: far,
    PageUp: -props.pageRows,
    PageDown: props.pageRows,
  }
  const across: Record<string, number> =
    mode.value === 'editing' ? {} : { ArrowLeft: -far, ArrowRight: far, Home: -Infinity, End: Infinity }
  if (!(key in vertical || key in across)) return false
  const { row, column: from } = props.sheet.cursor
  moveTo({ row: row + (vertical[key] ?? 0), column: from + (across[key] ?? 0) }, shiftKey)
  return true
}

function restingAction({ key, ctrlKey, metaKey, shiftKey, altKey }: KeyboardEvent): (() => unknown) | undefined {
  const { sheet } = props
  const selectAll = (): void => {
    sheet.moveTo({ row: sheet.lines.length - 1, column: Infinity })
    sheet.moveTo({ row: 0, column: 0 }, true)
  }
  const withControl: Record<string, () => unknown> = {
    z: () => (shiftKey ? emit('redo') : emit('undo')),
    y: () => emit('redo'),
    d: () => sheet.duplicateRows(),
    a: selectAll,
    delete: () => sheet.removeRows(),
    backspace: () => sheet.removeRows(),
  }
  if (ctrlKey || metaKey) return withControl[key.toLowerCase()]
  if (key === 'F2' || (altKey && key === 'ArrowDown') || (key === ' ' && (column.value.toggle || column.value.choices)))
    return activate
  if (key === 'Escape') return () => emit('leave')
  return key === 'Delete' || key === 'Backspace' ? () => sheet.clear() : undefined
}

/** False leaves the key to the browser and the app's shortcuts. */
function handle(event: KeyboardEvent): boolean {
  const { key } = event
  const action = mode.value === 'resting' ? restingAction(event) : key === 'Escape' && rest
  if (action) action()
  else if (key === 'Enter' && (event.ctrlKey || event.metaKey)) return Boolean(commit(highlighted.value))
  else if (key === 'Tab' || key === 'Enter') return moveOn(event.shiftKey ? -1 : 1, key)
  else if (options.value.length === 0 || (key !== 'ArrowDown' && key !== 'ArrowUp')) return navigate(event)
  else if (key === 'ArrowUp') highlighted.value = (highlighted.value > 0 ? highlighted.value : options.value.length) - 1
  else highlighted.value = (highlighted.value + 1) % options.value.length
  return true
}

function onClipboard(event: ClipboardEvent): void {
  const text = event.clipboardData!.getData('text/plain')
  if (mode.value !== 'resting' && !/[\t\n]/.test(text.trim())) return
  event.preventDefault()
  rest()
  if (event.type !== 'paste') event.clipboardData!.setData('text/plain', props.sheet.copy())
  if (event.type === 'cut') props.sheet.clear()
  if (event.type !== 'paste' || text.trim() === '' || props.sheet.paste(text)) return
  if (/[\t\n]/.test(text.trim())) emit('unreadable', text)
  else props.sheet.enter(text)
}

watch(
  [highlighted, options],
  () => document.getElementById(`${id}-${highlighted.value}`)?.scrollIntoView({ block: 'nearest' }),
  { flush: 'post' },
)
defineExpose({ moveTo, activate, commit, focus: () => input.value!.focus({ preventScroll: true }) })
</script>

<template>
  <div class="editor" :class="[mode, { leftwards: sheet.cursor.column > sheet.columns.length / 2 }]">
    <input
      ref="input"
      role="combobox"
      autocomplete="off"
      spellcheck="false"
      :style="{ textAlign: column.align }"
      :readonly="!editable"
      :aria-label="t('order.cell', { column: column.name ?? column.label, row: sheet.cursor.row + 1 })"
      :aria-invalid="error !== undefined"
      :aria-describedby="error && `${id}-error`"
      :aria-expanded="options.length > 0"
      :aria-controls="options.length > 0 ? id : undefined"
      :aria-activedescendant="options[highlighted] ? `${id}-${highlighted}` : undefined"
      @focus="mode === 'resting' && rest()"
      @blur="commit()"
      @input="onInput"
      @keydown="!$event.isComposing && handle($event) && $event.preventDefault()"
      @copy="onClipboard"
      @cut="onClipboard"
      @paste="onClipboard"
    />
    <ul v-if="options.length > 0" :id role="listbox" :aria-label="column.label">
      <li
        v-for="(option, index) in options"
        :id="`${id}-${index}`"
        :key="index"
        role="option"
        :aria-selected="index === highlighted"
        @mousedown.prevent="commit(index)"
      >
        {{ option }}
      </li>
    </ul>
    <p v-else-if="error" :id="`${id}-error`" class="banner bad small">{{ error }}</p>
  </div>
</template>

<style scoped>
.editor {
  position: relative;
  min-width: 0;
  outline: 2px solid var(--line-strong);
  outline-offset: -1px;
}

.editor:focus-within {
  outline-color: var(--accent);
}

input {
  display: block;
  width: 100%;
  height: var(--row);
  min-height: 0;
  padding: 0 8px;
  border: 0;
  border-radius: 0;
  outline: 0;
  pointer-events: auto;
}

/* At rest the cell beneath shows through and takes the clicks. */
.resting input {
  opacity: 0;
  pointer-events: none;
}

ul,
p {
  position: absolute;
  top: 100%;
  left: 0;
  width: max-content;
  max-width: 340px;
  box-shadow: var(--shadow);
}

.leftwards :is(ul, p) {
  right: 0;
  left: auto;
}

.editor:not(:focus-within) p {
  display: none;
}

ul {
  min-width: 100%;
  max-height: 220px;
  padding: 4px;
  overflow-y: auto;
  border-radius: 6px;
  background: var(--surface);
  list-style: none;
  pointer-events: auto;
}

li {
  padding: 5px 8px;
  cursor: pointer;
}

li[aria-selected='true'],
li:hover {
  background: var(--accent-soft);
  box-shadow: inset 3px 0 var(--accent);
}
</style>
