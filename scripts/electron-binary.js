import { spawnSync } from 'node:child_process'
import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { packagedNode } from '../bin/packaged-node.js'
import { root } from './setup.js'

// Read by hand: importing `electron` would start a download of its own.
function installedBinary(folder) {
  const pointer = join(folder, 'path.txt')
  const binary = existsSync(pointer) && join(folder, 'dist', readFileSync(pointer, 'utf8'))
  return binary && existsSync(binary) ? binary : undefined
}

/** The path of Electron's binary, downloaded if need be. Undefined if it is not to be had. */
export function electronBinary(folder = join(root, 'node_modules', 'electron')) {
  if (!installedBinary(folder)) {
    console.log('Downloading Electron…')
    // The downloader fails before Node 20.19. It shows its own progress, and a slow line gets all the time it needs.
    spawnSync(packagedNode() ?? process.execPath, [join(folder, 'install.js')], { stdio: 'inherit' })
  }
  return installedBinary(folder)
}
