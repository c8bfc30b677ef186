import { join } from 'node:path'
import { BrowserWindow, nativeTheme, session } from 'electron'
import { INSTALLATION } from '../../installation.ts'

/** The app works offline, so the session gets no permission and no network. */
function lockDownSession(): void {
  const { defaultSession } = session
  defaultSession.setPermissionRequestHandler((_contents, _permission, answer) => answer(false))
  defaultSession.setPermissionCheckHandler(() => false)
  // The spell checker would download dictionaries.
  defaultSession.setSpellCheckerEnabled(false)
  defaultSession.setSpellCheckerLanguages([])
  const urls = ['http://*/*', 'https://*/*', 'ws://*/*', 'wss://*/*']
  defaultSession.webRequest.onBeforeRequest({ urls }, (_details, answer) => answer({ cancel: true }))
}

export function createWindow(): BrowserWindow {
  lockDownSession()
  const window = new BrowserWindow({
    // The name is what the size and place are remembered under.
    name: 'main',
    windowStatePersistence: true,
    width: 1366,
    height: 800,
    minWidth: 960,
    minHeight: 600,
    title: 'Retalho',
    icon: join(INSTALLATION.resources, 'icon.png'),
    backgroundColor: nativeTheme.shouldUseDarkColors ? '#15191a' : '#f6f4ef',
    webPreferences: {
      preload: INSTALLATION.preload,
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
      spellcheck: false,
    },
  })
  // Hash routes are not navigations, so none is ever wanted.
  window.webContents.on('will-navigate', (event) => event.preventDefault())
  window.webContents.setWindowOpenHandler(() => ({ action: 'deny' }))
  return window
}

export function loadInterface(window: BrowserWindow): Promise<void> {
  return window.loadFile(join(INSTALLATION.renderer, 'index.html'))
}
