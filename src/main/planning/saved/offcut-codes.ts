// Offcuts are named when a plan is saved, so that labels can be printed before the booking. A label must stay true:
// a code is never given to an offcut of another size.
import type { Job, Rect, Size } from '../../../shared/cutting/job.ts'
import { findItem, freeCode } from '../../inventory/items.ts'
import type { Store } from '../../inventory/store.ts'
import { chosenPlan, type NamedOffcut, type StoredSection } from './sections.ts'

export function offcutSize({ kind }: Job, { length, width }: Rect): Size {
  return kind === 'panels' ? { length, width } : { length }
}

export function newCode(store: Store, planId: number): string {
  const sql = 'UPDATE plans SET offcuts_named = offcuts_named + 1 WHERE id = ? RETURNING offcuts_named'
  return freeCode(store, `R${planId}-${store.value(sql, planId)}`)
}

/** Every code that the section has given out. */
export function codesGiven(section: StoredSection): NamedOffcut[] {
  const inUse = chosenPlan(section).patterns.flatMap(({ offcuts }, pattern) =>
    offcuts.map((rect, index) => ({ ...offcutSize(section.job, rect), code: section.runs[pattern].codes[index] })),
  )
  return [...inUse, ...section.spareCodes]
}

/** Runs without codes get those `given` earlier to offcuts of the same size, or else new ones. */
export function withCodes(store: Store, planId: number, section: StoredSection, given: NamedOffcut[]): StoredSection {
  const keyOf = ({ length, width }: Size): string => `${length} ${width}`
  const inUse = new Set(section.runs.flatMap(({ codes }) => codes))
  const spare = Map.groupBy(
    given.filter(({ code }) => !inUse.has(code) && !findItem(store, code)),
    keyOf,
  )
  const codeFor = (rect: Rect): string =>
    spare.get(keyOf(offcutSize(section.job, rect)))?.shift()?.code ?? newCode(store, planId)
  const { patterns } = chosenPlan(section)
  const runs = section.runs.map((run, index) =>
    run.codes.length > 0 ? run : { ...run, codes: patterns[index].offcuts.map(codeFor) },
  )
  return { ...section, runs, spareCodes: [...spare.values()].flat() }
}
