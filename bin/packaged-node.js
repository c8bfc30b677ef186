import { existsSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'

/** The binary of the optional package `node`, where this system has one. */
export function packagedNode() {
  try {
    const folder = join(dirname(createRequire(import.meta.url).resolve('node/package.json')), 'bin')
    return ['node.exe', 'node'].map((name) => join(folder, name)).find(existsSync)
  } catch {
    return undefined
  }
}
