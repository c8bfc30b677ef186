import { expect, test } from 'vitest'
import { openApp } from '../support/browser.js'

const WARDROBE = [
  ['Side', 1900, 470, 2],
  ['Divider', 1820, 450, 1],
  ['Top and base', 1170, 470, 2],
  ['Shelf', 575, 440, 5],
  ['Door', 1810, 395, 3],
  ['Drawer front', 560, 160, 3],
  ['Plinth', 1170, 70, 2],
]

test('a factory lot of 120 wardrobes trades sheets for cycles on a stack saw', async () => {
  const { page, button, field, fill, go, dialog, shows, paste, inspect, call } = await openApp({
    settings: { searchSeconds: 5 },
  })
  await go('Materials')
  await button('New material').click()
  await fill({ Name: 'Chipboard', Thickness: 15, 'Price each': 180, 'On hand': 100 })
  await button('Add', dialog).click()
  await dialog.waitFor({ state: 'detached' })
  await fill({ 'Cutting height': 60 }, page)
  await shows('4 sheets at a time')
  await field('Plan for').selectOption('The lowest cost of this order')

  await go('Products')
  await button('New product').click()
  await field('Part, row 1').waitFor()
  await paste(WARDROBE.map((cells) => cells.join('\t')).join('\n'))
  await fill({ Name: 'Wardrobe' }, page)
  await go('Products')
  await button('Order a lot').click()
  await fill({ 'How many': 120 })
  await button('Create the order').click()
  await shows('2,160 parts in 7 rows')

  await button('Plan').click()
  await shows(/Not confirmed[^]*stacks of 4/)
  const chosen = async () => (await call('plans.get', { id: 1 })).sections[0].plan
  const { totals } = await chosen()

  // What a timed search offers may vary, so a published method supplies a second plan for certain.
  await page.getByRole('link', { name: 'Compare' }).click()
  await page.getByText('Choose the methods').click()
  await button('Tick all').click()
  await button('Untick all').click()
  await field(/AFM-P/).check()
  await button('Run 1 method').click()
  await button('Use this plan').click()
  await page.getByRole('link', { name: 'Patterns' }).click()
  await shows(/Chosen: .*AFM-P/)
  await page.getByRole('img', { name: /Stock against saw cycles/ }).waitFor()
  expect((await chosen()).method).toBe('afm-p')
  await field('Recommended').click()
  await shows('Chosen: Recommended')
  await inspect('factory-plan')
  expect((await chosen()).totals).toEqual(totals)

  await go('Purchases')
  await button('Mark as ordered').click()
  expect(await field('Quantity', dialog).inputValue()).toBe(String(totals.pieces - 100))
  await fill({ 'Arrives on': '2030-01-15' })
  await button('Save', dialog).click()
  await button('Receive').click()
  await button('Receive', dialog).click()
  await dialog.waitFor({ state: 'detached' })
  await go('Orders')
  await page.getByRole('link', { name: 'Plan 1' }).click()
  await button('Confirm').click()
  await button('Confirm', dialog).click()
  await shows(/Plan 1\s+Confirmed/)
  expect(await call('stock.list', { offcut: false })).toMatchObject([{ onHand: 0 }])

  await button('More').click()
  await page.getByRole('menuitem', { name: 'Undo the confirmation' }).click()
  await button('Undo the confirmation', dialog).click()
  await shows(/Plan 1\s+Undone/)
  expect(await call('stock.list')).toMatchObject([{ onHand: totals.pieces }])
})
