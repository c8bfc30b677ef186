// Stores each material's share of a plan: its job and solutions. Everything else is derived when it is read.
import type { Plan, Solution } from '../../shared/cutting/plan.ts'
import { Refusal } from '../../shared/errors.ts'
import { verifiedPlan } from '../../solver/plan.ts'
import { getMaterial } from '../inventory/materials.ts'
import type { Store } from '../inventory/store.ts'
import type { MaterialJob } from './material-job.ts'

export interface SolvedJob extends MaterialJob {
  solutions: Solution[]
}

export interface StoredSection extends SolvedJob {
  chosen: number
  offcutCodes: string[][]
  done: number[]
}

type JsonColumn = 'job' | 'parts' | 'itemIds' | 'solutions' | 'offcutCodes' | 'done'

export function insertSection(store: Store, planId: number, position: number, section: SolvedJob): void {
  store.run(
    'INSERT INTO sections (plan_id, position, material_id, revision, priced, job, parts, item_ids, solutions) VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)',
    planId,
    position,
    section.material.id,
    section.material.revision,
    Number(section.priced),
    ...[section.job, section.parts, section.itemIds, section.solutions].map((value) => JSON.stringify(value)),
  )
}

export function updateSection(store: Store, planId: number, section: StoredSection): void {
  store.run(
    'UPDATE sections SET chosen = ?, solutions = ?, offcut_codes = ?, done = ? WHERE plan_id = ? AND material_id = ?',
    section.chosen,
    ...[section.solutions, section.offcutCodes, section.done].map((value) => JSON.stringify(value)),
    planId,
    section.material.id,
  )
}

export function readSection(store: Store, planId: number, materialId: number): StoredSection {
  const row = store.get<Record<JsonColumn, string> & { chosen: number; priced: number }>(
    `SELECT chosen, priced, job, parts, item_ids AS itemIds, solutions, offcut_codes AS offcutCodes, done
     FROM sections WHERE plan_id = ? AND material_id = ?`,
    planId,
    materialId,
  )
  if (!row) throw new Refusal('planning.noPlan', { id: planId })
  const material = getMaterial(store, materialId)
  return {
    material,
    // A plan is rated by the limits that its material has now.
    job: { ...JSON.parse(row.job), fuzzyLimits: material.fuzzyLimits ?? undefined },
    parts: JSON.parse(row.parts),
    itemIds: JSON.parse(row.itemIds),
    priced: row.priced === 1,
    solutions: JSON.parse(row.solutions),
    chosen: row.chosen,
    offcutCodes: JSON.parse(row.offcutCodes),
    done: JSON.parse(row.done),
  }
}

export function readSections(store: Store, planId: number): StoredSection[] {
  return store
    .all<{ id: number }>('SELECT material_id AS id FROM sections WHERE plan_id = ? ORDER BY position', planId)
    .map(({ id }) => readSection(store, planId, id))
}

export function chosenPlan({ job, solutions, chosen }: StoredSection): Plan {
  return verifiedPlan(job, solutions[chosen])
}

/** Pieces cut, by index into the job's stock. */
export function stockTaken(patterns: { stock: number; count: number }[]): Map<number, number> {
  const taken = new Map<number, number>()
  for (const { stock, count } of patterns) taken.set(stock, (taken.get(stock) ?? 0) + count)
  return taken
}
