import { describe, expect, test } from 'vitest'
import { orderHistory } from '../../src/main/planning/jobs/order-history.ts'
import { restOf } from '../../src/main/planning/saved/uncut.ts'
import { extraSpendingOf, proofOf } from '../../src/shared/advice.ts'
import { mm, openWorkshop, tubeShop } from '../support/workshop.js'

const picked = ({ sections: [{ pick }] }) =>
  Object.fromEntries(pick.map(({ code, quantity, toBuy }) => [code, [quantity, toBuy]]))

describe('buying', () => {
  test('one offcut of 1610 gives two parts of 700', async () => {
    const shop = await tubeShop(0)
    const offcut = await shop.stock(shop.tube, [1610], 1, { offcut: true })
    expect(picked(await shop.plan(await shop.order([[shop.tube, [700], 2]])))).toEqual({ [offcut.code]: [1, 0] })
  })

  test('nothing is bought where only a search finds how the stock on hand is enough', async () => {
    const shop = await openWorkshop()
    const tube = await shop.bars({ kerf: 0 })
    const bar = await shop.stock(tube, [1000], 6, { price: 1000 })
    // Six bars, each cut into three with nothing left.
    const lengths = [491, 257, 252, 468, 273, 259, 443, 296, 261, 417, 314, 269, 398, 331, 271, 377, 342, 281]
    const order = await shop.order(lengths.map((length) => [tube, [length], 1]))
    await shop.stock(tube, [1100], 0, { price: 100 })
    expect(picked(await shop.plan(order))).toEqual({ [bar.code]: [6, 0] })
  })

  test('what is on hand is cut before a cheaper size is bought', async () => {
    const shop = await tubeShop(2)
    const cheap = await shop.stock(shop.tube, [5000], 0, { price: 4000 })
    const plan = await shop.plan(await shop.order([[shop.tube, [4900], 3]]))
    expect(picked(plan)).toEqual({ [shop.bar.code]: [2, 0], [cheap.code]: [1, 1] })
    expect(plan.sections[0]).toMatchObject({ costs: { cash: 4000 }, plan: { optimal: false, spendsLeast: false } })
  })
})

test('a search knows the other orders in its material, which are not stored with the plan', async () => {
  const shop = await tubeShop()
  const { store } = shop.workshop
  const rod = await shop.bars({ name: 'Rod' })
  await shop.cut(
    await shop.order([
      [shop.tube, [800], 2],
      [shop.tube, [800], 1],
    ]),
  )
  await shop.order([[shop.tube, [100], 1]], { product: true })
  await shop.call('orders.update', { id: (await shop.order([[shop.tube, [200], 1]])).id, closed: true })
  await shop.order([
    [shop.tube, [900], 1],
    [rod, [300], 1],
    [shop.tube, [], 1],
  ])
  const order = await shop.order([[shop.tube, [4000], 1]])
  const history = [[{ length: mm(800), quantity: 3 }], [{ length: mm(900), quantity: 1 }]]
  expect(orderHistory(store, shop.tube.id, [order.id])).toEqual(history)
  const { id, sections } = await shop.plan(order)
  // No part of this order would fit the offcut that it leaves.
  expect(sections[0].plan.rackGain).toBeGreaterThan(0)
  expect(restOf(store, id, shop.tube.id).job.history).toEqual(history)
  expect(store.value('SELECT job FROM sections WHERE plan_id = ?', id)).not.toContain('history')
})

describe('advice', () => {
  test('a plan that spends more than the cheapest says so in money', async () => {
    const shop = await openWorkshop()
    const tube = await shop.bars({ kerf: 0 })
    await shop.stock(tube, [4400], 0, { price: 6200 })
    await shop.stock(tube, [6000], 0, { price: 7000 })
    for (let past = 0; past < 3; past++) await shop.order([[tube, [1800], 8]])
    const [section] = (await shop.plan(await shop.order([[tube, [4200], 1]]))).sections
    const format = shop.workshop.format()
    const { text, cheapest } = extraSpendingOf(section, format)
    expect(text).toMatch(
      /^This plan spends \$8\.00 more now than the cheapest, but its offcuts should save \$1\d\.\d\d\.$/,
    )
    expect(section.alternatives[cheapest].totals.spent).toBe(6200)
    expect(proofOf(section, format)).not.toMatch(/less new stock/)
  })

  test('a proof names the stock that it holds for, and goes once patterns are kept', async () => {
    const shop = await tubeShop()
    const order = await shop.order([[shop.tube, [1450], 40]])
    const plan = await shop.plan(order)
    const proof = ({ sections }) => proofOf(sections[0], shop.workshop.format())
    expect(proof(plan)).toBe('Proved: no plan from the stock on hand needs less new stock, by price.')
    await shop.mark('plans.tick', plan, { pattern: 0, copies: 1 })
    expect(proof(await shop.plan(order))).toBe('')
  })
})

describe('real material', () => {
  test('a part as long as the sheet gets one with untrimmed ends, and the other sheets stay trimmed', async () => {
    const shop = await openWorkshop()
    const mdf = await shop.panels({ trim: mm(10) })
    const sheet = await shop.stock(mdf, [2750, 1830], 1, { price: 30_000 })
    const order = await shop.order([
      [mdf, [2750, 600], 1],
      [mdf, [2000, 1700], 1],
    ])
    expect((await shop.plan(order, { seconds: 0 })).sections[0].plan.unplaced).toMatchObject([
      { part: 0, reason: 'trim' },
    ])
    await shop.plan(order, { seconds: 0, untrimmed: true })
    const {
      id,
      stale,
      sections: [{ plan, costs }],
    } = await shop.plan(order, { seconds: 0 })
    const corners = plan.patterns.flatMap(({ parts }) => parts.map(({ part, x, y }) => [part, x, y])).sort()
    expect([stale, costs.cash, corners]).toEqual([
      null,
      30_000,
      [
        [0, 0, mm(10)],
        [1, mm(10), mm(10)],
      ],
    ])
    await shop.call('plans.book', { id, buy: true })
    expect(await shop.onHand(sheet)).toBe(0)
  })

  test('the job has the defects of a piece, the trim of each edge and the limits of the saw', async () => {
    const shop = await openWorkshop()
    const edgeTrims = [0, 5, 10, 15].map(mm)
    const mdf = await shop.panels({ edgeTrims })
    const defects = [{ x: 0, y: 0, length: mm(200), width: mm(200) }]
    await shop.call('stock.markDefects', { id: (await shop.stock(mdf, [2750, 1830], 1, { price: 100 })).id, defects })
    await shop.call('saws.save', { name: 'Beam saw', longestCut: mm(3000), pricePerCut: 50 })
    const [{ job }] = (await shop.plan(await shop.order([[mdf, [500, 500], 1]]), { seconds: 0 })).sections
    expect(job).toMatchObject({ cutCost: 50, saw: { longestCut: mm(3000) } })
    expect(job.stock.find(({ quantity }) => quantity === 1)).toMatchObject({ defects, trim: edgeTrims })
  })

  test('banding is totalled with its overlength', async () => {
    const shop = await openWorkshop()
    const mdf = await shop.panels()
    await shop.stock(mdf, [2750, 1830], 1)
    const { id } = await shop.call('bandings.save', { name: 'PVC', thickness: mm(1), overlength: mm(30) })
    const plan = await shop.plan(await shop.order([[mdf, [700, 400], 2, { edges: [id, null, id, null] }]]), {
      seconds: 0,
    })
    expect(plan.sections[0].banding).toEqual([{ name: 'PVC', length: mm(2 * (730 + 430)) }])
  })
})
