import { expect, test } from 'vitest'
import { openApp } from '../support/browser.js'

const CARCASS = [
  ['Side', 720, 560, 8],
  ['Base', 564, 560, 4],
  ['Shelf', 562, 520, 4],
  ['Rail', 564, 100, 8],
  ['Door', 716, 297, 8],
  ['Tall side', 2100, 580, 2],
]

test('a new user takes a one-off kitchen, in two thicknesses with grain and banding, to the saw', async () => {
  const { page, button, field, fill, dialog, shows, typeRows, inspect, download } = await openApp({
    settings: { searchSeconds: 3 },
  })
  await button('Start a quick job').click()
  await fill({ Name: 'Oak', Thickness: 18, 'Price each': '389.90' })
  await field(/Has grain/).check()
  await inspect('kitchen-quick')
  await button('On to the parts').click()
  await field('Part, row 1').waitFor()
  await inspect('kitchen-empty')
  await typeRows(...CARCASS, ['Back', 700, 580, 4, 'Oak ply'])
  await fill({ Thickness: 6 })
  await button('Add', dialog).click()
  await shows('Oak ply · 6 mm')

  const edges = (row) => page.getByRole('row').nth(row).getByRole('cell').filter({ hasText: '□' })
  await edges(1).first().click()
  await button('Save', dialog).click()
  await shows('■')
  for (let edge = 0; edge < 4; edge++) await edges(5).first().click()
  await field('Deduct its thickness').check()
  await shows('All changes saved')
  await inspect('kitchen-parts')

  await button('Plan').click()
  await shows('Not confirmed')
  // 8 sides of 720, and 8 doors all round.
  await shows(/Edge banding\s+21\.97 m/)
  await shows('714 × 295')
  await inspect('kitchen-plan')
  const tall = await page.locator('svg .part', { hasText: 'Tall side' }).first().locator('rect').boundingBox()
  expect(tall.width).toBeGreaterThan(tall.height)

  await button('#5 Door').hover()
  await expect.poll(() => page.locator('svg .pointed').first().textContent()).toContain('Door')
  const side = page.locator('svg .part', { hasText: '#1 Side' }).first()
  await side.hover()
  await shows('#1 Side', page.locator('tr.current').last())
  const before = await side.locator('rect').boundingBox()
  await page.keyboard.down('Control')
  await page.mouse.wheel(0, -100)
  await page.keyboard.up('Control')
  await expect
    .poll(
      async () =>
        (await page.locator('svg.zoomed .part', { hasText: '#1 Side' }).first().locator('rect').boundingBox()).width,
    )
    .toBeGreaterThan(1.2 * before.width)

  expect((await download(() => button('Print').click())).subarray(0, 5).toString()).toBe('%PDF-')
  await page.getByRole('link', { name: 'At the saw' }).click()
  await shows(/Cut 1 of \d+ · on the piece of 2750 × 1830/)
  await field('Pattern 1 is done').check()
  await shows(/1 of \d+ done/)
  await page.reload()
  expect(await field('Pattern 1 is done').isChecked()).toBe(true)
})
