import { expect, test } from 'vitest'
import { openApp } from '../support/browser.js'
import { openWorkshop, refusal } from '../support/workshop.js'

/** Two sheets, each with a top, and two shelves. */
async function plannedShop() {
  const shop = await openWorkshop()
  const mdf = await shop.panels()
  await shop.stock(mdf, [2750, 1830], 5, { price: 30000 })
  const order = await shop.order([
    [mdf, [2000, 1200], 2, { name: 'Top' }],
    [mdf, [900, 500], 2, { name: 'Shelf' }],
  ])
  const plan = await shop.plan(order, { seconds: 0.5 })
  return { shop, order, plan }
}

async function openEditor() {
  const { shop, plan } = await plannedShop()
  await shop.workshop.close()
  const app = await openApp({ database: shop.database })
  await app.page.evaluate((hash) => (location.hash = hash), `#/plans/${plan.id}/edit`)
  await app.shows('Drag a part')
  const section = async () => (await app.call('plans.get', { id: plan.id })).sections[0]
  const shelves = async () =>
    (await section()).plan.patterns.flatMap(({ parts, count }) =>
      parts.filter(({ part }) => part === 1).flatMap((shelf) => Array(count).fill(shelf)),
    )
  return { ...app, section, shelves }
}

async function middleOf(locator) {
  await locator.scrollIntoViewIfNeeded()
  const { x, y, width, height } = await locator.boundingBox()
  return [x + width / 2, y + height / 2]
}

test('a part is dragged to the tray and back to a place that lights up, and both moves are undone', async () => {
  const { page, button, shows, inspect, section, shelves } = await openEditor()
  const original = await shelves()
  const tray = page.getByRole('complementary', { name: 'Tray' })
  async function drag(from, to) {
    await page.mouse.move(...(await middleOf(from)))
    await page.mouse.down()
    await shows('that are lit', page.locator('.toolbar'))
    await page.mouse.move(...(await middleOf(to)), { steps: 4 })
    await inspect('layout-editor')
    await page.mouse.up()
  }

  await drag(page.locator('g.part', { hasText: 'Shelf' }).first(), tray.locator('.tray'))
  await shows('1 × #2 Shelf', tray)
  await drag(tray.getByRole('button', { name: /Shelf/ }), page.locator('.place').last())
  await shows('Drop a part here', tray)
  expect(await shelves()).toHaveLength(2)
  expect((await section()).progress.some(({ pinned }) => pinned)).toBe(true)

  await button('Undo').click()
  await shows('1 × #2 Shelf', tray)
  await page.keyboard.press('ControlOrMeta+z')
  await shows('Drop a part here', tray)
  expect(await shelves()).toEqual(original)
  expect((await section()).progress.some(({ pinned }) => pinned)).toBe(false)
})

test('the keyboard moves a part to a further sheet, turns it and scraps an offcut', async () => {
  const { page, shows, section, shelves } = await openEditor()
  const status = page.locator('.toolbar').getByRole('status')
  async function pressUntil(key, text) {
    for (let presses = 0; !text.test(await status.innerText()); presses++) {
      expect(presses).toBeLessThan(40)
      await page.keyboard.press(key)
    }
  }
  const settled = () => page.locator('.patterns[aria-busy="false"]').waitFor()
  const totals = async () => (await section()).plan.totals

  await pressUntil('ArrowRight', /Shelf/)
  await page.keyboard.press('Enter')
  await shows('that are lit', status)
  await page.keyboard.press('ArrowLeft')
  await page.keyboard.press('Enter')
  await expect.poll(async () => (await totals()).pieces, { timeout: 30_000 }).toBe(3)

  await settled()
  const { rotated } = (await shelves()).at(-1)
  await pressUntil('ArrowLeft', /Shelf/)
  await page.keyboard.press('r')
  await expect.poll(async () => (await shelves()).at(-1).rotated, { timeout: 30_000 }).toBe(!rotated)

  const { offcutsMade } = await totals()
  await settled()
  await pressUntil('ArrowLeft', /^Offcut/)
  await page.keyboard.press('Enter')
  await expect.poll(async () => (await totals()).offcutsMade, { timeout: 30_000 }).toBe(offcutsMade - 1)
})

test('what is cut cannot be edited, and an edit is what gets booked and survives planning again', async () => {
  const { shop, plan, order } = await plannedShop()
  const { mark, view, call, rack } = shop
  const [{ count }] = plan.sections[0].plan.patterns
  await mark('plans.tick', plan, { pattern: 0, copies: count })
  await expect(mark('layouts.move', plan, { from: { pattern: 0, piece: 0 } })).rejects.toMatchObject(
    refusal('layout.alreadyCut'),
  )
  await mark('plans.tick', plan, { pattern: 0, copies: 0 })

  const [{ x, y, length, width }] = plan.sections[0].plan.patterns[0].scraps.concat(
    plan.sections[0].plan.patterns[0].offcuts,
  )
  const keep = plan.sections[0].plan.patterns[0].scraps.length > 0
  const before = await mark('layouts.chooseRest', plan, { pattern: 0, x, y, keep })
  const edited = (await view(plan)).sections[0].plan.patterns[0]
  const again = await shop.plan(order, { seconds: 0.2 })
  expect(again.sections[0].plan.patterns[0]).toEqual(edited)
  await expect(mark('layouts.restore', again, { snapshot: [...before, ...before] })).rejects.toMatchObject(
    refusal('layout.outdated'),
  )
  await call('plans.book', { id: again.id })
  expect((await rack()).some((item) => item.length === length && item.width === width)).toBe(keep)
})
