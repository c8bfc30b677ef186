import { join } from 'node:path'
import envPaths from 'env-paths'

/** The one file that the desktop app and the command line share. */
export function defaultDatabase(): string {
  return process.env.RETALHO_DB || join(envPaths('Retalho', { suffix: '' }).data, 'retalho.db')
}
