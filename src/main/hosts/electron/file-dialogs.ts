import { mkdirSync } from 'node:fs'
import { basename, extname, join } from 'node:path'
import { app, type BrowserWindow, dialog } from 'electron'
import { z } from 'zod'
import type { FileData } from '../../../shared/api/operation.ts'
import { FILE_KINDS, type FileKind } from '../../../shared/bridge.ts'
import { Refusal } from '../../../shared/errors.ts'
import { validate } from '../../../shared/validation.ts'
import { writeSafely } from '../../files/safe-write.ts'
import { readUserFile } from '../user-files.ts'
import { lastFolder, rememberFolderOf } from './last-folder.ts'
import { openInViewer } from './viewer.ts'

const kindSchema = z.enum(Object.keys(FILE_KINDS) as FileKind[])
const fileSchema = z.strictObject({ name: z.string().transform((name) => basename(name)), base64: z.string() })

export async function openFile(window: BrowserWindow, kind: unknown): Promise<FileData | null> {
  const { extensions, maxBytes } = FILE_KINDS[validate(kindSchema, kind)]
  const filters = [{ name: extensions.join(', ').toUpperCase(), extensions }]
  const { canceled, filePaths } = await dialog.showOpenDialog(window, {
    defaultPath: lastFolder(),
    filters,
    properties: ['openFile'],
  })
  if (canceled) return null
  rememberFolderOf(filePaths[0])
  return { name: basename(filePaths[0]), base64: readUserFile(filePaths[0], maxBytes).toString('base64') }
}

export async function saveFile(window: BrowserWindow, file: unknown): Promise<null> {
  const { name, base64 } = validate(fileSchema, file)
  const extension = extname(name).slice(1)
  const { canceled, filePath } = await dialog.showSaveDialog(window, {
    defaultPath: join(lastFolder(), name),
    filters: [{ name: extension.toUpperCase(), extensions: [extension] }],
    properties: ['createDirectory', 'showOverwriteConfirmation'],
  })
  if (canceled) return null
  rememberFolderOf(filePath)
  writeSafely(filePath, Buffer.from(base64, 'base64'))
  return null
}

/** Where PDFs wait for their viewer. It is emptied at each start. */
export function printFolder(): string {
  return join(app.getPath('userData'), 'printing')
}

/** Opens a PDF in the system's viewer, which has the print dialog. Without a viewer, offers to save it. */
export async function printFile(window: BrowserWindow, file: unknown): Promise<null> {
  const { name, base64 } = validate(fileSchema, file)
  // The system would run any other kind of file as readily as it shows this one.
  if (extname(name) !== '.pdf') throw new Refusal('field.invalid', { field: 'name' })
  // A folder of its own, as a viewer may still hold the last one open.
  const folder = join(printFolder(), String(Date.now()))
  mkdirSync(folder, { recursive: true })
  writeSafely(join(folder, name), Buffer.from(base64, 'base64'))
  return (await openInViewer(join(folder, name))) ? null : saveFile(window, file)
}
