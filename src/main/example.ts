// Builds the example workshop in memory, through the same code as a user's work: its past orders are really planned and booked.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { addDays } from 'date-fns/addDays'
import type { Material } from '../shared/api/materials.ts'
import type { LineFields } from '../shared/api/orders.ts'
import type { Kind } from '../shared/cutting/job.ts'
import { Refusal } from '../shared/errors.ts'
import { toTicks } from '../shared/lengths.ts'
import type { MessageKey } from '../shared/messages/translate.ts'
import type { Core } from './core.ts'
import { addMadeToMeasure, type MadeToMeasure } from './example-products.ts'
import { INSTALLATION } from './installation.ts'
import { saveBanding } from './inventory/bandings.ts'
import { dayOf } from './inventory/calendar.ts'
import { appendLines } from './inventory/lines.ts'
import { createMaterial } from './inventory/materials.ts'
import { openInMemory } from './inventory/open.ts'
import { createOrder } from './inventory/orders.ts'
import { saveSaw } from './inventory/saws.ts'
import { recall, updateSettings } from './inventory/settings.ts'
import { addStock } from './inventory/stock.ts'
import type { Store } from './inventory/store.ts'
import { bookPlan } from './planning/booking/booking.ts'
import { startPlanning } from './planning/planner.ts'
import { Tasks } from './planning/threads/tasks.ts'

/** Sizes are millimetres; names are keys under `example.`; days count from today. */
interface Example {
  materials: {
    name: string
    kind: Kind
    thickness?: number
    grain?: boolean
    depth?: number
    reversible?: boolean
    stock: { size: number[]; quantity: number; price?: number; minimum?: number; offcut?: boolean; location: string }[]
  }[]
  /** A part is a name, a material, a size, a quantity and which edges are banded. */
  products: Record<string, [string, string, number[], number, string?][]>
  madeToMeasure: Record<string, MadeToMeasure>
  orders: { name: string; number?: number; day: number; lots: Record<string, number> }[]
}

const SECONDS_FOR_A_PAST_ORDER = 0.15
const mm = (length: number | undefined): number | null => (length === undefined ? null : toTicks(length, 'mm'))

/** Empty but for the user's settings. */
export function blankWorkshop(core: Core, now = core.store.now): Store {
  const store = openInMemory(now)
  updateSettings(store, recall(core.store, 'user') ?? {}, core.systemLanguage)
  return store
}

export async function exampleWorkshop(core: Core): Promise<Store> {
  if (core.store.value('SELECT 1 FROM materials UNION ALL SELECT 1 FROM orders'))
    throw new Refusal('inventory.notEmpty')
  const example: Example = JSON.parse(readFileSync(join(INSTALLATION.resources, 'example-workshop.json'), 'utf8'))
  const { t } = core.format()
  const named = (key: string, number = 0): string => t(`example.${key}` as MessageKey, { number })
  const dateOf = (day: number): Date => addDays(core.store.now(), day)
  let today = example.orders[0].day
  const store = blankWorkshop(core, () => dateOf(today))
  updateSettings(store, { period: 'week' }, core.systemLanguage)

  const banding = saveBanding(store, { name: named('banding'), thickness: mm(1)!, price: 180, overlength: mm(40)! })
  const edgesOf = (ticks = '0000'): LineFields['edges'] =>
    [...ticks].map((edge) => (edge === '1' ? banding.id : null)) as LineFields['edges']
  saveSaw(store, { name: named('saw'), kind: 'panels', step: mm(0.5) })
  const materials = new Map<string, Material>()
  for (const { name, kind, thickness, depth, stock, ...rules } of example.materials) {
    const material = createMaterial(store, {
      name: named(name),
      kind,
      thickness: mm(thickness),
      depth: mm(depth),
      ...rules,
    })
    materials.set(name, material)
    const rows = stock.map(({ size: [length, width], offcut = false, ...rest }) => ({
      ...rest,
      materialId: material.id,
      length: mm(length)!,
      width: mm(width),
      offcut,
    }))
    addStock(store, { rows, reason: named('opening') })
  }

  const addLot = (orderId: number, product: string, lot: number): void => {
    const lines = example.products[product].map(([name, material, [length, width], quantity, edges]) => ({
      name: named(name),
      materialId: materials.get(material)!.id,
      length: mm(length),
      width: mm(width),
      quantity: quantity * lot,
      extra: 0,
      rotate: null,
      edges: edgesOf(edges),
    }))
    appendLines(store, orderId, lines)
  }
  for (const product of Object.keys(example.products))
    addLot(createOrder(store, { name: named(product), product: true }).id, product, 1)

  const planner = { store, pool: core.pool, tasks: new Tasks() }
  for (const { name, number, day, lots } of example.orders) {
    today = Math.min(day, 0)
    const { id } = createOrder(store, { name: named(name, number), due: dayOf(dateOf(day)) })
    for (const [product, lot] of Object.entries(lots)) addLot(id, product, lot)
    if (day >= 0) continue
    const { result, problem } = await planner.tasks.outcome(
      startPlanning(planner, { orderIds: [id], buy: true, methods: {}, seconds: SECONDS_FOR_A_PAST_ORDER }),
    )
    if (problem) throw new Refusal(problem.code, problem.values)
    bookPlan(store, { id: result!.planId!, buy: true })
  }
  for (const [key, product] of Object.entries(example.madeToMeasure))
    addMadeToMeasure(store, key, product, { named, materials, edgesOf })
  return store
}
