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
  const { bridge, electron } = await launch(ROOT, { platform: 'win32' })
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

const PDF = { name: 'plan.pdf', base64: btoa('%PDF') }

test('on Linux, Print hands the PDF to xdg-open', async () => {
  const { bridge, spawn, electron } = await launch(ROOT)
  expect(await bridge.printFile(PDF)).toEqual({ value: null })
  const [program, [path]] = spawn.mock.lastCall
  expect([program, readFileSync(path, 'utf8')]).toEqual(['xdg-open', '%PDF'])
  expect(electron.dialog.showSaveDialog).not.toHaveBeenCalled()
})

test.each([
  ['finds no viewer', 3],
  ['is not installed', new Error('ENOENT')],
])('where xdg-open %s, Print offers to save the PDF', async (_, viewer) => {
  const { bridge, electron } = await launch(ROOT, { viewer })
  const filePath = join(scratchFolder(), 'plan.pdf')
  electron.dialog.showSaveDialog.mockResolvedValue({ canceled: false, filePath })
  await bridge.printFile(PDF)
  expect(readFileSync(filePath, 'utf8')).toBe('%PDF')
})

test('the dialogs start in Documents, then in the last folder used, on the next launch too', async () => {
  const { bridge, electron, userData } = await launch(ROOT)
  const folder = scratchFolder()
  electron.dialog.showSaveDialog.mockResolvedValue({ canceled: false, filePath: join(folder, 'mine.pdf') })
  await bridge.saveFile(PDF)
  expect(electron.dialog.showSaveDialog.mock.lastCall[1].defaultPath).toBe(join(userData, 'documents', 'plan.pdf'))

  const next = await launch(ROOT, { userData })
  next.electron.dialog.showOpenDialog.mockResolvedValue({ canceled: true })
  await next.bridge.openFile('list')
  expect(next.electron.dialog.showOpenDialog.mock.lastCall[1].defaultPath).toBe(folder)
})

test('Quit ends the process, also when no thread is left to wait for', async () => {
  // The threads start once the page has loaded.
  const prepare = ({ BrowserWindow }) => (BrowserWindow.loading = new Promise(() => {}))
  const { electron, bridge } = await launch(ROOT, { prepare })
  await bridge.call('settings.get', {})
  electron.app.quit()
  await vi.waitUntil(() => electron.app.hasQuit, 10_000)
  expect(electron.app.exit).not.toHaveBeenCalled()
})

test('a right click offers what can be done with the text there', async () => {
  const { window, popup } = await launch(ROOT)
  const menuAt = (place) => {
    popup.mockClear()
    window.webContents.emit('context-menu', {}, { selectionText: '', isEditable: false, editFlags: {}, ...place })
    return popup.mock.lastCall?.[0].filter(({ enabled }) => enabled).map(({ label }) => label)
  }
  expect(menuAt({})).toBeUndefined()
  expect(menuAt({ selectionText: '720', editFlags: { canCopy: true } })).toEqual(['Copiar'])
  expect(menuAt({ isEditable: true, editFlags: { canPaste: true } })).toEqual(['Colar'])
})

test('About has a name, a version and an icon, which Linux has no default for', async () => {
  const { electron } = await launch(ROOT)
  const about = firstArgument(electron.app.setAboutPanelOptions)
  expect(about).toMatchObject({ applicationName: 'Retalho', applicationVersion: '1.2.3' })
  expect(existsSync(about.iconPath)).toBe(true)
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
