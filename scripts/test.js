// `npm test`: installs what the tests need, a browser included, and runs them. Arguments go to Vitest.
import { spawnSync } from 'node:child_process'
import { installAndBuild, npm } from './setup.js'

installAndBuild()
const { findBrowser } = await import('./find-browser.js')

const INSTALLERS = [
  // A package comes with the libraries that it needs, which a bare container lacks.
  process.getuid?.() === 0 && [
    'sh',
    '-c',
    'apt-get update -qq && DEBIAN_FRONTEND=noninteractive apt-get install -y -qq chromium',
  ],
  [process.execPath, 'node_modules/playwright-core/cli.js', 'install', 'chromium', '--no-shell'],
].filter(Boolean)

for (const [command, ...args] of INSTALLERS) {
  if (findBrowser()) break
  console.log('No Chrome, Edge or Chromium was found. Installing Chromium…')
  spawnSync(command, args, { stdio: 'inherit' })
}
if (!findBrowser()) {
  console.error('The tests need a browser. Install Chrome, Edge or Chromium, or set CHROME_PATH to one.')
  process.exit(1)
}
npm('exec', '--no', '--', 'vitest', 'run', ...process.argv.slice(2))
