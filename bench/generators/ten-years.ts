// Ten years of a busy workshop, written through the same code as a user's bookings. Only the plans are made up:
// each part gets a piece of stock to itself, which leaves many offcuts.
import type { Material } from '../../src/shared/api/materials.ts'
import type { Item } from '../../src/shared/api/stock.ts'
import { range } from '../../src/shared/collections.ts'
import { TICKS } from '../../src/shared/lengths.ts'
import { getItem } from '../../src/main/inventory/items.ts'
import { appendLines } from '../../src/main/inventory/lines.ts'
import { createMaterial } from '../../src/main/inventory/materials.ts'
import { openInMemory } from '../../src/main/inventory/open.ts'
import { createOrder, getOrder } from '../../src/main/inventory/orders.ts'
import { closePeriod } from '../../src/main/inventory/periods.ts'
import { addStock, scrap } from '../../src/main/inventory/stock.ts'
import type { Store } from '../../src/main/inventory/store.ts'
import { bookPlan } from '../../src/main/planning/booking/booking.ts'
import { demandOf } from '../../src/main/planning/jobs/demand.ts'
import { materialJobOf } from '../../src/main/planning/jobs/material-job.ts'
import { plannedOrder, savePlan } from '../../src/main/planning/saved/plans.ts'
import type { Random } from '../../src/solver/search/random.ts'

const MOVEMENTS = 200_000
const RACK = 5000
const MATERIALS = 8
const LINES = 8
const OPEN_ORDERS = 40
const DAY_MS = 86_400_000

function newOrder(store: Store, material: Material, random: Random): number {
  const { id } = createOrder(store, {}, (number) => `Order ${number}`)
  const side = (): number => random.between(200, 700) * TICKS.mm
  const line = {
    materialId: material.id,
    quantity: 1,
    extra: 0,
    rotate: null,
    edges: [null, null, null, null] as [null, null, null, null],
  }
  appendLines(
    store,
    id,
    range(LINES).map((row) => ({
      ...line,
      name: `Part ${row}`,
      length: side(),
      width: material.kind === 'panels' ? side() : null,
    })),
  )
  return id
}

function bookOrder(store: Store, orderId: number, standard: Item, offcuts: Item[]): void {
  const [demand] = demandOf(store, [getOrder(store, orderId)], [])
  const items = [getItem(store, standard.id), ...offcuts].map((item) => ({ ...item, free: item.onHand }))
  const patterns = demand.parts.map(({ length, width = 0 }, part) => {
    const offcut = offcuts[part]
    const stock = offcut && offcut.length >= length && (offcut.width ?? 0) >= width ? part + 1 : 0
    return standard.width ? { stock, count: 1, tree: { part, rotated: false } } : { stock, count: 1, parts: [part] }
  })
  const solution = { method: 'auto', patterns, strengths: [], objective: 0, optimal: false, seconds: 0 }
  bookPlan(store, {
    id: savePlan(
      store,
      [plannedOrder(store, orderId)],
      [{ ...materialJobOf(demand, items, true), solutions: [solution] }],
    ),
    buy: true,
  })
}

/** In memory, ending now. */
export function tenYears(random: Random): Store {
  let [movements, rack] = [0, 0]
  const end = Date.now()
  const store = openInMemory(() => new Date(end - 3652 * DAY_MS * (1 - Math.min(1, movements / MOVEMENTS))))
  const stocks = range(MATERIALS).map((index) => {
    const panels = index % 2 === 0
    const material = createMaterial(store, {
      name: `Material ${index}`,
      kind: panels ? 'panels' : 'bars',
      thickness: null,
    })
    const size = panels ? { length: 2750 * TICKS.mm, width: 1830 * TICKS.mm } : { length: 6000 * TICKS.mm, width: null }
    return {
      material,
      standard: addStock(store, {
        reason: '',
        rows: [{ materialId: material.id, ...size, offcut: false, quantity: 0, price: 20_000 }],
      })[0],
    }
  })
  const inRack = 'FROM items WHERE archived = 0 AND (offcut = 0 OR on_hand > 0) AND offcut'
  for (let order = 1; movements < MOVEMENTS; order++) {
    // The first material takes half of the work, as a workshop's staple does.
    const { material, standard } = random.next() < 0.5 ? stocks[0] : random.pick(stocks)
    const oldest = (limit: number): Item[] =>
      store
        .all<{ id: number }>(`SELECT id ${inRack} AND material_id = ? ORDER BY id LIMIT ?`, material.id, limit)
        .map(({ id }) => getItem(store, id))
    bookOrder(store, newOrder(store, material, random), standard, oldest(LINES - 2))
    for (const { id } of oldest(Math.max(0, rack - RACK))) scrap(store, { id, quantity: 1, reason: 'Too old' })
    rack += store.value('SELECT total(pieces) FROM movements WHERE id > ? AND offcut AND item_id', movements)!
    if (order % 60 === 0) closePeriod(store)
    movements = store.value('SELECT max(id) FROM movements')!
  }
  for (let open = 0; open < OPEN_ORDERS; open++) newOrder(store, random.pick(stocks).material, random)
  return store
}
