import { expect, test } from 'vitest'
import { openApp } from '../support/browser.js'
import { mm } from '../support/workshop.js'

/** A shop with a panel, a profile in millimetres and lumber in feet, on a new order. */
async function mixedShop() {
  const app = await openApp({ settings: { searchSeconds: 0.5 } })
  const materials = {}
  for (const [name, kind, size, unit] of [
    ['MDF 2 faces', 'panels', [2750, 1830], null],
    ['Tube', 'bars', [6000], null],
    ['Pine', 'bars', [4876.8], 'ft'],
  ]) {
    const { id } = await app.call('materials.create', { name, kind, unit, thickness: null })
    const row = { materialId: id, length: mm(size[0]), width: mm(size[1]), offcut: false, quantity: 5, price: 5000 }
    await app.call('stock.add', { rows: [row] })
    materials[name] = id
  }
  await app.page.reload()
  return {
    ...app,
    materials,
    headers: () => app.page.getByRole('columnheader').allInnerTexts(),
    expectSaved: (lines) =>
      expect
        .poll(async () => (await app.call('orders.get', { id: 1 })).lines, { timeout: 30_000 })
        .toMatchObject(lines),
  }
}

test('every row takes the same keys, sizes are in their material’s unit, and a number chooses no material', async () => {
  const { page, button, field, typeRows, shows, headers, inspect, materials, expectSaved } = await mixedShop()
  await button('New order').click()
  await field('Part, row 1').waitFor()
  await typeRows(['Post', '800-30', '', 4, 'Tube'], ['Rail', 500, '', 2], ['Stud', '92 5/8', '', 6, 'Pine'])
  const typed = [
    { length: mm(770), quantity: 4, materialId: materials.Tube },
    { length: mm(500), quantity: 2, materialId: materials.Tube },
    { length: mm(92.625 * 25.4), quantity: 6, materialId: materials.Pine },
  ]
  await expectSaved(typed)
  await shows(/500 mm[^]*7' 8 5\/8"/)

  await typeRows(['Plate', `8'`, 3, '', 2])
  await expectSaved([...typed, { materialId: materials.Pine }])
  await button('Plan').click()
  await shows('A bar has no width.')
  await inspect('mixed-units')
  await button('Delete rows').click()
  await expectSaved(typed)
  await page.keyboard.press('ControlOrMeta+z')
  await expectSaved([...typed, { name: 'Plate' }])
  await button('Redo').click()
  await expectSaved(typed)
  // Coming back to the window reads the order again, which is no step to undo.
  await Promise.all([page.waitForResponse(/orders\.get/), page.evaluate("dispatchEvent(new Event('focus'))")])
  await button('Undo').click()
  await expectSaved([...typed, { name: 'Plate' }])
  await button('Redo').click()
  await expectSaved(typed)

  await page.reload()
  await shows('12 parts in 3 rows')
  expect(await headers()).toEqual(['#', 'Part', 'Length', 'Qty', 'Material'])
})

test('a quick job uses a material that is there, and adds none', async () => {
  const { page, button, field, dialog, typeRows, call, inspect, materials, expectSaved } = await mixedShop()
  await button('Quick job').click()
  await field('Material', dialog).selectOption('Pine')
  await inspect('quick-job')
  await page.keyboard.press('Enter')
  await field('Part, row 1').waitFor()
  await typeRows(['Joist', `10' 6"`, 3])
  await expectSaved([{ materialId: materials.Pine, length: mm(126 * 25.4), quantity: 3 }])
  expect(await call('materials.list')).toHaveLength(3)
})

test('a door that is cut and then changed is cut again, and the old one goes on the rack', async () => {
  const { page, button, field, go, dialog, typeRows, shows, call, inspect, expectSaved } = await mixedShop()
  await button('New order').click()
  await field('Part, row 1').waitFor()
  await typeRows(['Door', 716, 397, 2, 'MDF'], ['Side', 720, 560, 2])
  await button('Plan').click()
  await shows('Not confirmed')
  await call('plans.book', { id: 1 })
  const retype = async (size, typed) => {
    await page.getByRole('cell', { name: size, exact: true }).click()
    await typeRows([typed])
  }
  const openOrder = () => page.evaluate(() => (globalThis.location.hash = '/orders/1'))

  await openOrder()
  await retype('397', 447)
  await shows('2 parts are already cut', dialog)
  await page.keyboard.press('Escape')
  await retype('397', 450)
  await inspect('recut')
  await button('Change and cut again').click()
  await expectSaved([{ width: mm(450), cut: 0 }, { cut: 2 }])
  const doors = (await call('stock.list', { offcut: true })).filter(({ length }) => length === mm(716))
  expect(doors).toMatchObject([{ width: mm(397), onHand: 2 }])
  await shows(doors[0].code)

  await button('Plan').click()
  await shows('Not confirmed')
  await openOrder()
  await retype('450', 460)
  await shows('Plan out of date')
  await go('Orders')
  await shows(/Order 1[^]*Plan out of date/)
  await inspect('stale-order')
})
