import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { retalho } from '../support/cli.js'
import { balances, mm, refusal, scratchFolder, tubeShop } from '../support/workshop.js'
import { charged, plannedShop } from './support.js'

describe('booking part of a plan', () => {
  test('leaves the rest open and reserved, and copies booked apart share their offcut', async () => {
    const shop = await plannedShop()
    await shop.book([{ pattern: 0, copies: 2 }], { day: '2026-03-02' })
    expect(await shop.view(shop.first)).toMatchObject({
      status: 'open',
      stale: null,
      sections: [{ progress: [{ booked: 2 }, { booked: 0 }] }],
    })
    expect(await shop.call('stock.list')).toMatchObject([
      { onHand: 8, reserved: 2 },
      { code: 'R1-1', onHand: 2, createdOn: '2026-03-02' },
    ])
    await expect(shop.book([{ pattern: 0, copies: 2 }])).rejects.toMatchObject(
      refusal('planning.tooManyCopies', { count: 1 }),
    )
    await expect(shop.book(undefined, { ticked: true })).rejects.toMatchObject(refusal('planning.nothingTicked'))
    await shop.book()
    expect(await balances(shop)).toEqual([
      { code: shop.bar.code, onHand: 6, value: 36_000 },
      { code: 'R1-2', onHand: 1, value: 2496 },
      { code: 'R1-1', onHand: 3, value: 2988 },
    ])
    expect([(await shop.view(shop.first)).status, await shop.cutOfLines()]).toEqual(['booked', [3, 1]])
  })

  test('takes what is in stock without buying the rest', async () => {
    const shop = await plannedShop(3)
    await shop.book([{ pattern: 0 }])
    await expect(shop.book()).rejects.toMatchObject(refusal('planning.mustBuy', { missing: 1 }))
    expect(await shop.section()).toMatchObject({ pick: [{ quantity: 4, toBuy: 1 }], costs: { cash: 6000 } })
  })

  test('can be undone, with the ticks kept, and booked again under the same codes', async () => {
    const shop = await plannedShop()
    const before = await balances(shop)
    await shop.tick(1)
    await shop.book(undefined, { ticked: true })
    await shop.call('plans.miscut', { id: shop.first.id, lineId: shop.frames.lines[1].id, quantity: 1 })
    await shop.call('plans.undo', { id: shop.first.id })
    expect(await balances(shop)).toEqual(before)
    expect(await shop.view(shop.first)).toMatchObject({ status: 'open', stale: null, sections: [{ done: [1] }] })
    await shop.book()
    expect((await shop.rack()).map(({ code }) => code)).toEqual(['R1-2', 'R1-1'])
  })

  test('one booking is reversed from the ledger, after what rests on it, and its patterns are open again', async () => {
    const shop = await plannedShop()
    await shop.book([{ pattern: 1 }])
    const booking = await shop.lastEntry()
    await shop.book()
    await shop.call('plans.miscut', { id: shop.first.id, lineId: shop.frames.lines[1].id, quantity: 1 })
    const miscut = await shop.lastEntry()
    const reverse = (id) => shop.call('ledger.reverse', { id })
    await expect(reverse(booking)).rejects.toMatchObject(refusal('planning.reverseLaterFirst', { entry: miscut }))
    await reverse(miscut)
    await reverse(booking)
    await expect(reverse(await shop.lastEntry())).rejects.toMatchObject(refusal('planning.cannotRedo'))
    expect(await shop.view(shop.first)).toMatchObject({
      status: 'open',
      stale: null,
      sections: [{ progress: [{ booked: 3 }, { booked: 0 }] }],
    })
    expect([await shop.onHand(shop.bar), await shop.cutOfLines()]).toEqual([7, [3, 0]])
  })

  test('discarding the rest keeps what is booked, and a replay cuts just that, once', async () => {
    const shop = await plannedShop()
    await shop.book([{ pattern: 0, copies: 1 }])
    await shop.book([{ pattern: 0, copies: 1 }])
    const replayed = async () => {
      const { result } = await shop.finish('replay.start', {
        plans: 10,
        seconds: 0,
        materialId: shop.tube.id,
        scenarios: [{ method: 'ffd', minOffcut: null, objective: 'material', rackPolicy: shop.tube.rackPolicy }],
      })
      return [result.actual, result.scenarios[0]].map((points) => points.map(({ bought }) => bought))
    }
    expect(await replayed()).toEqual([[2], [2]])
    await shop.call('plans.discard', { id: shop.first.id })
    expect(await shop.view(shop.first)).toMatchObject({ status: 'booked', sections: [{ plan: { unplaced: [] } }] })
    expect(await replayed()).toEqual([[2], [2]])
    expect((await shop.plan(shop.frames)).sections[0].plan.totals.parts).toBe(2)
  })
})

describe('the cost of a plan', () => {
  test('tells cash from cost, and the cost is what the ledger then charges', async () => {
    const shop = await tubeShop(1)
    await shop.call('stock.receive', { id: shop.bar.id, quantity: 1, price: 7001 })
    await shop.stock(shop.tube, [2000], 1, { offcut: true, price: 1777 })
    const plan = await shop.plan(
      await shop.order([
        [shop.tube, [5000], 3],
        [shop.tube, [1900], 1],
      ]),
    )
    // Three bars at 60.00, 70.01 and 70.01, less three offcuts of 996 at 11.06, and the whole offcut.
    const costs = { cash: 7001, job: 20_002 - 3 * 1106 + 1777, offcutsMade: 3 * 1106 }
    expect(plan.sections[0].costs).toMatchObject(costs)
    await shop.call('plans.book', { id: plan.id, buy: true })
    expect(await charged(shop)).toBe(costs.job)
    await shop.call('stock.receive', { id: shop.bar.id, quantity: 1, price: 9000 })
    expect((await shop.view(plan)).sections[0].costs).toMatchObject(costs)
  })

  test('is shared with the waste among the orders on each piece', async () => {
    const shop = await tubeShop()
    const orders = [await shop.order([[shop.tube, [4350], 1]]), await shop.order([[shop.tube, [1450], 1]])]
    expect((await shop.plan(orders)).sections[0].costs.orders).toEqual([
      { orderId: orders[0].id, cost: 4500, inParts: mm(4350), waste: mm(150) },
      { orderId: orders[1].id, cost: 1500, inParts: mm(1450), waste: mm(50) },
    ])
  })

  test('counts a mitred part by its mean length, also when it is miscut', async () => {
    const shop = await tubeShop()
    await shop.call('materials.update', { id: shop.tube.id, depth: mm(50) })
    const order = await shop.order([[shop.tube, [1000], 2, { ends: [45, -45] }]])
    const { id } = await shop.cut(order)
    await shop.call('plans.miscut', { id, lineId: order.lines[0].id, quantity: 1 })
    const { rows } = await shop.call('ledger.journal')
    expect(rows.filter(({ kind }) => kind === 'parts')).toMatchObject([
      { amount: -950_000, value: -950 },
      { amount: 1_900_000, value: 1900 },
    ])
  })
})

describe('the command line', () => {
  test('books patterns of one material by their numbers', async () => {
    const shop = await plannedShop()
    const rod = await shop.bars({ name: 'Rod' })
    await shop.stock(rod, [3000], 1)
    const { id } = await shop.plan([shop.frames, await shop.order([[rod, [1000], 1]])])
    const book = (...flags) => retalho('book', id, '--json', '--db', shop.database, ...flags)
    expect(await book('--patterns', '1')).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/--material: “Tube”, “Rod”/),
    })
    expect((await book('--patterns', '1:2,2', '--material', 'tube', '--date', '2026-03-01')).json).toEqual({
      id,
      status: 'open',
      left: [
        { material: 'Tube', pattern: 1, copies: 1 },
        { material: 'Rod', pattern: 1, copies: 1 },
      ],
    })
    expect((await shop.call('ledger.entries')).at(-1)).toMatchObject({ action: 'booking', day: '2026-03-01' })
    expect((await book()).json.status).toBe('booked')
  })

  test('says what it left behind when the booking of a new plan is refused', async () => {
    const shop = await tubeShop(1)
    const list = join(scratchFolder(), 'parts.csv')
    writeFileSync(list, 'name,material,length,quantity\nPost,Tube,1000,1\n')
    // Stands for another process that takes the bar between the search and the booking.
    shop.workshop.store.db.exec('CREATE TRIGGER race AFTER INSERT ON plans BEGIN UPDATE items SET on_hand = 0; END')
    const { status, stderr } = await retalho('plan', list, '--confirm', '--db', shop.database)
    expect([status, stderr]).toEqual([
      2,
      expect.stringMatching(/stock has changed[^]*order 1 and its plan 1[^]*retalho discard 1/),
    ])
  })
})
