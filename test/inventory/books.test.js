import { copyFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { retalho } from '../support/cli.js'
import { mm, openWorkshop, refusal, scratchFolder } from '../support/workshop.js'

/** Entry 1 receives 3 bars at 36. */
async function threeBars() {
  const shop = await openWorkshop()
  const tube = await shop.bars()
  const bar = await shop.stock(tube, [6000], 3, { price: 3600 })
  return {
    ...shop,
    tube,
    bar,
    receive: (quantity, price, fields) => shop.call('stock.receive', { id: bar.id, quantity, price, ...fields }),
    reverse: (id, fields) => shop.call('ledger.reverse', { id, ...fields }),
    held: async ({ code } = bar) => (await shop.call('stock.story', { code })).item,
    onOrder: async () => (await shop.call('purchases.list')).expected.map(({ quantity }) => quantity),
  }
}

describe('a reversal', () => {
  test('takes back a mistyped receipt at its own value, with the price that it set', async () => {
    const { receive, reverse, held } = await threeBars()
    await receive(10, 38_000)
    expect(await reverse(2)).toMatchObject({ id: 3, action: 'reversal', reverses: 2, value: -380_000 })
    expect(await held()).toMatchObject({ onHand: 3, price: 3600, value: 10_800 })
    await receive(10, 3800)
    expect(await held()).toMatchObject({ onHand: 13, value: 48_800 })
    await expect(reverse(2)).rejects.toMatchObject(refusal('ledger.alreadyReversed', { id: 2, by: 3 }))
    await expect(reverse(9)).rejects.toMatchObject(refusal('ledger.noEntry'))
  })

  test('may come after the right receipt, and can itself be reversed', async () => {
    const { receive, reverse, held } = await threeBars()
    await receive(10, 38_000)
    await receive(10, 3800)
    const { id } = await reverse(2)
    expect(await held()).toMatchObject({ onHand: 13, price: 3800, value: 48_800 })
    await reverse(id)
    expect(await held()).toMatchObject({ onHand: 23, value: 428_800 })
  })

  test('leaves the rest at its true value where pieces have left at the skewed mean', async () => {
    const { call, bar, receive, reverse, held } = await threeBars()
    await receive(10, 38_000)
    await call('stock.scrap', { id: bar.id, quantity: 2 })
    await reverse(2)
    expect(await held()).toMatchObject({ onHand: 1, value: 3600 })
    await reverse(3)
    expect(await held()).toMatchObject({ onHand: 3, value: 10_800 })
  })

  test('keeps to its own value where the mean was hardly skewed', async () => {
    const { call, bar, receive, reverse, held } = await threeBars()
    await receive(3, 4000)
    await call('stock.scrap', { id: bar.id, quantity: 1 })
    await reverse(2)
    expect(await held()).toMatchObject({ onHand: 2, value: 22_800 - 3800 - 12_000 })
  })

  test('is refused, naming the item, once the pieces are gone', async () => {
    const { call, bar, reverse } = await threeBars()
    await call('stock.scrap', { id: bar.id, quantity: 1 })
    await expect(reverse(1)).rejects.toMatchObject(
      refusal('ledger.piecesGone', { code: 'S-0001', pieces: 3, onHand: 2 }),
    )
  })

  test('of a booking undoes it, and a scrapped offcut is no dead end', async () => {
    const { call, tube, order, cut, rack, reverse, held } = await threeBars()
    const plan = await cut(await order([[tube, [4000], 1]]))
    const [offcut] = await rack()
    await call('stock.scrap', { id: offcut.id, quantity: 1 })
    await expect(reverse(2)).rejects.toMatchObject(refusal('planning.offcutGone'))
    const [scrapped] = await call('stock.scrapped')
    await reverse(scrapped.entryId)
    expect([await rack(), await call('stock.scrapped')]).toEqual([[offcut], []])
    await reverse(2)
    expect(await held()).toMatchObject({ onHand: 3, value: 10_800 })
    expect((await call('plans.get', { id: plan.id })).status).not.toBe('booked')
  })

  test('tells which plans it would leave short', async () => {
    const { call, tube, order, plan, receive } = await threeBars()
    await receive(1)
    const { id } = await plan(await order([[tube, [4000], 3]]))
    expect((await call('ledger.entry', { id: 1 })).reservedBy).toEqual([id])
    expect((await call('ledger.entry', { id: 2 })).reservedBy).toEqual([])
  })

  test('knows what was undone in a database of format 1', async () => {
    const database = join(scratchFolder(), 'shop.db')
    copyFileSync(new URL('../fixtures/format-1.db', import.meta.url), database)
    const { call } = await openWorkshop({ database, day: '2026-12-20' })
    const entries = await call('ledger.entries')
    const undo = entries.find(({ action }) => action === 'undo')
    expect(entries.find(({ id }) => id === undo.reverses)).toMatchObject({ action: 'booking', reversedBy: undo.id })
  })
})

test('a new price revalues only when asked to, and that can be reversed', async () => {
  const { call, bar, reverse, held } = await threeBars()
  expect(await call('stock.update', { id: bar.id, price: 4000 })).toMatchObject({ price: 4000, value: 10_800 })
  expect(await call('stock.update', { id: bar.id, price: 5000, revalue: true })).toMatchObject({ value: 15_000 })
  await reverse(2)
  expect(await held()).toMatchObject({ price: 4000, value: 10_800 })
})

describe('what is on order', () => {
  async function tenOnOrder() {
    const shop = await threeBars()
    await shop.call('purchases.expect', { itemId: shop.bar.id, quantity: 10, due: '2026-03-20' })
    return shop
  }

  test('is settled by a booking that buys, and cannot be received a second time', async () => {
    const { call, tube, order, cut, receive, onOrder } = await tenOnOrder()
    const { id } = await cut(await order([[tube, [5900], 13]]))
    expect(await onOrder()).toEqual([])
    await expect(receive(10, 3600, { expectedId: 1 })).rejects.toMatchObject(refusal('purchases.alreadyReceived'))
    await call('plans.undo', { id })
    expect(await onOrder()).toEqual([10])
  })

  test('is settled by any receipt of its size, wherever that is put', async () => {
    const { tube, stock, receive, onOrder } = await tenOnOrder()
    await receive(3)
    await stock(tube, [6000], 2, { location: 'Yard' })
    await stock(tube, [3000], 1)
    await stock(tube, [6000], 1, { offcut: true })
    expect(await onOrder()).toEqual([5])
  })

  test('comes back with a reversal, unless the delivery was entered again', async () => {
    const { receive, reverse, onOrder } = await tenOnOrder()
    await receive(10, 38_000)
    await receive(8, 3800)
    await reverse(2)
    expect(await onOrder()).toEqual([2])
    await reverse(3)
    expect(await onOrder()).toEqual([10])
  })
})

test('the purchase estimate is a real plan, which uses the rack and skips lines not yet complete', async () => {
  const { call, bars, stock, order } = await openWorkshop()
  const tube = await bars()
  await stock(tube, [6000], 0, { price: 3600 })
  await order([
    [tube, [3500], 10],
    [tube, [], 1],
  ])
  expect((await call('purchases.list')).rows).toMatchObject([{ estimated: 10, toBuy: 10 }])
  await stock(tube, [3600], 2, { offcut: true })
  expect((await call('purchases.list')).rows).toMatchObject([{ estimated: 8, toBuy: 8 }])
})

describe('a date', () => {
  test('is taken by every entry, and refused in a period closed by hand', async () => {
    const { call, tube, bar, clock } = await threeBars()
    const { id } = bar
    const row = { materialId: tube.id, length: mm(900), width: null, offcut: true, quantity: 1 }
    const operations = [
      ['stock.add', { rows: [row] }],
      ['stock.receive', { id, quantity: 1 }],
      ['stock.scrap', { id, quantity: 1 }],
      ['stock.correct', { id, onHand: 5 }],
      ['stock.count', { counts: [{ id, onHand: 6 }] }],
      ['stock.update', { id, price: 4000, revalue: true }],
      ['stock.resize', { id, length: mm(5800), width: null }],
      ['stock.markDefects', { id, defects: [{ x: 0, y: 0, length: mm(50), width: 0 }] }],
      ['stock.scrapAll', { ids: [2] }],
      ['ledger.reverse', { id: 4 }],
    ]
    await call('periods.close')
    clock.day = '2026-03-20'
    for (const [name, input] of operations) {
      await expect(call(name, { ...input, day: '2026-03-03' }), name).rejects.toMatchObject(
        refusal('ledger.dayClosed', { closed: '2026-03-04' }),
      )
      await call(name, { ...input, day: '2026-03-10' })
    }
    expect((await call('ledger.entries')).slice(1).map(({ day }) => day)).toEqual(operations.map(() => '2026-03-10'))
    expect((await call('stock.story', { code: 'R-0001' })).item.createdOn).toBe('2026-03-10')
  })

  test.each(['0206-03-04', '2062-03-04'])('%s is refused as a slip', async (day) => {
    const { receive } = await threeBars()
    await expect(receive(1, 3600, { day })).rejects.toMatchObject(refusal('ledger.unlikelyDay'))
  })
})

test('the command line dates, lists and reverses entries, and gives book values', async () => {
  const folder = scratchFolder()
  const run = (...args) => retalho(...args, '--json', '--db', join(folder, 'shop.db'))
  function receive(quantity, price, day) {
    writeFileSync(join(folder, 'stock.csv'), `material,length,quantity,price\nTube,6000,${quantity},${price}\n`)
    return run('stock', 'import', join(folder, 'stock.csv'), '--date', day)
  }
  await receive(3, 36, '2025-03-01')
  await receive(10, 380, '2025-03-02')
  expect(await run('ledger', 'reverse', 2, '--date', '2025-02-30')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('--date'),
  })
  await run('ledger', 'reverse', 2, '--date', '2025-03-03')
  await receive(10, 38, '2025-03-04')
  expect((await run('stock', 'list')).json).toMatchObject([{ quantity: 13, value: 488 }])
  expect((await run('ledger', 'list')).json).toMatchObject([
    { id: 1, day: '2025-03-01', action: 'receipt', value: 108 },
    { id: 2, day: '2025-03-02', action: 'receipt', reversedBy: 3 },
    { id: 3, day: '2025-03-03', action: 'reversal', reverses: 2 },
    { id: 4, day: '2025-03-04', action: 'receipt' },
  ])
})
