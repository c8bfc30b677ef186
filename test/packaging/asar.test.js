import { execFile } from 'node:child_process'
import { existsSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'
import { extractAll } from '@electron/asar'
import { expect, test } from 'vitest'
import { launch, workThrough } from '../support/electron-stand-in.js'
import { scratchFolder } from '../support/workshop.js'

const ROOT = fileURLToPath(new URL('../..', import.meta.url))

test(
  'the packaged app.asar, unpacked away from the checkout, plans, books and prints from its own files',
  { timeout: 300_000 },
  async () => {
    const folder = scratchFolder()
    // With an empty file for Electron's binary, electron-builder works offline and makes a real archive.
    const [electronDist, output, app] = ['electron', 'dist', 'app'].map((name) => join(folder, name))
    mkdirSync(join(electronDist, 'resources'), { recursive: true })
    writeFileSync(join(electronDist, 'electron'), '')
    const args = [
      'node_modules/electron-builder/cli.js',
      '--linux',
      '--x64',
      '--dir',
      `-c.electronDist=${electronDist}`,
      `-c.directories.output=${output}`,
    ]
    await promisify(execFile)(process.execPath, args, { cwd: ROOT })

    const resources = join(output, 'linux-unpacked', 'resources')
    extractAll(join(resources, 'app.asar'), app)
    expect(existsSync(join(resources, 'app.asar.unpacked/node_modules/better-sqlite3/prebuilds/linux-x64.node'))).toBe(
      true,
    )
    expect(readdirSync(join(app, 'node_modules'))).not.toContain('node')

    const { bridge, window } = await launch(app)
    const { plan, pdf } = await workThrough(bridge)
    expect(existsSync(window.loadFile.mock.lastCall[0])).toBe(true)
    expect([plan.status, atob(pdf.base64).slice(0, 5)]).toEqual(['booked', '%PDF-'])
  },
)
