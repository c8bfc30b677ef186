import { expect, test } from 'vitest'
import { openApp } from '../support/browser.js'
import { mm, openWorkshop } from '../support/workshop.js'

const KITCHEN = [
  ['Door', [716, 447], 8],
  ['Side', [720, 560], 12],
  ['Base', [864, 560], 6],
  ['Shelf', [862, 520], 6],
  ['Tall side', [2100, 580], 2],
]

test('half a kitchen is cut, a door changes, and planning again leaves the cut sheets and their codes alone', async () => {
  const shop = await openWorkshop()
  const mdf = await shop.panels()
  await shop.stock(mdf, [2750, 1830], 10, { price: 28_900 })
  const order = await shop.order(
    KITCHEN.map(([name, size, quantity]) => [mdf, size, quantity, { name }]),
    { name: 'Kitchen' },
  )
  const first = await shop.plan(order, { seconds: 0 })
  await shop.workshop.close()
  const app = await openApp({ database: shop.database, settings: { searchSeconds: 1 } })
  const { page, button, field, dialog, shows, inspect, call } = app
  const section = async () => (await call('plans.get', { id: first.id })).sections[0]
  const openPlan = () => page.evaluate((id) => (location.hash = `#/plans/${id}`), first.id)

  const { patterns } = first.sections[0].plan
  const withDoor = patterns.findIndex(({ parts }) => parts.some(({ part }) => part === 0))
  const withOffcut = patterns.findIndex(({ offcuts }) => offcuts.length > 0)
  const cut = [...new Set([withDoor, withOffcut])].sort()
  await openPlan()
  await shows(/To spend[^]*Cost of the job/)
  await inspect('plan-first')
  await page.getByRole('link', { name: 'At the saw' }).click()
  for (const index of cut) await field(`Pattern ${index + 1} is done`).check()
  await expect.poll(async () => (await section()).done).toEqual(cut)
  const sheetsCut = ({ plan, offcutCodes, done }) =>
    done.map((index) => ({
      index,
      codes: offcutCodes[index],
      offcuts: plan.patterns[index].offcuts,
      places: plan.patterns[index].parts.map(({ x, y, length, width }) => [x, y, length, width]),
    }))
  const before = sheetsCut(await section())

  await page.getByRole('link', { name: 'Kitchen' }).click()
  await page.getByRole('row').nth(1).getByText('716', { exact: true }).click()
  await page.keyboard.type('700')
  await page.keyboard.press('Enter')
  await expect.poll(async () => (await call('orders.get', { id: order.id })).lines[0].length).toBe(mm(700))
  await openPlan()
  await shows(/“Kitchen” has changed[^]*What is cut stays as it is/)
  await inspect('plan-stale')
  await button('Plan the rest again').click()
  await shows(/Plan 1\s+Not confirmed[^]*Cut before the order changed[^]*Door \(716 × 447 mm\)/)
  await expect.poll(async () => (await call('plans.get', { id: first.id })).stale, { timeout: 30_000 }).toBeNull()
  await button('Confirm').waitFor()
  expect(sheetsCut(await section())).toEqual(before)
  expect(await field('Keep as an offcut').isChecked()).toBe(true)
  await button('Confirm what is cut, and plan the rest').waitFor()
  await button(/^Pin pattern/)
    .first()
    .click()
  await shows('Pinned')
  await inspect('plan-replanned')

  await button('Confirm').click()
  expect(await field('What is cut').isChecked()).toBe(true)
  await field('Choose…').check()
  await inspect('plan-confirm')
  await button('Confirm', dialog).click()
  await shows(/Plan 1\s+Partly confirmed[^]*is now offcut R1-/)
  await inspect('plan-partly')
  const rack = await call('stock.list', { offcut: true })
  expect(rack.map(({ code }) => code)).toEqual(expect.arrayContaining(before.flatMap(({ codes }) => codes)))
  expect(rack).toContainEqual(expect.objectContaining({ length: mm(716), width: mm(447) }))

  await button('Confirm').click()
  await button('Confirm', dialog).click()
  await shows(/Plan 1\s+Confirmed/)
  expect(await call('orders.get', { id: order.id })).toMatchObject({ status: 'cut', partsCut: 34 })
})
