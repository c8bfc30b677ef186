// Reads numbers and lengths as people type them, in forms and in files alike.
import { TICKS, type Unit } from './lengths.ts'
import { fold } from './search-text.ts'

export type DecimalMark = '.' | ','

/** `1.200` or `1,200`: a thousand and two hundred, or one and a fifth. */
export function isAmbiguousNumber(text: string): boolean {
  return /^[1-9]\d{0,2}[.,]\d{3}$/.test(text)
}

/** A number that is not negative. `decimal` decides only where the text itself does not. */
export function parseNumber(text: string, decimal: DecimalMark): number | undefined {
  const typed = text.trim()
  if (isAmbiguousNumber(typed) && !typed.includes(decimal)) return Number(typed.replace(/[.,]/, ''))
  if (/^(\d+[.,]?\d*|[.,]\d+)$/.test(typed)) return Number(typed.replace(',', '.'))
  if (/^\d+([.,]\d+)?e[+-]?\d{1,2}$/i.test(typed)) return Number(typed.replace(',', '.'))
  const grouped = /^([1-9]\d{0,2}([.,\s])\d{3}(?:\2\d{3})*)(?:(?!\2)[.,](\d+))?$/.exec(typed)
  return grouped ? Number(`${grouped[1].replace(/\D/g, '')}.${grouped[3] ?? 0}`) : undefined
}

/** `23.5`, `1/2`, `23 1/2` or `23-1/2`. */
function parseMixedNumber(text: string, decimal: DecimalMark): number | undefined {
  const fraction = /^(?:(\d+)(?:\s+|\s*-\s*))?(\d+)\s*\/\s*(\d+)$/.exec(text.trim())
  if (!fraction) return parseNumber(text, decimal)
  const [whole, numerator, denominator] = fraction.slice(1).map((digits) => Number(digits ?? 0))
  return numerator < denominator ? whole + numerator / denominator : undefined
}

const UNIT_WORDS: [Unit, RegExp][] = [
  ['mm', /^(mm|mill?imet(er|re|ro)s?)$/],
  ['cm', /^(cm|centimet(er|re|ro)s?)$/],
  ['m', /^(m|mts?|met(er|re|ro)s?)$/],
  ['in', /^("|''|in|inch|inches|pol|polegadas?|pulg|pulgadas?)$/],
  ['ft', /^('|ft|feet|foot|pes?|pies?)$/],
]
/** A number with its unit, if any, and after feet the inches. */
const LENGTH = /^~?\s*([\d.,\s/-]+(?:e[+-]?\d+\s*)?)([a-z]+|''|["'])?\.?(?:\s*-?\s*(\d.*))?$/

/** With the signs of a keyboard in place of printers' fractions, primes and quotes. */
export function plainSigns(text: string): string {
  return text
    .replace(/[¼-¾⅐-⅞]/g, ' $&')
    .replace(/[″“”]/g, '"')
    .replace(/[′‘’´]/g, "'")
    .normalize('NFKC')
    .replaceAll('⁄', '/')
}

const normalise = (text: string): string => fold(plainSigns(text))

/** From a symbol or a name in English, Portuguese or Spanish: `mm`, `"`, `pol.`, `metros`. */
export function parseUnit(word: string): Unit | undefined {
  const typed = normalise(word).replace(/\.$/, '')
  return UNIT_WORDS.find(([, words]) => words.test(typed))?.[0]
}

function split(text: string): { number: string; unit?: Unit; rest?: string } | undefined {
  if (text.length > 64) return undefined
  if (/^[\d.,]+$/.test(text)) return { number: text }
  const [, number, word, rest] = LENGTH.exec(normalise(text)) ?? []
  const unit = word ? parseUnit(word) : undefined
  return number && (unit || !word) && (unit === 'ft' || !rest) ? { number: number.trim(), unit, rest } : undefined
}

/** The unit that a length names: feet for `2' 6"`, none for `720`. */
export function unitNamedIn(text: string): Unit | undefined {
  return split(text)?.unit
}

/** In ticks. `unit` applies where the text names none: `720`, `72 cm`, `23 1/2"`, `2' 6"`. */
export function parseLength(text: string, unit: Unit, decimal: DecimalMark): number | undefined {
  const ticks = (number: string, of: Unit): number => {
    // Nobody cuts a thousand metres, inches or feet, so there `1.125` has decimals under either mark.
    const mark = of !== 'mm' && of !== 'cm' && isAmbiguousNumber(number) ? (number.at(-4) as DecimalMark) : decimal
    return (parseMixedNumber(number, mark) ?? NaN) * TICKS[of]
  }
  const typed = split(text)
  if (!typed) return undefined
  let length = ticks(typed.number, typed.unit ?? unit)
  if (typed.rest) {
    const inches = split(typed.rest)
    length += inches && (inches.unit ?? 'in') === 'in' ? ticks(inches.number, 'in') : NaN
  }
  return Number.isFinite(length) ? Math.round(length) : undefined
}
