import { readFileSync } from 'node:fs'
import { join } from 'node:path'

// This module lies in src/main or, built, in out/main: two folders below the root either way.
const root = join(import.meta.dirname, '..', '..')
const built = !import.meta.filename.endsWith('.ts')

/** Where the app's own files are: in a checkout, an npm package or an asar archive. */
export const INSTALLATION = {
  worker: join(root, built ? 'out/main/worker.cjs' : 'src/main/planning/threads/worker.ts'),
  background: join(root, built ? 'out/main/background.cjs' : 'src/main/background/worker.ts'),
  preload: join(root, 'out/preload/preload.cjs'),
  renderer: join(root, 'out/renderer'),
  resources: join(root, 'resources'),
}

export function appVersion(): string {
  return JSON.parse(readFileSync(join(root, 'package.json'), 'utf8')).version
}
