import type { ExportRequest } from '../files/export/writers.ts'
import { readImport } from '../files/import/background.ts'

/** The work that would hold up every other call if it ran on the main thread. Inputs and results are plain data. */
export const BACKGROUND_JOBS = {
  readImport,
  writeExport: async (request: ExportRequest) => (await import('../files/export/writers.ts')).writeExport(request),
} satisfies Record<string, (input: never) => unknown>
