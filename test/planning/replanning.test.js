import { describe, expect, test } from 'vitest'
import { replaceUncut, uncutOf } from '../../src/main/planning/saved/uncut.ts'
import { mm, openWorkshop, refusal, savable, tubeShop } from '../support/workshop.js'
import { charged, patternsOf, plannedShop } from './support.js'

describe('planning again', () => {
  test('keeps the ticked copies with their number and codes, and plans only the rest', async () => {
    const shop = await plannedShop()
    await shop.tick(1)
    await shop.tick(0, 2)
    await shop.edit(shop.frames, 0, { quantity: 5 })
    const again = await shop.plan(shop.frames)
    expect(again).toMatchObject({ id: shop.first.id, stale: null })
    expect(patternsOf(again.sections[0])).toEqual([
      [5, [5000], ['R1-1']],
      [1, [3500], ['R1-2']],
    ])
    expect(again.sections[0]).toMatchObject({ done: [1], progress: [{ cut: 2 }, { cut: 1 }] })
    await shop.book()
    expect([await shop.onHand(shop.bar), await shop.cutOfLines()]).toEqual([4, [5, 1]])
  })

  test('gives an offcut of the same size its code again, and never that code to another size', async () => {
    const shop = await plannedShop()
    await shop.edit(shop.frames, 1, { length: mm(3600) })
    const second = await shop.plan(shop.frames)
    expect(second.sections[0].offcutCodes).toEqual([['R1-1'], ['R2-1']])
    await shop.edit(shop.frames, 1, { length: mm(3500) })
    expect((await shop.plan(shop.frames)).sections[0].offcutCodes).toEqual([['R1-1'], ['R1-2']])
  })

  test('leaves a cut piece as it was cut, though the kerf and the trim have changed', async () => {
    const shop = await plannedShop()
    await shop.tick(1)
    await shop.call('materials.update', { id: shop.tube.id, kerf: mm(10), trim: mm(20) })
    const { plan } = (await shop.plan(shop.frames)).sections[0]
    expect(plan.patterns[1]).toEqual({ ...shop.first.sections[0].plan.patterns[1], stock: 1 })
    expect(plan.patterns[0].offcuts).toMatchObject([{ length: mm(950) }])
    await shop.book()
    expect(await shop.onHand(shop.bar)).toBe(6)
  })

  test('keeps a pinned pattern that a search would not choose, until its part changes', async () => {
    const shop = await plannedShop()
    await shop.mark('plans.pin', shop.first, { pattern: 1, pinned: true })
    await shop.edit(shop.frames, 0, { length: mm(2400), quantity: 1 })
    expect(patternsOf((await shop.plan(shop.frames)).sections[0])).toEqual([
      [1, [2400], ['R1-3']],
      [1, [3500], ['R1-2']],
    ])
    await shop.edit(shop.frames, 1, { length: mm(3400) })
    const { result } = await shop.finish('plans.start', { orderIds: [shop.frames.id] })
    expect(result.unpinned).toBe(1)
    expect(patternsOf(await shop.section())).toEqual([[1, [3400, 2400], []]])
  })

  test('two begun plans become one with the ticks of both, and each keeps what it has booked', async () => {
    const shop = await plannedShop()
    const posts = await shop.order([[shop.tube, [4000], 3]])
    const other = await shop.plan(posts)
    await shop.tick(1)
    await shop.mark('plans.tick', other, { pattern: 0, copies: 2 })
    await shop.call('plans.book', {
      id: other.id,
      only: [{ materialId: shop.tube.id, patterns: [{ pattern: 0, copies: 1 }] }],
    })
    const joint = await shop.plan([shop.frames, posts])
    expect(joint).toMatchObject({ id: shop.first.id, stale: null })
    expect(patternsOf(joint.sections[0])).toContainEqual([2, [4000], ['R2-1']])
    expect(await shop.view(other)).toMatchObject({ status: 'booked', sections: [{ plan: { totals: { pieces: 1 } } }] })
    // One order of a begun plan brings the other along.
    expect((await shop.plan(posts)).orders).toHaveLength(2)
    await shop.book()
    expect([await shop.onHand(shop.bar), await shop.onHand({ code: 'R2-1' })]).toEqual([3, 3])
  })

  test('leaves the plan alone if something is ticked while the search runs', async () => {
    const shop = await plannedShop()
    const task = await shop.call('plans.start', { orderIds: [shop.frames.id] })
    await shop.tick(1)
    expect((await shop.workshop.tasks.outcome(task)).problem.code).toBe('planning.cutMeanwhile')
    expect((await shop.section()).done).toEqual([1])
  })

  test('a plan with ticks is not discarded, nor its order closed, unless that is meant', async () => {
    const shop = await plannedShop()
    await shop.tick(0, 2)
    const refused = refusal('planning.hasTicks', { count: 2 })
    await expect(shop.call('plans.discard', { id: shop.first.id })).rejects.toMatchObject(refused)
    await expect(shop.call('orders.update', { id: shop.frames.id, closed: true })).rejects.toMatchObject(refused)
    await shop.call('plans.discard', { id: shop.first.id, evenIfCut: true })
    await expect(shop.section()).rejects.toMatchObject(refusal('planning.noPlan'))
  })
})

describe('a part that changes after it is cut', () => {
  test.each([
    [true, [mm(3500), mm(2596), mm(2496), mm(996)], 15_012 + 3404 + 4],
    [false, [mm(2596), mm(2496), mm(996)], 15_012 + 3404 + 3504],
  ])('is cut again; keeping the old piece: %s', async (keep, rack, cost) => {
    const shop = await plannedShop()
    await shop.tick(1)
    await shop.edit(shop.frames, 1, { length: mm(3400) })
    const again = await shop.plan(shop.frames)
    const { parts } = again.sections[0]
    const old = parts.findIndex(({ outdated }) => outdated)
    expect(parts[old]).toMatchObject({ mark: 2, finished: { length: mm(3500) }, outdated: { keep: true } })
    expect(new Set(parts.map(({ mark }) => mark)).size).toBe(3)
    await shop.mark('plans.keepOldPiece', again, { part: old, keep })
    expect((await shop.section()).costs.job).toBe(cost)
    await shop.book()
    expect((await shop.rack()).map(({ length }) => length)).toEqual(rack)
    expect([await shop.cutOfLines(), await charged(shop)]).toEqual([[3, 1], cost])
  })

  test('counts again once the change is taken back', async () => {
    const shop = await plannedShop()
    await shop.tick(1)
    await shop.edit(shop.frames, 1, { length: mm(3400) })
    await shop.plan(shop.frames)
    await shop.edit(shop.frames, 1, { length: mm(3500) })
    expect(patternsOf((await shop.plan(shop.frames)).sections[0])).toEqual(patternsOf(shop.first.sections[0]))
  })

  test('is racked at its value if it was booked, and the recut can come from it', async () => {
    const shop = await plannedShop()
    await shop.book()
    const line = savable(shop.frames.lines[1])
    const save = [{ ...line, length: mm(3400) }]
    expect(await shop.call('orders.recut', { id: shop.frames.id, save, remove: [], keep: true })).toEqual(['R1-3'])
    expect((await shop.rack())[0]).toMatchObject({ code: 'R1-3', length: mm(3500), value: 3500 })
    await expect(shop.call('ledger.reverse', { id: await shop.lastEntry() })).rejects.toMatchObject(
      refusal('planning.rowChangedSince'),
    )
    expect((await shop.plan(shop.frames)).sections[0].pick).toMatchObject([{ code: 'R1-3' }])
  })
})

describe('other patterns for an open plan', () => {
  /** `ffd` cuts 4 + 4 and 3 + 3 + 3, 3 where two bars of 4 + 3 + 3 do. */
  async function withTwoPlans() {
    const shop = await openWorkshop()
    const tube = await shop.bars({ kerf: 0 })
    await shop.stock(tube, [1000], 10, { price: 1000 })
    const plan = await shop.plan(
      await shop.order([
        [tube, [400], 2],
        [tube, [300], 4],
      ]),
    )
    const adoptFfd = async () => {
      const { taskId } = await shop.finish('compare.start', {
        planId: plan.id,
        materialId: tube.id,
        methods: ['ffd'],
        seconds: 5,
      })
      await shop.call('compare.adopt', { taskId, method: 'ffd' })
      return (await shop.view(plan)).sections[0]
    }
    return { shop, plan, adoptFfd }
  }

  test('a compared method plans only what is not cut', async () => {
    const { shop, plan, adoptFfd } = await withTwoPlans()
    await shop.mark('plans.tick', plan, { pattern: 0, copies: 1 })
    const section = await adoptFfd()
    expect(section).toMatchObject({ plan: { method: 'ffd' }, progress: [{ cut: 1 }] })
    expect(patternsOf(section)).toEqual([[2, [400, 300, 300], []]])
  })

  test('an alternative without a cut pattern cannot be chosen', async () => {
    const { shop, plan, adoptFfd } = await withTwoPlans()
    const { chosen } = await adoptFfd()
    await shop.mark('plans.tick', plan, { pattern: 0, done: true })
    await expect(shop.mark('plans.choose', plan, { alternative: 0 })).rejects.toMatchObject(
      refusal('planning.alternativeDropsCut'),
    )
    const section = (await shop.view(plan)).sections[0]
    expect([section.chosen, section.done, section.alternatives[0].available]).toEqual([chosen, [0], false])
  })

  test('an edit may open stock that came later and leave parts out, but not cut more than is left', async () => {
    const shop = await plannedShop()
    const offcut = await shop.stock(shop.tube, [3600], 1, { offcut: true })
    await shop.tick(0, 2)
    const section = [shop.workshop.store, shop.first.id, shop.tube.id]
    const { job, patterns } = uncutOf(...section)
    expect(patterns.map(({ count }) => count)).toEqual([1, 1])
    expect(() => replaceUncut(...section, [{ ...patterns[0], count: 2 }])).toThrow(/too many/)
    const moved = { ...patterns[1], stock: job.stock.findIndex(({ id }) => id === offcut.code) }
    replaceUncut(...section, [moved], [moved])
    const edited = await shop.section()
    expect(patternsOf(edited)).toEqual([
      [2, [5000], ['R1-1']],
      [1, [3500], []],
    ])
    expect(edited).toMatchObject({
      progress: [{ cut: 2 }, { pinned: true }],
      plan: { unplaced: [{ part: 0, quantity: 1 }] },
    })
    expect((await shop.call('stock.list')).map(({ reserved }) => reserved)).toEqual([2, 1])
    replaceUncut(...section, patterns)
    expect(patternsOf(await shop.section())).toEqual(patternsOf(shop.first.sections[0]))
  })
})

test('matched fronts stay whole beside what is cut, and one that is miscut is cut again alone', async () => {
  const shop = await tubeShop()
  const oak = await shop.panels({ grain: true, trim: 0 })
  await shop.stock(oak, [1300, 500], 10)
  const match = { set: 'drawers', along: 'length' }
  const order = await shop.order([
    [oak, [1200, 480], 1],
    ...[300, 400, 500].map((length) => [oak, [length, 450], 2, { match }]),
  ])
  const plan = await shop.plan(order, { seconds: 0.3 })
  const holding = ({ plan }, count) => plan.patterns.findIndex(({ parts }) => parts.length === count)
  await shop.mark('plans.tick', plan, { pattern: holding(plan.sections[0], 1), done: true })
  await shop.mark('plans.tick', plan, { pattern: holding(plan.sections[0], 3), copies: 1 })
  const [again] = (await shop.plan(order, { seconds: 0.3 })).sections
  expect(again.job.matches[0].parts.map((part) => again.parts[part].match.place)).toEqual([1, 2, 3])
  expect(again.plan.totals).toMatchObject({ pieces: 3, parts: 7 })

  await shop.call('plans.book', { id: plan.id, ticked: true })
  await shop.call('plans.miscut', { id: plan.id, lineId: order.lines[3].id, quantity: 1 })
  const last = await shop.plan(order, { seconds: 0.3 })
  const [
    {
      job,
      parts,
      plan: { totals },
    },
  ] = last.sections
  expect([last.stale, totals.parts]).toEqual([null, 8])
  expect(job.matches.map((set) => set.parts.map((part) => parts[part].match.place))).toEqual([[1, 2, 3]])
  expect(job.parts.filter((_, part) => parts[part].match?.place === 3).map(({ quantity }) => quantity)).toEqual([2, 1])
  await shop.call('plans.book', { id: plan.id })
  expect(await shop.call('orders.get', { id: order.id })).toMatchObject({ status: 'cut', partsCut: 7 })
})
