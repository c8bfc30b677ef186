import { expect, test } from 'vitest'
import { mm, openWorkshop, refusal } from '../support/workshop.js'

/** A 2 m offcut is made on 4 March, and cut on 14 April. */
async function twoMonths() {
  const shop = await openWorkshop()
  const tube = await shop.bars({ kerf: mm(4) })
  await shop.stock(tube, [6000], 10, { price: 6000 })
  await shop.cut(await shop.order([[tube, [1996], 2]]))
  shop.clock.day = '2026-04-14'
  await shop.cut(await shop.order([[tube, [1990], 1]]))
  return { ...shop, tube }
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
  const { call, tube } = await twoMonths()
  expect(await call('periods.history', { materialId: tube.id, periods: 12 })).toMatchObject([
    { made: 1, used: 0, onHand: 1, age: 27, waste: 8 / 6000, fuzzyIndex: 0.2, saved: 0 },
    { made: 0, used: 1, onHand: 0, age: null, waste: 10 / 2000, fuzzyIndex: 0.2, saved: 1990 },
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
