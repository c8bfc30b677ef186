import { expect, test } from 'vitest'
import { mm, openWorkshop, refusal } from '../support/workshop.js'

test('stock leaves at the average of what it cost', async () => {
  const { call, bars, stock } = await openWorkshop()
  const { id } = await stock(await bars(), [6000], 2, { price: 1000 })
  await call('stock.receive', { id, quantity: 2, price: 2000 })
  await call('stock.scrap', { id, quantity: 1, reason: 'Bent' })
  expect(await call('stock.list')).toMatchObject([{ onHand: 3, price: 2000, value: 4500 }])
  await expect(call('stock.scrap', { id, quantity: 4 })).rejects.toMatchObject(refusal('inventory.notEnough'))
})

test('a standard size joins its item, each offcut gets a code, and a bad row saves nothing', async () => {
  const { call, panels, stock } = await openWorkshop()
  const mdf = await panels()
  await stock(mdf, [2000, 1000], 1, { price: 10_000 })
  await stock(mdf, [2000, 1000], 2)
  await stock(mdf, [1000, 500], 1, { offcut: true })
  const rows = [mm(500), null].map((width) => ({
    materialId: mdf.id,
    length: mm(900),
    width,
    offcut: true,
    quantity: 1,
  }))
  await expect(call('stock.add', { rows })).rejects.toMatchObject(refusal('inventory.needsWidth'))
  expect(await call('stock.list')).toMatchObject([
    { code: 'S-0001', onHand: 3, price: 10_000 },
    { code: 'R-0001', onHand: 1, value: 2500 },
  ])
})

test('a count records every item counted, and the ledger cannot be rewritten', async () => {
  const { call, bars, stock, workshop } = await openWorkshop()
  const tube = await bars()
  const items = [await stock(tube, [6000], 5), await stock(tube, [3000], 5)]
  await call('stock.count', { counts: items.map(({ id }, index) => ({ id, onHand: 4 + index })), reason: 'Year end' })
  expect((await call('ledger.journal', { kind: 'count' })).rows).toMatchObject([
    { pieces: 0 },
    { pieces: -1, reason: 'Year end', day: '2026-03-04' },
  ])
  expect(() => workshop.store.run('DELETE FROM movements')).toThrow(/only grows/)
  expect(() => workshop.store.run("UPDATE entries SET reason = ''")).toThrow(/only grows/)
})

test('materials are one by name and thickness, whatever the case, and names stay text', async () => {
  const { call, panels } = await openWorkshop()
  const name = `Açaí'); DROP TABLE materials; --`
  await panels({ name })
  await expect(panels({ name: name.toUpperCase() })).rejects.toMatchObject(refusal('inventory.materialExists'))
  await panels({ name, thickness: mm(18) })
  expect(await call('materials.list')).toMatchObject([{ name }, { name }])
})

test('what is in use cannot be removed', async () => {
  const { call, panels, stock, order } = await openWorkshop()
  const mdf = await panels()
  const sheet = await stock(mdf, [2000, 1000], 1)
  const banding = await call('bandings.save', { name: 'PVC', thickness: mm(1) })
  await order([[mdf, [500, 500], 1, { edges: [banding.id, null, null, null] }]])
  await expect(call('stock.remove', { id: sheet.id })).rejects.toMatchObject(refusal('inventory.itemInStock'))
  await expect(call('materials.remove', { id: mdf.id })).rejects.toMatchObject(refusal('inventory.materialInStock'))
  await expect(call('bandings.remove', { id: banding.id })).rejects.toMatchObject(refusal('inventory.usedByOrder'))
})

test('the purchase list covers planned and unplanned orders and the minimum, less what is on its way', async () => {
  const { call, bars, stock, order, plan } = await openWorkshop()
  const tube = await bars()
  const bar = await stock(tube, [6000], 2, { minimum: 3 })
  await plan(await order([[tube, [5900], 4]]))
  await order([[tube, [2000], 5]], { name: 'Later' })
  await call('purchases.expect', { itemId: bar.id, quantity: 3, due: '2026-03-20' })
  const list = await call('purchases.list')
  expect(list).toMatchObject({
    rows: [{ planned: 4, estimated: 3, expected: 3, toBuy: 5 }],
    unplannedOrders: [{ name: 'Later' }],
  })
  await call('stock.receive', { id: bar.id, quantity: 2, expectedId: list.expected[0].id })
  expect(await call('purchases.list')).toMatchObject({ rows: [{ toBuy: 5 }], expected: [{ quantity: 1 }] })
})

test('a product is ordered by the lot, and a line that is cut keeps its size', async () => {
  const { call, bars, stock, order, cut } = await openWorkshop()
  const tube = await bars()
  await stock(tube, [6000], 5)
  const gate = await order([[tube, [900], 2]], { name: 'Gate', product: true })
  const { id } = await call('orders.create')
  await call('orders.addProduct', { id, productId: gate.id, lot: 3 })
  await cut({ id })
  const { cut: done, ...line } = (await call('orders.get', { id })).lines[0]
  expect([line.name, line.quantity, done]).toEqual(['Part 1 · Gate', 6, 6])
  await expect(
    call('orders.saveLines', { id, save: [{ ...line, length: mm(800) }], remove: [] }),
  ).rejects.toMatchObject(refusal('inventory.lineIsCut'))
  await expect(call('plans.start', { orderIds: [gate.id] })).rejects.toMatchObject(refusal('planning.notPlannable'))
})

test('prices keep their currency when the language changes', async () => {
  const { database, bars, stock } = await openWorkshop({ language: 'pt-BR' })
  await stock(await bars(), [6000], 1, { price: 100 })
  const { call } = await openWorkshop({ database, language: 'en' })
  expect(await call('settings.get')).toMatchObject({ language: 'en', currency: 'BRL' })
  expect(await call('settings.update', { language: 'en' })).toMatchObject({ language: 'en', currency: 'BRL' })
})

test('bad input to an operation names the field', async () => {
  const { workshop } = await openWorkshop()
  expect(await workshop.reply('stock.scrap', { id: 1, quantity: -1 })).toEqual({
    problem: { code: 'field.tooSmall', values: { field: 'quantity', limit: 1 } },
  })
  expect(await workshop.reply('constructor', {})).toMatchObject(refusal('planning.noOperation'))
})
