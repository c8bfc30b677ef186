// Builds the app when npm installs or packs it.
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { npm, root } from './setup.js'

// A global install from a git URL runs this in a clone that npm has left without its dependencies.
if (!existsSync(join(root, 'node_modules', 'electron-vite')))
  npm('ci', '--global=false', '--include=dev', '--loglevel=error')
else npm('run', '--global=false', '--silent', 'build')
