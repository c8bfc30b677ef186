// Runs the built main and preload scripts against a stand-in for `electron`. It shows what they ask of Electron and
// that their messages survive structured cloning; it cannot show what Electron does with either. Where Electron's source
// shows a trap, the stand-in has it too: quitting, and `shell.openPath` on Linux.
import { EventEmitter } from 'node:events'
import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { compileFunction } from 'node:vm'
import { onTestFinished, vi } from 'vitest'
import { scratchFolder } from './workshop.js'

const spies = (...names) => Object.fromEntries(names.map((name) => [name, vi.fn()]))
const emitter = (fields) => Object.assign(new EventEmitter(), fields)

function run(file, scope) {
  compileFunction(readFileSync(file, 'utf8'), Object.keys(scope), { filename: file })(...Object.values(scope))
}

/** `quit` is ignored while `will-quit` is dispatched, which lasts until its microtasks have run too. */
function quitting(app) {
  let dispatching = false
  return () => {
    if (dispatching) return
    let prevented = false
    dispatching = true
    setImmediate(() => (dispatching = false))
    app.emit('will-quit', { preventDefault: () => (prevented = true) })
    if (!prevented) app.hasQuit = true
  }
}

/** A program that ends as `outcome` says: with that exit status, or with that error because it is not there. */
function spawning(outcome) {
  const child = emitter(spies('unref'))
  setImmediate(() => child.emit(outcome instanceof Error ? 'error' : 'exit', outcome))
  return child
}

function standIn(userData, firstInstance, platform) {
  const windows = []
  const handlers = new Map()
  const ipcRenderer = emitter({
    invoke: async (channel, ...args) =>
      structuredClone(
        await handlers.get(channel)({ senderFrame: windows[0].webContents.mainFrame }, ...structuredClone(args)),
      ),
  })
  class BrowserWindow {
    static getAllWindows = () => windows
    webContents = emitter({
      mainFrame: {},
      setWindowOpenHandler: vi.fn(),
      send: (channel, ...args) => ipcRenderer.emit(channel, {}, ...structuredClone(args)),
    })
    static loading = Promise.resolve()
    loadFile = vi.fn((file) => {
      this.webContents.mainFrame.url = pathToFileURL(file).href
      return BrowserWindow.loading
    })
    constructor(options) {
      windows.push(
        Object.assign(this, { options }, spies('setProgressBar', 'isDestroyed', 'isMinimized', 'restore', 'focus')),
      )
    }
  }
  const defaultSession = {
    ...spies(
      'setPermissionRequestHandler',
      'setPermissionCheckHandler',
      'setSpellCheckerEnabled',
      'setSpellCheckerLanguages',
    ),
    webRequest: spies('onBeforeRequest'),
  }
  const app = emitter({
    ...spies('exit', 'whenReady', 'setAboutPanelOptions'),
    getVersion: () => '1.2.3',
    getPath: (name) => (name === 'userData' ? userData : join(userData, name)),
    getPreferredSystemLanguages: () => ['pt-BR'],
    requestSingleInstanceLock: () => firstInstance,
  })
  app.quit = vi.fn(quitting(app))
  const popup = vi.fn()
  const electron = {
    app,
    BrowserWindow,
    session: { defaultSession },
    ipcMain: { handle: (channel, handler) => handlers.set(channel, handler) },
    dialog: spies('showErrorBox', 'showMessageBox', 'showOpenDialog', 'showSaveDialog'),
    shell: {
      showItemInFolder: vi.fn(),
      openPath: vi.fn(() => (platform === 'linux' ? new Promise(() => {}) : Promise.resolve(''))),
    },
    Menu: {
      buildFromTemplate: (template) => Object.assign(template, { popup: () => popup(template) }),
      setApplicationMenu: vi.fn(),
    },
    nativeTheme: {},
  }
  return { electron, ipcRenderer, windows, handlers, popup }
}

/** Starts the app whose package.json is in `root`. `prepare` may set what the dialogs answer; `viewer` is how `xdg-open` ends. */
export async function launch(
  root,
  {
    database = join(scratchFolder(), 'shop.db'),
    userData = scratchFolder(),
    firstInstance = true,
    platform = 'linux',
    viewer = 0,
    prepare,
  } = {},
) {
  const { electron, ipcRenderer, windows, handlers, popup } = standIn(userData, firstInstance, platform)
  const spawn = vi.fn(() => spawning(viewer))
  const { app } = electron
  prepare?.(electron)
  vi.stubEnv('RETALHO_DB', database)
  const main = join(root, JSON.parse(readFileSync(join(root, 'package.json'))).main)
  const require = createRequire(main)
  run(main, {
    require: (name) => ({ electron, 'node:child_process': { spawn } })[name] ?? require(name),
    process: emitter({ env: process.env, platform, versions: process.versions }),
    exports: {},
    __filename: main,
    __dirname: dirname(main),
  })
  const called = (spy) => spy?.mock.calls.length > 0
  await vi.waitUntil(() => called(windows[0]?.loadFile) || called(app.exit) || called(app.quit), 60_000)

  const [window] = windows
  const page = {}
  if (window) {
    // A sandboxed preload can require `electron` and next to nothing else.
    const sandbox = {
      electron: { ipcRenderer, contextBridge: { exposeInMainWorld: (name, api) => (page[name] = api) } },
    }
    run(window.options.webPreferences.preload, {
      require: (name) => sandbox[name] ?? require(`not in the sandbox: ${name}`),
    })
    onTestFinished(async () => {
      app.quit()
      await vi.waitUntil(() => app.hasQuit, 60_000)
    })
  }
  return { electron, window, handlers, userData, popup, spawn, bridge: page.retalho }
}

/** Through the bridge: loads the example, plans an order on worker threads, books it and returns its PDF. */
export async function workThrough(bridge) {
  async function call(name, input = {}) {
    const { value, problem } = await bridge.call(name, input)
    if (problem) throw new Error(JSON.stringify(problem))
    return value
  }
  await call('workshop.loadExample')
  const [order] = await call('orders.list', { show: 'open' })
  const task = await call('plans.start', { orderIds: [order.id], seconds: 0.5 })
  await vi.waitUntil(async () => (await call('tasks.get', task)).done, 60_000)
  const id = (await call('tasks.get', task)).result.planId
  await call('plans.book', { id, buy: true })
  return { plan: await call('plans.get', { id }), pdf: await call('export.plan', { id, format: 'pdf' }) }
}
