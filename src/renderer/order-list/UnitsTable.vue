<script setup lang="ts">
// A table of sizes: one row for each window or cabinet, with a column for each of the product's parameters.
import { Plus, X } from 'lucide-vue-next'
import { computed, nextTick, ref, useTemplateRef } from 'vue'
import type { Material } from '../../shared/api/materials.ts'
import type { Parameter, ProductUnit } from '../../shared/api/orders.ts'
import { Refusal } from '../../shared/errors.ts'
import { LIMITS } from '../../shared/limits.ts'
import { codecOf } from '../codecs.ts'
import { useLocale } from '../stores/settings.ts'

/** A name, the parameters and a quantity, as typed. */
type Row = string[]

const MOST_ROWS = 500

const props = defineProps<{ parameters: Parameter[]; material?: Material }>()
const rows = ref<Row[]>([[]])
const { t, format } = useLocale()
const body = useTemplateRef('body')
const figures = computed(() => {
  const inUnit = format.value.of(props.material)
  return [
    ...props.parameters.map(({ name, kind, value }) => {
      const codec = codecOf(kind === 'length' ? 'gap' : 'count', inUnit)
      return { name, heading: kind === 'length' ? `${name} (${inUnit.unitName})` : name, codec, usual: value }
    }),
    { name: t('common.quantity'), heading: t('order.quantity'), codec: codecOf('quantity', inUnit), usual: 1 },
  ]
})
const headings = computed(() => [t('order.column.unitName'), ...figures.value.map(({ name }) => name)])
const isBlank = (row: Row): boolean => row.every((text) => !text?.trim())

/** An empty cell has the usual value. */
function valueIn(row: Row, figure: number): number | undefined {
  const [text, { codec, usual }] = [row[figure + 1]?.trim(), figures.value[figure]]
  return text ? codec.read(text) : usual
}

/** A blank row orders nothing, unless it is the only one. */
function placeholderOf(row: Row, figure: number): string | undefined {
  if (figure < 0 || (isBlank(row) && rows.value.length > 1)) return undefined
  return figures.value[figure].codec.show(figures.value[figure].usual)
}

async function moveDown(row: number): Promise<void> {
  if (row === rows.value.length - 1 && rows.value.length < MOST_ROWS) rows.value = [...rows.value, []]
  await nextTick()
  body.value!.rows[row + 1]?.querySelector('input')!.focus()
}

/** Enter starts the next row; on a blank one it is left to the dialog. */
function onEnter(event: KeyboardEvent, row: number): void {
  if (isBlank(rows.value[row])) return
  event.preventDefault()
  void moveDown(row)
}

function onPaste(event: ClipboardEvent, row: number, column: number): void {
  const text = event.clipboardData!.getData('text/plain').replace(/[\r\n]+$/, '')
  if (!/[\t\n]/.test(text)) return
  event.preventDefault()
  const table = rows.value.map((cells) => [...cells])
  for (const [offset, line] of text.split(/\r?\n/).entries())
    for (const [step, cell] of line.split('\t').entries()) (table[row + offset] ??= [])[column + step] = cell
  rows.value = table.slice(0, MOST_ROWS + 1)
}

/** Throws a `Refusal` that names the first cell that is not understood. */
function units(): ProductUnit[] {
  if (rows.value.length > MOST_ROWS) throw new Refusal('products.tooManyUnits', { limit: MOST_ROWS })
  const filled = rows.value.filter((row) => !isBlank(row))
  return (filled.length > 0 ? filled : [[]]).map((cells) => {
    const row = rows.value.indexOf(cells) + 1
    if (!isBlank(cells.slice(headings.value.length))) throw new Refusal('products.tooManyCells', { row })
    const values = figures.value.map(({ name, codec }, figure) => {
      const value = valueIn(cells, figure)
      if (value === undefined) throw new Refusal('products.cellFault', { row, column: name, hint: codec.hint })
      return value
    })
    return {
      name: (cells[0] ?? '').slice(0, LIMITS.nameLength),
      quantity: values.at(-1)!,
      values: Object.fromEntries(props.parameters.map(({ name }, index) => [name, values[index]])),
    }
  })
}
defineExpose({ units })
</script>

<template>
  <div class="stack close">
    <table>
      <thead>
        <tr>
          <th class="name">{{ headings[0] }}</th>
          <th v-for="({ heading }, figure) in figures" :key="figure">{{ heading }}</th>
          <th class="tight">
            <span class="unseen">{{ t('shell.actions') }}</span>
          </th>
        </tr>
      </thead>
      <tbody ref="body">
        <tr v-for="(cells, row) in rows" :key="row">
          <td v-for="(heading, column) in headings" :key="column">
            <input
              v-model="cells[column]"
              :aria-label="t('order.cell', { column: heading, row: row + 1 })"
              :aria-invalid="column > 0 && valueIn(cells, column - 1) === undefined"
              :placeholder="placeholderOf(cells, column - 1)"
              :maxlength="LIMITS.nameLength"
              autocomplete="off"
              size="4"
              @keydown.enter="onEnter($event, row)"
              @paste="onPaste($event, row, column)"
            />
          </td>
          <td class="tight">
            <button
              type="button"
              class="quiet icon"
              :disabled="rows.length === 1"
              :aria-label="t('products.removeUnit', { row: row + 1 })"
              @click="rows = rows.toSpliced(row, 1)"
            >
              <X />
            </button>
          </td>
        </tr>
      </tbody>
    </table>
    <div class="row">
      <button type="button" @click="moveDown(rows.length - 1)"><Plus />{{ t('products.addUnit') }}</button>
      <span class="small muted">{{ t('products.unitsHint') }}</span>
    </div>
  </div>
</template>

<style scoped>
td {
  padding: 3px 6px 3px 0;
  border: 0;
}

input {
  width: 100%;
}

.name {
  width: 32%;
}
</style>
