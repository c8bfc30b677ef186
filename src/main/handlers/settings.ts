import { readFileSync } from 'node:fs'
import type { settingsOperations } from '../../shared/api/settings.ts'
import type { Core, Handlers } from '../core.ts'
import { blankWorkshop, exampleWorkshop } from '../example.ts'
import { backupFolder, backupPath, listBackups, seemsLost, takeBackup } from '../inventory/backups.ts'
import { openInMemory } from '../inventory/open.ts'
import { updateSettings } from '../inventory/settings.ts'

const readBackup = ({ store }: Core, name: string): Buffer => readFileSync(backupPath(store.db.name, name))
const restore = (core: Core, name: string, bytes: Buffer): Promise<void> =>
  core.replaceWith(openInMemory(core.store.now, { name, bytes }))

export const settingsHandlers: Handlers<keyof typeof settingsOperations> = {
  'settings.get': (core) => core.settings(),
  'settings.update': ({ store, systemLanguage }, changes) => updateSettings(store, changes, systemLanguage),
  'backups.list': ({ store }) => ({
    database: store.db.name,
    folder: backupFolder(store.db.name),
    backups: listBackups(store.db.name),
    lost: seemsLost(store),
  }),
  'backups.create': (core) => core.exclusively(() => takeBackup(core.store, 'manual')),
  'backups.download': (core, { name }) => ({
    name: `retalho-${name}`,
    base64: readBackup(core, name).toString('base64'),
  }),
  'backups.restore': (core, { name }) => restore(core, name, readBackup(core, name)),
  'backups.restoreFile': (core, { name, base64 }) => restore(core, name, Buffer.from(base64, 'base64')),
  'workshop.loadExample': async (core) => core.replaceWith(await exampleWorkshop(core)),
  'workshop.clear': (core) => core.replaceWith(blankWorkshop(core)),
}
