import { describe, expect, test } from 'vitest'
import { balances, mm, openWorkshop, refusal, tubeShop } from '../support/workshop.js'

describe('booking', () => {
  test('takes the stock, racks the offcut at its share of the price, and finishes the order', async () => {
    const shop = await tubeShop()
    const order = await shop.order([[shop.tube, [1996], 2]])
    const plan = await shop.cut(order)
    expect(await shop.onHand(shop.bar)).toBe(9)
    expect(await shop.rack()).toMatchObject([{ code: `R${plan.id}-1`, length: mm(2000), onHand: 1, value: 2000 }])
    expect(await shop.call('orders.get', { id: order.id })).toMatchObject({ status: 'cut', partsCut: 2 })
    const { rows } = await shop.call('ledger.journal', { text: order.name })
    expect(rows.map(({ kind, amount, value }) => [kind, amount, value]).reverse()).toEqual([
      ['cut', -6_000_000, -6000],
      ['offcut', 2_000_000, 2000],
      ['parts', 3_992_000, 3992],
      ['waste', 8000, 8],
    ])
  })

  test('the next order is cut from that offcut, which tells where it came from and went', async () => {
    const shop = await tubeShop()
    const first = await shop.cut(await shop.order([[shop.tube, [1996], 2]]))
    const second = await shop.cut(await shop.order([[shop.tube, [1990], 1]]))
    expect(await shop.onHand(shop.bar)).toBe(9)
    const story = await shop.call('stock.story', { code: `r${first.id}-1` })
    expect(story.parent.code).toBe(shop.bar.code)
    expect(story.movements).toMatchObject([
      { kind: 'cut', planId: second.id },
      { kind: 'offcut', planId: first.id },
    ])
  })

  test('happens once', async () => {
    const shop = await tubeShop()
    const { id } = await shop.cut(await shop.order([[shop.tube, [1000], 1]]))
    await expect(shop.call('plans.book', { id })).rejects.toMatchObject(refusal('planning.wrongStatus'))
  })

  test('says what must be bought, and records the purchase only when told to', async () => {
    const shop = await tubeShop(1)
    const { id, sections } = await shop.plan(await shop.order([[shop.tube, [5900], 3]]))
    expect(sections[0].pick).toMatchObject([{ quantity: 3, toBuy: 2, price: 6000 }])
    await expect(shop.call('plans.book', { id })).rejects.toMatchObject(refusal('planning.mustBuy', { missing: 2 }))
    expect(await shop.onHand(shop.bar)).toBe(1)
    await shop.call('stock.receive', { id: shop.bar.id, quantity: 1 })
    await shop.call('plans.book', { id, buy: true })
    expect((await shop.call('plans.get', { id })).sections[0].pick[0].toBuy).toBe(1)
    expect(await shop.onHand(shop.bar)).toBe(0)
  })

  test('buys nothing while the stock on hand does the job', async () => {
    const shop = await tubeShop(2)
    await shop.stock(shop.tube, [5000], 0, { price: 100 })
    const { sections } = await shop.plan(await shop.order([[shop.tube, [5000], 2]]))
    expect(sections[0].pick).toMatchObject([{ code: shop.bar.code, toBuy: 0 }])
  })

  test('without buying, cuts what fits and leaves the order open for the rest', async () => {
    const shop = await tubeShop(1)
    const order = await shop.order([[shop.tube, [5900], 3]])
    const { sections } = await shop.cut(order, { buy: false })
    expect(sections[0].plan.unplaced).toEqual([{ part: 0, quantity: 2, reason: 'outOfStock' }])
    expect((await shop.plan(order)).sections[0].plan.totals.parts).toBe(2)
  })

  test('orders planned together share stock, and each part keeps its order', async () => {
    const shop = await tubeShop()
    const orders = [await shop.order([[shop.tube, [2900], 1]]), await shop.order([[shop.tube, [3000], 1]])]
    const { sections } = await shop.cut(orders)
    expect(sections[0].plan.totals.pieces).toBe(1)
    expect(sections[0].parts.map(({ orderId }) => orderId)).toEqual(orders.map(({ id }) => id))
    expect((await shop.call('orders.list', { show: 'finished' })).length).toBe(2)
  })

  test('banding is totalled on finished sizes and, if asked, deducted from the cut size', async () => {
    const shop = await openWorkshop()
    const mdf = await shop.panels({ grain: true })
    await shop.stock(mdf, [2750, 1830], 1)
    const { id } = await shop.call('bandings.save', { name: 'PVC', thickness: mm(2) })
    const order = await shop.order([[mdf, [700, 400], 3, { edges: [id, id, id, null] }]], { deductBanding: true })
    const [section] = (await shop.plan(order)).sections
    expect(section.job.parts).toMatchObject([{ length: mm(698), width: mm(396), rotate: false }])
    expect(section.banding).toEqual([{ name: 'PVC', length: mm(3 * 1800) }])
  })

  test('a line without its size is named', async () => {
    const shop = await tubeShop()
    const order = await shop.order([
      [shop.tube, [100], 1],
      [shop.tube, [], 1],
    ])
    await expect(shop.plan(order)).rejects.toMatchObject(refusal('planning.lineFault', { row: 2, fault: 'length' }))
  })
})

describe('reservations', () => {
  test('two open plans never claim one offcut, and a discarded plan frees it', async () => {
    const shop = await tubeShop()
    const offcut = await shop.stock(shop.tube, [1000], 1, { offcut: true })
    const codeFor = async (order) => (await shop.plan(order)).sections[0].pick[0].code
    const [first, second] = [await shop.order([[shop.tube, [1000], 1]]), await shop.order([[shop.tube, [1000], 1]])]
    expect(await codeFor(first)).toBe(offcut.code)
    expect(await codeFor(second)).toBe(shop.bar.code)
    expect(await codeFor(first)).toBe(offcut.code)
    await shop.call('plans.discard', { id: (await shop.call('orders.get', { id: first.id })).planId })
    expect(await codeFor(second)).toBe(offcut.code)
  })

  test('of two searches that run at once for one offcut, only one can be booked', async () => {
    const shop = await tubeShop()
    await shop.stock(shop.tube, [1000], 1, { offcut: true })
    const orders = [await shop.order([[shop.tube, [1000], 1]]), await shop.order([[shop.tube, [1000], 1]])]
    const plans = await Promise.all(orders.map((order) => shop.plan(order)))
    expect(plans.filter(({ stale }) => stale?.code === 'planning.stale.stock').length).toBe(1)
  })

  test.each([
    ['stock', (shop) => shop.call('stock.correct', { id: shop.bar.id, onHand: 0 })],
    ['order', (shop, { id, lines }) => shop.call('orders.saveLines', { id, save: [], remove: [lines[0].id] })],
    ['material', (shop) => shop.call('materials.update', { id: shop.tube.id, kerf: mm(5) })],
  ])('a plan is refused once its %s has changed', async (cause, change) => {
    const shop = await tubeShop()
    const order = await shop.order([
      [shop.tube, [1000], 1],
      [shop.tube, [500], 1],
    ])
    const { id } = await shop.plan(order)
    await change(shop, order)
    const before = await balances(shop)
    await expect(shop.call('plans.book', { id, buy: true })).rejects.toMatchObject(refusal(`planning.stale.${cause}`))
    expect(await balances(shop)).toEqual(before)
    expect((await shop.cut(order)).status).toBe('booked')
  })

  test('a receipt, a new name or another rack policy leaves a plan as good as it was', async () => {
    const shop = await tubeShop()
    const { id } = await shop.plan(await shop.order([[shop.tube, [1000], 1]]))
    await shop.call('stock.receive', { id: shop.bar.id, quantity: 5 })
    await shop.call('materials.update', {
      id: shop.tube.id,
      name: 'Pipe',
      rackPolicy: { clearing: 1, offcutsFirst: true },
    })
    expect((await shop.call('plans.get', { id })).stale).toBeNull()
  })
})

describe('undo', () => {
  test('restores stock, value and order by a new entry', async () => {
    const shop = await tubeShop(1)
    const before = await balances(shop)
    const order = await shop.order([[shop.tube, [4000], 3]])
    const { id } = await shop.cut(order)
    await shop.call('plans.miscut', { id, lineId: order.lines[0].id, quantity: 1 })
    await shop.call('plans.undo', { id })
    expect(await balances(shop)).toEqual(before)
    expect(await shop.call('orders.get', { id: order.id })).toMatchObject({ status: 'open', partsCut: 0 })
    const { rows } = await shop.call('ledger.journal')
    expect(new Set(rows.map(({ action }) => action))).toEqual(new Set(['receipt', 'booking', 'miscut', 'undo']))
  })

  test('names the later plan that used an offcut, and works once that is undone', async () => {
    const shop = await tubeShop()
    const first = await shop.cut(await shop.order([[shop.tube, [1996], 2]]))
    const second = await shop.cut(await shop.order([[shop.tube, [1990], 1]]))
    await expect(shop.call('plans.undo', { id: first.id })).rejects.toMatchObject(
      refusal('planning.offcutUsedLater', { later: second.id }),
    )
    await shop.call('plans.undo', { id: second.id })
    await shop.call('plans.undo', { id: first.id })
    expect(await balances(shop)).toEqual([{ code: shop.bar.code, onHand: 10, value: 60_000 }])
  })

  test('is refused when an offcut was scrapped', async () => {
    const shop = await tubeShop()
    const { id } = await shop.cut(await shop.order([[shop.tube, [1000], 1]]))
    await shop.call('stock.scrap', { id: (await shop.rack())[0].id, quantity: 1 })
    await expect(shop.call('plans.undo', { id })).rejects.toMatchObject(refusal('planning.offcutGone'))
  })

  test('brings back a stock size that was removed meanwhile', async () => {
    const shop = await tubeShop(1)
    const { id } = await shop.cut(await shop.order([[shop.tube, [6000], 1]]))
    await shop.call('materials.remove', { id: shop.tube.id })
    await shop.call('plans.undo', { id })
    expect(await balances(shop)).toMatchObject([{ onHand: 1 }])
    expect(await shop.call('materials.list')).toMatchObject([{ archived: false }])
  })
})

test('a miscut part becomes waste and is cut again', async () => {
  const shop = await tubeShop()
  const order = await shop.order([[shop.tube, [1000], 3]])
  const { id } = await shop.cut(order)
  const miscut = (quantity) => shop.call('plans.miscut', { id, lineId: order.lines[0].id, quantity, reason: 'Short' })
  await expect(miscut(4)).rejects.toMatchObject(refusal('planning.miscutTooMany', { cut: 3 }))
  await miscut(1)
  expect((await shop.call('ledger.journal', { text: 'short' })).rows).toMatchObject([
    { kind: 'waste', amount: 1_000_000, value: 1000 },
    { kind: 'parts', pieces: -1, amount: -1_000_000, value: -1000 },
  ])
  expect((await shop.cut(order)).sections[0].plan.totals).toMatchObject({ parts: 1, offcutsUsed: 1 })
})
