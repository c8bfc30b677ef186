// Changes the patterns of an open section that are not cut: for an alternative, another method's plan, or an edit by hand.
import { BY_HAND } from '../../../shared/api/plans.ts'
import { limitsOf } from '../../../shared/cutting/fuzzy-limits.ts'
import { extentOf, type Job, type Stock, trimsOf } from '../../../shared/cutting/job.ts'
import type { Pattern } from '../../../shared/cutting/pattern.ts'
import type { Plan, Solution } from '../../../shared/cutting/plan.ts'
import { Refusal } from '../../../shared/errors.ts'
import { verifiedPlan } from '../../../solver/plan.ts'
import { getMaterial } from '../../inventory/materials.ts'
import type { Store } from '../../inventory/store.ts'
import { withQuantities } from '../jobs/cutting-rules.ts'
import { freeStock, isUntrimmed, stockRowOf } from '../jobs/material-job.ts'
import { orderHistory } from '../jobs/order-history.ts'
import { codesGiven, withCodes } from './offcut-codes.ts'
import { requireCurrent } from './plans.ts'
import { overdrawnItem, reserve } from './reservations.ts'
import {
  arrangeRuns,
  bookedCopies,
  type Copies,
  cutCopies,
  fingerprintOf,
  keptCopies,
  layoutKey,
  partsIn,
  type Run,
  runsCarriedTo,
  stockIn,
  uncutCopies,
  withCount,
} from './runs.ts'
import { planOf, readSection, type StoredSection, unproved, writeSection } from './sections.ts'

/** The section's job less these copies. Parts and stock keep their indexes. */
function jobWithout({ job, runs }: StoredSection, copies: Copies): Job {
  const [made, taken] = [partsIn(runs, copies), stockIn(runs, copies)]
  const less = (count: number, by = 0): number => Math.max(0, count - by)
  const stock = job.stock.map((row, index) => ({
    ...row,
    quantity: row.quantity && less(row.quantity, taken.get(index)),
  }))
  return withQuantities({ ...job, stock } as Job, (part) => ({
    quantity: less(job.parts[part].quantity, made.get(part)),
    maxQuantity: less(job.parts[part].maxQuantity, made.get(part)),
  }))
}

function besideKept({ runs }: StoredSection, copies: Copies, patterns: Pattern[]): Pattern[] {
  const kept = runs.flatMap((run, index) => (copies(run) > 0 ? [{ run: withCount(run, copies(run)), index }] : []))
  return arrangeRuns(kept, patterns).map(({ pattern }) => pattern)
}

/** Makes a solution the chosen one, and holds its stock. */
function switchTo(store: Store, planId: number, before: StoredSection, after: StoredSection): void {
  writeSection(store, planId, withCodes(store, planId, after, codesGiven(before)))
  reserve(store, planId)
  const code = overdrawnItem(store, planId, Number.MAX_SAFE_INTEGER)
  if (code !== undefined) throw new Refusal('planning.alternativeTaken', { code })
}

function choose(store: Store, planId: number, section: StoredSection, solutions: Solution[], chosen: number): void {
  const runs = runsCarriedTo(solutions[chosen].patterns, section.runs, keptCopies)
  if (!runs) throw new Refusal('planning.alternativeDropsCut')
  switchTo(store, planId, section, { ...section, solutions, chosen, runs })
}

export function chooseAlternative(store: Store, planId: number, materialId: number, alternative: number): void {
  store.write(() => {
    requireCurrent(store, planId)
    const section = readSection(store, planId, materialId)
    if (!section.solutions[alternative]) throw new Refusal('field.invalid', { field: 'alternative' })
    if (alternative !== section.chosen) choose(store, planId, section, section.solutions, alternative)
  })
}

/** What a search may still change of a section: all that is neither cut nor pinned, or all of a plan that is not open. */
export interface Rest {
  job: Job
  /** A solution of `job`, with the kept patterns beside it, rated by the limits that the material has now. */
  whole(solution: Solution): Plan
  /** Makes that the section's plan. */
  adopt(solution: Solution): void
}

export function restOf(store: Store, planId: number, materialId: number): Rest {
  const section = readSection(store, planId, materialId)
  const open = store.value<string>('SELECT status FROM plans WHERE id = ?', planId) === 'open'
  const kept: Copies = open ? keptCopies : () => 0
  const history = orderHistory(
    store,
    materialId,
    section.parts.map(({ orderId }) => orderId),
  )
  const joined = (solution: Solution): Solution => ({
    ...(section.runs.some(kept) ? unproved(solution) : solution),
    patterns: besideKept(section, kept, solution.patterns),
  })
  const shapeOf = ({ job }: StoredSection): string =>
    fingerprintOf([job.parts, job.stock.slice(0, section.job.stock.length).map(({ id }) => id)])
  return {
    job: { ...jobWithout(section, kept), history },
    whole: (solution) =>
      planOf({ ...section.job, fuzzyLimits: limitsOf(getMaterial(store, materialId)) }, joined(solution)),
    adopt: (solution) =>
      store.write(() => {
        requireCurrent(store, planId)
        const now = readSection(store, planId, materialId)
        if (shapeOf(now) !== shapeOf(section)) throw new Refusal('planning.noTask')
        choose(store, planId, now, [...now.solutions, joined(solution)], now.solutions.length)
      }),
  }
}

/** The section with a row for every piece that is free now, and how many of each row its uncut patterns may take. */
function withStockOfToday(store: Store, planId: number, section: StoredSection): [StoredSection, Stock['quantity'][]] {
  const { material, priced, runs } = section
  const [stock, itemIds] = [[...section.job.stock] as Stock[], [...section.itemIds]]
  const [booked, cut, uncut] = [bookedCopies, cutCopies, uncutCopies].map((copies) => stockIn(runs, copies))
  const limits: Stock['quantity'][] = stock.map((_, index) => uncut.get(index) ?? 0)
  const shapeOf = (row: Stock): string => fingerprintOf([extentOf(row), row.length, trimsOf(row), row.defects])
  for (const item of freeStock(store, material.id, [planId]).sort((a, b) => a.id - b.id)) {
    const row = stockRowOf(material, item, true, priced)
    const own = [...itemIds.keys()].filter((index) => itemIds[index] === item.id)
    const usual =
      own.find((index) => !isUntrimmed(stock[index]) && shapeOf(stock[index]) === shapeOf(row)) ?? stock.length
    let free = item.free
    for (const index of own)
      free -= (cut.get(index) ?? 0) - (booked.get(index) ?? 0) + (index === usual ? 0 : (uncut.get(index) ?? 0))
    limits[usual] = item.buyable ? undefined : Math.max(0, free)
    stock[usual] ??= { ...row, quantity: Math.max(0, free) }
    itemIds[usual] = item.id
  }
  return [{ ...section, itemIds, job: { ...section.job, stock } as Job }, limits]
}

/** The patterns that can be edited by hand, and the job that they must satisfy. */
export interface Uncut {
  /** The parts that are not cut, and the stock that is free for them. Indexes are the section's; new stock comes last. */
  job: Job
  /** Each counts its uncut copies. */
  patterns: Pattern[]
  /** For each, its index among the section's patterns. */
  indexes: number[]
}

function uncutIn(section: StoredSection, limits: Stock['quantity'][]): Uncut {
  const indexes = [...section.runs.keys()].filter((index) => uncutCopies(section.runs[index]) > 0)
  const stock = section.job.stock.map((row, index) => ({ ...row, quantity: limits[index] }))
  return {
    job: { ...jobWithout(section, cutCopies), stock } as Job,
    patterns: indexes.map((index) => ({
      ...section.runs[index].pattern,
      rules: undefined,
      count: uncutCopies(section.runs[index]),
    })),
    indexes,
  }
}

export function uncutOf(store: Store, planId: number, materialId: number): Uncut {
  return store.read(() => uncutIn(...withStockOfToday(store, planId, readSection(store, planId, materialId))))
}

/**
 * Puts these patterns, of `uncutOf`'s job, in place of the uncut ones; parts that they leave out are unplaced. Those
 * that are unchanged keep their pins and codes, and `pinned` ones are pinned. Throws an `InvalidPlan` for a faulty one.
 */
export function replaceUncut(
  store: Store,
  planId: number,
  materialId: number,
  patterns: Pattern[],
  pinned: Pattern[] = [],
): void {
  store.write(() => {
    requireCurrent(store, planId)
    const before = readSection(store, planId, materialId)
    const [section, limits] = withStockOfToday(store, planId, before)
    const byHand: Solution = { method: BY_HAND, patterns, strengths: [], objective: 0, optimal: false, seconds: 0 }
    verifiedPlan(uncutIn(section, limits).job, byHand)
    const pins = new Set(pinned.map(layoutKey))
    const runs = runsCarriedTo(besideKept(section, cutCopies, patterns), section.runs, cutCopies)!.map((run): Run => ({
      ...run,
      pinned: run.pinned || pins.has(layoutKey(run.pattern)),
    }))
    // A row grows to what the edit takes of it, and never shrinks: the other solutions count on it.
    const taken = stockIn(runs, ({ pattern }) => pattern.count)
    const stock = section.job.stock.map((row, index) => {
      const pieces = taken.get(index) ?? 0
      return pieces <= (row.quantity ?? Infinity)
        ? row
        : { ...row, quantity: limits[index] === undefined ? undefined : pieces }
    })
    const solutions = [
      ...section.solutions.filter(({ method }) => method !== BY_HAND),
      { ...byHand, patterns: runs.map(({ pattern }) => pattern) },
    ]
    const job = { ...section.job, stock } as Job
    switchTo(store, planId, before, { ...section, job, solutions, chosen: solutions.length - 1, runs })
  })
}
