import { expect, test } from 'vitest'
import { translator } from '../../src/shared/messages/translate.ts'
import { openApp } from '../support/browser.js'

test.each([
  ['en', 'light'],
  ['pt-BR', 'dark'],
])('every screen shows the example workshop accessibly, in %s and %s', async (language, colorScheme) => {
  const t = translator(language)
  const { page, button, field, go, shows, dialog, inspect } = await openApp({
    settings: { language, searchSeconds: 1.5 },
    colorScheme,
  })
  const look = (name) => inspect(`${language}-${name}`)
  const visit = async (screen, text) => {
    await go(t(`nav.${screen}`))
    await shows(text, page.getByRole('main'))
    await look(screen)
  }
  const kitchen = t('example.kitchen', { number: 53 })

  await shows(t('welcome.title'))
  await look('welcome')
  await button(t('welcome.loadExample')).click()
  await visit('orders', kitchen)
  await visit('products', t('example.wardrobe'))
  await visit('stock', t('example.oakMdf'))
  await visit('rack', t('stock.since'))
  await page.getByRole('rowheader').getByRole('button').first().click()
  await shows(t('ledger.movement'), dialog)
  await look('story')
  await page.keyboard.press('Escape')
  await visit('purchases', t('purchases.unplanned', { count: 5 }))
  await visit('materials', t('materials.offcutsFirst'))
  await visit('trends', t('trends.balance'))
  await visit('periods', t('periods.closing'))
  await visit('ledger', t('example.bedroom', { number: 42 }))
  await visit('settings', t('backups.reason.restore'))

  await go(t('nav.replay'))
  await field(t('common.material')).selectOption(t('example.profile'))
  await button(t('replay.run')).click()
  await shows(t('replay.after', { count: 5 }))
  await look('replay')

  await go(t('nav.horizon'))
  await button(t('horizon.run')).click()
  await shows(t('horizon.savingNote'))
  await look('horizon')

  await go(t('nav.orders'))
  await page.getByRole('link', { name: kitchen }).click()
  await shows(t('order.totals', { parts: 58, lines: 12 }))
  await look('order')
  await button(t('order.plan')).click()
  await shows(t('plan.status.open'))
  await look('plan')
  await page.getByRole('link', { name: t('materials.saw') }).click()
  await shows(t('saw.fence', { kind: 'panels' }))
  for (let cut = 0; cut < 5; cut++) await page.keyboard.press('ArrowRight')
  await look('saw')
  await field(t('example.profile')).check()
  await page.getByRole('link', { name: t('compare.title') }).click()
  await button(t('compare.run', { count: 6 })).click()
  await expect.poll(() => button(t('compare.adopt')).count(), { timeout: 60_000 }).toBe(6)
  await look('compare')
  await page.getByText(t('rating.limits')).scrollIntoViewIfNeeded()
  await look('rating')
  await page.keyboard.press('F1')
  await shows(t('help.step1'), dialog)
  await look('help')
  expect(await page.locator('html').getAttribute('lang')).toBe(language)
})
