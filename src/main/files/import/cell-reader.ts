// Reads the cells of one entry as checked values. A bad cell throws a `BadCell` that names its column.
import type { Problem } from '../../../shared/errors.ts'
import type { DecimalMark } from '../../../shared/length-text.ts'
import { MAX_LENGTH } from '../../../shared/lengths.ts'
import { LIMITS } from '../../../shared/limits.ts'
import type { AngleStyle, Field } from '../../../shared/list-fields.ts'
import type { MessageKey } from '../../../shared/messages/translate.ts'
import { answerIn } from './cell-words.ts'
import type { Entry } from './entries.ts'
import { type SizeField, unitOf, type Units } from './units.ts'
import { countIn, lengthIn, priceIn } from './values.ts'

export interface Notation {
  units: Units
  /** Nothing names the unit, so it is the workshop's. */
  unitAssumed: boolean
  decimal: DecimalMark
  angles: AngleStyle
  /** The heading of each column that is read, or its letter. */
  labels: Partial<Record<Field, string>>
}

/** Not an `Error`: a list may have thousands, and none needs a stack trace. */
export class BadCell {
  readonly problem: Problem

  constructor(problem: Problem) {
    this.problem = problem
  }
}

const QUOTED_LENGTH = 40

export class CellReader {
  readonly entry: Entry
  readonly notation: Notation

  constructor(entry: Entry, notation: Notation) {
    this.entry = entry
    this.notation = notation
  }

  hasColumn(field: Field): boolean {
    return field in this.notation.labels
  }

  refuse(code: MessageKey, field: Field, limit = 0): never {
    const { labels } = this.notation
    const text = String(this.entry.cells[field] ?? '').slice(0, QUOTED_LENGTH)
    const column = labels[field] ?? labels.size ?? labels.length ?? ''
    throw new BadCell({ code, values: { column, text, limit } })
  }

  text(field: Field): string | undefined {
    const text = this.entry.cells[field]?.toString()
    if (text && text.length > LIMITS.nameLength) this.refuse('import.row.tooLong', field, LIMITS.nameLength)
    if (text && /^#(N\/[AD]|[A-ZÚ/0]+[!?])$/.test(text)) this.refuse('import.row.errorCell', field)
    return text
  }

  /** Null for an empty cell or a zero. */
  size(field: SizeField): number | null {
    const cell = this.entry.cells[field]
    if (cell === undefined) return null
    const { units, decimal } = this.notation
    const ticks = lengthIn(cell, unitOf(this.entry, field, units), decimal)
    if (ticks === undefined || ticks < 0) this.refuse('import.row.notSize', field)
    if (ticks > MAX_LENGTH) this.refuse('import.row.overKilometre', field)
    return ticks || null
  }

  /** With the inches of a second column added to its feet. */
  length(): number {
    const { length, inches } = this.entry.cells
    const more =
      inches === undefined
        ? 0
        : (lengthIn(inches, 'in', this.notation.decimal) ?? this.refuse('import.row.notSize', 'inches'))
    return (
      (this.size('length') ?? 0) + more ||
      this.refuse(length === undefined ? 'import.row.missing' : 'import.row.notSize', 'length')
    )
  }

  count(field: Field): number | undefined {
    const cell = this.entry.cells[field]
    if (cell === undefined) return undefined
    const count = countIn(cell, this.notation.decimal)
    if (count === undefined || !Number.isInteger(count)) this.refuse('import.row.notCount', field)
    if (count > LIMITS.quantity) this.refuse('import.row.tooLarge', field, LIMITS.quantity)
    return count
  }

  cents(field: Field): number | undefined {
    const cell = this.entry.cells[field]
    // An accounting format shows zero as `R$ -`.
    if (cell === undefined || /^\p{L}{0,2}\p{Sc} ?-$/u.test(String(cell))) return undefined
    const price = priceIn(cell, this.notation.decimal) ?? this.refuse('import.row.notPrice', field)
    if (price * 100 > LIMITS.price) this.refuse('import.row.tooLarge', field, LIMITS.price / 100)
    return Math.round(Number((price * 100).toPrecision(15)))
  }

  answer(field: Field): boolean | undefined {
    const cell = this.entry.cells[field]
    return cell === undefined ? undefined : (answerIn(cell) ?? this.refuse('import.row.notAnswer', field))
  }
}
