import { expect, test } from 'vitest'
import { exported, readPdf } from '../export/readers.js'
import { mm, openWorkshop, refusal } from '../support/workshop.js'

/** A 2 m offcut is made on 4 March, and cut on 14 April. */
async function twoMonths() {
  const shop = await openWorkshop()
  const tube = await shop.bars({ kerf: mm(4) })
  await shop.stock(tube, [6000], 10, { price: 6000 })
  const first = await shop.cut(await shop.order([[tube, [1996], 2]]))
  shop.clock.day = '2026-04-14'
  const second = await shop.cut(await shop.order([[tube, [1990], 1]]))
  return { ...shop, tube, plans: [first, second] }
}

test('each month opens with what the one before closed with', async () => {
  const { call } = await twoMonths()
  expect(await call('periods.list')).toEqual([
    { number: 0, from: '2026-03-01', to: '2026-03-31' },
    { number: 1, from: '2026-04-01', to: '2026-04-30' },
  ])
  const [[march], [april]] = [
    await call('periods.statement', { number: 0 }),
    await call('periods.statement', { number: 1 }),
  ]
  expect(march.opening).toEqual({ pieces: 0, amount: 0, value: 0 })
  expect(march.closing).toEqual({ pieces: 10, amount: 56_000_000, value: 56_000 })
  expect(april.opening).toEqual(march.closing)
  expect(april.closing).toEqual({ pieces: 9, amount: 54_000_000, value: 54_000 })
})

test('the history has the rack, its age, the waste, the rating and what reuse saved', async () => {
  const { call, tube, plans } = await twoMonths()
  const ratings = plans.map(({ sections }) => sections[0].plan.rating.index)
  expect(await call('periods.history', { materialId: tube.id, periods: 12 })).toMatchObject([
    { made: 1, used: 0, onHand: 1, age: 27, waste: 8 / 6000, fuzzyIndex: ratings[0], saved: 0 },
    { made: 0, used: 1, onHand: 0, age: null, waste: 10 / 2000, fuzzyIndex: ratings[1], saved: 1990 },
  ])
})

test('weeks run from Monday to Sunday', async () => {
  const { call } = await twoMonths()
  await call('settings.update', { period: 'week' })
  const weeks = await call('periods.list')
  expect([weeks[0], weeks.at(-1)]).toEqual([
    { number: 0, from: '2026-03-02', to: '2026-03-08' },
    { number: 6, from: '2026-04-13', to: '2026-04-19' },
  ])
})

test('a period closed by hand is final, even for what moves later the same day', async () => {
  const { call } = await twoMonths()
  await call('settings.update', { period: 'manual' })
  await call('periods.close')
  await expect(call('periods.close')).rejects.toMatchObject(refusal('inventory.nothingToClose'))
  const closed = await call('periods.statement', { number: 0 })
  await call('plans.undo', { id: 2 })
  expect(await call('periods.statement', { number: 0 })).toEqual(closed)
  expect(await call('periods.statement', { number: 1 })).toMatchObject([
    { opening: { pieces: 9 }, closing: { pieces: 10 } },
  ])
})

test('the total over all materials adds them up, and weighs their waste by the value cut', async () => {
  const { call, panels, stock, order, cut } = await twoMonths()
  const mdf = await panels({ trim: 0, minOffcut: null })
  await stock(mdf, [1000, 1000], 1, { price: 6000 })
  await stock(mdf, [300, 300], 2, { offcut: true })
  await cut(await order([[mdf, [1000, 600], 1]]))
  const [, april] = await call('periods.history', { periods: 12 })
  expect(april).toMatchObject({ used: 1, onHand: 2, saved: 1990, waste: expect.closeTo((10 + 2400) / 8000, 6) })
})

test('the period to open on is the last in which something moved', async () => {
  const { call, clock } = await twoMonths()
  clock.day = '2026-05-06'
  const active = []
  for (const period of ['week', 'month', 'manual']) {
    await call('settings.update', { period })
    if (period === 'manual') await call('periods.close')
    active.push(await call('periods.lastActive'))
  }
  expect(active).toEqual([6, 1, 0])
})

test('a closing can be taken back until something moves', async () => {
  const { call } = await twoMonths()
  await call('periods.close')
  await call('periods.reopen')
  await call('stock.receive', { id: 1, quantity: 1, day: '2026-04-01' })
  await call('periods.close')
  await call('stock.receive', { id: 1, quantity: 1 })
  await expect(call('periods.reopen')).rejects.toMatchObject(refusal('periods.cannotReopen'))
})

test('a period and the stock are exported with their book values', async () => {
  const shop = await twoMonths()
  const bytesOf = (name, input) => exported(shop, name, input)
  expect(String(await bytesOf('periods.export', { number: 0, format: 'csv' }))).toContain(
    '2026-03-01,2026-03-31,Tube,,Value,USD,0,600,-60,20,0,0,0,560,39.92,0.08',
  )
  expect(String(await bytesOf('export.stock', { format: 'csv' }))).toMatch(
    /Grain,Book value.*,9,60\.00,.*,no,540\.00,/s,
  )
  expect((await readPdf(await bytesOf('periods.export', { number: 1, format: 'pdf' }))).text).toMatch(
    /Tube.*\$560\.00.*\$540\.00/s,
  )
})
