#!/usr/bin/env node
// Starts the built command line, on the Node that came with the package if this one is too old for SQLite.
import { spawn } from 'node:child_process'
import { existsSync } from 'node:fs'
import { createRequire } from 'node:module'
import { fileURLToPath } from 'node:url'
import { packagedNode } from './packaged-node.js'

const require = createRequire(import.meta.url)
const program = fileURLToPath(new URL('../out/main/cli.cjs', import.meta.url))

function fail(message) {
  console.error(`retalho: ${message}`)
  process.exit(2)
}

function relaunch() {
  const node = packagedNode()
  if (!node) fail('needs Node 22.14 or later. Upgrade Node, or install again and allow the install script of "node".')
  const child = spawn(node, [program, ...process.argv.slice(2)], { stdio: 'inherit' })
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => child.kill(signal))
  child.on('error', (error) => fail(`cannot start ${node}: ${error.message}`))
  child.on('exit', (status) => process.exit(status ?? 2))
}

if (!existsSync(program)) fail('is not built yet. Run "npm install" in its folder.')

// better-sqlite3 needs Node-API 10, which came with Node 22.14, and crashes without it.
if (Number(process.versions.napi) >= 10) require(program)
else relaunch()
