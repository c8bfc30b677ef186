// Puts the kept patterns back beside those that a search found for the rest, in one job.
import type { PartInfo } from '../../../shared/api/plans.ts'
import { type Job, type Part, type PanelPart, type Stock, trimsOf } from '../../../shared/cutting/job.ts'
import type { CutTree } from '../../../shared/cutting/pattern.ts'
import { rulesOn } from './cutting-rules.ts'
import type { Kept, KeptRun } from './kept.ts'
import { isUntrimmed } from './material-job.ts'
import {
  arrangeRuns,
  bookedCopies,
  fingerprintOf,
  partsIn,
  type Run,
  type StoredPattern,
  unbookedCopies,
} from '../saved/runs.ts'
import { type SolvedJob, type StoredSection, unproved } from '../saved/sections.ts'

/** Finds the first row with a key, or adds one. */
function rowFinder<Row>(keys: string[], rows: Row[]): (key: string, row: () => Row) => number {
  const indexes = new Map(keys.map((key, index) => [key, index] as const).reverse())
  return (key, row) => indexes.get(key) ?? indexes.set(key, rows.push(row()) - 1).get(key)!
}

const stockKey = (itemId: number, row: Stock): string =>
  fingerprintOf([itemId, row.length, row.width, trimsOf(row), row.defects, isUntrimmed(row)])
const partKey = ({ lineId, finished, outdated }: PartInfo, part: Part | PanelPart): string =>
  fingerprintOf([
    lineId,
    finished,
    Boolean(outdated),
    { ...part, id: undefined, quantity: undefined, maxQuantity: undefined },
  ])

function renumbered(pattern: StoredPattern, stock: number, partAt: (part: number) => number): StoredPattern {
  const inTree = (tree: CutTree): CutTree =>
    'part' in tree ? { ...tree, part: partAt(tree.part) } : { ...tree, pieces: tree.pieces.map(inTree) }
  return 'tree' in pattern
    ? { ...pattern, stock, tree: inTree(pattern.tree) }
    : { ...pattern, stock, parts: pattern.parts.map(partAt) }
}

/** `wantedLeft` is what each line needs of the kept parts; any more of them are extras. */
function joinSection(
  solved: SolvedJob,
  keptRuns: KeptRun[],
  toBuy: Set<number>,
  wantedLeft: Map<string, number>,
): StoredSection {
  const stock = solved.job.stock.map((row, index) => ({ row: { ...row }, itemId: solved.itemIds[index] }))
  const parts = solved.job.parts.map((part, index) => ({ part: { ...part }, info: { ...solved.parts[index] } }))
  const stockAt = rowFinder(
    stock.map(({ itemId, row }) => stockKey(itemId, row)),
    stock,
  )
  const partAt = rowFinder(
    parts.map(({ info, part }) => partKey(info, part)),
    parts,
  )

  const kept = keptRuns.map(({ run, index, from }) => {
    const [itemId, row] = [from.itemIds[run.pattern.stock], from.job.stock[run.pattern.stock]]
    const at = stockAt(stockKey(itemId, row), () => ({ itemId, row: { ...row, quantity: 0 } }))
    if (toBuy.has(itemId)) stock[at].row.quantity = undefined
    else if (stock[at].row.quantity !== undefined) stock[at].row.quantity += run.pattern.count
    const indexes = new Map<number, number>()
    for (const [old, each] of partsIn([run], () => 1)) {
      const [info, part] = [from.parts[old], from.job.parts[old]]
      indexes.set(
        old,
        partAt(partKey(info, part), () => ({ info: { ...info }, part: { ...part, quantity: 0, maxQuantity: 0 } })),
      )
      const joined = parts[indexes.get(old)!]
      const unbooked = each * unbookedCopies(run)
      const needed = info.outdated ? unbooked : Math.min(unbooked, wantedLeft.get(info.lineId) ?? 0)
      if (!info.outdated) wantedLeft.set(info.lineId, (wantedLeft.get(info.lineId) ?? 0) - needed)
      joined.part.quantity += needed + each * bookedCopies(run)
      joined.part.maxQuantity += each * run.pattern.count
      joined.info = { ...joined.info, mark: info.mark }
    }
    const { matches, ...settings } = run.pattern.rules ?? rulesOn(from.job, run.pattern)
    const rules = {
      ...settings,
      matches: matches?.map((set) => ({ ...set, parts: set.parts.map((part) => indexes.get(part)!) })),
    }
    const pattern = renumbered(run.pattern, at, (part) => indexes.get(part)!)
    const asNow = fingerprintOf(rules) === fingerprintOf(rulesOn(solved.job, pattern))
    return { index, run: { ...run, pattern: { ...pattern, rules: asNow ? undefined : rules } } }
  })

  const seen = new Set<string>()
  const job = {
    ...solved.job,
    stock: stock.map(({ row }) => row),
    parts: parts.map(({ part, info: { lineId } }, index) => ({
      ...part,
      id: seen.has(lineId) ? `${lineId}#${index}` : (seen.add(lineId), lineId),
    })),
  } as Job
  const arranged = solved.solutions.map(({ patterns }): Run[] => arrangeRuns(kept, patterns))
  return {
    ...solved,
    job,
    parts: parts.map(({ info }) => info),
    itemIds: stock.map(({ itemId }) => itemId),
    solutions: solved.solutions.map((solution, index) => ({
      ...(kept.length > 0 ? unproved(solution) : solution),
      patterns: arranged[index].map(({ pattern }) => pattern),
    })),
    chosen: 0,
    runs: arranged[0],
    spareCodes: [],
  }
}

/** A mark that is on cut pieces stays theirs; a part that would share it gets the next one free. */
function withUniqueMarks(sections: StoredSection[]): StoredSection[] {
  const infos = sections.flatMap(({ parts, runs }) => {
    const kept = partsIn(runs, ({ cut, pinned, bookings }) => Number(cut > 0 || pinned || bookings.length > 0))
    return parts.map((info, part) => ({ info, kept: Number(kept.has(part)) }))
  })
  const marks = new Map<string, number>()
  const taken = new Set<number>()
  let last = infos.reduce((most, { info }) => Math.max(most, info.mark), 0)
  for (const { info } of infos.sort((a, b) => b.kept - a.kept)) {
    const key = fingerprintOf([info.lineId, info.outdated && [info.finished, info.mark]])
    info.mark = marks.get(key) ?? (taken.has(info.mark) ? ++last : info.mark)
    marks.set(key, info.mark)
    taken.add(info.mark)
  }
  return sections
}

export function joinKept(solved: SolvedJob[], { runs, toBuy, wanted }: Kept): StoredSection[] {
  const wantedLeft = new Map([...wanted].map(([lineId, { part }]) => [lineId, part.quantity]))
  const byMaterial = Map.groupBy(runs, ({ from }) => from.material.id)
  return withUniqueMarks(
    solved.map((rest) => joinSection(rest, byMaterial.get(rest.material.id) ?? [], toBuy, wantedLeft)),
  )
}
