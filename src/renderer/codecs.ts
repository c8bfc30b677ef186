// How each kind of number is shown in a field and read back from it.
import type { Format } from '../shared/format.ts'
import { readLength } from '../shared/formula.ts'
import { parseNumber } from '../shared/length-text.ts'
import { MAX_LENGTH } from '../shared/lengths.ts'
import { LIMITS } from '../shared/limits.ts'

export interface Codec {
  show(value: number): string
  /** Undefined if the text is not such a number. */
  read(text: string): number | undefined
  /** Says what to type instead. */
  hint: string
  suffix?: string
}

/** A `gap` is a length and a `count` a quantity that may be 0. A `share` is a percentage of at most 100. */
export type NumberKind = 'length' | 'gap' | 'quantity' | 'count' | 'money' | 'percent' | 'share' | 'decimal' | 'seconds'

const within = (value: number | undefined, least: number, most: number): number | undefined =>
  value !== undefined && value >= least && value <= most ? value : undefined

export function codecOf(kind: NumberKind, format: Format): Codec {
  const { t, unit, plainUnit, decimalMark } = format
  const number = (text: string): number => parseNumber(text, decimalMark) ?? NaN
  const length = (least: number): Codec => ({
    show: (ticks) => format.length(ticks),
    read: (text) => within(readLength({ text, unit: plainUnit, decimal: decimalMark }), least, MAX_LENGTH),
    hint: t('field.hint.length', { unit }),
    suffix: format.unitName,
  })
  const whole = (least: number): Codec => ({
    show: String,
    read: (text) => (Number.isInteger(number(text)) ? within(number(text), least, LIMITS.quantity) : undefined),
    hint: t('field.hint.whole', { least, most: LIMITS.quantity }),
  })
  const decimal = (scale: number, most: number, suffix?: string): Codec => ({
    show: (value) => format.plain(value * scale),
    read: (text) => within(number(text) / scale, 0, most),
    hint: t('field.hint.number', { most: most * scale }),
    suffix,
  })
  const money = (): Codec => ({
    show: (cents) => format.number(cents / 100, 2),
    read: (text) => within(Math.round(100 * number(text.replace(/^\p{L}{0,3}\p{Sc}/u, ''))), 0, LIMITS.price),
    hint: t('field.hint.number', { most: LIMITS.price / 100 }),
    suffix: format.currencySign,
  })
  return {
    length: () => length(1),
    gap: () => length(0),
    quantity: () => whole(1),
    count: () => whole(0),
    money,
    percent: () => decimal(100, 10, '%'),
    share: () => decimal(100, 1, '%'),
    decimal: () => decimal(1, 100),
    seconds: () => decimal(1, LIMITS.seconds, 's'),
  }[kind]()
}
