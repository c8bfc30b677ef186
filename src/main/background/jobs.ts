import { readImport } from '../files/import/background.ts'

/** The work that would hold up every other call if it ran on the main thread. Inputs and results are plain data. */
export const BACKGROUND_JOBS = { readImport } satisfies Record<string, (input: never) => unknown>
