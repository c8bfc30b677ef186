import type { Reply } from './api/index.ts'
import type { FileData } from './api/operation.ts'
import { LIMITS } from './limits.ts'

/** The screens that the sidebar and the native menu lead to. Each has a name under `nav.` in the catalogues. */
export const SCREENS = {
  work: ['orders', 'products', 'horizon'],
  store: ['stock', 'rack', 'purchases', 'materials'],
  history: ['trends', 'periods', 'ledger', 'replay'],
} as const
export type Screen = (typeof SCREENS)[keyof typeof SCREENS][number] | 'settings'

/** What a menu item or a shortcut asks of the screen in view. */
export type Command = 'newOrder' | 'import' | 'plan' | 'print' | 'find' | 'help' | `go:${Screen}`

export const FILE_KINDS = {
  list: { extensions: ['csv', 'tsv', 'txt', 'xlsx', 'xml'], maxBytes: LIMITS.fileBytes },
  backup: { extensions: ['db'], maxBytes: LIMITS.backupBytes },
}
export type FileKind = keyof typeof FILE_KINDS

/** All that the interface needs of its host: Electron's preload offers it, and the browser gets it over HTTP. */
export interface Bridge {
  call(name: string, input: unknown): Promise<Reply>
  /** Null if the user cancels. */
  openFile(kind: FileKind): Promise<Reply<FileData | null>>
  saveFile(file: FileData): Promise<Reply<null>>
  /** Hands a PDF to whatever shows and prints those. */
  printFile(file: FileData): Promise<Reply<null>>
  onCommand(listener: (command: Command) => void): void
}
