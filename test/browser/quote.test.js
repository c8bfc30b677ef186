import { expect, test } from 'vitest'
import { kitchen } from '../export/jobs.js'
import { readPdf } from '../export/readers.js'
import { openApp } from '../support/browser.js'

test('the owner prices a kitchen, hands the client a quote, and copies the list for the supplier', async () => {
  const { shop, view } = await kitchen()
  await shop.workshop.close()
  const app = await openApp({ database: shop.database })
  const { page, button, field, dialog, shows } = app
  await page.evaluate((id) => (location.hash = `#/plans/${id}`), view.id)
  async function choose(name, menu = 'Export') {
    await button(menu).click()
    await page.getByRole('menuitem', { name }).click()
  }

  await choose('Quote…')
  await shows(/Total\s+\$424\.78\s+\$552\.21/, dialog)
  await shows(/Cutting is not charged/, dialog)
  await app.fill({ 'Margin on cost': 100, 'Workshop name': 'Oak & Ash' })
  await button('Add an extra').click()
  await app.fill({ Quantity: 12, 'Cost of one': '4.50' })
  await button('Save the PDF').click()
  expect(await field('Extra', dialog).evaluate((input) => input.validity.valueMissing)).toBe(true)
  await app.fill({ Extra: 'Hinges' })
  await shows(/Total\s+\$478\.78\s+\$957\.56/, dialog)
  await app.inspect('quote')
  const { text } = await readPdf(await app.download(() => button('Save the PDF').click()))
  for (const words of ['Oak & Ash', 'Client: Flat 12', 'Hinges 12 Total $957.56']) expect(text).toContain(words)

  await app.call('settings.update', { language: 'pt-BR' })
  await page.evaluate((id) => (location.hash = `#/orders/${id}`), view.orders[0].id)
  await page.reload()
  await choose('Orçamento…', 'Mais')
  await shows(/957,56/, dialog)
  await app.inspect('quote-pt')
  await field('Material a cobrar').selectOption({ label: 'Só o que é usado' })
  await button('Salvar as condições').click()
  await dialog.waitFor({ state: 'hidden' })
  expect((await app.call('quotes.list', { planId: view.id }))[0].terms).toMatchObject({ charge: 'used', margin: 1 })

  await page.evaluate((id) => (location.hash = `#/plans/${id}`), view.id)
  // The desktop host grants no permission.
  await page.context().clearPermissions()
  await page.context().grantPermissions([])
  await choose('Copiar para o Cortecloud', 'Exportar')
  await shows(/6 linhas copiadas/)
  await page.context().grantPermissions(['clipboard-read'])
  expect(await page.evaluate(() => navigator.clipboard.readText())).toContain(
    '\n4\t720\t560\tSide\tOak tape\t\t\t\tOak 18 mm\tSink\t\n',
  )
})
