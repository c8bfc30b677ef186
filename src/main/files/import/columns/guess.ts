// Offers fields for columns from their contents alone, for the user to confirm.
import { EDGE_FIELDS, type Field, type ListKind } from '../../../../shared/list-fields.ts'
import type { Content } from './contents.ts'
import type { Columns } from './mapping.ts'

/** In millimetres. A column of larger numbers is no thickness. */
const THICKEST = 60

export const CORTE_CERTO: Columns = [null, 'quantity', 'length', 'width', 'material', 'name']

/** Code, quantity, two sizes, material code, description. */
export function isCorteCerto(contents: Content[]): boolean {
  if (contents.length !== CORTE_CERTO.length) return false
  const [code, quantity, length, width, material, name] = contents
  const counted = quantity.whole && quantity.mean < Math.min(length.mean, width.mean)
  return counted && code.whole && material.whole && length.numeric && width.numeric && !name.numeric
}

export const CORTECLOUD: Columns = ['quantity', 'length', 'width', 'name', ...EDGE_FIELDS, 'material']

export function isCortecloud(contents: Content[]): boolean {
  const [quantity, length, width, ...rest] = contents
  const texts = rest.every(({ numeric }) => !numeric)
  return contents[CORTECLOUD.length - 1]?.full && quantity.whole && length.numeric && width.numeric && texts
}

/** Fills what `given` lacks from the `open` columns: the larger numbers are sizes, and the smallest count them. */
export function guessColumns(list: ListKind, contents: Content[], given: Columns, open: number[]): Columns {
  const columns = [...given]
  const lacks = (field: Field): boolean => !columns.includes(field)
  const give = (fields: readonly Field[], among: number[]): void =>
    fields.filter(lacks).forEach((field, index) => index < among.length && (columns[among[index]] = field))
  const free = (test: (content: Content) => boolean): number[] =>
    open.filter((column) => !columns[column] && contents[column].cells.length > 0 && test(contents[column]))
  const rising = (some: number[]): number[] => some.toSorted((a, b) => contents[a].mean - contents[b].mean)

  if (lacks('length'))
    give(
      ['size'],
      free(({ sizes }) => sizes),
    )
  const numbers = rising(free(({ numeric, full, ticks }) => numeric && full && !ticks)).toReversed()
  const largest = Math.max(
    ...contents.filter((_, at) => numbers.includes(at) || columns[at] === 'length').map(({ mean }) => mean),
  )
  const isSize = (column: number, index: number): boolean => {
    const { mean, whole } = contents[column]
    const needed = lacks('length') && index === 0
    const mayCount =
      lacks('quantity') && whole && free((content) => content.whole).every((other) => contents[other].mean >= mean)
    return needed || (!mayCount && (mean > THICKEST || mean > largest / 8))
  }
  const wanted = lacks('size') ? (['length', 'width'] as const).filter(lacks) : []
  give(
    wanted,
    numbers
      .filter(isSize)
      .slice(0, wanted.length)
      .toSorted((a, b) => a - b),
  )
  const counts = rising(free(({ whole, full }) => whole && full))
  give(['quantity'], counts.length > 1 ? counts.filter((column) => !(column === 0 && contents[0].counter)) : counts)
  give(
    ['thickness'],
    free(({ numeric, full, ticks, counter, mean }) => numeric && full && !ticks && !counter && mean <= THICKEST),
  )

  const texts = (test: (content: Content) => boolean): number[] =>
    free((content) => !content.numeric && !content.ticks && content.full && test(content))
  if (list === 'parts' && lacks('rotate'))
    give(
      ['grain'],
      texts(({ grain, wordy }) => grain && wordy),
    )
  give(
    ['material'],
    texts(({ materials }) => materials),
  )
  if (list === 'parts')
    give(
      ['name'],
      [
        ...texts(({ wordy, repeats }) => wordy && !repeats),
        ...texts(({ repeats }) => !repeats),
        ...texts(({ varies }) => varies),
      ],
    )
  give(
    ['material'],
    texts(({ repeats, wordy, cells }) => repeats || list === 'stock' || (wordy && cells.length < 3)),
  )
  give(
    ['variety'],
    texts(({ materials }) => materials),
  )
  const ticked = free(({ ticks }) => ticks)
  if (list === 'parts' && ticked.length > 1 && EDGE_FIELDS.every(lacks))
    give(ticked.length === 2 ? ['edge1', 'edge3'] : EDGE_FIELDS, ticked)
  return columns
}
