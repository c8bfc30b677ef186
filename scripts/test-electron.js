// `npm run test:electron`: a smoke test of the real desktop app. It needs Electron's binary and a display.
// Give the path of a packaged executable to test that instead of the checkout.
import assert from 'node:assert/strict'
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { electronBinary } from './electron-binary.js'
import { installAndBuild, root } from './setup.js'

installAndBuild()
const { _electron: electron } = await import('playwright-core')
const [packaged] = process.argv.slice(2)
const executablePath = packaged ?? electronBinary()
assert(executablePath, "Electron's binary could not be downloaded")

const folder = mkdtempSync(join(tmpdir(), 'retalho-'))
const pdf = join(folder, 'plan.pdf')
const app = await electron.launch({
  executablePath,
  // Playwright turns it off unless told, which would hide a start that fails for users.
  chromiumSandbox: true,
  args: [...(packaged ? [] : [root]), `--user-data-dir=${folder}`],
  env: { ...process.env, RETALHO_DB: join(folder, 'shop.db') },
})
try {
  const page = await app.firstWindow()
  const button = (name, within = page) => within.getByRole('button', { name, exact: true })
  await page.getByRole('combobox').first().selectOption('en')
  assert.equal(await page.evaluate('typeof require + typeof process'), 'undefinedundefined')

  await button('Load the example').click()
  await page.getByRole('link', { name: 'Kitchen, flat 53' }).click()
  await button('Plan').click()
  await button('Confirm').click({ timeout: 60_000 })
  const dialog = page.getByRole('dialog')
  await dialog.waitFor()
  for (const bought of await dialog.getByLabel(/I have bought these/).all()) await bought.check()
  await button('Confirm', dialog).click()
  await page.getByText('Confirmed', { exact: true }).waitFor()

  await app.evaluate(
    ({ dialog }, filePath) => void (dialog.showSaveDialog = async () => ({ canceled: false, filePath })),
    pdf,
  )
  await button('Export').click()
  await page.getByRole('menuitem', { name: 'Workshop PDF' }).click()
  for (let tries = 0; tries < 100 && !existsSync(pdf); tries++) await setTimeout(200)
  assert.equal(readFileSync(pdf, 'latin1').slice(0, 5), '%PDF-')
  console.log('The desktop app planned, booked and exported an order.')
} finally {
  await app.close()
  rmSync(folder, { recursive: true, force: true, maxRetries: 5 })
}
