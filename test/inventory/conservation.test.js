import fc from 'fast-check'
import { expect, test } from 'vitest'
import { sum } from '../../src/shared/collections.ts'
import { Refusal } from '../../src/shared/errors.ts'
import { STOCK_MOVEMENTS } from '../../src/shared/movement-kinds.ts'
import { mm, openWorkshop } from '../support/workshop.js'

const MEASURES = ['pieces', 'amount', 'value']
const ON_STOCK = ['receive', 'offcut', 'scrap', 'count', 'revalue', 'resize', 'resizeOne', 'mark', 'unmark']
const ON_PLANS = ['plan', 'cut', 'book', 'bookSome', 'tickAndBook', 'replan', 'changeRow', 'miscut', 'undo']
const ACTIONS = [...ON_STOCK, ...ON_PLANS, 'scrapAll', 'restore', 'reverse', 'wait', 'close']
const side = fc.integer({ min: 9000, max: 160_000 }).map((hundredths) => hundredths / 100)
const step = fc.record({
  action: fc.noBias(fc.constantFrom(...ACTIONS, 'plan', 'plan', 'cut', 'reverse', 'reverse', 'reverse')),
  pick: fc.nat(),
  quantity: fc.integer({ min: 1, max: 6 }),
  price: fc.nat(99_999),
  sizes: fc.array(fc.tuple(side, side), { minLength: 1, maxLength: 3 }),
  daysAgo: fc.constantFrom(0, 0, 0, 9),
  /** An entry on the stock is reversed at once. */
  regret: fc.constantFrom(false, false, true),
})

const daysAfter = (day, days) => new Date(Date.parse(day) + days * 86_400_000).toISOString().slice(0, 10)

/** Each step acts on whatever exists by then. */
async function act(shop, materials, plans, { action, pick, quantity, price, sizes, daysAgo }) {
  const { call } = shop
  const one = (list) => list[pick % list.length]
  const material = one(materials)
  const sizeOf = (size) => (material.kind === 'bars' ? size.slice(0, 1) : size)
  const items = await call('stock.list')
  const item = one(items)
  const day = daysAfter(shop.clock.day, -daysAgo)
  const onItem = (name, input, { id } = item) => call(name, { id, day, ...input })
  const newSize = { length: mm(sizes[0][0] + 1000), width: item.width && mm(sizes[0][1] + 500) }
  const { id, order, materialId } = one(plans.slice(-2))
  const plan = async (how) => {
    const made = await shop.order(sizes.map((size) => [material, sizeOf(size), quantity]))
    plans.push({ id: (await shop[how](made, { seconds: 0 })).id, order: made, materialId: material.id })
  }
  const tick = () => call('plans.tick', { planId: id, materialId, pattern: 0, copies: 1 })
  const book = (input) => call('plans.book', { id, buy: true, day, ...input })
  async function changeRow() {
    const [line] = (await call('orders.get', { id: order.id })).lines
    delete line.cut
    const save = [{ ...line, length: mm(sizes[0][0]) }]
    await call('orders.recut', { id: order.id, save, remove: [], keep: quantity > 2, day })
  }
  await {
    receive: () => onItem('stock.receive', { quantity, price: item.offcut ? undefined : price }),
    offcut: () => shop.stock(material, sizeOf(sizes[0]), quantity, { offcut: true }),
    scrapAll: () => call('stock.scrapAll', { ids: items.filter(({ offcut }) => offcut).map(({ id }) => id), day }),
    scrap: () => onItem('stock.scrap', { quantity: 1 }),
    count: () => call('stock.count', { counts: [{ id: item.id, onHand: quantity - 1 }], day }),
    revalue: () => onItem('stock.update', { price, revalue: true }),
    resize: () => onItem('stock.resize', newSize),
    resizeOne: () => onItem('stock.resize', { ...newSize, quantity: 1 }),
    mark: () => onItem('stock.markDefects', { defects: [{ x: 0, y: 0, length: mm(50), width: mm(50) }] }),
    unmark: () =>
      onItem(
        'stock.markDefects',
        { defects: [] },
        items.find(({ defects }) => defects.length > 0),
      ),
    restore: async () => call('ledger.reverse', { id: one(await call('stock.scrapped'))?.entryId ?? 999, day }),
    reverse: async () => call('ledger.reverse', { id: one((await call('ledger.entries')).slice(-6)).id, day }),
    plan: () => plan('plan'),
    cut: () => plan('cut'),
    book,
    bookSome: () => book({ only: [{ materialId, patterns: [{ pattern: 0, copies: 1 }] }] }),
    tickAndBook: () => tick().then(() => book({ ticked: true })),
    replan: () =>
      tick()
        .then(changeRow)
        .then(() => shop.plan(order, { seconds: 0 })),
    changeRow,
    miscut: () => call('plans.miscut', { id, lineId: order.lines[0].id, quantity: 1, day }),
    undo: () => call('plans.undo', { id, day, reopen: quantity > 3 }),
    wait: () => (shop.clock.day = daysAfter(shop.clock.day, 5 * quantity)),
    close: () => call('periods.close'),
  }[action]()
}

/** A regretted entry must leave no trace on what is on hand. */
async function take(shop, materials, plans, next) {
  const onHand = async () => (await shop.call('stock.list')).filter((item) => item.onHand > 0)
  const [before, entries] = [await onHand(), await shop.call('ledger.entries')]
  await act(shop, materials, plans, next)
  const made = (await shop.call('ledger.entries'))[entries.length]
  if (!made || !next.regret || !ON_STOCK.includes(next.action)) return
  await expect(shop.call('ledger.reverse', { id: made.id })).resolves.toMatchObject({ reverses: made.id })
  expect(await onHand()).toEqual(before)
}

async function movementsOf({ call }, materialId, before) {
  const { rows, more } = await call('ledger.journal', { materialId, before })
  return more ? [...rows, ...(await movementsOf({ call }, materialId, rows.at(-1).id))] : rows
}

async function expectConservation({ call }, material) {
  const rows = await movementsOf({ call }, material.id)
  const items = (await call('stock.list')).filter(({ materialId }) => materialId === material.id)
  expect(items.filter(({ onHand, value }) => value < 0 || (onHand === 0 && value !== 0))).toEqual([])
  const onHand = {
    amount: sum(
      items,
      ({ onHand: pieces, length, width }) => pieces * Math.round(width ? (length * width) / 40_000 ** 2 : length / 40),
    ),
    value: sum(items, ({ value }) => value),
  }
  for (const measure of ['amount', 'value']) {
    const total = (...kinds) => sum(rows, (row) => (kinds.includes(row.kind) ? row[measure] : 0))
    expect(total('receipt', 'correction', 'count', 'scrap')).toBe(total('parts') + total('waste') + onHand[measure])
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
  const done = new Set()
  await fc.assert(
    fc.asyncProperty(fc.array(step, { minLength: 20, maxLength: 40, size: 'max' }), async (steps) => {
      const shop = await openWorkshop()
      shop.workshop.store.db.pragma('synchronous = OFF')
      const materials = [await shop.bars(), await shop.panels()]
      await shop.stock(materials[0], [6000], 3, { price: 7777 })
      await shop.stock(materials[1], [2750, 1830], 3, { price: 24_999 })
      const order = await shop.order([[materials[0], [2500], 5]])
      const plans = [{ id: (await shop.plan(order, { seconds: 0 })).id, order, materialId: materials[0].id }]
      for (const next of steps) {
        try {
          await take(shop, materials, plans, next)
          done.add(next.action)
        } catch (error) {
          if (!(error instanceof Refusal)) throw error
        }
      }
      for (const { action } of await shop.call('ledger.entries')) done.add(action)
      for (const material of materials) {
        await expectConservation(shop, material)
        for (const period of ['week', 'month', 'manual']) await expectReconciliation(shop, material, period)
      }
      await shop.workshop.close()
    }),
    { numRuns: 20 },
  )
  expect(
    [...ACTIONS, 'recut'].filter((action) => !done.has(action)),
    'never got past a refusal',
  ).toEqual([])
})
