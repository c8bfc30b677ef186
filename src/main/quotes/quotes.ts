// What a plan costs the shop, order by order: material at its book value, banding and cutting at today's prices.
import type { PartInfo, PlanView, Section } from '../../shared/api/plans.ts'
import type { Quote, QuotedPart } from '../../shared/api/quotes.ts'
import { sum } from '../../shared/collections.ts'
import type { Problem } from '../../shared/errors.ts'
import { fromTicks } from '../../shared/lengths.ts'
import { cutCostOf } from '../../shared/material-defaults.ts'
import { partsMade } from '../../solver/quality/measures.ts'
import { listBandings } from '../inventory/bandings.ts'
import { getMaterial } from '../inventory/materials.ts'
import { getOrder } from '../inventory/orders.ts'
import { sawOf } from '../inventory/saws.ts'
import type { Store } from '../inventory/store.ts'
import { viewPlan } from '../planning/saved/plan-view.ts'
import { type Share, sharesOf } from './shares.ts'
import { termsOf } from './terms.ts'

interface Counted {
  info: PartInfo
  section: Section
  quantity: number
}

/** A part that was cut before its row changed is not the client's. */
function partsOf(view: PlanView, orderId: number, counts: (section: Section) => [number, number][]): Counted[] {
  return view.sections
    .flatMap((section) => counts(section).map(([part, quantity]) => ({ info: section.parts[part], section, quantity })))
    .filter(({ info, quantity }) => info.orderId === orderId && quantity > 0 && !info.outdated)
    .sort((a, b) => a.info.mark - b.info.mark)
}

function quoted({ info: { name, unitName, finished }, section: { material }, quantity }: Counted): QuotedPart {
  return { name, unitName, material, size: finished, quantity }
}

function bandingsOf(store: Store, parts: Counted[]): Quote['bandings'] {
  const prices = new Map(listBandings(store).map(({ name, price }) => [name, price]))
  const edges = parts.flatMap(({ info: { edges, finished, overlengths }, quantity }) => {
    const sides = [finished.length, finished.length, finished.width!, finished.width!]
    return edges.flatMap((name, edge) =>
      name ? { name, length: quantity * (sides[edge] + (overlengths?.[edge] ?? 0)) } : [],
    )
  })
  return [...Map.groupBy(edges, ({ name }) => name)].map(([name, banded]) => {
    const length = sum(banded, (edge) => edge.length)
    return { name, length, cost: Math.round(fromTicks(length, 'm') * (prices.get(name) ?? 0)) }
  })
}

function quoteOf(store: Store, view: PlanView, orderId: number, shares: (Share & { priced: boolean })[]): Quote {
  const order = getOrder(store, orderId)
  const parts = partsOf(view, orderId, ({ job, plan }) => [...partsMade(job, plan.patterns).entries()])
  const unplaced = partsOf(view, orderId, ({ plan }) => plan.unplaced.map(({ part, quantity }) => [part, quantity]))
  const bandings = bandingsOf(store, parts)
  const cutCost = ({ material }: Share): number => cutCostOf(sawOf(store, getMaterial(store, material.id)))
  const covered = new Map<string, number>()
  for (const { info, quantity } of parts) covered.set(info.lineId, (covered.get(info.lineId) ?? 0) + quantity)
  const missing = sum(order.lines, ({ id, quantity, length }) =>
    length ? Math.max(0, quantity - (covered.get(id) ?? 0)) : 0,
  )
  const unpriced = [
    ...shares.filter(({ priced, cost }) => !priced || cost.sheets === 0).map(({ material }) => material.name),
    ...bandings.filter(({ cost }) => cost === 0).map(({ name }) => name),
  ]
  const doubts: (Problem | false | null)[] = [
    view.stale,
    missing > 0 && { code: 'quote.doubt.missing', values: { count: missing } },
    unpriced.length > 0 && { code: 'quote.doubt.unpriced', values: { names: [...new Set(unpriced)].join(', ') } },
    shares.some((share) => share.cuts > 0 && cutCost(share) === 0) && { code: 'quote.doubt.cutting', values: {} },
  ]
  return {
    orderId,
    order: order.name,
    client: order.client,
    terms: termsOf(store, orderId),
    materials: shares.map(({ material, pieces, offcuts, extent, cost }) => ({
      material,
      pieces,
      offcuts,
      extent,
      cost,
    })),
    bandings,
    cutting: {
      cuts: sum(shares, ({ cuts }) => cuts),
      cost: Math.round(sum(shares, (share) => share.cuts * cutCost(share))),
    },
    parts: parts.map(quoted),
    unplaced: unplaced.map(quoted),
    doubts: doubts.filter((doubt) => !!doubt),
  }
}

export function quotesOf(store: Store, planId: number): Quote[] {
  return store.read(() => {
    const view = viewPlan(store, planId)
    const shares = view.sections.flatMap((section) =>
      sharesOf(section).map((share) => ({ ...share, priced: section.priced })),
    )
    const byOrder = Map.groupBy(shares, ({ orderId }) => orderId)
    return view.orders.map(({ id }) => quoteOf(store, view, id, byOrder.get(id) ?? []))
  })
}
