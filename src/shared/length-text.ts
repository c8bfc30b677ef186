// Reads numbers and lengths as people type them, in forms and in files alike.
import { TICKS, type Unit } from './lengths.ts'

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

const INCH_MARK = /\s*(?:"|''|in\.?|inch|inches|pol\.?|polegadas?|pulg\.?|pulgadas?)$/
const FEET = /^([\d.,\s/-]+?)\s*(?:'(?!')|ft\.?|feet|foot|p[ée]s?|pies?)(?![a-z])\s*-?\s*(.*)$/
const METRIC = /^(.*?)\s*(mm|cm|m)\.?$/

function normalise(text: string): string {
  return text
    .replace(/[¼-¾⅐-⅞]/g, ' $&')
    .replace(/[″“”]/g, '"')
    .replace(/[′‘’´]/g, "'")
    .normalize('NFKC')
    .replaceAll('⁄', '/')
    .trim()
    .toLowerCase()
}

/** In ticks. `unit` applies where the text names none: `720`, `72 cm`, `23 1/2"`, `2' 6"`. */
export function parseLength(text: string, unit: Unit, decimal: DecimalMark): number | undefined {
  if (text.length > 64) return undefined
  const typed = normalise(text)
  const ticks = (number: string, of: Unit): number => (parseMixedNumber(number, decimal) ?? NaN) * TICKS[of]
  const feet = FEET.exec(typed)
  const metric = METRIC.exec(typed)
  let length: number
  if (feet) length = ticks(feet[1], 'ft') + (feet[2] ? ticks(feet[2].replace(INCH_MARK, ''), 'in') : 0)
  else if (INCH_MARK.test(typed)) length = ticks(typed.replace(INCH_MARK, ''), 'in')
  else if (metric) length = ticks(metric[1], metric[2] as Unit)
  else length = ticks(typed, unit)
  return Number.isFinite(length) ? Math.round(length) : undefined
}
