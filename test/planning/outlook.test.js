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
    return { ...shop, bar, now, later, horizon: () => shop.finish('horizon.start', { periods: 2, seconds: 2 }) }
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
    expect(result.early).toMatchObject([{ quantity: 4, cutIn: 0, dueIn: 1, due: '2026-03-12' }])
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

  const partsIn = async (shop, planId) => {
    const { stale, sections } = await shop.call('plans.get', { id: planId })
    expect([stale, sections.flatMap(({ plan }) => plan.unplaced)]).toEqual([null, []])
    return sections.map(({ plan: { totals } }) => [totals.parts, totals.pieces - totals.offcutsUsed])
  }

  test.each([
    [0, 1],
    [1, 0],
  ])('makes the plan of period %i, then of %i, and the two cut every part once', async (...periods) => {
    const shop = await twoWeeks({ holdingRate: 0.1 })
    const { taskId } = await shop.horizon()
    const adopt = async (period) => (await shop.call('horizon.adopt', { taskId, period })).planId
    const ids = []
    for (const period of periods) ids[period] = await adopt(period)
    expect([await partsIn(shop, ids[0]), await partsIn(shop, ids[1])]).toEqual([[[8, 4]], [[2, 1]]])
    expect(await adopt(0)).toBe(ids[0])
    expect(await shop.call('orders.get', { id: shop.later.id })).toMatchObject({ status: 'planned' })
    for (const id of ids) await shop.call('plans.book', { id, buy: true })
    expect(await shop.call('orders.get', { id: shop.later.id })).toMatchObject({ status: 'cut', lines: [{ cut: 6 }] })
    await expect(adopt(5)).rejects.toMatchObject(refusal('planning.nothingThisPeriod'))
  })

  test.each([
    ['takes the offcut that the first has left', true, 0],
    ['takes a new bar while that offcut is not there', false, 1],
  ])('a later period’s plan %s', async (_, firstIsCut, newBars) => {
    const shop = await openWorkshop()
    await shop.call('settings.update', { period: 'week' })
    const tube = await shop.bars()
    await shop.stock(tube, [6000], 4, { price: 10_000 })
    await shop.order([[tube, [3500], 1]], { due: '2026-03-05' })
    await shop.order([[tube, [2400], 1]], { due: '2026-03-12' })
    const { taskId, result } = await shop.finish('horizon.start', { periods: 2, seconds: 1 })
    expect(result.ahead.periods).toMatchObject([{ pieces: 1 }, { pieces: 0, onNewOffcuts: 1 }])
    if (firstIsCut) await shop.call('plans.book', { id: (await shop.call('horizon.adopt', { taskId })).planId })
    const { planId } = await shop.call('horizon.adopt', { taskId, period: 1 })
    expect(await partsIn(shop, planId)).toEqual([[1, newBars]])
  })

  test('keeps to mitres, defects and matched sets', async () => {
    const shop = await openWorkshop()
    await shop.call('settings.update', { period: 'week' })
    const [frame, oak] = [await shop.bars({ depth: mm(40), reversible: true }), await shop.panels({ grain: true })]
    await shop.stock(frame, [6000], 9, { price: 10_000 })
    await shop.stock(oak, [2750, 1830], 9, { price: 30_000 })
    const { id } = await shop.stock(oak, [1500, 900], 1, { offcut: true })
    await shop.call('stock.markDefects', { id, defects: [{ x: mm(100), y: mm(100), length: mm(60), width: mm(60) }] })
    const front = (length) => [oak, [length, 600], 2, { match: { set: 'A', along: 'length' } }]
    for (const due of ['2026-03-05', '2026-03-12'])
      await shop.order([[frame, [1225], 5, { ends: [45, -45] }], front(180), front(360), [oak, [700, 400], 3]], { due })
    const { taskId, result } = await shop.finish('horizon.start', { periods: 2, seconds: 2 })
    expect(result.ahead).toMatchObject({ unplaced: 0, late: 0 })
    expect(result.ahead.total).toBeLessThanOrEqual(result.alone.total)

    let bars = 0
    for (const period of [0, 1].filter((each) => result.ahead.periods[each].parts > 0)) {
      const { planId } = await shop.call('horizon.adopt', { taskId, period })
      await partsIn(shop, planId)
      for (const { job, plan } of (await shop.call('plans.get', { id: planId })).sections) {
        if (job.kind === 'bars') bars += plan.totals.pieces
        else if (period === 0) expect(job.matches).not.toEqual(undefined)
      }
      await shop.call('plans.book', { id: planId })
    }
    // Five such parts fit a bar only with their mitres nested.
    expect(bars).toBe(2)
  })

  test('counts the worth of the offcuts that each way leaves, once earlier orders show what they are good for', async () => {
    const shop = await openWorkshop()
    await shop.call('settings.update', { period: 'week' })
    const tube = await shop.bars()
    await shop.stock(tube, [6000], 0, { price: 10_000 })
    await shop.order([[tube, [2300], 4]], { due: '2026-09-01' })
    await shop.order([[tube, [2350], 4]], { due: '2026-03-05' })
    await shop.order([[tube, [3580], 4]], { due: '2026-03-12' })
    const { alone, ahead } = (await shop.finish('horizon.start', { periods: 2, seconds: 1 })).result
    expect([alone.pieces, ahead.pieces, ahead.rackGain]).toEqual([6, 4, 0])
    expect(alone.rackGain).toBeGreaterThan(0)
    expect(alone.total).toBe(60_000 - alone.rackGain)
  })

  test('says which parts are late for want of stock', async () => {
    const shop = await twoWeeks({ holdingRate: 3 }, { buyable: false })
    await shop.call('purchases.expect', { itemId: shop.bar.id, quantity: 3, due: '2026-03-17' })
    const { result } = await shop.finish('horizon.start', { periods: 3, seconds: 1 })
    expect([result.alone, result.ahead]).toMatchObject([
      { late: 6, unplaced: 0 },
      { late: 2, unplaced: 0 },
    ])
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
    const { result } = await shop.finish('horizon.start', { periods: 3, seconds: 2 })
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
