import { rm } from 'node:fs/promises'
import { join } from 'node:path'
import { app, BrowserWindow, dialog, nativeTheme } from 'electron'
import { problemOf } from '../../../shared/errors.ts'
import { languageOf, translator } from '../../../shared/messages/translate.ts'
import { defaultDatabase } from '../../default-database.ts'
import type { Workshop } from '../../workshop.ts'
import { printFolder } from './file-dialogs.ts'
import { serveBridge } from './ipc.ts'
import { logTo } from './log.ts'
import { describeApp, installContextMenu, installMenu } from './menu.ts'
import { openWorkshop } from './open-workshop.ts'
import { createWindow, loadInterface } from './window.ts'

const logFile = join(app.getPath('userData'), 'logs', 'retalho.log')
const log = logTo(logFile)
const systemLanguage = (): ReturnType<typeof languageOf> => languageOf(app.getPreferredSystemLanguages()[0])

function fail(error: unknown): void {
  log(error)
  const [t, { code, values }] = [translator(systemLanguage()), problemOf(error)]
  dialog.showErrorBox(t('desktop.failed'), `${t(code, values)}\n\n${t('desktop.logAt', { file: logFile })}`)
  app.exit(1)
}

/** A search that is running gets to save its best plan first. */
function closeOnQuit(workshop: Workshop): void {
  app.once('will-quit', (event) => {
    event.preventDefault()
    void workshop
      .close()
      .catch(log)
      // Electron ignores `quit` until this event's dispatch has ended, microtasks included.
      .finally(() => setImmediate(() => app.quit()))
  })
}

async function start(): Promise<void> {
  await app.whenReady()
  log(`Retalho ${app.getVersion()}, Electron ${process.versions.electron}, ${process.platform} ${process.arch}`)
  await rm(printFolder(), { recursive: true, force: true }).catch(log)
  const workshop = await openWorkshop({ database: defaultDatabase(), language: systemLanguage(), log })
  if (!workshop) return app.quit()
  closeOnQuit(workshop)

  nativeTheme.themeSource = workshop.settings().theme
  const window = createWindow()
  let menuLanguage: string | undefined
  const followSettings = (): void => {
    const { theme, language } = workshop.settings()
    nativeTheme.themeSource = theme
    if (language !== menuLanguage) installMenu(window, translator(language), logFile)
    menuLanguage = language
  }
  followSettings()
  describeApp()
  installContextMenu(window, () => workshop.format().t)
  serveBridge(window, workshop, (name) => {
    if (name === 'tasks.get') window.setProgressBar(workshop.tasks.progress() ?? -1)
    if (name === 'settings.get' || name === 'settings.update') followSettings()
  })
  window.webContents.on('console-message', ({ level, message }) => level === 'error' && log(message))
  window.webContents.on(
    'render-process-gone',
    (_event, { reason }) => reason !== 'clean-exit' && fail(new Error(`The window's process ended: ${reason}`)),
  )
  await loadInterface(window)
  workshop.pool.warmUp()
}

function showWindow(): void {
  const [window] = BrowserWindow.getAllWindows()
  if (window?.isMinimized()) window.restore()
  window?.focus()
}

if (app.requestSingleInstanceLock()) {
  process.on('uncaughtException', fail).on('unhandledRejection', log)
  app.on('second-instance', showWindow).on('window-all-closed', () => app.quit())
  start().catch(fail)
} else {
  app.quit()
}
