// What orders still need cut, as a solver's parts.
import { sum } from '../../shared/collections.ts'
import type { Banding, Material } from '../../shared/api/materials.ts'
import type { Line, Order } from '../../shared/api/orders.ts'
import type { PartInfo } from '../../shared/api/plans.ts'
import type { MatchedSet, PanelPart, Part } from '../../shared/cutting/job.ts'
import { Refusal } from '../../shared/errors.ts'
import { LIMITS } from '../../shared/limits.ts'
import { lineFault } from '../../shared/line-fault.ts'
import { listBandings } from '../inventory/bandings.ts'
import { sizeOf } from '../inventory/items.ts'
import { listMaterials } from '../inventory/materials.ts'
import type { Store } from '../inventory/store.ts'

export interface Demand {
  material: Material
  parts: (Part | PanelPart)[]
  /** One for each part. */
  infos: PartInfo[]
  /** For a panel job's `matches`. */
  matches?: MatchedSet[]
}

function partOf(line: Line, material: Material, deducted: number[], left: number): Part | PanelPart {
  const part = { id: line.id, length: line.length!, quantity: left, maxQuantity: left + line.extra }
  if (material.kind === 'bars') return part
  // A band along the length adds to the width, and the other way round.
  const [length, width] = [line.length! - deducted[2] - deducted[3], line.width! - deducted[0] - deducted[1]]
  return { ...part, length, width, rotate: line.rotate ?? !material.grain }
}

/** Parts held by open plans are left out, unless the plan is among those to be `replaced`. */
export function demandOf(store: Store, orders: Order[], replaced: number[]): Demand[] {
  const materials = new Map(listMaterials(store).map((material) => [material.id, material]))
  const bandings = new Map<number | null, Banding>(listBandings(store).map((banding) => [banding.id, banding]))
  const claims = store.all<{ id: string; quantity: number }>(
    'SELECT line_id AS id, total(quantity) AS quantity FROM claims WHERE plan_id NOT IN (SELECT value FROM json_each(?)) GROUP BY line_id',
    JSON.stringify(replaced),
  )
  const claimed = new Map(claims.map(({ id, quantity }) => [id, quantity]))
  const demands = new Map<number, Demand>()
  let mark = 0
  for (const order of orders) {
    for (const line of order.lines) {
      mark++
      const left = line.quantity - line.cut - (claimed.get(line.id) ?? 0)
      if (left <= 0) continue
      const where = { order: order.name, row: line.position + 1 }
      const material = materials.get(line.materialId ?? 0)
      const fault = lineFault(line, material)
      if (fault || !material) throw new Refusal('planning.lineFault', { ...where, fault: fault ?? 'materialId' })
      const edges = line.edges.map((id) => (material.kind === 'panels' ? bandings.get(id) : undefined))
      const part = partOf(
        line,
        material,
        edges.map((banding) => (order.deductBanding && banding?.thickness) || 0),
        left,
      )
      if (Math.min(part.length, part.width ?? 1) <= 0) throw new Refusal('planning.bandingTooThick', where)
      const demand = demands.get(material.id) ?? { material, parts: [], infos: [] }
      demands.set(material.id, demand)
      demand.parts.push(part)
      demand.infos.push({
        lineId: line.id,
        orderId: order.id,
        order: order.name,
        name: line.name,
        mark,
        finished: sizeOf({ length: line.length!, width: material.kind === 'panels' ? line.width : null }),
        edges: edges.map((banding) => banding?.name ?? null),
      })
    }
  }
  for (const { parts } of demands.values()) {
    if (parts.length > LIMITS.rows) throw new Refusal('inventory.tooManyLines', { limit: LIMITS.rows })
    if (sum(parts, ({ maxQuantity }) => maxQuantity) > LIMITS.quantity)
      throw new Refusal('solver.tooManyParts', { limit: LIMITS.quantity })
  }
  return [...demands.values()]
}
