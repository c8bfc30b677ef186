// Electron's dialogs start in Downloads unless they are given a folder.
import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { app } from 'electron'

const note = (): string => join(app.getPath('userData'), 'last-folder.txt')

export function lastFolder(): string {
  const folder = existsSync(note()) ? readFileSync(note(), 'utf8') : ''
  return existsSync(folder) ? folder : app.getPath('documents')
}

export function rememberFolderOf(file: string): void {
  try {
    writeFileSync(note(), dirname(file))
  } catch {
    // Only a convenience, which must not stop the user's own file from being read or written.
  }
}
