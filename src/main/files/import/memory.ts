// Keeps what the user chose for a file, for the next one with the same headings. Columns and materials are taken over
// as they were. Units and the decimal mark belong to the numbers, so they count only where the new file does not speak.
import { createHash } from 'node:crypto'
import type { Choices } from '../../../shared/api/imports.ts'
import type { Unit } from '../../../shared/lengths.ts'
import { fold } from '../../../shared/search-text.ts'
import { recall, remember } from '../../inventory/settings.ts'
import type { Store } from '../../inventory/store.ts'
import type { Proposal } from './proposal.ts'
import { type ListFile, type Reading, readList } from './reading.ts'
import { isMeasure } from './values.ts'

export type Habits = Pick<Choices, 'columns' | 'unit' | 'thicknessUnit' | 'decimal' | 'materials'>

/** A list with no header is known by which of its columns hold numbers. */
function layoutKey({ list, header: { row, headings, body } }: ListFile): string {
  const layout = headings.map(({ text }, column) => (row ? fold(text) : isMeasure(body[0].cells[column] ?? '')))
  return `import.${list}.${createHash('sha256').update(JSON.stringify(layout)).digest('base64url')}`
}

export function recallHabits(store: Store, file: ListFile): Habits | undefined {
  return recall(store, layoutKey(file))
}

export function rememberHabits(store: Store, { file, groups }: Proposal, choices: Choices): void {
  const before = recallHabits(store, file) ?? {}
  // Rows that name no material may be of another one next time.
  const named = groups.filter(({ match }) => match.written.name && choices.materials?.[match.key])
  const { columns = before.columns, unit = before.unit, decimal = before.decimal } = choices
  const { thicknessUnit = before.thicknessUnit } = choices
  const picks = {
    ...before.materials,
    ...Object.fromEntries(named.map(({ match: { key } }) => [key, choices.materials![key]])),
  }
  const habits: Habits = {
    columns,
    unit,
    thicknessUnit,
    decimal,
    materials: Object.keys(picks).length > 0 ? picks : undefined,
  }
  if (Object.values(habits).some(Boolean)) remember(store, layoutKey(file), habits)
}

export function readByHabit(file: ListFile, habits: Habits, choices: Choices, usualUnit: Unit): Reading {
  const given = { ...choices, columns: choices.columns ?? habits.columns }
  const unit = habits.unit ?? usualUnit
  const reading = readList(file, given, unit)
  const settled = (['thicknessUnit', 'decimal'] as const).filter(
    (choice) => habits[choice] && reading.doubts.some((doubt) => doubt.choice === choice),
  )
  if (settled.length === 0) return reading
  return readList(file, { ...given, ...Object.fromEntries(settled.map((choice) => [choice, habits[choice]])) }, unit)
}
