import { writeFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { openApp } from '../support/browser.js'
import { mm, openWorkshop } from '../support/workshop.js'

async function choose({ page, button }, code, action) {
  await button(new RegExp(`(for|de|para) ${code}$`)).click()
  await page.getByRole('menuitem', { name: action, exact: true }).click()
}

test('a mistyped price asks first, is reversed from the Ledger, and the period is exported', async () => {
  const shop = await openWorkshop()
  const tube = await shop.bars()
  await shop.stock(tube, [6000], 3, { price: 3600 })
  await shop.plan(await shop.order([[tube, [5000], 3]]), { seconds: 0 })
  await shop.workshop.close()
  const app = await openApp({ database: shop.database })
  const { page, button, field, dialog, fill, go, shows } = app

  await go('Stock')
  await choose(app, 'S-0001', 'Receive')
  await fill({ Quantity: 10, 'Price each': 380, Date: '2026-03-05' })
  await button('Receive', dialog).click()
  await shows('$380.00 is far from', dialog)
  await app.inspect('books-far-price')
  expect(await app.call('ledger.entries')).toHaveLength(1)
  await field('The price is right').check()
  await button('Receive', dialog).click()
  await shows('worth $3,908.00')

  await go('Ledger')
  await button('Reverse').first().click()
  await fill({ Date: '2026-03-06', Reason: 'Mistyped' })
  await app.inspect('books-reverse')
  await button('Reverse', dialog).click()
  await shows('Reversed by 3')
  await app.inspect('books-ledger')

  await go('Stock')
  await choose(app, 'S-0001', 'Edit')
  await fill({ 'Price each': 38 })
  await field(/Revalue the 3 on hand at this price: from \$108\.00 to \$114\.00/).check()
  await fill({ Date: '2026-03-07' })
  await app.inspect('books-revalue')
  await button('Save', dialog).click()
  await shows('worth $114.00')

  await choose(app, 'S-0001', 'Scrap')
  await shows('Plan 1 counts on these pieces', dialog)
  await button('Scrap', dialog).click()
  await button('Cancel', dialog).click()
  expect(await app.call('stock.list')).toMatchObject([{ onHand: 3 }])

  await go('Periods')
  await shows('Tube')
  expect(await field('Period').locator('option:checked').innerText()).toMatch('March 2026')
  await button('Export').click()
  expect(String(await app.download(() => page.getByRole('menuitem', { name: /CSV/ }).click()))).toMatch(
    /Value,USD.*,114,/,
  )
  await app.inspect('books-periods')
})

test('in Portuguese, a chipped corner is drawn and unmarked, and unlikely offcuts are scrapped and restored', async () => {
  const shop = await openWorkshop()
  const mdf = await shop.panels({ unit: 'cm' })
  await shop.stock(mdf, [2750, 1830], 4, { price: 29_000, location: 'Galpão' })
  for (const size of [
    [1400, 700],
    [420, 210],
    [450, 260],
  ])
    await shop.stock(mdf, size, 1, { offcut: true })
  for (let count = 0; count < 6; count++) await shop.order([[mdf, [720, 560], 4]])
  await shop.workshop.close()
  const app = await openApp({ database: shop.database, settings: { language: 'pt-BR' } })
  const { page, button, dialog, fill, go, shows } = app

  await go('Estoque')
  await choose(app, 'S-0001', 'Marcar defeito')
  const sheet = await dialog.locator('.piece').boundingBox()
  await page.mouse.move(sheet.x + sheet.width + 8, sheet.y + sheet.height + 8)
  await page.mouse.down()
  await page.mouse.move(sheet.x + 0.9 * sheet.width, sheet.y + 0.9 * sheet.height)
  await page.mouse.up()
  await button('Digitar um defeito').click()
  await fill({ 'A partir da esquerda': 100, 'A partir de cima': 50 }, dialog.getByRole('group', { name: 'Defeito 2' }))
  await app.inspect('books-defects')
  await button('Salvar', dialog).click()
  await shows(/D-0001.*275 × 183 cm\s+Com defeito/s, page.locator('table'))
  const [corner, dent] = (await app.call('stock.story', { code: 'D-0001' })).item.defects
  expect([corner.x + corner.length, corner.y + corner.width]).toEqual([mm(2750), mm(1830)])
  expect(Math.abs(corner.length - mm(275))).toBeLessThan(mm(25))
  expect(dent).toEqual({ x: mm(1000), y: mm(500), length: mm(100), width: mm(100) })
  await app.inspect('books-stock')
  await button('D-0001').click()
  await shows('10 × 10 cm em (100; 50)', dialog)
  await app.inspect('books-story')
  await page.keyboard.press('Escape')

  await choose(app, 'D-0001', 'Editar ou tirar os defeitos')
  for (let left = 2; left > 0; left--) await button('Remover', dialog).first().click()
  await button('Marcar como sem defeito').click()
  await shows('A chapa ou barra voltou para S-0001')

  await go('Retalhos')
  await shows('2 retalhos dificilmente serão usados')
  await app.inspect('books-rack')
  await button('Rever e descartar').click()
  await app.inspect('books-unlikely')
  await button(/^Descartar os marcados/).click()
  await shows('1 retalho guardado')
  await button('Descartados').click()
  await button('Recuperar', dialog.getByRole('row', { name: /R-0003/ })).click()
  await shows('R-0003 voltou', dialog)
  await app.inspect('books-scrapped')
  await page.keyboard.press('Escape')
  await choose(app, 'R-0003', 'Corrigir a medida')
  await fill({ Comprimento: 145 })
  await app.inspect('books-resize')
  await button('Salvar', dialog).click()
  await shows('145 × 26 cm')
  await go('Movimentos')
  await shows('Medida corrigida')
  await app.inspect('books-ledger-pt')
})

test('an emptied database is warned of until its backup is restored', async () => {
  const shop = await openWorkshop()
  await shop.bars()
  await shop.call('backups.create')
  await shop.workshop.close()
  writeFileSync(shop.database, '')
  const { page, button, dialog, shows, inspect } = await openApp({ database: shop.database })
  await shows('was empty or missing')
  await inspect('books-lost')
  await page.getByRole('link', { name: 'See the backups' }).click()
  await button('Restore').first().click()
  await button('Restore', dialog).click()
  await expect.poll(() => page.getByText('was empty or missing').count()).toBe(0)
})
