import { copyFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { openWorkshop, scratchFolder } from '../support/workshop.js'

test('an open plan of format 1 keeps its tick and its codes, also when it is planned again', async () => {
  const database = join(scratchFolder(), 'shop.db')
  copyFileSync(new URL('../fixtures/format-1.db', import.meta.url), database)
  const shop = await openWorkshop({ database, day: '2026-12-20' })
  const open = await shop.view({ id: 7 })
  const [before] = open.sections
  expect([open.stale, before.done]).toEqual([null, [0]])
  expect(before.progress[0]).toEqual({ cut: before.plan.patterns[0].count, booked: 0, pinned: false })

  const order = await shop.call('orders.get', { id: open.orders[0].id })
  await shop.edit(order, 0, { quantity: order.lines[0].quantity + 1 })
  const again = await shop.plan(order, { seconds: 0 })
  const placesOf = ({ plan }) => plan.patterns[0].parts.map(({ x, y, length, width }) => [x, y, length, width])
  expect(again).toMatchObject({ id: 7, stale: null })
  expect([again.sections[0].done, again.sections[0].offcutCodes[0], placesOf(again.sections[0])]).toEqual([
    [0],
    before.offcutCodes[0],
    placesOf(before),
  ])
  const sizesByCode = ({ sections }) =>
    sections.flatMap(({ plan, offcutCodes }) =>
      plan.patterns.flatMap(({ offcuts }, pattern) =>
        offcuts.map(({ length, width }, index) => [offcutCodes[pattern][index], `${length} ${width}`]),
      ),
    )
  const printed = new Map(sizesByCode(open))
  expect(sizesByCode(again).filter(([code, size]) => (printed.get(code) ?? size) !== size)).toEqual([])

  const booked = await shop.view({ id: 5 })
  expect(booked.sections[0].progress.map(({ booked }) => booked)).toEqual(
    booked.sections[0].plan.patterns.map(({ count }) => count),
  )
  expect(booked.sections[0].costs.job).toBe(1794 + 14_223 + 7910 + 22_447)
  expect((await shop.view({ id: 6 })).sections[0].progress.some(({ booked }) => booked > 0)).toBe(false)
})
