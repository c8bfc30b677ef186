import { execFileSync } from 'node:child_process'
import { chmodSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { packagedNode } from '../../bin/packaged-node.js'
import { sandboxRemedy } from '../../scripts/sandbox.js'
import { scratchFolder } from '../support/workshop.js'

const read = (path) => readFileSync(new URL(`../../${path}`, import.meta.url), 'utf8')

test('the packaged Node is optional and pinned, as its install fails on a system that lacks that very version', () => {
  const { dependencies, optionalDependencies } = JSON.parse(read('package.json'))
  expect(dependencies).not.toHaveProperty('node')
  expect(optionalDependencies.node).toMatch(/^\d+\.\d+\.\d+$/)
  expect(JSON.parse(read('package-lock.json')).packages['node_modules/node']).toMatchObject({
    version: optionalDependencies.node,
    optional: true,
  })
})

test('Linux gets a static AppImage and a .deb, and pull requests are signed', () => {
  expect(read('electron-builder.yml')).toMatch(/target: \[AppImage, deb\][^]*appimage: 1\./)
  expect(read('.github/workflows/desktop.yml')).toContain('CSC_FOR_PULL_REQUEST: true')
})

test("Electron's downloader runs on the packaged Node, with its output shown", () => {
  const folder = scratchFolder()
  writeFileSync(join(folder, 'install.js'), 'console.log(`50% on ${process.execPath}`)')
  const script = `import { electronBinary } from '${new URL('../../scripts/electron-binary.js', import.meta.url)}'
    console.log(electronBinary(process.argv[1]))`
  const output = execFileSync(process.execPath, ['--input-type=module', '-e', script, folder], { encoding: 'utf8' })
  expect(output).toContain(`50% on ${packagedNode() ?? process.execPath}\nundefined`)
})

test('where user namespaces are restricted, the start names the remedy until the helper is set up', () => {
  const folder = scratchFolder()
  const [binary, helper] = ['electron', 'chrome-sandbox'].map((name) => join(folder, name))
  const restrict = (value) => writeFileSync(join(folder, 'kernel/apparmor_restrict_unprivileged_userns'), `${value}\n`)
  mkdirSync(join(folder, 'kernel'))
  writeFileSync(helper, '')
  restrict(0)
  expect(sandboxRemedy(binary, folder)).toBeUndefined()
  restrict(1)
  expect(sandboxRemedy(binary, folder)).toContain(`chmod 4755 '${helper}'`)
  chmodSync(helper, 0o4755)
  // Only a helper that root owns will do.
  expect(sandboxRemedy(binary, folder) === undefined).toBe(process.getuid?.() === 0)
})
