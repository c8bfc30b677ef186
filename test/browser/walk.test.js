import { expect, test } from 'vitest'
import { openApp } from '../support/browser.js'

test('from materials and stock to a booked plan whose offcuts the next order uses, across a restart', async () => {
  const app = await openApp({ settings: { searchSeconds: 2 } })
  const { page, button, field, fill, go, shows, dialog, typeRows, inspect } = app
  const submit = async (name) => {
    await button(name, dialog).click()
    await dialog.waitFor({ state: 'detached' })
  }

  await go('Materials')
  await button('New material').click()
  await fill({
    Name: 'Birch',
    Thickness: 18,
    'Sheet length': 2440,
    'Sheet width': 1220,
    'Price each': 80,
    'On hand': 3,
  })
  await inspect('new-material')
  await submit('Add')
  await button('New material').click()
  await field('Bars', dialog).check()
  await fill({ Name: 'Tube', 'Bar length': '6 m', Kerf: 4, 'Price each': 30, 'On hand': 1 })
  await submit('Add')
  await go('Offcuts')
  await button('Add an offcut').click()
  await field('Material', dialog).selectOption('Tube')
  await fill({ Length: 900, Location: 'Shelf B' })
  await submit('Add')
  await shows('Saved as R-0001')

  await go('Orders')
  await button('New order').click()
  await field('Part, row 1').waitFor()
  await typeRows(['<b>Top</b>', 1200, 600, 2, 'bir'], ['Leg', 900, '', 1, 'tu'], ['Rail', 3996, '', 2])
  await shows('5 parts in 3 rows')
  await button('Plan').click()
  await shows('Not confirmed')
  await shows(/1 to buy \(\$30\.00\)/)
  await shows(/To spend\s+\$0\.00[^]*Cost of the job[^]*of the material cut is lost/)
  const drawn = await page.locator('svg .part rect').first().boundingBox()
  expect(Math.max(drawn.width, drawn.height) / Math.min(drawn.width, drawn.height)).toBeCloseTo(2, 1)
  expect(await page.locator('svg .part').first().textContent()).toContain('<b>Top</b>')
  await field('Tube').check()
  await shows(/1 offcut of 900 mm\s+R-0001, Shelf B/)

  // Meanwhile someone scraps the offcut that the plan counts on.
  await app.call('stock.scrap', { id: (await app.call('stock.story', { code: 'R-0001' })).item.id, quantity: 1 })
  await button('Confirm').click()
  await field(/I have bought these/).check()
  await button('Confirm', dialog).click()
  await shows('The stock has changed: R-0001')
  await inspect('stale')
  await button('Plan again').click()
  await shows(/Plan 2\s+Not confirmed/)
  await button('Confirm').click()
  await shows(/Not in stock:\s+1 × Tube, 6000 mm[^]*1 sheet or bar stays open/, dialog)
  await field(/I have bought these/).check()
  await inspect('confirm')
  await submit('Confirm')
  await shows(/Plan 2\s+Confirmed/)

  await go('Trends')
  await field('Material').selectOption('Tube')
  await shows(/Offcuts in the rack\s+2\s+Offcuts made\s+2\s+Offcuts used\s+0\s+Offcuts scrapped\s+1/)
  await page.getByRole('img', { name: 'Offcut balance' }).waitFor()
  await app.quit()

  const again = await openApp({ database: app.database })
  await again.go('Stock')
  await again.shows(/Birch · 18 mm\s+2440 × 1220 mm\s+2/)
  await again.go('Orders')
  await again.button('New order').click()
  await again.field('Part, row 1').waitFor()
  await again.typeRows(['Brace', 1990, '', 1, 'tube'])
  await again.page.keyboard.press('ControlOrMeta+Enter')
  await again.shows(/Not confirmed[^]*New bars\s+0[^]*1 offcut of 2000 mm\s+R1-/)
})

test('a long search leaves the window live, shows its best so far, and stops on request', async () => {
  const { page, button, field, dialog, paste, shows, go, inspect } = await openApp({
    settings: { searchSeconds: 3600 },
  })
  await button('Start a quick job').click()
  await button('On to the parts', dialog).click()
  await field('Part, row 1').waitFor()
  await paste(
    Array.from(
      { length: 150 },
      (_, row) => `Part ${row}\t${300 + ((row * 373) % 900)}\t${200 + ((row * 211) % 500)}\t2`,
    ).join('\n'),
  )
  await button('Plan').click()
  await shows(/This is the best so far[^]*New sheets/)
  await inspect('planning')
  await go('Settings')
  await shows('Backups')
  await go('Planning…')
  await button('Stop and keep it').click()
  await shows('Not confirmed')
  expect(await page.getByRole('alert').count()).toBe(0)
})
