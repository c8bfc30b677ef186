// What each column means, by its heading, its contents and the columns beside it.
import { minBy } from '../../../../shared/collections.ts'
import { ANGLE_FIELDS, EDGE_FIELDS } from '../../../../shared/list-fields.ts'
import type { ColumnHeading } from '../tables/header.ts'
import type { Content } from './contents.ts'
import { edgeNamedBy } from './headings.ts'
import type { Meaning } from './vocabulary.ts'

export interface Column extends ColumnHeading {
  content: Content
}

const PIECES = /^(un|und|unid|pcs?|p[cç]s?|ea|each|stk|m2|m²)\.?$/i
/** Ranks a column below the others of its meaning. */
const WEAK = 4

const isOneOf = (meaning: Meaning | undefined, meanings: readonly Meaning[]): boolean => meanings.includes(meaning!)

function bearsOut({ meaning, content }: Column): boolean {
  if (content.cells.length === 0) return false
  if (isOneOf(meaning, ['length', 'width', 'thickness', 'height'])) return content.numeric && !content.ticks
  if (isOneOf(meaning, ['name', 'material', 'variety'])) return !content.numeric && !content.ticks
  if (isOneOf(meaning, [...ANGLE_FIELDS, 'angles'])) return content.angles
  if (meaning === 'quantity') return content.whole
  if (meaning === 'size') return content.numeric
  if (meaning === 'grain' || meaning === 'rotate') return content.grain
  // Whether a `Last price` or a `Sale price` is what a piece costs is for the user to say.
  return meaning !== 'price'
}

/** Some headings mean one thing over numbers and another over words: `Peças`, `Unidade`, `Item`, `Nombre`. */
function byContents(column: Column, named: (meaning: Meaning) => boolean): Partial<Column> {
  const { meaning, rank, loose, text, content } = column
  const { numeric, whole, wordy, cells } = content
  if (content.mitres && (!meaning || /^(cut|corte)s?$/i.test(text))) return { meaning: 'angles' }
  if (loose && !bearsOut(column)) return { meaning: undefined }
  const mayCount = meaning === 'unit' || /^(stock|nombre|pi[eè]ce)$/i.test(text)
  if (mayCount && whole && !named('quantity') && !(meaning === 'name' && content.counter))
    return { meaning: 'quantity' }
  if (
    meaning === 'unit' &&
    content.full &&
    !numeric &&
    !cells.some((cell) => PIECES.test(String(cell)) || String(cell).length < 2)
  )
    return content.units || cells.some((cell) => /^(mm|cm|in|ft)$/i.test(String(cell)))
      ? {}
      : { meaning: 'unitName', rank: 1 }
  if (meaning === 'quantity' && rank > 0 && !whole && cells.length > 0)
    return { meaning: /^(sheets|chapas|bar)/i.test(text) ? 'material' : 'name' }
  // `No.` numbers the rows if it rises from 1, and else it may count the parts.
  if (/^(n[oº°r]?|num|number|total)\.?$/i.test(text) && !content.counter && !named('quantity'))
    return { meaning: undefined }
  if (/^items?$/i.test(text) && !numeric) return { meaning: 'name', rank: wordy ? 1.5 : 2 * WEAK }
  if (meaning === 'name' && !(wordy && content.full)) return { rank: rank + WEAK - Number(content.full) }
  if (meaning === 'type' && rank === 0 && !named('material')) return { meaning: 'material' }
  if (meaning === 'type' && content.materials && !named('material')) return { meaning: 'material' }
  if (meaning === 'match' && content.ticks && cells.every((cell) => !/^\d$/.test(String(cell))))
    return { meaning: 'grain', rank: WEAK }
  if (!meaning && content.units) return { meaning: 'unit' }
  return {}
}

/** `Dimensions` over `720 | x | 560`: the cells without a heading of their own go on from it. */
function spreadSize(columns: Column[]): void {
  const start = columns.findIndex(
    ({ meaning, content }, at) =>
      isOneOf(meaning, ['size']) && !content.sizes && content.numeric && columns[at + 1]?.text === '',
  )
  if (start < 0 || columns.some(({ meaning }) => meaning === 'length')) return
  const end = columns.findIndex(({ text }, at) => at > start && text !== '')
  const { widthFirst, rank } = columns[start]
  const sizes = columns.slice(start, end < 0 ? undefined : end).filter(({ content }) => content.numeric && content.full)
  if (sizes.length < 2 || sizes.length > 3) return
  const thickness = sizes.length === 3 ? minBy(sizes, ({ content }) => content.mean) : undefined
  const [length, width] = sizes.filter((size) => size !== thickness)[widthFirst ? 'toReversed' : 'slice']()
  for (const [meaning, size] of Object.entries({ length, width, thickness }))
    if (size) Object.assign(size, { meaning, rank })
}

/** The `x` between two sizes is no tick. */
function passOverTimes(columns: Column[]): void {
  for (const [at, column] of columns.entries()) {
    const between = columns[at - 1]?.content.numeric && columns[at + 1]?.content.numeric
    const times = column.content.cells.every((cell) => /^(x|×|\*|by|por)$/i.test(String(cell)))
    if (between && times && /^[x×]?$/i.test(column.text) && column.content.full) column.meaning = 'other'
  }
}

/** `Feet | Inches`: the second goes on from the first, where it is not the same length over again. */
function joinFeetAndInches(columns: Column[]): void {
  for (const [at, feet] of columns.entries()) {
    const inches = columns[at + 1]
    const mayBeLength = ({ meaning }: Column): boolean =>
      meaning === undefined || isOneOf(meaning, ['length', 'size', 'letterL'])
    if (feet.unit !== 'ft' || inches?.unit !== 'in' || !mayBeLength(feet) || !mayBeLength(inches)) continue
    if (inches.content.mean < 12) [feet.meaning, inches.meaning] = ['length', 'inches']
  }
}

/** `Top`, `Left` or `Length 1` over ticks are edges, if several columns are headed so. */
function findEdges(columns: Column[]): void {
  const edges = columns.filter(({ meaning, text, content }) => {
    const open = meaning === undefined && !/^\d*$/.test(text)
    return open && (content.ticks || content.materials || content.cells.length === 0) && edgeNamedBy(text)
  })
  if (edges.length > 1) for (const column of edges) Object.assign(column, edgeNamedBy(column.text))
}

/** The letter L, and edges named by a side or by that letter, take their direction from the other headings. */
function orient(columns: Column[]): void {
  const named = (meaning: Meaning): boolean => columns.some((column) => column.meaning === meaning)
  // L is the length in English and Spanish, but the largura beside a comprimento or an altura.
  let lIsWidth = named('length') || columns.some(({ text }) => /^(alt|c ?1$)/i.test(text))
  const lengthRunsUp = named('height') && !named('length') && (lIsWidth || !named('letterL'))
  const portuguese = columns.some(({ text }) => /^comp|\bc ?1?$/i.test(text))
  for (const column of columns) {
    const { meaning, edgeBy } = column
    // In French, `L` and `l` are the longueur and the largeur.
    if (meaning === 'letterL') [column.meaning, lIsWidth] = [lIsWidth ? 'width' : 'length', lIsWidth || !named('width')]
    const turned = (edgeBy === 'side' && lengthRunsUp) || (edgeBy === 'letterL' && portuguese)
    const edge = EDGE_FIELDS.findIndex((field) => field === meaning)
    if (turned && edge >= 0) column.meaning = EDGE_FIELDS[(edge + 2) % 4]
  }
}

/** Two columns that are both just `Angle` are the two ends. */
function pairAngles(columns: Column[]): void {
  const angles = columns.filter(({ meaning }) => meaning === 'angles')
  if (angles.length === 2) angles.forEach((column, end) => (column.meaning = ANGLE_FIELDS[end]))
}

export function judgeColumns(headings: ColumnHeading[], contents: Content[]): Column[] {
  const named = (meaning: Meaning): boolean => headings.some((heading) => heading.meaning === meaning)
  const columns = headings
    .map((heading, at) => ({ ...heading, content: contents[at] }))
    .map((column) => ({ ...column, ...byContents(column, named) }))
  for (const step of [passOverTimes, joinFeetAndInches, spreadSize, findEdges, orient, pairAngles]) step(columns)
  return columns
}
