// Drives the built app in a real browser, served by `retalho serve` with the real core.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { createInterface } from 'node:readline'
import axe from 'axe-core'
import { chromium } from 'playwright-core'
import { afterAll, expect, onTestFinished } from 'vitest'
import { findBrowser, QUIET_FLAGS } from '../../scripts/find-browser.js'
import { BIN } from './cli.js'
import { scratchFolder } from './workshop.js'

const browser = await chromium.launch({ executablePath: findBrowser(), args: QUIET_FLAGS })
afterAll(() => browser.close())

async function startServer(database) {
  const env = { ...process.env, LC_ALL: 'en_US.UTF-8' }
  const child = spawn(process.execPath, [BIN, 'serve', '--json', '--db', database], {
    env,
    stdio: ['ignore', 'pipe', 'inherit'],
  })
  const exited = once(child, 'exit')
  const [line] = await Promise.race([once(createInterface(child.stdout), 'line'), exited])
  const stop = async () => {
    child.kill()
    await exited
  }
  onTestFinished(stop)
  return { url: JSON.parse(line).url, stop }
}

/** The test fails if the page logs an error or asks anything of another host. */
export async function openApp({ database = join(scratchFolder(), 'shop.db'), settings, colorScheme = 'light' } = {}) {
  const { url, stop } = await startServer(database)
  const { origin, searchParams } = new URL(url)
  async function call(name, input = {}) {
    const headers = { Authorization: `Bearer ${searchParams.get('token')}` }
    const reply = await (
      await fetch(`${origin}/api/${name}`, { method: 'POST', headers, body: JSON.stringify(input) })
    ).json()
    if (reply.problem) throw new Error(JSON.stringify(reply.problem))
    return reply.value
  }
  if (settings) await call('settings.update', settings)

  const permissions = ['clipboard-read', 'clipboard-write']
  const context = await browser.newContext({ viewport: { width: 1366, height: 768 }, colorScheme, permissions })
  const page = await context.newPage()
  const faults = []
  page.setDefaultTimeout(30_000)
  page.on('pageerror', (error) => faults.push(error.stack))
  page.on('console', (message) => message.type() === 'error' && faults.push(message.text()))
  page.on('request', (request) => request.url().startsWith(origin) || faults.push(`requested ${request.url()}`))
  onTestFinished(async () => {
    await context.close()
    expect(faults).toEqual([])
  })
  await page.goto(url)
  await page.getByRole('navigation').first().waitFor()

  return {
    page,
    database,
    call,
    button: (name, within = page) => within.getByRole('button', { name, exact: typeof name === 'string' }),
    field: (label, within = page) => within.getByLabel(label, { exact: typeof label === 'string' }),
    dialog: page.getByRole('dialog'),
    go: (name) => page.getByRole('navigation').getByRole('link', { name, exact: true }).click(),
    /** Waits until the text is on the page, or in the part of it given. */
    shows: (text, within = page.locator('body')) =>
      expect.poll(() => within.innerText(), { timeout: 30_000 }).toMatch(text),
    /** Types rows into the parts list from the cursor on: Tab between cells, Enter after each row. */
    async typeRows(...rows) {
      for (const cells of rows) {
        for (const [index, cell] of cells.entries()) {
          await page.keyboard.type(String(cell))
          await page.keyboard.press(index < cells.length - 1 ? 'Tab' : 'Enter')
        }
      }
    },
    async paste(text) {
      await page.evaluate((copied) => navigator.clipboard.writeText(copied), text)
      await page.keyboard.press('ControlOrMeta+V')
    },
    /** Fills fields by their labels; a dialog's own are looked for in the dialog. */
    async fill(values, within = page.getByRole('dialog')) {
      for (const [label, value] of Object.entries(values)) {
        await within.getByLabel(label, { exact: true }).fill(String(value))
        await page.keyboard.press('Tab')
      }
    },
    async download(action) {
      const [download] = await Promise.all([page.waitForEvent('download'), action()])
      return readFileSync(await download.path())
    },
    async quit() {
      await context.close()
      await stop()
    },
    /**
     * Fails on serious accessibility findings, and on words that a narrow column breaks. With SCREENSHOTS set to a
     * folder, also saves the screen at two sizes.
     */
    async inspect(name) {
      await page.waitForTimeout(250)
      await page.evaluate(axe.source)
      const { violations } = await page.evaluate('axe.run({ resultTypes: ["violations"] })')
      const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical')
      if (process.env.SCREENSHOTS) await saveScreenshots(page, join(process.env.SCREENSHOTS, name))
      expect(serious.map(({ id, nodes }) => `${name}: ${id} at ${nodes[0].html}`)).toEqual([])
      expect(await page.evaluate(brokenWords), name).toEqual([])
    },
  }
}

/** Runs in the page. A longer word than these may break, so that it cannot stretch its table. */
function brokenWords() {
  const { document, NodeFilter } = globalThis
  const texts = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT)
  const [range, broken] = [document.createRange(), []]
  for (let text = texts.nextNode(); text; text = texts.nextNode()) {
    if (!text.parentElement.closest('td')) continue
    for (const { 0: word, index } of text.data.matchAll(/[\p{L}\d]+/gu)) {
      range.setStart(text, index)
      range.setEnd(text, index + word.length)
      if (word.length <= 20 && new Set([...range.getClientRects()].map(({ top }) => top)).size > 1) broken.push(word)
    }
  }
  return broken
}

async function saveScreenshots(page, path) {
  mkdirSync(process.env.SCREENSHOTS, { recursive: true })
  for (const [width, height] of [
    [1920, 1080],
    [1366, 768],
  ]) {
    await page.setViewportSize({ width, height })
    await page.waitForTimeout(300)
    await page.screenshot({ path: `${path}-${width}.png` })
  }
}
