// Gives each column its field: by its heading where it has a known one, and else by what it holds.
import type { Doubt } from '../../../shared/api/imports.ts'
import { minBy, range, sum } from '../../../shared/collections.ts'
import { Refusal } from '../../../shared/errors.ts'
import { EDGE_FIELDS, type Field, LIST_FIELDS, type ListKind } from '../../../shared/list-fields.ts'
import type { MessageKey, MessageValues } from '../../../shared/messages/translate.ts'
import type { Header } from './header.ts'
import { type Cell, columnLetter } from './table.ts'
import { countIn, isMeasure, lengthIn, sizesIn } from './values.ts'
import type { Meaning } from './vocabulary.ts'

export type Columns = (Field | null)[]

export interface Mapping {
  columns: Columns
  doubt?: Doubt
}

/** What the first rows of a column hold. */
interface Content {
  cells: Cell[]
  numeric: boolean
  whole: boolean
  mean: number
}

const SAMPLE_ROWS = 200
const CORTE_CERTO: Columns = [null, 'quantity', 'length', 'width', 'material', 'name']

const doubt = (code: MessageKey, values?: MessageValues): Doubt => ({ choice: 'columns', code, values })

const rises = (cells: Cell[]): boolean => cells.every((cell, at) => at === 0 || Number(cell) > Number(cells[at - 1]))

function contentsOf({ headings, body }: Header): Content[] {
  const sample = body.slice(0, SAMPLE_ROWS)
  return headings.map((_, column) => {
    const cells = sample.map((row) => row.cells[column] ?? '').filter((cell) => cell !== '')
    const most = (test: (cell: Cell) => boolean): boolean => cells.filter(test).length > cells.length / 2
    return {
      cells,
      numeric: most(isMeasure),
      whole: most((cell) => Number.isInteger(countIn(cell, '.'))),
      mean: sum(cells, (cell) => lengthIn(cell, 'mm', '.') ?? 0) / (cells.length || 1),
    }
  })
}

/** Code, quantity, two sizes, material code, description. */
function isCorteCerto(contents: Content[]): boolean {
  if (contents.length !== CORTE_CERTO.length) return false
  const [code, quantity, length, width, material, name] = contents
  const counted = quantity.whole && quantity.mean < Math.min(length.mean, width.mean)
  return counted && code.whole && material.whole && length.numeric && width.numeric && !name.numeric
}

/** A first offer for the user to confirm: the larger numbers are sizes, the smaller count them. */
function guess(list: ListKind, contents: Content[]): Columns {
  const columns: Columns = contents.map(() => null)
  const give = (fields: Field[], among: number[]): void =>
    among.slice(0, fields.length).forEach((column, index) => (columns[column] = fields[index]))
  const free = (test: (content: Content) => boolean): number[] =>
    range(contents.length).filter(
      (column) => !columns[column] && contents[column].cells.length && test(contents[column]),
    )
  give(
    ['size'],
    free(({ cells }) => cells.every(sizesIn)),
  )
  const numbers = free(({ numeric }) => numeric).toSorted((a, b) => contents[b].mean - contents[a].mean)
  const sizes = columns.includes('size') ? [] : numbers.slice(0, numbers.length > 2 ? 2 : 1)
  give(
    ['length', 'width'],
    sizes.toSorted((a, b) => a - b),
  )
  give(['quantity'], numbers.filter((column) => !columns[column] && contents[column].whole).toReversed())
  give(
    list === 'parts' ? ['name', 'material'] : ['material'],
    free(({ numeric }) => !numeric),
  )
  return columns
}

/** Some headings mean one thing over numbers and another over words: `Peças`, `Unidade`, `Item`. */
function meaningsOf({ headings }: Header, contents: Content[]): (Meaning | undefined)[] {
  const named = (meaning: Meaning): boolean => headings.some((heading) => heading.meaning === meaning)
  // L is the length in English and Spanish, but the largura beside a comprimento or an altura.
  const lIsWidth = named('length') || headings.some(({ text }) => /^(alt|c ?1$)/i.test(text))
  const lengthRunsUp = named('height') && !named('length') && (lIsWidth || !named('letterL'))
  const portuguese = headings.some(({ text }) => /^comp|\bc ?1?$/i.test(text))
  return headings.map(({ meaning, rank, edgeBy, text }, column) => {
    const { numeric, whole, cells } = contents[column]
    if (meaning === 'letterL') return lIsWidth ? 'width' : 'length'
    if ((meaning === 'unit' || /^stock$/i.test(text)) && whole && !named('quantity')) return 'quantity'
    if (meaning === 'quantity' && rank > 0 && !whole && cells.length > 0)
      return /^(sheets|chapas|bar)/i.test(text) ? 'material' : 'name'
    // `No.` numbers the rows if it rises from 1, and else it may count the parts.
    if (/^(n[oº°r]?|num|number|total)\.?$/i.test(text) && !(Number(cells[0]) <= 1 && rises(cells))) return undefined
    if (/^item$/i.test(text) && !numeric && !named('name')) return 'name'
    if (meaning === 'type' && rank === 0 && !named('material')) return 'material'
    const turned = (edgeBy === 'side' && lengthRunsUp) || (edgeBy === 'letterL' && portuguese)
    const edge = EDGE_FIELDS.findIndex((field) => field === meaning)
    return turned && edge >= 0 ? EDGE_FIELDS[(edge + 2) % 4] : meaning
  })
}

function byHeadings(list: ListKind, header: Header, contents: Content[]): Mapping {
  const { headings } = header
  const meanings = meaningsOf(header, contents)
  const columns: Columns = headings.map(() => null)
  const label = (column: number): string => headings[column].text || columnLetter(column)
  const free = (meaning?: Meaning): number[] =>
    range(columns.length).filter((column) => meanings[column] === meaning && !columns[column])
  let rivalry: Doubt | undefined
  const give = (field: Field, meaning: Meaning): void => {
    if (columns.includes(field)) return
    // An empty column yields to a filled one of the same meaning.
    const rank = (column: number): number => headings[column].rank + (contents[column].cells.length > 0 ? 0 : 10)
    const best = minBy(free(meaning), rank)
    if (best === undefined) return
    columns[best] = field
    const differs = (column: number): boolean =>
      headings[column].unit === headings[best].unit && contents[column].cells.join() !== contents[best].cells.join()
    const rival = free(meaning).find((column) => rank(column) === rank(best) && differs(column))
    if (rival !== undefined && meaning === field && ['length', 'width', 'quantity'].includes(field))
      rivalry ??= doubt('import.doubt.rivalColumns', { first: label(best), second: label(rival) })
  }
  for (const field of LIST_FIELDS[list]) if (field !== 'size') give(field, field)
  give('length', 'height')
  if (!columns.includes('length')) give('size', 'size')
  else give('variety', 'size')
  if (!columns.includes('size')) for (const field of ['width', 'thickness'] as const) give(field, 'height')
  if (list === 'parts') give('name', 'code')
  else give('material', 'name')

  // A quantity or a width under a heading that we do not know would otherwise be lost without a word.
  const unknown = free(undefined).find(
    (column) =>
      (!columns.includes('quantity') && contents[column].whole) ||
      (!columns.includes('width') && contents[column].numeric && columns[column - 1] === 'length'),
  )
  if (unknown === undefined) return { columns, doubt: rivalry }
  return { columns, doubt: doubt('import.doubt.unknownColumn', { column: label(unknown) }) }
}

function chosenColumns(list: ListKind, chosen: Columns, count: number): Columns {
  const fields = chosen.filter((field) => field !== null)
  const stray = fields.find(
    (field, at) => fields.indexOf(field) < at || !LIST_FIELDS[list].some((own) => own === field),
  )
  if (stray) throw new Refusal('import.badColumn', { column: stray, options: LIST_FIELDS[list].join(', ') })
  return range(count).map((column) => chosen[column] ?? null)
}

export function mapColumns(list: ListKind, header: Header, chosen?: Columns): Mapping {
  const contents = contentsOf(header)
  let mapping: Mapping
  if (chosen) mapping = { columns: chosenColumns(list, chosen, contents.length) }
  else if (header.headings.some(({ meaning }) => meaning)) mapping = byHeadings(list, header, contents)
  else if (list === 'parts' && !header.row && isCorteCerto(contents)) mapping = { columns: CORTE_CERTO }
  else return { columns: guess(list, contents), doubt: doubt('import.doubt.noHeader') }
  const sized = mapping.columns.some((field) => field === 'length' || field === 'size')
  return sized ? mapping : { ...mapping, doubt: doubt('import.doubt.noLength') }
}
