import { expect, test } from 'vitest'
import { calendarPeriod, dayOf } from '../../src/main/inventory/calendar.ts'
import { translator } from '../../src/shared/messages/translate.ts'
import { openApp } from '../support/browser.js'
import { openWorkshop } from '../support/workshop.js'

test.each(['en', 'pt-BR'])('looking ahead names months and due dates, and plans any month, in %s', async (language) => {
  const t = translator(language)
  const today = dayOf(new Date())
  const sixthOf = (offset) => calendarPeriod('month', today, offset).from.replace(/01$/, '06')
  const written = (day, options) => new Date(`${day}T12:00`).toLocaleDateString(language, options)
  const month = (offset) => written(sixthOf(offset), { month: 'long', year: 'numeric' })

  const shop = await openWorkshop({ day: today })
  const tube = await shop.bars({ minOffcut: null })
  await shop.stock(tube, [6000], 9, { price: 10_000 })
  await shop.order([[tube, [3500], 4]], { name: 'Gate', due: today })
  await shop.order([[tube, [2400], 6]], { name: 'Fence', due: sixthOf(1) })
  await shop.workshop.close()
  const settings = { language, period: 'month', searchSeconds: 1 }
  const { page, button, go, shows, dialog, inspect } = await openApp({ database: shop.database, settings })
  const rowOf = (text) => page.getByRole('row').filter({ hasText: text })

  await go(t('nav.horizon'))
  await button(t('horizon.run')).click()
  await shows(t('horizon.savingNote'))
  const [, , , cutIn, due] = await rowOf('Fence').getByRole('cell').allInnerTexts()
  expect(cutIn).toBe(month(0))
  expect(due).toMatch(new RegExp(`\\b0?6\\b.*${sixthOf(1).slice(0, 4)}`))
  await inspect(`${language}-horizon-months`)

  await button(t('horizon.makePlan'), rowOf(month(1))).click()
  await shows(month(1), dialog)
  await button(t('horizon.makePlan'), dialog).click()
  await page.waitForURL(/plans\/1/)
  await go(t('nav.horizon'))
  await button(t('horizon.openPlan'), rowOf(month(1))).click()
  await page.waitForURL(/plans\/1/)
})
