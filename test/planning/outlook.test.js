import { describe, expect, test } from 'vitest'
import { mm, openWorkshop, refusal } from '../support/workshop.js'

describe('looking ahead', () => {
  /** This week's 3.5 m parts leave rests too short to keep, which next week's 2.4 m parts would fill. */
  async function twoWeeks(settings, stockFields) {
    const shop = await openWorkshop()
    await shop.call('settings.update', { period: 'week', ...settings })
    const tube = await shop.bars({ minOffcut: null })
    const bar = await shop.stock(tube, [6000], 4, { price: 10_000, ...stockFields })
    const now = await shop.order([[tube, [3500], 4]], { due: '2026-03-05' })
    const later = await shop.order([[tube, [2400], 6]], { due: '2026-03-12' })
    return { ...shop, bar, now, later, horizon: () => shop.finish('horizon.start', { periods: 2, seconds: 60 }) }
  }

  test('cuts later parts early where that saves more than holding them costs', async () => {
    const { result } = await (await twoWeeks({ holdingRate: 0.1 })).horizon()
    expect(result.alone).toMatchObject({ pieces: 7, stockCost: 70_000, holdingCost: 0 })
    expect(result.ahead).toMatchObject({
      pieces: 5,
      stockCost: 50_000,
      holdingCost: 1600,
      periods: [{ earlyParts: 4, toBuy: 0 }, { toBuy: 1 }],
    })
    expect(result.early).toMatchObject([{ quantity: 4, cutIn: 0, dueIn: 1 }])
  })

  test('cuts nothing early when holding is dear', async () => {
    const { result } = await (await twoWeeks({ holdingRate: 3 })).horizon()
    expect([result.ahead, result.early]).toEqual([result.alone, []])
  })

  test('parts cut early go into stock and count against their order', async () => {
    const shop = await twoWeeks({ holdingRate: 0.1 })
    const { planId } = await shop.call('horizon.adopt', { taskId: (await shop.horizon()).taskId })
    expect((await shop.call('plans.get', { id: planId })).orders).toMatchObject([
      { id: shop.now.id, early: false },
      { id: shop.later.id, early: true },
    ])
    expect((await shop.plan(shop.later)).sections[0].plan.totals.parts).toBe(2)
    await shop.call('plans.book', { id: planId })
    shop.clock.day = '2026-03-05'
    expect(await shop.call('orders.waitingParts')).toMatchObject([{ orderId: shop.later.id, cut: 4, quantity: 6 }])
    await shop.cut(shop.later)
    expect(await shop.call('orders.get', { id: shop.later.id })).toMatchObject({ status: 'cut', lines: [{ cut: 6 }] })
  })

  test('stock that cannot be bought is cut only once it is expected', async () => {
    const shop = await twoWeeks({ holdingRate: 3 }, { buyable: false })
    await shop.call('purchases.expect', { itemId: shop.bar.id, quantity: 3, due: '2026-03-10' })
    const { result } = await shop.horizon()
    expect(result.alone).toMatchObject({
      unplaced: 0,
      periods: [
        { pieces: 4, toBuy: 0 },
        { pieces: 3, toBuy: 0 },
      ],
    })
  })

  test('moves work out of a period that the saw cannot manage', async () => {
    const shop = await openWorkshop()
    await shop.call('settings.update', { period: 'week', sawCapacity: 4 })
    const tube = await shop.bars()
    await shop.stock(tube, [6000], 0, { price: 10_000 })
    await shop.order([[tube, [5900], 9]], { due: '2026-03-18' })
    const { result } = await shop.finish('horizon.start', { periods: 3, seconds: 60 })
    expect([result.alone, result.ahead].map(({ periods }) => periods.map(({ cycles }) => cycles))).toEqual([
      [0, 0, 9],
      [1, 4, 4],
    ])
  })
})

describe('replay', () => {
  const policy = { clearing: 0.5, offcutsFirst: false }

  test('shows what other settings would have bought, and changes nothing', async () => {
    const shop = await openWorkshop()
    const tube = await shop.bars()
    await shop.stock(tube, [6000], 10, { price: 100 })
    for (const length of [3900, 2000, 3900, 2000]) await shop.cut(await shop.order([[tube, [length], 1]]))
    const before = shop.workshop.store.value('SELECT total_changes()')
    const scenarios = [{ length: mm(300) }, { length: mm(4500) }].map((minOffcut) => ({
      method: 'auto',
      minOffcut,
      rackPolicy: policy,
    }))
    const { result } = await shop.finish('replay.start', { materialId: tube.id, scenarios, plans: 10, seconds: 10 })
    const curves = (points) => [points.map(({ bought }) => bought), points.map(({ rack }) => rack)]
    expect(curves(result.actual)).toEqual([
      [1, 1, 2, 2],
      [1, 0, 1, 0],
    ])
    expect(result.scenarios.map(curves)).toEqual([
      curves(result.actual),
      [
        [1, 2, 3, 4],
        [0, 0, 0, 0],
      ],
    ])
    expect(shop.workshop.store.value('SELECT total_changes()')).toBe(before)
  })

  test('needs a history', async () => {
    const shop = await openWorkshop()
    const request = {
      materialId: (await shop.bars()).id,
      scenarios: [{ method: 'auto', minOffcut: null, rackPolicy: policy }],
      plans: 10,
    }
    await expect(shop.call('replay.start', request)).rejects.toMatchObject(refusal('planning.noHistory'))
  })
})
