// The part of an import that reads the file. It needs no workshop, so a large file is read on another thread.
import type { Choices } from '../../../shared/api/imports.ts'
import type { Unit } from '../../../shared/lengths.ts'
import type { ListKind } from '../../../shared/list-fields.ts'
import { type Habits, layoutKey, readByHabit } from './habits.ts'
import { openList, type Reading } from './reading.ts'

export interface ReadRequest {
  list: ListKind
  source: { text: string } | { base64: string }
  choices: Choices
  usualUnit: Unit
  /** All that the workshop remembers, by layout. */
  habits: Record<string, Habits>
}

export async function readImport({
  list,
  source,
  choices,
  usualUnit,
  habits,
}: ReadRequest): Promise<{ reading: Reading; layout: string }> {
  const file = await openList(list, 'text' in source ? source.text : Buffer.from(source.base64, 'base64'), choices)
  const layout = layoutKey(file)
  return { reading: readByHabit(file, habits[layout] ?? {}, choices, usualUnit), layout }
}
