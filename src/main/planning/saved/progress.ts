// What the user marks on a plan: copies that are cut, patterns to pin, old pieces to keep.
import type { Checked } from '../../../shared/api/index.ts'
import { Refusal } from '../../../shared/errors.ts'
import type { Store } from '../../inventory/store.ts'
import { currentSections } from './current-parts.ts'
import { requireOpen } from './plans.ts'
import type { Run } from './runs.ts'
import { readSection, writeSection } from './sections.ts'

function changeRun(
  store: Store,
  planId: number,
  materialId: number,
  pattern: number,
  change: (run: Run) => Partial<Run>,
): void {
  store.write(() => {
    const section = readSection(store, planId, materialId)
    const run = section.runs[pattern]
    if (!run) throw new Refusal('field.invalid', { field: 'pattern' })
    writeSection(store, planId, { ...section, runs: section.runs.with(pattern, { ...run, ...change(run) }) })
  })
}

export function tickPattern(store: Store, { planId, materialId, pattern, done, copies }: Checked<'plans.tick'>): void {
  changeRun(store, planId, materialId, pattern, ({ pattern: { count } }) => {
    const cut = copies ?? (done === false ? 0 : count)
    if (cut > count) throw new Refusal('planning.tooManyCopies', { number: pattern + 1, count })
    return { cut }
  })
}

export function pinPattern(store: Store, { planId, materialId, pattern, pinned }: Checked<'plans.pin'>): void {
  changeRun(store, planId, materialId, pattern, () => {
    requireOpen(store, planId)
    return { pinned }
  })
}

export function keepOldPiece(store: Store, { planId, materialId, part, keep }: Checked<'plans.keepOldPiece'>): void {
  store.write(() => {
    requireOpen(store, planId)
    const section = currentSections(store, planId).find(({ material }) => material.id === materialId)
    const outdated = section?.parts[part]?.outdated
    if (!outdated) throw new Refusal('field.invalid', { field: 'part' })
    outdated.keep = keep
    writeSection(store, planId, section)
  })
}
