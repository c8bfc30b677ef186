import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { expect, test, vi } from 'vitest'
import { launch, workThrough } from '../support/electron-stand-in.js'
import { openWorkshop, refusal, scratchFolder } from '../support/workshop.js'

const ROOT = fileURLToPath(new URL('../..', import.meta.url))
const firstArgument = (spy) => spy.mock.lastCall[0]

test('the window is sandboxed, and denied permissions, navigation, new windows and the network', async () => {
  const { window, electron } = await launch(ROOT)
  const session = electron.session.defaultSession
  expect(window.options.webPreferences).toMatchObject({ sandbox: true, contextIsolation: true, nodeIntegration: false })
  expect(firstArgument(window.webContents.setWindowOpenHandler)({})).toEqual({ action: 'deny' })
  expect(firstArgument(session.setPermissionCheckHandler)()).toBe(false)

  const [navigation, permission, network] = [vi.fn(), vi.fn(), vi.fn()]
  window.webContents.emit('will-navigate', { preventDefault: navigation })
  firstArgument(session.setPermissionRequestHandler)({}, 'media', permission)
  session.webRequest.onBeforeRequest.mock.lastCall[1]({}, network)
  expect([navigation, permission, network].map(({ mock }) => mock.calls)).toEqual([
    [[]],
    [[false]],
    [[{ cancel: true }]],
  ])
})

test('every path exists, and the page carries its content policy', async () => {
  const { window, userData } = await launch(ROOT)
  const page = firstArgument(window.loadFile)
  const html = readFileSync(page, 'utf8')
  const linked = [...html.matchAll(/(?:src|href)="(.*?)"/g)].map(([, path]) => join(dirname(page), path))
  const paths = [
    window.options.icon,
    window.options.webPreferences.preload,
    join(userData, 'logs', 'retalho.log'),
    ...linked,
  ]
  expect(linked.length).toBeGreaterThan(1)
  expect(paths.filter((path) => !existsSync(path))).toEqual([])
  expect(html).toMatch(/Content-Security-Policy[^>]*default-src/)
})

test('calls, results and errors survive IPC, and a search shows on the taskbar', async () => {
  const { bridge, window, handlers } = await launch(ROOT)
  expect((await workThrough(bridge)).plan).toMatchObject({ status: 'booked', sections: { length: 3 } })
  expect(await bridge.call('orders.get', { id: 999 })).toMatchObject(refusal('inventory.noOrder'))
  const progress = window.setProgressBar.mock.calls.flat()
  expect([progress[0] >= 0, progress.at(-1)]).toEqual([true, -1])
  for (const handler of handlers.values())
    expect(await handler({ senderFrame: { url: 'file:///other.html' } }, 'settings.get', {})).toMatchObject(
      refusal('http.foreign'),
    )
})

test('the menu follows the language and sends its commands to the page', async () => {
  const { bridge, electron } = await launch(ROOT)
  const commands = []
  bridge.onCommand((...args) => commands.push(args))
  const menu = (label) => firstArgument(electron.Menu.setApplicationMenu).find((item) => item.label === label)
  menu('Arquivo').submenu[0].click()
  expect(commands).toEqual([['newOrder']])
  await bridge.call('settings.update', { language: 'en', theme: 'dark' })
  expect([menu('File').submenu[0].label, electron.nativeTheme.themeSource]).toEqual(['New order', 'dark'])
})

test('files go through the native dialogs, and only a PDF is handed to the system', async () => {
  const { bridge, electron } = await launch(ROOT)
  const [path, file] = [join(scratchFolder(), 'list.csv'), { name: 'list.csv', base64: btoa('a,b') }]
  electron.dialog.showSaveDialog.mockResolvedValue({ canceled: false, filePath: path })
  electron.dialog.showOpenDialog
    .mockResolvedValueOnce({ canceled: false, filePaths: [path] })
    .mockResolvedValue({ canceled: true })
  await bridge.saveFile(file)
  expect([await bridge.openFile('list'), await bridge.openFile('list')]).toEqual([{ value: file }, { value: null }])

  expect(await bridge.printFile(file)).toMatchObject(refusal('field.invalid'))
  await bridge.printFile({ name: 'plan.pdf', base64: btoa('%PDF') })
  expect(electron.shell.openPath.mock.calls.map(([opened]) => readFileSync(opened, 'utf8'))).toEqual(['%PDF'])
})

test('a second instance quits, and the first comes forward', async () => {
  const second = await launch(ROOT, { firstInstance: false })
  expect([second.window, second.electron.app.quit.mock.calls.length]).toEqual([undefined, 1])
  const first = await launch(ROOT)
  first.electron.app.emit('second-instance')
  expect(first.window.focus).toHaveBeenCalled()
})

test('a failed start says why in a message box', async () => {
  const database = join(scratchFolder(), 'shop.db')
  writeFileSync(database, 'not a database '.repeat(100))
  const { electron } = await launch(ROOT, { database })
  expect(electron.dialog.showErrorBox.mock.lastCall[1]).toMatch(/shop\.db não é um banco de dados[^]*retalho\.log/)
  expect(electron.app.exit).toHaveBeenCalledWith(1)
})

test('a damaged database is offered its newest backup', async () => {
  const { workshop, database, bars, call } = await openWorkshop()
  await bars()
  await call('backups.create')
  await workshop.close()
  writeFileSync(database, 'ruined'.repeat(1000))
  const { bridge } = await launch(ROOT, {
    database,
    prepare: ({ dialog }) => dialog.showMessageBox.mockResolvedValue({ response: 0 }),
  })
  expect(await bridge.call('materials.list', {})).toMatchObject({ value: [{ name: 'Tube' }] })
})
