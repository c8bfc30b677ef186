// Ties the solver's edits to a stored plan: the plan numbers all of its patterns, and the solver only the uncut ones.
import type { layoutOperations, Places, Snapshot } from '../../shared/api/layouts.ts'
import { type Pattern, partsOf } from '../../shared/cutting/pattern.ts'
import { Refusal } from '../../shared/errors.ts'
import { chooseRest, closeGaps, type Edit, Move } from '../../solver/editing/index.ts'
import { InvalidPlan } from '../../solver/invalid-plan.ts'
import type { Handlers } from '../core.ts'
import type { Store } from '../inventory/store.ts'
import { pinPattern } from '../planning/saved/progress.ts'
import { layoutKey } from '../planning/saved/runs.ts'
import { readSection } from '../planning/saved/sections.ts'
import { replaceUncut, type Uncut, uncutOf } from '../planning/saved/uncut.ts'

interface SectionId {
  planId: number
  materialId: number
}

function uncutIndex({ indexes }: Uncut, pattern: number): number {
  if (!indexes.includes(pattern)) throw new Refusal('layout.alreadyCut')
  return indexes.indexOf(pattern)
}

function amongUncut<Where extends object>(uncut: Uncut, where: Where): Where {
  return 'pattern' in where ? { ...where, pattern: uncutIndex(uncut, where.pattern as number) } : where
}

/** Returns what undoes it. */
function apply(store: Store, { planId, materialId }: SectionId, edit: (uncut: Uncut) => Edit): Snapshot {
  return store.write(() => {
    const uncut = uncutOf(store, planId, materialId)
    const { runs } = readSection(store, planId, materialId)
    const { patterns, changed } = edit(uncut)
    replaceUncut(store, planId, materialId, patterns, changed)
    return JSON.parse(
      JSON.stringify(uncut.patterns.map((pattern, at) => ({ pattern, pinned: runs[uncut.indexes[at]].pinned }))),
    )
  })
}

function restore(store: Store, { planId, materialId, snapshot }: SectionId & { snapshot: Snapshot }): Snapshot {
  const patterns = snapshot.map(({ pattern }) => pattern)
  const changed = patterns.filter((_, at) => snapshot[at].pinned)
  const loose = new Set(patterns.filter((_, at) => !snapshot[at].pinned).map(layoutKey))
  return store.write(() => {
    const redo = apply(store, { planId, materialId }, ({ job }) => {
      const isKnown = (pattern: Pattern): boolean =>
        'tree' in pattern === (job.kind === 'panels') &&
        pattern.stock in job.stock &&
        partsOf(pattern).every((part) => part in job.parts)
      if (!patterns.every(isKnown)) throw new Refusal('layout.outdated')
      return { patterns, changed }
    })
    readSection(store, planId, materialId).runs.forEach((run, pattern) => {
      if (run.pinned && loose.has(layoutKey(run.pattern)))
        pinPattern(store, { planId, materialId, pattern, pinned: false })
    })
    return redo
  })
}

export const layoutHandlers: Handlers<keyof typeof layoutOperations> = {
  'layouts.places': ({ store }, { planId, materialId, from, patterns }): Places => {
    const uncut = uncutOf(store, planId, materialId)
    const move = new Move(uncut.job, uncut.patterns, amongUncut(uncut, from))
    const stock: Places['stock'] = {}
    const asked = new Set(patterns)
    const places = move.places([...uncut.indexes.keys()].filter((at) => asked.has(uncut.indexes[at]))).map((place) => {
      if ('pattern' in place.target) return { ...place, target: { pattern: uncut.indexes[place.target.pattern] } }
      const { id, length, width, offcut } = uncut.job.stock[place.target.stock]
      stock[place.target.stock] = { code: id, length, width, offcut }
      return place
    })
    return { home: move.from && { way: move.from.way, rect: move.from.rect }, places, stock }
  },
  'layouts.move': ({ store }, { from, to, ...section }) =>
    apply(store, section, (uncut) =>
      new Move(uncut.job, uncut.patterns, amongUncut(uncut, from)).to(
        to && { ...to, target: amongUncut(uncut, to.target) },
      ),
    ),
  'layouts.chooseRest': ({ store }, { pattern, x, y, keep, ...section }) =>
    apply(store, section, (uncut) => chooseRest(uncut.job, uncut.patterns, uncutIndex(uncut, pattern), { x, y, keep })),
  'layouts.closeGaps': ({ store }, { pattern, ...section }) =>
    apply(store, section, (uncut) => closeGaps(uncut.job, uncut.patterns, uncutIndex(uncut, pattern))),
  'layouts.restore': ({ store }, request) => {
    try {
      return restore(store, request)
    } catch (error) {
      throw error instanceof InvalidPlan ? new Refusal('layout.outdated') : error
    }
  },
}
