// What orders still need cut, as a solver's parts.
import type { Banding, Material } from '../../../shared/api/materials.ts'
import type { Line, Order } from '../../../shared/api/orders.ts'
import type { PartInfo } from '../../../shared/api/plans.ts'
import { sum } from '../../../shared/collections.ts'
import { cutSizeOf, type Sizing } from '../../../shared/cut-size.ts'
import type { MatchedSet, PanelPart, Part } from '../../../shared/cutting/job.ts'
import { Refusal } from '../../../shared/errors.ts'
import { LIMITS } from '../../../shared/limits.ts'
import { lineFault, mitreFault } from '../../../shared/line-fault.ts'
import { matchedSets, matchFault } from '../../../shared/matched-sets.ts'
import { sawAmong } from '../../../shared/material-defaults.ts'
import { listBandings } from '../../inventory/bandings.ts'
import { sizeOf } from '../../inventory/items.ts'
import { listMaterials } from '../../inventory/materials.ts'
import { listSaws } from '../../inventory/saws.ts'
import type { Store } from '../../inventory/store.ts'

export interface Demand {
  material: Material
  parts: (Part | PanelPart)[]
  /** One for each part. */
  infos: PartInfo[]
  /** For a panel job's `matches`. */
  matches?: MatchedSet[]
}

const placeOf = (order: Order, line: Line): { order: string; row: number } => ({
  order: order.name,
  row: line.position + 1,
})

function partOf(order: Order, line: Line, sizing: Sizing, left: number): Part | PanelPart {
  const { material } = sizing
  const size = cutSizeOf(line, sizing)
  if (Math.min(size.length, size.width ?? 1) <= 0) throw new Refusal('planning.bandingTooThick', placeOf(order, line))
  const part = { id: line.id, ...size, quantity: left, maxQuantity: left + line.extra }
  if (material.kind === 'panels') return { ...part, rotate: line.rotate ?? !material.grain } as PanelPart
  if (mitreFault(line.ends, size.length, material))
    throw new Refusal(material.depth ? 'order.mitresCross' : 'order.needsDepth', placeOf(order, line))
  return line.ends?.some(Boolean) ? { ...part, ends: line.ends } : part
}

export function infoOf(order: Order, line: Line, mark: number, { kind }: Material, bandings: Banding[]): PartInfo {
  const edges = line.edges.map((edge) => (kind === 'panels' ? bandings.find(({ id }) => id === edge) : undefined))
  const overlengths = edges.map((banding) => banding?.overlength ?? 0)
  return {
    lineId: line.id,
    orderId: order.id,
    order: order.name,
    name: line.name,
    mark,
    finished: sizeOf({ length: line.length!, width: kind === 'panels' ? line.width : null }),
    edges: edges.map((banding) => banding?.name ?? null),
    ...(line.unitName && { unitName: line.unitName }),
    ...(overlengths.some(Boolean) && { overlengths }),
  }
}

/**
 * Ties the fronts of a set together; `indexes` has the place in the demand of each one that is still to be cut.
 * Where some are cut already, only neighbours that are needed as often stay side by side.
 */
function addMatches(demand: Demand, set: number, members: Line[], indexes: Map<Line, number>): void {
  const runs: number[][] = []
  let quantityBefore = 0
  for (const [place, line] of members.entries()) {
    const index = indexes.get(line)
    const quantity = index === undefined ? 0 : demand.parts[index].quantity
    if (index !== undefined) {
      Object.assign(demand.parts[index], { rotate: false })
      Object.assign(demand.infos[index], { match: { set, place: place + 1, of: members.length } })
      if (quantity === quantityBefore) runs.at(-1)!.push(index)
      else runs.push([index])
    }
    quantityBefore = quantity
  }
  for (const parts of runs)
    if (parts.length > 1) (demand.matches ??= []).push({ along: members[0].match!.along, parts })
}

function claimedByLine(store: Store, replaced: number[]): Map<string, number> {
  const claims = store.all<{ id: string; quantity: number }>(
    'SELECT line_id AS id, total(quantity) AS quantity FROM claims WHERE plan_id NOT IN (SELECT value FROM json_each(?)) GROUP BY line_id',
    JSON.stringify(replaced),
  )
  return new Map(claims.map(({ id, quantity }) => [id, quantity]))
}

/** Parts held by open plans are left out, unless the plan is among those to be `replaced`. */
export function demandOf(store: Store, orders: Order[], replaced: number[]): Demand[] {
  const materials = new Map<number | null, Material>(listMaterials(store).map((material) => [material.id, material]))
  const [bandings, saws, claimed] = [listBandings(store), listSaws(store), claimedByLine(store, replaced)]
  const demands = new Map<number | null, Demand>()
  let [mark, set] = [0, 0]
  for (const order of orders) {
    const deducted = order.deductBanding ? bandings : []
    const sizingOf = (material: Material): Sizing => ({ material, deducted, step: sawAmong(saws, material)?.step })
    const indexes = new Map<Line, number>()
    for (const line of order.lines) {
      mark++
      const left = line.quantity - line.cut - (claimed.get(line.id) ?? 0)
      if (left <= 0) continue
      const material = materials.get(line.materialId)
      const fault = lineFault(line, material)
      if (fault || !material)
        throw new Refusal('planning.lineFault', { ...placeOf(order, line), fault: fault ?? 'materialId' })
      const demand = demands.get(material.id) ?? { material, parts: [], infos: [] }
      demands.set(material.id, demand)
      indexes.set(line, demand.parts.length)
      demand.parts.push(partOf(order, line, sizingOf(material), left))
      demand.infos.push(infoOf(order, line, mark, material, bandings))
    }
    for (const members of matchedSets(order.lines).values()) {
      set++
      const wanted = members.filter((line) => indexes.has(line))
      if (wanted.length === 0) continue
      const demand = demands.get(wanted[0].materialId)!
      if (wanted.length > 1 && matchFault(wanted, members[0].match!.along, sizingOf(demand.material)))
        throw new Refusal('order.unmatchable', placeOf(order, wanted[0]))
      addMatches(demand, set, members, indexes)
    }
  }
  for (const { parts } of demands.values()) {
    if (parts.length > LIMITS.rows) throw new Refusal('inventory.tooManyLines', { limit: LIMITS.rows })
    if (sum(parts, ({ maxQuantity }) => maxQuantity) > LIMITS.quantity)
      throw new Refusal('solver.tooManyParts', { limit: LIMITS.quantity })
  }
  return [...demands.values()]
}
