// Brings a checkout up to date. It may run before anything is installed, so it uses Node 20's own modules only.
import { spawnSync } from 'node:child_process'
import { readdirSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

export const root = fileURLToPath(new URL('..', import.meta.url))

const changedAt = (path) => statSync(join(root, path), { throwIfNoEntry: false })?.mtimeMs ?? 0

/** Ends this process if npm fails. npm puts the project's own Node on the path of what it runs. */
export function npm(...args) {
  const { npm_node_execpath: node, npm_execpath: script } = process.env
  const options = { cwd: root, stdio: 'inherit' }
  const { status } = script ? spawnSync(node, [script, ...args], options) : spawnSync('npm', args, options)
  if (status !== 0) process.exit(status ?? 1)
}

export function installAndBuild() {
  const installedAt = changedAt('node_modules/.package-lock.json')
  // Either one builds too, through the `prepare` script.
  if (installedAt === 0) npm('ci', '--include=dev', '--loglevel=error')
  else if (installedAt < changedAt('package-lock.json'))
    npm('install', '--include=dev', '--no-save', '--loglevel=error')

  const sources = [
    'electron.vite.config.ts',
    ...readdirSync(join(root, 'src'), { recursive: true }).map((file) => join('src', file)),
  ]
  const builtAt = changedAt('out/renderer/index.html')
  if (sources.some((file) => changedAt(file) > builtAt)) npm('run', '--silent', 'build')
}
