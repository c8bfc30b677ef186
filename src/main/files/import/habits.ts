// What the user chose for a file is kept for the next one with the same headings. Columns and materials are taken over
// as they were. Units and the decimal mark belong to the numbers, so they count only where the new file does not speak.
import { createHash } from 'node:crypto'
import type { Choices, MaterialMatch } from '../../../shared/api/imports.ts'
import type { Unit } from '../../../shared/lengths.ts'
import { fold } from '../../../shared/search-text.ts'
import { type ListFile, type Reading, readList } from './reading.ts'
import { isMeasure } from './values.ts'

export type Habits = Pick<Choices, 'columns' | 'unit' | 'thicknessUnit' | 'decimal' | 'angles' | 'materials'>

/** A list with no header is known by which of its columns hold numbers. */
export function layoutKey({ list, lists: [{ row, headings, body }] }: ListFile): string {
  const layout = headings.map(({ text }, column) => (row ? fold(text) : isMeasure(body[0].cells[column] ?? '')))
  return `import.${list}.${createHash('sha256').update(JSON.stringify(layout)).digest('base64url')}`
}

/** `matches` are those of the import that was made with `choices`. Undefined if there is nothing to keep. */
export function habitsAfter(before: Habits, choices: Choices, matches: MaterialMatch[]): Habits | undefined {
  // Rows that name no material may be of another one next time.
  const named = matches.filter(({ written, key }) => written.name && choices.materials?.[key])
  const { columns = before.columns, unit = before.unit, decimal = before.decimal } = choices
  const { thicknessUnit = before.thicknessUnit, angles = before.angles } = choices
  const picks = { ...before.materials, ...Object.fromEntries(named.map(({ key }) => [key, choices.materials![key]])) }
  const habits = {
    columns,
    unit,
    thicknessUnit,
    decimal,
    angles,
    materials: Object.keys(picks).length > 0 ? picks : undefined,
  }
  return Object.values(habits).some(Boolean) ? habits : undefined
}

export function readByHabit(file: ListFile, habits: Habits, choices: Choices, usualUnit: Unit): Reading {
  const given = { ...choices, columns: choices.columns ?? habits.columns }
  const unit = habits.unit ?? usualUnit
  const reading = readList(file, given, unit)
  const settled = (['thicknessUnit', 'decimal', 'angles'] as const).filter(
    (choice) => habits[choice] && reading.doubts.some((doubt) => doubt.choice === choice),
  )
  if (settled.length === 0) return reading
  return readList(file, { ...given, ...Object.fromEntries(settled.map((choice) => [choice, habits[choice]])) }, unit)
}
