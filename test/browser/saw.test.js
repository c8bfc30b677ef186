import { expect, test } from 'vitest'
import { openApp } from '../support/browser.js'
import { mm, openWorkshop } from '../support/workshop.js'

/** Plans in a workshop of its own, and opens the plan in the app. */
async function openPlan(prepare, settings) {
  const shop = await openWorkshop()
  const { id } = await shop.plan(await prepare(shop), { seconds: 3 })
  await shop.workshop.close()
  const app = await openApp({ database: shop.database, settings })
  await app.page.evaluate((hash) => (location.hash = hash), `#/plans/${id}`)
  await app.page.locator('svg[role=img] .part').first().waitFor()
  return { ...app, id }
}

test('the drawing shows a defect and numbers matched fronts, and the saw view names what each cut frees', async () => {
  const { page, shows, button, inspect } = await openPlan(async (shop) => {
    const oak = await shop.panels({ name: 'Oak', grain: true, trim: mm(10) })
    const tape = await shop.call('bandings.save', { name: 'Oak tape', thickness: mm(1) })
    const defects = [{ x: 0, y: 0, length: mm(220), width: mm(160) }]
    const { id } = await shop.stock(oak, [2750, 1830], 1)
    await shop.call('stock.markDefects', { id, defects })
    const front = {
      name: 'Front',
      unitName: 'Chest',
      match: { set: 'a', along: 'width' },
      edges: Array(4).fill(tape.id),
    }
    return shop.order([
      [oak, [796, 180], 1, front],
      [oak, [796, 180], 1, front],
      [oak, [796, 356], 1, front],
      [oak, [720, 560], 4, { name: 'Side' }],
      [oak, [760, 70], 2, { name: 'Rail', edges: [tape.id, tape.id, null, null] }],
    ])
  })
  const drawing = page.locator('svg[role=img]').first()
  await expect.poll(() => drawing.textContent()).toMatch(/Chest · Set 1: 3\/3[^]*Defect of 220 × 160 mm/)
  expect(await drawing.locator('.matched').count()).toBe(1)
  const hidden = await drawing.locator('.part').evaluateAll(
    (parts) =>
      parts.filter((part) => {
        const text = part.querySelector('text')?.getBoundingClientRect()
        return [...part.querySelectorAll('line')].some((line) => {
          const band = line.getBoundingClientRect()
          return (
            text && text.left < band.right && band.left < text.right && text.top < band.bottom && band.top < text.bottom
          )
        })
      }).length,
  )
  expect(hidden).toBe(0)
  expect(await drawing.locator('.part text').count()).toBe(9)
  await inspect('matched-plan')

  await page.getByRole('link', { name: 'At the saw' }).click()
  const status = page.locator('.saw [role=status]')
  await shows('Cut 1 of', status)
  const told = [await status.innerText()]
  while (await button('Next cut').isVisible()) {
    await button('Next cut').click()
    told.push(await status.innerText())
    if (told.length === 8) await inspect('matched-saw')
  }
  expect(told.join().match(/#\d (Front|Side|Rail)/g)).toHaveLength(9)
  expect(told.join()).toMatch(/Take the piece of .* Turn it a quarter/)
})

test('mitred bars are drawn with their slants and sawn one by one, each cut with its angle', async () => {
  const { page, shows, button, inspect, call, id } = await openPlan(
    async (shop) => {
      const frame = await shop.bars({ name: 'Marco', depth: mm(60), reversible: true, unit: 'cm', trim: mm(10) })
      await shop.stock(frame, [6000], 5)
      return shop.order([[frame, [1500], 12, { name: 'Montante', unitName: 'J1', ends: [45, -45] }]])
    },
    { language: 'pt-BR' },
  )
  expect(await page.locator('svg[role=img] polygon').count()).toBe(4)
  await inspect('mitred-plan')
  await page.getByRole('link', { name: 'Na serra' }).click()
  await shows(/Despontar · [/\\] 45°/)
  await button('Próximo corte').click()
  await shows(/Vire a barra[^]*Corte · [/\\] 45° · Batente 150 cm[^]*Sai: #1 Montante · J1/)
  await inspect('mitred-saw')

  while (await button('Próximo corte').isVisible()) await button('Próximo corte').click()
  await button('Uma concluída').click()
  await shows(/Corte 1 de 5[^]*Cortadas: 1 de 3/)
  expect((await call('plans.get', { id })).sections[0].progress[0].cut).toBe(1)
  await button('Desmarcar a última cortada').click()
  await shows('Cortadas: 0 de 3')
})
