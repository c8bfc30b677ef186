// Stores each material's share of a plan: its job and solutions. Everything else is derived when it is read.
import { limitsOf } from '../../../shared/cutting/fuzzy-limits.ts'
import type { Job, Size } from '../../../shared/cutting/job.ts'
import type { Plan, Solution } from '../../../shared/cutting/plan.ts'
import { Refusal } from '../../../shared/errors.ts'
import { planOfLayouts, verifiedPlan } from '../../../solver/plan.ts'
import { getMaterial } from '../../inventory/materials.ts'
import type { Store } from '../../inventory/store.ts'
import { underRules } from '../jobs/cutting-rules.ts'
import type { MaterialJob } from '../jobs/material-job.ts'
import { freshRun, type Run, type RunState, type StoredPattern } from './runs.ts'

export interface SolvedJob extends MaterialJob {
  solutions: Solution[]
}

export interface NamedOffcut extends Size {
  code: string
}

export interface StoredSection extends SolvedJob {
  chosen: number
  /** The chosen solution's patterns. */
  runs: Run[]
  /** Given to offcuts that the plan no longer makes. Their labels may be printed, so an equal offcut gets them back. */
  spareCodes: NamedOffcut[]
}

type JsonColumn = 'job' | 'parts' | 'itemIds' | 'solutions' | 'offcutCodes' | 'states' | 'spareCodes'

export function freshSection(solved: SolvedJob): StoredSection {
  return { ...solved, chosen: 0, runs: solved.solutions[0].patterns.map(freshRun), spareCodes: [] }
}

/** For patterns that were searched under another job than the one that they are kept with. */
export function unproved(solution: Solution): Solution {
  return { ...solution, optimal: false, spendsLeast: false, bound: undefined, gap: undefined }
}

/** With these runs as its only solution. */
export function withOnlyRuns(section: StoredSection, runs: Run[]): StoredSection {
  const solution = { ...section.solutions[section.chosen], patterns: runs.map(({ pattern }) => pattern) }
  return { ...section, runs, solutions: [solution], chosen: 0 }
}

/** A new section comes after the plan's others. The job's history is not stored: it can be read from the orders. */
export function writeSection(store: Store, planId: number, section: StoredSection): void {
  const { runs } = section
  const entryIds = runs.flatMap(({ bookings }) => bookings.map(({ entryId }) => entryId))
  const json: Record<JsonColumn, unknown> = {
    job: { ...section.job, history: undefined },
    parts: section.parts,
    itemIds: section.itemIds,
    solutions: section.solutions,
    offcutCodes: runs.map(({ codes }) => codes),
    states: runs.map(({ cut, pinned, bookings }): RunState => ({ cut, pinned, bookings })),
    spareCodes: section.spareCodes,
  }
  store.run(
    `INSERT INTO sections (plan_id, material_id, position, priced, chosen, entry_id, job, parts, item_ids, solutions,
       offcut_codes, states, spare_codes)
     VALUES (@planId, @materialId, (SELECT coalesce(max(position) + 1, 0) FROM sections WHERE plan_id = @planId), @priced,
       @chosen, @entryId, @job, @parts, @itemIds, @solutions, @offcutCodes, @states, @spareCodes)
     ON CONFLICT DO UPDATE SET priced = @priced, chosen = @chosen, entry_id = @entryId, job = @job, parts = @parts,
       item_ids = @itemIds, solutions = @solutions, offcut_codes = @offcutCodes, states = @states,
       spare_codes = @spareCodes, fuzzy_index = iif(@entryId, fuzzy_index, NULL)`,
    {
      ...Object.fromEntries(Object.entries(json).map(([column, value]) => [column, JSON.stringify(value)])),
      planId,
      materialId: section.material.id,
      priced: Number(section.priced),
      chosen: section.chosen,
      entryId: entryIds.length > 0 ? Math.min(...entryIds) : null,
    },
  )
}

export function removeSection(store: Store, planId: number, materialId: number): void {
  store.run('DELETE FROM sections WHERE plan_id = ? AND material_id = ?', planId, materialId)
}

export function readSection(store: Store, planId: number, materialId: number): StoredSection {
  const row = store.get<Record<JsonColumn, string> & { chosen: number; priced: number }>(
    `SELECT chosen, priced, job, parts, item_ids AS itemIds, solutions, offcut_codes AS offcutCodes, states,
       spare_codes AS spareCodes
     FROM sections WHERE plan_id = ? AND material_id = ?`,
    planId,
    materialId,
  )
  if (!row) throw new Refusal('planning.noPlan', { id: planId })
  const material = getMaterial(store, materialId)
  const solutions: Solution[] = JSON.parse(row.solutions)
  const [states, codes]: [RunState[], string[][]] = [JSON.parse(row.states), JSON.parse(row.offcutCodes)]
  return {
    material,
    // A plan is rated by the limits that its material has now.
    job: { ...JSON.parse(row.job), fuzzyLimits: limitsOf(material), smallLoss: material.smallLoss ?? undefined },
    parts: JSON.parse(row.parts),
    itemIds: JSON.parse(row.itemIds),
    priced: row.priced === 1,
    solutions,
    chosen: row.chosen,
    runs: solutions[row.chosen].patterns.map((pattern, index) => ({ ...states[index], pattern, codes: codes[index] })),
    spareCodes: JSON.parse(row.spareCodes),
  }
}

export function readSections(store: Store, planId: number): StoredSection[] {
  return store
    .all<{ id: number }>('SELECT material_id AS id FROM sections WHERE plan_id = ? ORDER BY position', planId)
    .map(({ id }) => readSection(store, planId, id))
}

/** A pattern with rules of its own is laid out and verified by those. */
export function planOf(job: Job, solution: Solution): Plan {
  const patterns: StoredPattern[] = solution.patterns
  const usual = verifiedPlan(job, { ...solution, patterns: patterns.filter(({ rules }) => !rules) })
  if (usual.patterns.length === patterns.length) return usual
  const layouts = patterns.map((pattern) =>
    pattern.rules
      ? verifiedPlan(underRules(job, pattern.rules), { ...solution, patterns: [pattern] }).patterns[0]
      : usual.patterns.shift()!,
  )
  return planOfLayouts(job, solution, layouts)
}

export function chosenPlan({ job, solutions, chosen }: StoredSection): Plan {
  return planOf(job, solutions[chosen])
}

/** Pieces cut, by index into the job's stock. */
export function stockTaken(patterns: { stock: number; count: number }[]): Map<number, number> {
  const taken = new Map<number, number>()
  for (const { stock, count } of patterns) taken.set(stock, (taken.get(stock) ?? 0) + count)
  return taken
}
