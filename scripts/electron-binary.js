import { spawnSync } from 'node:child_process'
import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { root } from './setup.js'

const DOWNLOAD_MS = 5 * 60 * 1000
const folder = join(root, 'node_modules', 'electron')

// Read by hand: importing `electron` would start a download of its own.
function installedBinary() {
  const pointer = join(folder, 'path.txt')
  const binary = existsSync(pointer) && join(folder, 'dist', readFileSync(pointer, 'utf8'))
  return binary && existsSync(binary) ? binary : undefined
}

/** The path of Electron's binary, downloaded if need be. Undefined if it is not to be had. */
export function electronBinary() {
  if (!installedBinary()) {
    console.log('Downloading Electron…')
    spawnSync(process.execPath, [join(folder, 'install.js')], { stdio: 'ignore', timeout: DOWNLOAD_MS })
  }
  return installedBinary()
}
