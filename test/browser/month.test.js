import { expect, test } from 'vitest'
import { openApp } from '../support/browser.js'
import { mm } from '../support/workshop.js'

async function shopWith(...materials) {
  const app = await openApp({ settings: { searchSeconds: 0.5 } })
  for (const [name, kind, size, more] of materials) {
    const { id } = await app.call('materials.create', { name, kind, thickness: null, ...more })
    const row = { materialId: id, length: mm(size[0]), width: mm(size[1]), offcut: false, quantity: 0, price: 5000 }
    await app.call('stock.add', { rows: [row] })
  }
  await app.page.reload()
  await app.button('New order').click()
  await app.field('Part, row 1').waitFor()
  const addColumn = async (name) => {
    await app.button('Add a column').click()
    await app.page.getByRole('menuitem', { name }).click()
  }
  return { ...app, addColumn }
}

test('mitres are offered before a material is, and fit on screen beside matches and unit names', async () => {
  const { page, button, dialog, typeRows, shows, addColumn } = await shopWith(
    ['MDF', 'panels', [2750, 1830]],
    ['Frame', 'bars', [6000]],
  )
  await addColumn('Mitres')
  await addColumn('Unit')
  await page.getByRole('cell', { name: 'Add a part' }).click()
  await typeRows(['Left', 716, 397, 1, 'MDF'], ['Right', 716, 397, 1])
  await page.getByRole('cell', { name: 'Left' }).click()
  await page.getByRole('cell', { name: 'Right' }).click({ modifiers: ['Shift'] })
  await button('Match the grain').click()
  await button('Match', dialog).click()
  await shows(/Start[^]*Match[^]*Unit[^]*2\/2/, page.getByRole('table'))
  expect(await page.locator('.scroller').evaluate((list) => list.scrollWidth - list.clientWidth)).toBe(0)
})

test('a plan of two materials is confirmed, miscut and replayed without misleading', async () => {
  const { page, button, field, go, dialog, typeRows, shows } = await shopWith(
    ['Frame', 'bars', [6000]],
    ['Pine', 'bars', [2438.4], { unit: 'ft' }],
  )
  await typeRows(['Head', 1500, 2, 'Frame'], ['Stud', `6'`, 1, 'Pine'], ['Plate', `10'`, 2])
  await button('Plan').click()
  await shows(/Not confirmed[^]*2 parts left out/)
  await button('Confirm').click()
  await shows('Only what is in stock can be confirmed.', dialog)
  await field(/I have bought/, dialog).check()
  await button('Confirm', dialog).click()
  await dialog.waitFor({ state: 'detached' })

  await page.getByRole('radio', { name: /Pine/ }).check()
  await button('More').click()
  await page.getByRole('menuitem', { name: 'Recut a miscut part' }).click()
  expect(await field('Part', dialog).locator('option:checked').innerText()).toContain('Stud')
  await button('Cancel').click()

  await go('Replay')
  await field('Material').selectOption('Pine')
  expect(await field('Smallest offcut length').first().inputValue()).toMatch(/['"]$/)
  await button('Replay').click()
  await shows(/Keep your settings[^]*Scenario 3\s+No offcuts kept/)
  await button('Remove').first().click()
  await shows('The scenarios have changed')
  expect(await page.getByText('Keep your settings').count()).toBe(0)
})
