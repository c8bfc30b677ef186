// Whether `1.200` is a thousand and two hundred or one and a fifth. The other numbers of the file decide, provided
// that the outcome is believable; failing them, so does an outcome that is impossible under one of the marks.
import type { Doubt } from '../../../shared/api/imports.ts'
import { type DecimalMark, parseNumber } from '../../../shared/length-text.ts'
import { TICKS } from '../../../shared/lengths.ts'
import type { Entry } from './entries.ts'
import { unitOf, type Units } from './units.ts'
import { countIn, lengthIn, priceIn } from './values.ts'

const MARKS = ['.', ','] as const
const FIELDS = ['length', 'width', 'thickness', 'quantity', 'extra', 'minimum', 'price'] as const
const SIZES = { longest: 100 * TICKS.m, thickest: TICKS.m, narrowest: 10 * TICKS.mm }

interface Reading {
  value?: number
  /** Rules the mark out. */
  impossible?: boolean
  /** Does not rule the mark out, but is not taken without asking. */
  odd?: boolean
}

function read(entry: Entry, field: (typeof FIELDS)[number], units: Units, mark: DecimalMark): Reading {
  const cell = entry.cells[field]!
  if (field === 'price') return { value: priceIn(cell, mark) }
  if (field !== 'length' && field !== 'width' && field !== 'thickness') {
    const value = countIn(cell, mark)
    return { value, impossible: !Number.isInteger(value) }
  }
  const value = lengthIn(cell, unitOf(entry, field, units), mark) ?? 0
  if (field === 'thickness') return { value, impossible: value >= SIZES.thickest }
  return { value, impossible: value >= SIZES.longest, odd: value < SIZES.narrowest }
}

/** The decimal mark that a number gives away: a comma for `568,5`, `1.200,5` and `1.200.000`. */
function markShownBy(text: string): DecimalMark | undefined {
  const number = /\d*[.,][\d.,]*\d/.exec(text)?.[0] ?? ''
  const value = parseNumber(number, '.')
  if (value === undefined || value !== parseNumber(number, ',')) return undefined
  const last = number.lastIndexOf('.') > number.lastIndexOf(',') ? '.' : ','
  return number.indexOf(last) === number.lastIndexOf(last) ? last : MARKS.find((mark) => mark !== last)
}

/** `likely` is the mark to show while there is a doubt, and where it makes no difference. */
export function findDecimalMark(
  entries: Entry[],
  units: Units,
  likely: DecimalMark,
): { decimal: DecimalMark; doubt?: Doubt } {
  const [shown, impossible, odd] = [new Set<DecimalMark>(), new Set<DecimalMark>(), new Set<DecimalMark>()]
  let doubt: Doubt | undefined
  for (const entry of entries)
    for (const field of FIELDS) {
      const text = entry.cells[field]
      if (typeof text !== 'string' || text.length > 64 || !/[.,]/.test(text)) continue
      const mark = markShownBy(text)
      if (mark) shown.add(mark)
      const readings = mark ? [] : MARKS.map((each) => read(entry, field, units, each))
      if (readings[0]?.value === readings[1]?.value) continue
      doubt ??= { choice: 'decimal', code: 'import.doubt.decimal', values: { row: entry.row, text } }
      readings.forEach((reading, index) => {
        if (reading.impossible) impossible.add(MARKS[index])
        if (reading.odd) odd.add(MARKS[index])
      })
    }
  const candidates = (shown.size === 1 ? [...shown] : MARKS).filter((mark) => !impossible.has(mark))
  if (candidates.length === 1 && !odd.has(candidates[0])) return { decimal: candidates[0] }
  const believable = MARKS.filter((mark) => !impossible.has(mark) && !odd.has(mark))
  return { decimal: believable.length === 1 ? believable[0] : likely, doubt }
}
