// `npm run test:install`: installs the package outside the checkout, from `npm pack` and from the last commit by
// a git URL, then plans, books and serves with each copy. It runs them on the Node that runs npm, and needs the registry.
import assert from 'node:assert/strict'
import { execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { delimiter, join } from 'node:path'
import { createInterface } from 'node:readline'
import { pathToFileURL } from 'node:url'
import { installAndBuild, root } from './setup.js'

const { npm_node_execpath: node, npm_execpath: npm, PATH } = process.env
// Without what `npm run` adds, which would lend the copies this checkout's Node and settings.
const inherited = Object.entries(process.env).filter(
  ([name]) => !/^npm_(package|lifecycle|config_local_prefix)/.test(name),
)
const env = {
  ...Object.fromEntries(inherited),
  PATH: PATH.split(delimiter)
    .filter((path) => !path.includes('node_modules'))
    .join(delimiter),
}
const run = (cwd, ...args) => execFileSync(node, args, { cwd, env, encoding: 'utf8' })

async function check(folder, source) {
  mkdirSync(folder)
  writeFileSync(join(folder, 'package.json'), '{}')
  writeFileSync(join(folder, 'stock.csv'), 'material,length,width,quantity\nMDF,2750,1830,2\n')
  writeFileSync(join(folder, 'parts.csv'), 'name,material,length,width,quantity\nSide,MDF,720,560,4\n')
  run(folder, npm, 'install', '--loglevel=error', source)
  const command = (...args) => ['node_modules/retalho/bin/retalho.js', ...args, '--json', '--db', 'shop.db']
  const retalho = (...args) => JSON.parse(run(folder, ...command(...args)))

  retalho('stock', 'import', 'stock.csv')
  const { id, status } = retalho('plan', 'parts.csv', '--confirm', '--time', '1')
  assert.equal(status, 'booked')
  assert.equal(retalho('stock', 'list').find(({ offcut }) => !offcut).quantity, 1)
  retalho('export', String(id), '--format', 'pdf', '--out', 'plan.pdf')

  const server = spawn(node, command('serve'), { cwd: folder, env, stdio: ['ignore', 'pipe', 'inherit'] })
  try {
    const [line] = await once(createInterface(server.stdout), 'line')
    assert.match(await (await fetch(JSON.parse(line).url)).text(), /<title>Retalho/)
  } finally {
    server.kill()
    await once(server, 'exit')
  }
  console.log(`${source} plans, books and serves on Node ${run(folder, '--version').trim()}`)
}

installAndBuild()
const scratch = mkdtempSync(join(tmpdir(), 'retalho-'))
try {
  const tarball = run(root, npm, 'pack', '--silent', '--pack-destination', scratch).trim().split('\n').at(-1)
  await check(join(scratch, 'packed'), join(scratch, tarball))
  await check(join(scratch, 'cloned'), `git+${pathToFileURL(root).href}`)
} finally {
  rmSync(scratch, { recursive: true, force: true })
}
