import { greatestCommonDivisor } from './collections.ts'
import type { Kind, Size } from './cutting/job.ts'
import type { DecimalMark } from './length-text.ts'
import { fromTicks, TICKS } from './lengths.ts'
import { type Language, type Translate, translator } from './messages/translate.ts'

/** `ft` is feet and inches: 8' 6 1/2". */
export const DISPLAY_UNITS = ['mm', 'cm', 'in', 'ft'] as const
export type DisplayUnit = (typeof DISPLAY_UNITS)[number]

export interface Locale {
  language: Language
  unit: DisplayUnit
  /** ISO 4217. */
  currency: string
}

export const isImperial = (unit: DisplayUnit): boolean => unit === 'in' || unit === 'ft'

const SIXTY_FOURTH = TICKS.in / 64

/** Texts, numbers, sizes, money and dates as one user reads them, on screen and on paper. */
export class Format {
  readonly t: Translate
  readonly language: Language
  readonly unit: DisplayUnit
  /** The unit of a size that is a bare number. Beside feet it is the inch, as on a tape. */
  readonly plainUnit: Exclude<DisplayUnit, 'ft'>
  readonly currency: string
  readonly decimalMark: DecimalMark
  private readonly formats = new Map<string, Intl.NumberFormat>()
  private readonly inUnits = new Map<DisplayUnit, Format>()
  private readonly workshop: Format

  constructor({ language, unit, currency }: Locale, workshop?: Format) {
    this.workshop = workshop ?? this
    this.plainUnit = unit === 'ft' ? 'in' : unit
    this.t = translator(language)
    this.language = language
    this.unit = unit
    this.currency = currency
    this.decimalMark = language === 'en' ? '.' : ','
  }

  /** In a material's own unit, or in the workshop's where it has none. */
  of(material: { unit?: DisplayUnit | null } | null | undefined): Format {
    const { workshop, language, currency } = this
    const unit = material?.unit ?? workshop.unit
    if (unit === workshop.unit) return workshop
    if (!workshop.inUnits.has(unit)) workshop.inUnits.set(unit, new Format({ language, unit, currency }, workshop))
    return workshop.inUnits.get(unit)!
  }

  private intl(value: number, options: Intl.NumberFormatOptions): string {
    const key = JSON.stringify(options)
    if (!this.formats.has(key))
      this.formats.set(key, new Intl.NumberFormat(this.language, { signDisplay: 'negative', ...options }))
    return this.formats.get(key)!.format(value)
  }

  /** With exactly `digits` decimals. */
  number(value: number, digits = 0): string {
    return this.intl(value, { minimumFractionDigits: digits, maximumFractionDigits: digits })
  }

  /** As it would be typed: no grouping, no trailing zeros. */
  plain(value: number, digits = 3): string {
    return this.intl(value, { maximumFractionDigits: digits, useGrouping: false })
  }

  signed(value: number): string {
    return this.intl(value, { signDisplay: 'exceptZero' })
  }

  percent(fraction: number, digits = 1): string {
    return this.intl(fraction, { style: 'percent', minimumFractionDigits: digits, maximumFractionDigits: digits })
  }

  money(cents: number): string {
    return this.intl(cents / 100, { style: 'currency', currency: this.currency })
  }

  /** As `money` writes it: R$, not BRL. */
  get currencySign(): string {
    const parts = new Intl.NumberFormat(this.language, { style: 'currency', currency: this.currency }).formatToParts(0)
    return parts.find(({ type }) => type === 'currency')!.value
  }

  /** Without its unit, but for the marks that tell feet from inches. */
  length(ticks: number): string {
    if (ticks < 0) return `-${this.length(-ticks)}`
    if (this.unit !== 'ft') return this.inPlainUnit(ticks)
    const [feet, rest] = [Math.floor(ticks / TICKS.ft), ticks % TICKS.ft]
    return [feet > 0 && `${feet}'`, (rest > 0 || feet === 0) && `${this.inPlainUnit(rest)}"`].filter(Boolean).join(' ')
  }

  /** Inches are fractions where that is exact. */
  private inPlainUnit(ticks: number): string {
    if (this.plainUnit !== 'in' || ticks % SIXTY_FOURTH !== 0) return this.plain(fromTicks(ticks, this.plainUnit))
    const [whole, numerator] = [Math.floor(ticks / TICKS.in), (ticks % TICKS.in) / SIXTY_FOURTH]
    if (numerator === 0) return String(whole)
    const factor = greatestCommonDivisor(numerator, 64)
    return `${whole || ''} ${numerator / factor}/${64 / factor}`.trim()
  }

  /** Without its unit. A width of 0 or none is a bar's. */
  size({ length, width }: { length: number; width?: number | null }): string {
    return width ? `${this.length(length)} × ${this.length(width)}` : this.length(length)
  }

  sizeWithUnit(size: Size | { length: number; width: number | null }): string {
    return this.unit === 'ft' ? this.size(size) : `${this.size(size)} ${this.unit}`
  }

  material({ name, thickness, unit }: { name: string; thickness: number | null; unit?: DisplayUnit | null }): string {
    return thickness ? `${name} · ${(unit ? this.of({ unit }) : this).sizeWithUnit({ length: thickness })}` : name
  }

  /** For a heading or a field. */
  get unitName(): string {
    return this.unit === 'ft' ? 'ft in' : this.unit
  }

  /** The unit for totals: metres or feet, squared for panels. */
  bulkUnit(kind: Kind): string {
    return (isImperial(this.unit) ? 'ft' : 'm') + (kind === 'panels' ? '²' : '')
  }

  /** A length in ticks or an area in square ticks, as a number of `bulkUnit`. */
  inBulkUnits(extent: number, kind: Kind): number {
    return extent / TICKS[isImperial(this.unit) ? 'ft' : 'm'] ** (kind === 'panels' ? 2 : 1)
  }

  extent(extent: number, kind: Kind): string {
    return `${this.number(this.inBulkUnits(extent, kind), 2)} ${this.bulkUnit(kind)}`
  }

  /** From `YYYY-MM-DD`. */
  day(
    day: string,
    options: Intl.DateTimeFormatOptions = { dateStyle: this.language === 'en' ? 'medium' : 'short' },
  ): string {
    return new Date(`${day}T00:00Z`).toLocaleDateString(this.language, { ...options, timeZone: 'UTC' })
  }

  moment(iso: string): string {
    return new Date(iso).toLocaleString(this.language, { dateStyle: 'medium', timeStyle: 'short' })
  }
}
