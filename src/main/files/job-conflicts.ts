// The faults of a job file that lie between its fields.
import { sum } from '../../shared/collections.ts'
import { type BarJob, type Job, type PanelJob, runOfEnd, trimmedSize } from '../../shared/cutting/job.ts'
import { Refusal } from '../../shared/errors.ts'
import { LIMITS } from '../../shared/limits.ts'

function checkIds({ stock, parts }: Job): void {
  for (const [list, rows] of Object.entries({ stock, parts })) {
    const seen = new Set<string>()
    rows.forEach(({ id }, row) => {
      if (seen.has(id)) throw new Refusal('field.duplicate', { field: `${list}[${row}].id`, value: id })
      seen.add(id)
    })
  }
}

function checkStock(job: Job): void {
  job.stock.forEach((stock, row) => {
    if (stock.offcut && stock.quantity === undefined)
      throw new Refusal('field.missing', { field: `stock[${row}].quantity` })
    const { length, width = length } = trimmedSize(stock)
    if (Math.min(length, width) <= 0) throw new Refusal('field.trimTooLarge', { field: `stock[${row}].trim` })
    const outside = stock.defects?.findIndex(({ x, y }) => x >= stock.length || y >= (stock.width ?? 1)) ?? -1
    if (outside >= 0) throw new Refusal('field.outsideStock', { field: `stock[${row}].defects[${outside}]` })
  })
}

function checkQuantities({ parts }: Job): void {
  parts.forEach(({ quantity, maxQuantity }, row) => {
    if (maxQuantity < quantity)
      throw new Refusal('field.tooSmall', { field: `parts[${row}].maxQuantity`, limit: quantity })
  })
  if (sum(parts, ({ maxQuantity }) => maxQuantity) > LIMITS.quantity)
    throw new Refusal('solver.tooManyParts', { limit: LIMITS.quantity })
}

function checkMitres({ parts, depth }: BarJob): void {
  parts.forEach(({ length, ends = [0, 0] }, row) => {
    const field = `parts[${row}].ends`
    if (ends.every((angle) => angle === 0)) return
    if (!depth) throw new Refusal('field.needsDepth', { field })
    const [start, end] = ends.map((angle) => runOfEnd(depth, angle))
    const lostOnFace = (face: number): number => Math.max(0, face * start) + Math.max(0, -face * end)
    if (Math.max(lostOnFace(1), lostOnFace(-1)) > length + 1) throw new Refusal('field.mitresCross', { field })
  })
}

function checkMatches({ parts, matches = [] }: PanelJob): void {
  const matched = new Set<number>()
  matches.forEach((set, index) => {
    const field = `matches[${index}]`
    const side = set.along === 'length' ? 'width' : 'length'
    const first = parts[set.parts[0]]
    for (const row of set.parts) {
      const { id, quantity, maxQuantity, [side]: size } = parts[row]
      if (matched.has(row)) throw new Refusal('field.matchedTwice', { field, value: id })
      matched.add(row)
      if (size !== first[side] || quantity !== first.quantity || maxQuantity !== quantity)
        throw new Refusal('field.unlikeParts', { field, side })
    }
  })
}

/** Throws a `Refusal` that names the field. */
export function refuseConflicts(job: Job): void {
  checkIds(job)
  checkStock(job)
  checkQuantities(job)
  if (job.kind === 'bars') checkMitres(job)
  else checkMatches(job)
}
