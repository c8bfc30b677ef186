// Reads one cell as a count, a price or a size. Each gives undefined for a cell that is none.
import { type DecimalMark, parseLength, parseNumber, unitNamedIn } from '../../../shared/length-text.ts'
import { toTicks, type Unit } from '../../../shared/lengths.ts'
import type { Cell } from './table.ts'

const PIECES =
  /^[x×]\s?|\s?(x|×|pcs?|pieces?|ea|each|un|und|unid|unidades?|uds?|p[cç]s?|pe[cç]as?|pzas?|piezas?|st[kü]c?k?|pz|off)\.?$/gi
const CURRENCY = /[A-Z]{0,2}\p{Sc}|BRL|USD|EUR|GBP|ARS|MXN|CLP|COP|CAD|AUD|reais|\/\s?(un|pc|p[cç]|ea)\.?$/giu
/** No number is this long, and patterns are not run on what is. */
const LONGEST_NUMBER = 64

export function lengthIn(cell: Cell, unit: Unit, decimal: DecimalMark): number | undefined {
  return typeof cell === 'number' ? toTicks(cell, unit) : parseLength(cell, unit, decimal)
}

function numberIn(cell: Cell, around: RegExp, decimal: DecimalMark): number | undefined {
  if (typeof cell === 'number') return cell >= 0 ? cell : undefined
  return cell.length > LONGEST_NUMBER ? undefined : parseNumber(cell.normalize('NFKC').replace(around, ''), decimal)
}

/** `4`, `4 pcs`, `4x`. It may not be whole. */
export function countIn(cell: Cell, decimal: DecimalMark): number | undefined {
  return numberIn(cell, PIECES, decimal)
}

/** `R$ 1.290,50`, `$12`, `12 EUR`. In whole currency units. */
export function priceIn(cell: Cell, decimal: DecimalMark): number | undefined {
  return numberIn(cell, CURRENCY, decimal)
}

/** The two or three sizes of `720 x 560` or `72 × 56 × 1,5 cm`. A unit at the end holds for all. */
export function sizesIn(cell: Cell): Cell[] | undefined {
  if (typeof cell === 'number' || cell.length > 3 * LONGEST_NUMBER || !/[x×*y]|por/i.test(cell)) return undefined
  const sizes = cell.split(/\s?(?:[x×*]|\bby\b|\bpor\b)\s?/i)
  if (sizes.length < 2 || sizes.length > 3 || sizes.some((size) => lengthIn(size, 'mm', '.') === undefined))
    return undefined
  const named = sizes.map(unitNamedIn)
  const shared = named.slice(0, -1).every((unit) => !unit) && named.at(-1)
  return shared ? sizes.map((size, index) => (named[index] ? size : `${size} ${shared}`)) : sizes
}

/** A number or a size, as against a word. */
export function isMeasure(cell: Cell): boolean {
  return cell !== '' && (lengthIn(cell, 'mm', '.') !== undefined || sizesIn(cell) !== undefined)
}

/** From `Oak 1mm` or `White 22 x 0,45`: the smallest size that a band could be thick. 0 if the name gives none. */
export function bandingThicknessIn(name: string): number {
  const sizes =
    name.match(/\d+(?:[.,/]\d+)?(?:\s?(?:mm|in\b|")|(?=\s?[x×]\s?\d))|(?<=\d\s?[x×]\s?)\d+(?:[.,]\d+)?/gi) ?? []
  const thinnest = Math.min(...sizes.map((size) => parseLength(size, 'mm', size.includes(',') ? ',' : '.') || Infinity))
  return thinnest <= toTicks(5, 'mm') ? thinnest : 0
}
