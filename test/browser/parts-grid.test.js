import { expect, test } from 'vitest'
import { openApp } from '../support/browser.js'
import { mm } from '../support/workshop.js'

async function emptyOrder(settings) {
  const app = await openApp({ settings })
  await app.button('Start a quick job').click()
  await app.page.keyboard.press('Enter')
  await app.field('Part, row 1').waitFor()
  const saved = async () => (await app.call('orders.get', { id: 1 })).lines
  return {
    ...app,
    saved,
    press: async (...keys) => {
      for (const key of keys) await app.page.keyboard.press(key)
    },
    expectSaved: (lines) => expect.poll(saved, { timeout: 30_000 }).toMatchObject(lines),
  }
}

test('rows are typed, duplicated, deleted and brought back, and each step is saved', async () => {
  const { typeRows, press, expectSaved } = await emptyOrder({ unit: 'in' })
  await typeRows(['Side', '23 1/2', `1' 6"`, 2], ['Shelf', '500 mm', 12])
  const [side, shelf] = [
    { name: 'Side', length: mm(596.9), width: mm(457.2), quantity: 2 },
    { name: 'Shelf', length: mm(500), quantity: 1 },
  ]
  await expectSaved([side, shelf])
  await press('ArrowUp', 'ArrowUp', 'ControlOrMeta+d')
  await expectSaved([side, side, shelf])
  await press('Shift+ArrowUp', 'ControlOrMeta+Delete')
  await expectSaved([shelf])
  await press('ControlOrMeta+z', 'ControlOrMeta+z')
  await expectSaved([side, shelf])
  await press('ControlOrMeta+y', 'F2', 's', 'Enter', 'x', 'Escape')
  await expectSaved([{ name: 'Sides' }, side, shelf])
})

test('a cell that is not understood says why, and planning leads to it', async () => {
  const { page, typeRows, button, field, shows, inspect, expectSaved } = await emptyOrder()
  await typeRows(['Door', '7x0', 400], ['Top', 800])
  await button('Plan').click()
  await shows('Type a size, such as 720')
  expect(await field('Length, row 1').getAttribute('aria-invalid')).toBe('true')
  await inspect('cell-error')
  await typeRows([700])
  await page.keyboard.press('ControlOrMeta+Enter')
  await shows('Type the width.')
  await typeRows([300])
  await expectSaved([{ length: mm(700) }, { width: mm(300) }])
})

test('a range is copied and pasted, and one value fills a selection', async () => {
  const { typeRows, press, paste, expectSaved } = await emptyOrder()
  await typeRows(['A', 100, 200], ['B', 300, 400])
  await press(
    'ArrowUp',
    'Shift+ArrowUp',
    'Shift+ArrowRight',
    'Shift+ArrowRight',
    'ControlOrMeta+c',
    'ControlOrMeta+ArrowDown',
    'Home',
    'ControlOrMeta+v',
  )
  await expectSaved([{ name: 'A' }, { name: 'B' }, { name: 'A', width: mm(200) }, { name: 'B', length: mm(300) }])
  await press('ArrowRight', 'ArrowRight', 'ArrowRight', 'Shift+ArrowUp')
  await paste('7')
  await expectSaved([1, 7, 7, 1].map((quantity) => ({ quantity })))
})

test('5,000 pasted rows are saved, and only those in view are drawn', async () => {
  const { page, press, paste, shows, saved, typeRows } = await emptyOrder()
  await paste(Array.from({ length: 5000 }, (_, row) => `Part ${row + 1}\t${100 + (row % 900)}\t200\t1`).join('\r\n'))
  await shows(/5,000 parts in 5,000 rows\s+All changes saved/)
  await press('ControlOrMeta+ArrowDown')
  await shows('Part 5000')
  await typeRows(['Last', 100, 100])
  await shows(/5,001 rows\s+All changes saved/)
  expect((await saved()).length).toBe(5001)
  expect(await page.getByRole('row').count()).toBeLessThan(60)
})
