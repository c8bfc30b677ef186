import { join } from 'node:path'
import { app, type BrowserWindow, Menu, type MenuItemConstructorOptions as Item, shell } from 'electron'
import { type Command, SCREENS } from '../../../shared/bridge.ts'
import type { MessageKey, Translate } from '../../../shared/messages/translate.ts'
import { INSTALLATION } from '../../installation.ts'
import { CHANNELS } from './channels.ts'

/** Those that have a label in the catalogues. */
type LabelledRole<Role = Item['role']> = Role extends string
  ? `menu.${Role}` extends MessageKey
    ? Role
    : never
  : never

const SEPARATOR: Item = { type: 'separator' }

export function installMenu(window: BrowserWindow, t: Translate, logFile: string): void {
  const mac = process.platform === 'darwin'
  const command = (name: Command, label: MessageKey, accelerator?: string): Item => ({
    label: t(label),
    accelerator,
    click: () => window.webContents.send(CHANNELS.command, name),
  })
  // Electron labels its roles in English only.
  const roles = (...names: LabelledRole[]): Item[] => names.map((role) => ({ role, label: t(`menu.${role}`) }))
  const screens = Object.values(SCREENS)
    .flat()
    .map((screen, index) => command(`go:${screen}`, `nav.${screen}`, index < 9 ? `CmdOrCtrl+${index + 1}` : undefined))

  const template: Item[] = [
    ...(mac ? [{ role: 'appMenu' } as const] : []),
    {
      label: t('menu.file'),
      submenu: [
        command('newOrder', 'orders.new', 'CmdOrCtrl+N'),
        command('import', 'shell.import', 'CmdOrCtrl+O'),
        SEPARATOR,
        command('plan', 'help.key.plan', 'CmdOrCtrl+Enter'),
        command('print', 'help.key.print', 'CmdOrCtrl+P'),
        SEPARATOR,
        command('go:settings', 'nav.settings', 'CmdOrCtrl+,'),
        ...roles(mac ? 'close' : 'quit'),
      ],
    },
    {
      label: t('menu.edit'),
      submenu: [
        ...roles('undo', 'redo'),
        SEPARATOR,
        ...roles('cut', 'copy', 'paste', 'selectAll'),
        SEPARATOR,
        command('find', 'shell.find', 'CmdOrCtrl+K'),
      ],
    },
    {
      label: t('menu.view'),
      submenu: [...screens, SEPARATOR, ...roles('zoomIn', 'zoomOut', 'resetZoom', 'togglefullscreen')],
    },
    ...(mac ? [{ role: 'windowMenu' } as const] : []),
    {
      role: 'help',
      label: t('help.title'),
      submenu: [
        command('help', 'menu.guide', 'F1'),
        { label: t('menu.log'), click: () => shell.showItemInFolder(logFile) },
        ...(mac ? [] : roles('about')),
      ],
    },
  ]
  Menu.setApplicationMenu(Menu.buildFromTemplate(template))
}

/** Electron has none of its own. */
export function installContextMenu(window: BrowserWindow, translate: () => Translate): void {
  window.webContents.on('context-menu', (_event, { isEditable, selectionText, editFlags }) => {
    if (!isEditable && !selectionText) return
    const { canUndo, canCut, canCopy, canPaste, canSelectAll } = editFlags
    const allowed = isEditable
      ? { undo: canUndo, cut: canCut, copy: canCopy, paste: canPaste, selectAll: canSelectAll }
      : { copy: canCopy }
    const t = translate()
    const items = (Object.entries(allowed) as [LabelledRole, boolean][]).map(([role, enabled]) => ({
      role,
      enabled,
      label: t(`menu.${role}`),
    }))
    Menu.buildFromTemplate(items).popup({ window })
  })
}

/** On Linux, About shows nothing but what is set here. */
export function describeApp(): void {
  app.setAboutPanelOptions({
    applicationName: 'Retalho',
    applicationVersion: app.getVersion(),
    copyright: 'The Retalho authors, MIT licence',
    iconPath: join(INSTALLATION.resources, 'icon.png'),
  })
}
