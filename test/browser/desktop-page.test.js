import { fileURLToPath, pathToFileURL } from 'node:url'
import { chromium } from 'playwright-core'
import { expect, onTestFinished, test } from 'vitest'
import { findBrowser, QUIET_FLAGS } from '../../scripts/find-browser.js'
import { launch } from '../support/electron-stand-in.js'

test('the page runs from a file under its own policy, through the preload and the Electron host', async () => {
  const { bridge, window, electron, spawn } = await launch(fileURLToPath(new URL('../..', import.meta.url)))
  // Electron lets a page from a file load its modules, which Chromium does only when told to.
  const browser = await chromium.launch({
    executablePath: findBrowser(),
    args: [...QUIET_FLAGS, '--allow-file-access-from-files'],
  })
  onTestFinished(() => browser.close())
  const page = await browser.newPage()
  const faults = []
  page.on('console', (message) => message.type() === 'error' && faults.push(message.text()))
  await page.exposeFunction('viaPreload', (method, ...args) => bridge[method](...args))
  await page.addInitScript(() => {
    const method =
      (name) =>
      (...args) =>
        globalThis.viaPreload(name, ...structuredClone(args))
    globalThis.retalho = {
      call: method('call'),
      printFile: method('printFile'),
      onCommand: (listener) => (globalThis.sendCommand = listener),
    }
  })
  bridge.onCommand((command) => page.evaluate((sent) => globalThis.sendCommand(sent), command))
  const choose = (label) =>
    electron.Menu.setApplicationMenu.mock.lastCall[0]
      .flatMap(({ submenu }) => submenu ?? [])
      .find((item) => item.label === label)
      .click()

  await page.goto(pathToFileURL(window.loadFile.mock.lastCall[0]).href)
  await page.getByRole('button', { name: 'Começar um corte rápido' }).click()
  await page.getByRole('button', { name: 'Seguir para as peças' }).click()
  await page.getByLabel('Peça, linha 1').waitFor()
  for (const key of ['Tab', '5', '0', '0', 'Tab', '4', '0', '0']) await page.keyboard.press(key)
  choose('Planejar o pedido')
  await page.getByText('Não confirmado').waitFor()
  choose('Imprimir o plano')
  await expect.poll(() => spawn.mock.lastCall?.[1][0], { timeout: 30_000 }).toMatch(/\.pdf$/)
  expect(faults).toEqual([])
})
