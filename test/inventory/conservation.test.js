import fc from 'fast-check'
import { expect, test } from 'vitest'
import { sum } from '../../src/shared/collections.ts'
import { Refusal } from '../../src/shared/errors.ts'
import { STOCK_MOVEMENTS } from '../../src/shared/movement-kinds.ts'
import { openWorkshop } from '../support/workshop.js'

const MEASURES = ['pieces', 'amount', 'value']
const side = fc.integer({ min: 9000, max: 160_000 }).map((hundredths) => hundredths / 100)
const step = fc.record({
  action: fc.constantFrom(
    'receive',
    'offcut',
    'scrap',
    'count',
    'plan',
    'plan',
    'book',
    'cut',
    'cut',
    'cut',
    'undo',
    'undo',
    'miscut',
    'wait',
    'close',
  ),
  pick: fc.nat(),
  quantity: fc.integer({ min: 1, max: 6 }),
  price: fc.nat(99_999),
  sizes: fc.array(fc.tuple(side, side), { minLength: 1, maxLength: 3 }),
})

/** Each step acts on whatever exists by then. */
async function act(shop, materials, plans, { action, pick, quantity, price, sizes }) {
  const one = (list) => list[pick % list.length]
  const material = one(materials)
  const sizeOf = (size) => (material.kind === 'bars' ? size.slice(0, 1) : size)
  const item = one(await shop.call('stock.list'))
  const id = one(plans)?.id ?? 1
  const plan = async (how) =>
    plans.push(
      await shop[how](await shop.order(sizes.map((size) => [material, sizeOf(size), quantity])), { seconds: 0 }),
    )
  await {
    receive: () => shop.call('stock.receive', { id: item.id, quantity, price: item.offcut ? undefined : price }),
    offcut: () => shop.stock(material, sizeOf(sizes[0]), quantity, { offcut: true }),
    scrap: () => shop.call('stock.scrap', { id: item.id, quantity: 1 }),
    count: () => shop.call('stock.count', { counts: [{ id: item.id, onHand: quantity - 1 }] }),
    plan: () => plan('plan'),
    cut: () => plan('cut'),
    book: () => shop.call('plans.book', { id, buy: true }),
    undo: () => shop.call('plans.undo', { id }),
    miscut: () =>
      shop.call('plans.miscut', { id, lineId: one(plans)?.sections[0].parts[0].lineId ?? 'none', quantity }),
    wait: () =>
      (shop.clock.day = new Date(Date.parse(shop.clock.day) + quantity * 5 * 86_400_000).toISOString().slice(0, 10)),
    close: () => shop.call('periods.close'),
  }[action]()
}

async function expectConservation({ call }, material) {
  const { rows, more } = await call('ledger.journal', { materialId: material.id })
  expect(more).toBe(false)
  const items = (await call('stock.list')).filter(({ materialId }) => materialId === material.id)
  const onHand = {
    amount: sum(
      items,
      ({ onHand: pieces, length, width }) => pieces * Math.round(width ? (length * width) / 40_000 ** 2 : length / 40),
    ),
    value: sum(items, ({ value }) => value),
  }
  for (const measure of ['amount', 'value']) {
    const total = (...kinds) => sum(rows, (row) => (kinds.includes(row.kind) ? row[measure] : 0))
    expect(total('receipt', 'count', 'scrap')).toBe(total('parts') + total('waste') + onHand[measure])
    expect(Math.min(total('parts'), total('waste'), onHand[measure])).toBeGreaterThanOrEqual(0)
  }
}

async function expectReconciliation({ call }, material, period) {
  await call('settings.update', { period })
  let balance = [0, 0, 0]
  for (const { number } of await call('periods.list')) {
    const statement = (await call('periods.statement', { number })).find(({ materialId }) => materialId === material.id)
    expect(MEASURES.map((measure) => statement?.opening[measure] ?? 0)).toEqual(balance)
    if (!statement) continue
    balance = MEASURES.map(
      (measure, index) => balance[index] + sum(STOCK_MOVEMENTS, (kind) => statement.flows[kind][measure]),
    )
    expect(MEASURES.map((measure) => statement.closing[measure])).toEqual(balance)
  }
}

test('after any actions, material in = parts + waste + on hand, and every period reconciles', async () => {
  await fc.assert(
    fc.asyncProperty(fc.array(step, { minLength: 10, maxLength: 30, size: 'max' }), async (steps) => {
      const shop = await openWorkshop()
      shop.workshop.store.db.pragma('synchronous = OFF')
      const materials = [await shop.bars(), await shop.panels()]
      await shop.stock(materials[0], [6000], 3, { price: 7777 })
      await shop.stock(materials[1], [2750, 1830], 3, { price: 24_999 })
      const plans = []
      for (const next of steps) {
        await act(shop, materials, plans, next).catch((error) => {
          if (!(error instanceof Refusal)) throw error
        })
      }
      for (const material of materials) {
        await expectConservation(shop, material)
        for (const period of ['week', 'month', 'manual']) await expectReconciliation(shop, material, period)
      }
    }),
    { numRuns: 25 },
  )
})
