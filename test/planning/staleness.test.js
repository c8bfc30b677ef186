import { expect, test } from 'vitest'
import { mm, openWorkshop, refusal, savable } from '../support/workshop.js'
import { plannedShop } from './support.js'

test('a new name shows in the plan, and neither it nor a change taken back makes the plan stale', async () => {
  const shop = await plannedShop()
  await shop.edit(shop.frames, 0, { name: 'Rafter', length: mm(4900) })
  expect((await shop.view(shop.first)).stale.code).toBe('planning.stale.order')
  await shop.edit(shop.frames, 0, { length: mm(5000) })
  await shop.call('materials.update', { id: shop.tube.id, kerf: mm(5) })
  await shop.call('materials.update', { id: shop.tube.id, kerf: mm(4) })
  expect(await shop.view(shop.first)).toMatchObject({ stale: null, sections: [{ parts: [{ name: 'Rafter' }, {}] }] })
  await shop.book()
})

test.each([
  ['order', 'one part more', (shop) => shop.edit(shop.frames, 1, { quantity: 2 })],
  ['order', 'one part fewer', (shop) => shop.edit(shop.frames, 0, { quantity: 2 })],
  ['order', 'a row without its size', (shop) => shop.edit(shop.frames, 0, { length: null })],
  ['material', 'an oversize', (shop) => shop.call('materials.update', { id: shop.tube.id, oversize: mm(5) })],
  ['material', 'a clamp', (shop) => shop.call('materials.update', { id: shop.tube.id, clamp: mm(50) })],
  [
    'stock',
    'a corrected size',
    (shop) => shop.call('stock.resize', { id: shop.bar.id, length: mm(5800), width: null }),
  ],
])('the %s is blamed for %s, and what is cut can still be booked', async (cause, _, change) => {
  const shop = await plannedShop()
  await shop.tick(1)
  await change(shop)
  await expect(shop.book()).rejects.toMatchObject(refusal(`planning.stale.${cause}`))
  await shop.book(undefined, { ticked: true })
  expect(await shop.cutOfLines()).toEqual([0, 1])
})

test('matching fronts, or swapping them, makes a plan stale', async () => {
  const shop = await openWorkshop()
  const oak = await shop.panels({ grain: true })
  await shop.stock(oak, [1300, 500], 10)
  const order = await shop.order([300, 400].map((length) => [oak, [length, 450], 1]))
  const isStaleAfter = async (changesOf) => {
    const plan = await shop.plan(order, { seconds: 0 })
    const save = (await shop.call('orders.get', { id: order.id })).lines.map((line) => ({
      ...savable(line),
      ...changesOf(line),
    }))
    await shop.call('orders.saveLines', { id: order.id, save, remove: [] })
    return (await shop.view(plan)).stale !== null
  }
  expect(await isStaleAfter(() => ({ match: { set: 'a', along: 'length' } }))).toBe(true)
  expect(await isStaleAfter(({ position }) => ({ position: 1 - position }))).toBe(true)
  expect(await isStaleAfter(() => ({ match: { set: 'b', along: 'length' } }))).toBe(false)
  expect(await isStaleAfter(() => ({ match: null }))).toBe(false)
})
